"""The whole rooftop chain in one dialog."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count
from typing import Any

from ..core.base.i18n import noop
from .support.framework.base import Algorithm, Group
from .support.framework.run import Run
from .support.io.rasters import read_heights
from .support.layers.rooftop import rooftop_outputs, write_irradiation, write_rooftops
from .support.parameters.download import with_download
from .support.parameters.rooftop.chain import read_settings
from .support.parameters.rooftop.dialog import main_parameters
from .support.parameters.rooftop.limits import read_keep_out, read_roof_loads
from .support.parameters.sky import read_sky


class RooftopPotential(Algorithm):
    title = noop("Rooftop PV potential")
    section = Group.ROOFTOP
    keywords = noop("solar,photovoltaic,pv,roof,lidar,dsm,cityjson,citygml,panel,irradiation,yield,kwh,city")
    first_view = ("PANELS", "BUILDINGS")
    manual = "tutorial"
    about = noop(
        "From a LiDAR point cloud, a surface model or a 3D city model, finds each roof's planes, its yearly "
        "irradiation with all shade, the panels that fit and what they yield.\n"
        "Only one of the three is needed. Footprints sharpen the roofs' edges, and an orthophoto shows "
        "skylights and clutter that LiDAR misses.\n"
        "Give a weather file or monthly means before you quote a figure: without them the sky is clear "
        "all year, and the result is an upper bound.\n"
        "With a price and a consumption, it also gives each building's savings and payback.\n"
        "The orthophoto, the city model, the export price and every stage's settings are under Advanced."
    )

    def declare(self) -> Iterator[Any]:
        yield from main_parameters()
        yield from rooftop_outputs()

    def compute(self, run: Run) -> None:
        from ..core.rooftop.chain import rooftop_chain
        from .support.io.clouds import read_tile_options
        from .support.io.photo import read_colours, read_photo
        from .support.io.sources import read_sources
        from .support.io.vectors import read_features

        weather, settings = read_sky(run), read_settings(run)
        sources, frame, city = read_sources(run)
        weather = with_download(run, weather, frame)
        footprints = read_features(run, "FOOTPRINTS", frame)
        buildings = footprints or city
        photo = read_photo(run, "ORTHOPHOTO", frame)
        rooftops = rooftop_chain(
            sources,
            weather,
            settings,
            footprints=footprints.geometries if footprints else None,
            footprint_fields=buildings.attributes if buildings else (),
            photo=photo,
            colours=read_colours(run, photo, frame),
            terrain=read_heights(run, "TERRAIN", frame),
            keep_out=read_keep_out(run, frame),
            roof_loads=read_roof_loads(run, buildings, count(1)),
            with_irradiation=run.given("IRRADIATION"),
            with_rectangles=run.given("RECTANGLES"),
            meanwhile=lambda found: write_rooftops(run, found, weather, settings, frame, buildings),
            tile_options=read_tile_options(run),
            progress=run.progress.part(0, 0.95),
        )
        write_irradiation(run, rooftops, frame)
