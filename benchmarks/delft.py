"""The chain on Delft's cloud, or on copies of it."""

from __future__ import annotations

from pathlib import Path

import shapely
from measure import data
from osgeo import ogr

from heliotect.api.standalone import place
from heliotect.core.base.progress import Progress
from heliotect.core.geo.units import HeightUnit
from heliotect.core.io.lidar.cloud import Cloud
from heliotect.core.rooftop.chain import rooftop_chain
from heliotect.core.rooftop.result import Rooftops
from heliotect.core.rooftop.settings import RooftopSettings
from heliotect.core.solar.sky.settings import SkySettings
from helpers.data import DELFT_GHI


def delft_footprints() -> list[shapely.Geometry]:
    source = ogr.Open(str(data("delft/footprints.sqlite")))
    shapes = [feature.GetGeometryRef().GetLinearGeometry() for feature in source.GetLayer(0)]
    return [shapely.from_wkb(bytes(shape.ExportToIsoWkb())) for shape in shapes]


def delft_chain(folder: Path, footprints: list[shapely.Geometry] | None, progress: Progress) -> Rooftops:
    cloud, _ = place(Cloud.open(folder), "EPSG:28992", HeightUnit.FROM_FILE)
    sky = SkySettings(monthly_ghi=DELFT_GHI)
    return rooftop_chain(cloud, sky, RooftopSettings(), footprints=footprints, progress=progress)
