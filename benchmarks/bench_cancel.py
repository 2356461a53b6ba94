"""How long a cancel can wait in each algorithm, on Delft repeated to 0.37 km² under a borrowed photo."""

from __future__ import annotations

import tempfile
from pathlib import Path

import numpy as np
import shapely
from bench_city import repeat
from measure import Stopwatch, data, report
from osgeo import gdal

from headless import start_qgis
from helpers.data import DELFT_GHI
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
    (folder / "cloud").mkdir()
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


if __name__ == "__main__":
    start_qgis()
    with tempfile.TemporaryDirectory() as name:
        measure(Path(name))
