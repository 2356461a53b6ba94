"""The chain on Delft's cloud, or on copies of it."""

from __future__ import annotations

import hashlib
import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Any

import laspy
import numpy as np
import shapely
from measure import data, seconds
from osgeo import ogr

from heliotect.core.geo.units import HeightUnit
from heliotect.core.io.lidar.cloud import Cloud
from heliotect.core.rooftop.chain import rooftop_chain
from heliotect.core.rooftop.result import Rooftops
from heliotect.core.rooftop.settings import RooftopSettings
from heliotect.core.solar.sky.settings import SkySettings
from helpers.data import DELFT_GHI
from helpers.places import place

CRS = "EPSG:28992"
STEP_M = np.array([265, 230])
# The outputs that the dialog starts with.
FILES = {
    "PANELS": "p.gpkg",
    "BUILDINGS": "b.gpkg",
    "PLANES": "l.gpkg",
    "IRRADIATION": "i.tif",
    "REPORT": "r.html",
}


def delft_footprints() -> list[shapely.Geometry]:
    source = ogr.Open(str(data("delft/footprints.sqlite")))
    shapes = [feature.GetGeometryRef().GetLinearGeometry() for feature in source.GetLayer(0)]
    return [shapely.from_wkb(bytes(shape.ExportToIsoWkb())) for shape in shapes]


def delft_chain(settings: RooftopSettings, **options: Any) -> Rooftops:
    """In core, with no outputs written."""
    cloud, _ = place(Cloud.open(data("delft/lidar")), CRS, HeightUnit.FROM_FILE)
    return rooftop_chain(cloud, SkySettings(monthly_ghi=DELFT_GHI), settings, **options)


def repeat(folder: Path, columns: int, rows: int) -> Path:
    """Each copy, of 0.061 km², is the same file with another offset, so nothing is compressed again."""
    folder.mkdir()
    for path in data("delft/lidar").iterdir():
        content = bytearray(path.read_bytes())
        with laspy.open(path) as reader:
            header = reader.header
        for column, row in np.ndindex(columns, rows):
            x, y = STEP_M * (column, row)
            (x0, y0, z0), low, high = header.offsets, header.mins, header.maxs
            moved = [x0 + x, y0 + y, z0, high[0] + x, low[0] + x, high[1] + y, low[1] + y]
            content[155:211] = np.array(moved, "<f8").tobytes()
            (folder / f"{column}_{row}_{path.name}").write_bytes(content)
    return folder


def reading_seconds(cloud: Path, repeats: int) -> float:
    """laspy's time for the folder's files, on all cores."""
    return seconds(lambda: [len(laspy.read(path)) for path in cloud.iterdir()], repeats)


def run_chain(cloud: Path, folder: Path, log: Any = None, **parameters: Any) -> dict[str, Any]:
    """Under current practice, through QGIS, which must have been started. The outputs go to `folder`."""
    from helpers.qgis_io import run

    inputs = {"POINT_CLOUD": cloud, "CRS": CRS, "MONTHLY_GHI": list(DELFT_GHI), "RULES": 1}
    outputs = {key: folder / file for key, file in FILES.items()}
    return run("rooftoppotential", log, **inputs, **outputs, **parameters)


def panels_digest(folder: Path) -> str:
    """Stands for every byte of every panel that `run_chain` wrote."""
    total = hashlib.sha256()
    with closing(sqlite3.connect(folder / FILES["PANELS"])) as package:
        for row in package.execute("SELECT * FROM p ORDER BY fid"):
            total.update(repr(row).encode())
    return total.hexdigest()
