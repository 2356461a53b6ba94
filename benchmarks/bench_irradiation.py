"""Irradiation: speed beside the installed r.sun, and memory.

`--speed` leaves out the memory, which takes minutes. `--accuracy` measures the errors instead.
"""

from __future__ import annotations

import json
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
import shapely
from measure import data, peak_megabytes, report, seconds, two_cores
from osgeo import gdal

from headless import start_qgis
from heliotect.core.geo.grid import Grid, Raster
from heliotect.core.solar.horizons.point_horizons import point_horizons
from heliotect.core.solar.shading.raster import irradiation_blocks, yearly_irradiation
from heliotect.core.solar.shading.settings import Band, IrradiationSettings
from heliotect.core.solar.sky.settings import SkySettings
from heliotect.core.solar.sky.source import make_sky
from helpers import qgis_io
from helpers.references import irradiation_checks as checks
from helpers.scenes import TMY3

RSUN_DAYS = (17, 47, 75, 105, 135, 162, 198, 228, 258, 288, 318, 344)
DEFAULT, AS_RSUN = IrradiationSettings(), IrradiationSettings(rsun_compatible=True)
PVGIS = "weather/tmy_45.000_8.000_2005_2023.csv"
LYON = "weather/FRA_AR_Lyon-Bron.AP.074800_TMYx.2004-2018.epw"
LARGE_SIDE = 10_000


def read_dsm(name: str) -> Raster:
    heights, (west, dx, _, north, _, dy) = qgis_io.read_tiff(data(name))
    return Raster(heights.astype(np.float32), Grid(west, north, dx, -dy, *heights.shape))


def time_rsun_days(path: str) -> None:
    """Runs inside a GRASS session, and prints the seconds that r.sun alone takes."""

    def grass(*command: str) -> None:
        subprocess.run([*command, "--quiet", "--overwrite"], check=True, capture_output=True)

    grass("r.in.gdal", f"input={path}", "output=dsm")
    grass("g.region", "raster=dsm")
    grass("r.slope.aspect", "-e", "elevation=dsm", "slope=slope", "aspect=aspect")
    start = time.perf_counter()
    for day in RSUN_DAYS:
        grass(
            "r.sun", "elevation=dsm", "slope=slope", "aspect=aspect", "glob_rad=day", f"day={day}", "nprocs=2"
        )
    print(json.dumps(time.perf_counter() - start))


def rsun_year(path: Path) -> float | None:
    if shutil.which("grass") is None:
        print("r.sun is not installed (Debian's grass-core), so there is nothing to compare with.")
        return None
    command = ["grass", "--tmp-location", str(path), "--exec", sys.executable, __file__, "--rsun", str(path)]
    printed = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    return json.loads(printed.splitlines()[-1]) * 365 / len(RSUN_DAYS)


def speed() -> None:
    dsm = read_dsm("delft/dsm_50cm.tif")
    clear = make_sky(SkySettings(), checks.DELFT)

    def from_nothing(weather: Path | None = None, bands: Sequence[Band] = (Band(),)) -> None:
        sky = make_sky(SkySettings(weather=weather), checks.DELFT)
        list(irradiation_blocks(dsm, sky, checks.DELFT, DEFAULT, bands))

    print(f"A year on Delft at 0.5 m, {dsm.values.size:,} cells, from heights in memory, with making the sky")
    compatible = seconds(lambda: yearly_irradiation(dsm, clear, checks.DELFT, AS_RSUN), 5)
    default = seconds(from_nothing, 5)
    report("Compatible mode", compatible, "s")
    report("Default mode, clear sky", default, "s")
    theirs = rsun_year(data("delft/dsm_50cm.tif"))
    if theirs is not None:
        report("r.sun on two threads, twelve days scaled to 365", theirs, "s")
        report("Compatible mode, faster than r.sun", theirs / compatible, "times", at_least=1000)
        report("Default mode, faster than r.sun", theirs / default, "times", at_least=3000)
    weather = seconds(lambda: from_nothing(data(LYON)))
    report(
        "Hourly weather, with reading the EPW, over the clear sky", weather / default, "times", at_most=1.5
    )
    months = seconds(lambda: from_nothing(bands=[Band(month=month) for month in range(13)]))
    report("Twelve monthly bands and the total, over the total", months / default, "times", at_most=3)
    rows, columns = np.random.default_rng(0).permutation(np.argwhere(dsm.values > 6))[:30_000].T
    x, y = dsm.grid.centres()
    points = x[columns], y[rows], dsm.values[rows, columns] + 0.1
    report(
        "Horizons of 30,000 points in 72 sectors",
        seconds(lambda: point_horizons(dsm, *points, 72, 500), 1),
        "s",
    )


def memory() -> None:
    """The whole algorithm, from file to file, on Delft repeated."""
    source = gdal.Open(str(data("delft/dsm_50cm.tif")))
    heights = source.ReadAsArray()
    band = np.tile(heights, -(-LARGE_SIDE // heights.shape[1]))[:, :LARGE_SIDE]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "large.tif"
        large = gdal.GetDriverByName("GTiff").Create(str(path), LARGE_SIDE, LARGE_SIDE, 1, gdal.GDT_Float32)
        large.SetGeoTransform(source.GetGeoTransform())
        large.SetProjection(source.GetProjection())
        for top in range(0, LARGE_SIDE, len(band)):
            large.GetRasterBand(1).WriteArray(band[: LARGE_SIDE - top], 0, top)
            large.FlushCache()
        del large, band
        start_qgis()
        took = seconds(lambda: qgis_io.run("irradiation", DSM=path, IRRADIATION=Path(folder) / "year.tif"), 1)
    report("100 million cells in the default mode, file to file", took, "s")
    report("100 million cells, peak memory with QGIS", peak_megabytes(), "MB", at_most=1000)


def accuracy() -> None:
    def spread(label: str, errors: np.ndarray) -> None:
        report(f"{label}, median", 100 * np.median(errors), "%", at_most=1)
        report(f"{label}, 95th percentile", 100 * np.percentile(errors, 95), "%", at_most=4)

    start_qgis()
    dsm, slopes = read_dsm("delft/dsm_1m.tif"), read_dsm("delft/rsun/slope.tif").values
    sky = make_sky(SkySettings(), checks.DELFT)
    for name, first, last in (("year", 1, 365), ("day172", 172, 172), ("day355", 355, 355)):
        found = yearly_irradiation(dsm, sky, checks.DELFT, replace(AS_RSUN, first_day=first, last_day=last))
        errors = checks.rsun_errors(
            found, read_dsm(f"delft/rsun/{name}_global.tif").values, slopes, dsm.values
        )
        for label, error in zip(("bias", "median", "95th percentile"), errors):
            report(f"Against r.sun, {name}, {label}", 100 * error, "%")
    worst = max(checks.plane_errors(path).max() for path in (TMY3, data(LYON), data(PVGIS)))
    report("Against pvlib on unshaded planes, worst", 100 * worst, "%", at_most=1)
    floors = {"East-west canyon": checks.CANYON, "North-south canyon": checks.CANYON.turned()}
    for label, floor in {**floors, "Courtyard": checks.COURTYARD}.items():
        spread(label, checks.floor_errors(TMY3, floor))
    footprints = [
        shapely.make_valid(row["geometry"]) for row in qgis_io.rows(data("delft/footprints.sqlite"))
    ]
    for name in ("dsm_1m", "dsm_50cm"):
        spread(
            f"Delft roofs, {name}", checks.roof_errors(data(PVGIS), read_dsm(f"delft/{name}.tif"), footprints)
        )


if __name__ == "__main__":
    two_cores()
    if "--rsun" in sys.argv:
        time_rsun_days(sys.argv[-1])
    elif "--accuracy" in sys.argv:
        accuracy()
    else:
        speed()
        if "--speed" not in sys.argv:
            memory()
