"""Cancelling and killing a run with two workers, and how long a cancel can wait in each algorithm.

`--workers` leaves out the latter, which runs on Delft repeated to 0.37 km² under a borrowed photo.
"""

from __future__ import annotations

import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path

import numpy as np
import shapely
from delft import panels_digest, repeat, run_chain
from measure import Stopwatch, data, report
from osgeo import gdal

from headless import start_qgis
from helpers.data import DELFT_GHI
from helpers.processes import children, is_running
from helpers.qgis_io import Log, memory_layer, rows, run, write_tiff

CRS, PIXEL_M = "EPSG:28992", 0.2
SKY = {"MONTHLY_GHI": list(DELFT_GHI)}


def timed(algorithm: str, label: str = "", **parameters: object) -> None:
    log, watch = Log(), Stopwatch()
    log.isCanceled = watch.look
    run(algorithm, log, **parameters)
    report(f"{algorithm}{label}, in {watch.seconds:.0f} s, at {watch.place}", watch.wait, "s", at_most=1)


def tiled_photo(path: Path, dsm: Path) -> Path:
    surface = gdal.Open(str(dsm))
    west, cell, _, north, _, _ = surface.GetGeoTransform()
    height, width = (round(cells * cell / PIXEL_M) for cells in (surface.RasterYSize, surface.RasterXSize))
    pixels = gdal.Open(str(data("montpellier/orthophoto.tif"))).ReadAsArray()[:3]
    pixels = np.tile(pixels, (1, height // pixels.shape[1] + 1, width // pixels.shape[2] + 1))
    return write_tiff(path, pixels[:, :height, :width].copy(), (west, PIXEL_M, 0, north, 0, -PIXEL_M), CRS)


def measure(folder: Path) -> None:
    repeat(folder / "cloud", 3, 2)
    cloud = {"POINT_CLOUD": folder / "cloud", "CRS": CRS, "TILE_FOLDER": folder / "tiles"}
    dsm, sun, mask = (folder / f"{name}.tif" for name in ("dsm", "sun", "mask"))
    planes, buildings, roofs, suitable, out = (folder / f"{name}.gpkg" for name in "pbrso")
    timed("surfacemodel", **cloud, DSM=dsm)
    timed("roofplanes", **cloud, PLANES=planes, BUILDINGS=buildings)
    photo = {"ORTHOPHOTO": tiled_photo(folder / "photo.tif", dsm)}
    timed("irradiation", DSM=dsm, PLANES=planes, **SKY, IRRADIATION=sun, MONTHLY=folder / "months.tif")
    timed("roofmask", **photo, FOOTPRINTS=buildings, PLANES=planes, ROOFS=roofs, MASK=mask)
    outlines = [row["geometry"] for row in rows(buildings)]
    samples = memory_layer(shapely.point_on_surface(outlines[::10]), CRS, "Point")
    timed("roofcolours", **photo, ROOF_SAMPLES=samples, COLOURS=folder / "colours.json")
    timed("roofmask", " on the whole photo", **photo, ROOF_SAMPLES=samples, ROOFS=out, MASK=mask)
    timed("suitableareas", PLANES=planes, IRRADIATION=sun, ROOFS=roofs, SUITABLE=suitable)
    timed("suitableareas", " without colour", PLANES=planes, IRRADIATION=sun, SUITABLE=suitable)
    timed("rectangles", SUITABLE=suitable, RECTANGLES=out)
    timed("panellayout", SURFACES=suitable, DSM=dsm, **SKY, PANELS=out, CANDIDATES=folder / "tried.csv")
    timed("rooftoppotential", **cloud, **photo, **SKY, PANELS=out, REPORT=folder / "report.html")
    timed("facadeexposure", BUILDINGS=buildings, HEIGHT=9, **SKY, FACADES=out)
    west, south, _, north = shapely.total_bounds(outlines)
    plot = memory_layer([shapely.box(west - 205, south, west - 5, south + 200)], CRS)
    around = {"NEIGHBOURS": buildings, "NEIGHBOUR_HEIGHT": 9}
    timed("buildingplacement", SITE=plot, **around, **SKY, BUILDINGS=out, REPORT=folder / "report.html")
    plan = memory_layer([shapely.box(west + 300, north - 220, west + 330, north - 200)], CRS)
    timed("shelloptimiser", FOOTPRINT=plan, DSM=dsm, **SKY, SHELL=out, REPORT=folder / "report.html")


def cancelled_after(seconds: float, cloud: Path, folder: Path) -> None:
    log, asked, before = Log(), [], children()

    def cancel() -> None:
        asked.extend([len(children() - before), time.perf_counter()])
        log.cancel()

    threading.Timer(seconds, cancel).start()
    run_chain(cloud, folder, log, WORKERS=2)
    taken = time.perf_counter() - asked[1]
    report(f"A cancel at {log.progress():.0f} %, with {asked[0]} processes, takes", taken, "s", at_most=1)
    report("  processes left", len(children() - before), "", at_most=0)


def run_until_killed(cloud: Path, folder: Path) -> None:
    """In a process of its own, which names its children and kills itself half-way."""

    def kill(percent: float) -> None:
        if percent > 50:
            print(*children(), flush=True)
            os.kill(os.getpid(), signal.SIGKILL)

    log = Log()
    log.progressChanged.connect(kill)
    run_chain(cloud, folder, log, WORKERS=2, TILE_FOLDER=folder / "tiles")


def interrupt(folder: Path) -> None:
    cloud = repeat(folder / "two", 2, 1)
    watch = Stopwatch()
    run_chain(cloud, folder, WORKERS=2)
    whole, expected = watch.seconds, panels_digest(folder)
    for share in (0.05, 0.35, 0.7):
        cancelled_after(share * whole, cloud, folder)
    command = [sys.executable, __file__, "--killed", str(cloud), str(folder)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as killed:
        started = [int(pid) for pid in killed.stdout.readline().split()]
    time.sleep(1)
    left = sum(map(is_running, started))
    report(f"Of {len(started)} processes, left a second after QGIS was killed", left, "", at_most=0)
    report("Tiles that it had finished", len(list(folder.glob("tiles/*/*.json.gz"))), "", at_least=2)
    run_chain(cloud, folder, WORKERS=2, TILE_FOLDER=folder / "tiles")
    report(
        "The resumed run gives the same panels (1 is yes)", panels_digest(folder) == expected, "", at_least=1
    )


if __name__ == "__main__":
    start_qgis()
    if "--killed" in sys.argv:
        run_until_killed(*map(Path, sys.argv[-2:]))
        sys.exit()
    with tempfile.TemporaryDirectory() as name:
        interrupt(Path(name))
        if "--workers" not in sys.argv:
            measure(Path(name))
