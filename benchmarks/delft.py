"""The chain on Delft's cloud, or on copies of it."""

from __future__ import annotations

from pathlib import Path

import shapely
from measure import data
from osgeo import ogr

from heliotect.core.chain.result import Rooftops
from heliotect.core.chain.rooftop import rooftop_chain
from heliotect.core.chain.settings import RooftopSettings
from heliotect.core.lidar.cloud import Cloud
from heliotect.core.progress import Progress
from heliotect.core.sky.settings import SkySettings
from heliotect.core.standalone import place
from heliotect.core.units import HeightUnit
from helpers.data import DELFT_GHI


def delft_footprints() -> list[shapely.Geometry]:
    source = ogr.Open(str(data("delft/footprints.sqlite")))
    shapes = [feature.GetGeometryRef().GetLinearGeometry() for feature in source.GetLayer(0)]
    return [shapely.from_wkb(bytes(shape.ExportToIsoWkb())) for shape in shapes]


def delft_chain(folder: Path, footprints: list[shapely.Geometry] | None, progress: Progress) -> Rooftops:
    cloud, _ = place(Cloud.open(folder), "EPSG:28992", HeightUnit.FROM_FILE)
    sky = SkySettings(monthly_ghi=DELFT_GHI)
    return rooftop_chain(cloud, sky, RooftopSettings(), footprints=footprints, progress=progress)
