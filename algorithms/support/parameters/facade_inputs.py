"""The inputs that both algorithms on facades take: buildings with their heights, and a sky."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from ....core.base.i18n import noop
from ....core.geo.grid import Bounds
from ....core.geo.site import Site
from ....core.options.option import Option
from ....core.options.siteplan import (
    BUILDING_HEIGHT_OPTIONS,
    DRAWN_HEIGHT_OPTIONS,
    EXTRATERRESTRIAL,
    NEIGHBOUR_HEIGHT_OPTIONS,
)
from ....core.siteplan.settings import ExposureSettings
from ..framework.run import Run
from ..io.frame import Frame, frame_at, layer_frame, lonlat, nominal_unit, utm_frame
from .builders import raster_input, vector_input
from .group import field_parameter, option_parameter, read_option
from .heights import read_height_unit
from .sky import read_sky, sky_parameters

if TYPE_CHECKING:
    from ....core.siteplan.facades.blocks import Block
    from ....core.solar.sky.series import Sky
    from ..io.vectors import Features


@dataclass(frozen=True)
class HeightParameters:
    """The three ways to give the heights of the layer in the parameter `layer`."""

    layer: str
    options: tuple[Option, ...]

    def parameters(self) -> Iterator[Any]:
        *fields, height = self.options
        yield from (field_parameter(option, self.layer) for option in fields)
        yield option_parameter(height, None)

    def read(self, run: Run, features: Features, settings: ExposureSettings) -> list[Block]:
        from ....core.siteplan.facades.heights import HeightSource, field_unit, read_blocks

        field, floors = (run.text(option.name) for option in self.options[:2])
        crs = run.layer("Source", self.layer).sourceCrs()
        unit = read_height_unit(run).metres or field_unit(field) or nominal_unit(crs)
        height = read_option(run, self.options[2], None)
        source = HeightSource(field, floors, height, unit, settings.storey_height)
        rows = list(zip(features.geometries, features.attributes))
        return read_blocks(features.name, features.fields.names(), rows, source, run.progress.part(0, 0))


BUILDING_HEIGHTS = HeightParameters("BUILDINGS", BUILDING_HEIGHT_OPTIONS)
NEIGHBOUR_HEIGHTS = HeightParameters("NEIGHBOURS", NEIGHBOUR_HEIGHT_OPTIONS)
DRAWN_HEIGHTS = HeightParameters("DRAWN", DRAWN_HEIGHT_OPTIONS)


def terrain_parameter() -> Any:
    help = noop("Heights of the bare ground, in any CRS. Buildings stand on it, and its hills cast shade.")
    return raster_input("TERRAIN", noop("Terrain model"), help, optional=True)


def neighbour_parameters(help: str) -> Iterator[Any]:
    yield vector_input("NEIGHBOURS", noop("Neighbouring buildings"), help, optional=True, advanced=True)
    yield from NEIGHBOUR_HEIGHTS.parameters()


def facade_sky_parameters() -> Iterator[Any]:
    yield from (parameter for parameter in sky_parameters() if parameter.name() != "MONTHLY_TEMPERATURE")
    yield option_parameter(EXTRATERRESTRIAL, False)


def read_centred(run: Run, name: str) -> tuple[Frame, Features]:
    """A layer, in a frame where most of it is: one stray feature must not move the latitude."""
    from ....core.siteplan.facades.blocks import middle_of
    from ....core.siteplan.inputs import NEARBY
    from ..io.vectors import require_features

    frame = layer_frame(run, name)
    features = require_features(run, name, frame)
    west, south, east, north = features.bounds
    x, y = middle_of([shape for shape in features.geometries if shape is not None]).tolist()
    if max(abs(x - (west + east) / 2), abs(y - (south + north) / 2)) < NEARBY:
        return frame, features
    x, y = x / frame.site.metres_per_unit, y / frame.site.metres_per_unit
    if frame.crs == run.layer("Source", name).sourceCrs():
        frame = frame_at(run, frame.crs, x, y)
    else:
        frame = utm_frame(run, *lonlat(run, frame.crs, x, y))[0]
    return frame, require_features(run, name, frame)


def read_nearby(run: Run, name: str, frame: Frame, subject: str, bounds: Bounds) -> Features | None:
    """An optional layer that belongs around the `subject`; None where there is none, or nothing in it."""
    from ....core.siteplan.inputs import is_around
    from ..io.vectors import read_features

    features = read_features(run, name, frame)
    around = features is not None and is_around(features, subject, bounds, frame.site, run.progress)
    return features if around else None


def read_facade_sky(run: Run, site: Site) -> Sky:
    from ....core.siteplan.inputs import facade_sky

    return facade_sky(read_sky(run), site, read_option(run, EXTRATERRESTRIAL, False), run.progress.part(0, 0))
