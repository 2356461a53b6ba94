"""The inputs that both algorithms on facades take: buildings with their heights, and a sky."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterField

from ....core.base.i18n import noop, tr
from ....core.geo.grid import Bounds
from ....core.geo.site import Site, check_overlap
from ....core.options.option import Option
from ....core.options.siteplan import EXTRATERRESTRIAL
from ....core.siteplan.settings import ExposureSettings, SunHoursSettings
from ..framework.run import Run
from ..io.frame import Frame, frame_at, layer_frame, lonlat, nominal_unit, utm_frame
from .builders import described, raster_input, vector_input
from .group import option_parameter, read_option
from .heights import read_height_unit
from .sky import read_sky, sky_parameters

if TYPE_CHECKING:
    from ....core.siteplan.facades.blocks import Block
    from ....core.solar.sky.series import Sky
    from ..io.vectors import Features

NEARBY = 10_000.0  # m


@dataclass(frozen=True)
class HeightParameters:
    """The three ways to give the heights of the layer in the parameter `layer`. Labels come marked."""

    layer: str
    prefix: str
    labels: tuple[str, str, str]
    advanced: bool = False

    def parameters(self) -> Iterator[Any]:
        helps = (
            noop("In the unit of the layer's CRS, unless the field's name ends in one, as height_m does."),
            noop("The storeys above ground, for buildings with no height. Cadastral GML needs no choice."),
        )
        for name, label, help in zip(("HEIGHT_FIELD", "FLOORS_FIELD"), self.labels, helps):
            field = QgsProcessingParameterField(
                self.prefix + name, tr(label), None, self.layer, optional=True
            )
            yield described(field, help, advanced=self.advanced)
        yield option_parameter(self._height, None)

    def read(self, run: Run, features: Features, settings: ExposureSettings) -> list[Block]:
        from ....core.siteplan.facades.heights import HeightSource, field_unit, read_blocks

        field, floors = (run.text(self.prefix + name) for name in ("HEIGHT_FIELD", "FLOORS_FIELD"))
        crs = run.layer("Source", self.layer).sourceCrs()
        unit = read_height_unit(run).metres or field_unit(field) or nominal_unit(crs)
        source = HeightSource(
            field, floors, read_option(run, self._height, None), unit, settings.storey_height
        )
        rows = list(zip(features.geometries, features.attributes))
        return read_blocks(features.name, features.fields.names(), rows, source, run.progress.part(0, 0))

    @property
    def _height(self) -> Option:
        help = noop("For the buildings that have no value in the fields above.")
        return Option(self.prefix + "HEIGHT", self.labels[2], help, advanced=self.advanced)


BUILDING_HEIGHTS = HeightParameters(
    "BUILDINGS",
    "",
    (noop("Field with heights"), noop("Or field with numbers of storeys"), noop("Or one height for all (m)")),
)
NEIGHBOUR_HEIGHTS = HeightParameters(
    "NEIGHBOURS",
    "NEIGHBOUR_",
    (
        noop("Field with the neighbours' heights"),
        noop("Or field with the neighbours' numbers of storeys"),
        noop("Or one height for all neighbours (m)"),
    ),
    advanced=True,
)
DRAWN_HEIGHTS = HeightParameters(
    "DRAWN",
    "DRAWN_",
    (
        noop("Field with the drawn buildings' heights"),
        noop("Or field with the drawn buildings' numbers of storeys"),
        noop("Or one height for all drawn buildings (m)"),
    ),
)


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
    from ..io.vectors import read_features

    features = read_features(run, name, frame)
    if features is None:
        return None
    if all(shape is None for shape in features.geometries):
        run.progress.warn(tr("{name} has no features, and is ignored.").format(name=features.name))
        return None
    west, south, east, north = features.bounds
    if max(west - bounds[2], south - bounds[3], bounds[0] - east, bounds[1] - north) > NEARBY:
        check_overlap(subject, bounds, features.name, features.bounds, frame.site)
    return features


def facade_sky(run: Run, site: Site) -> Sky:
    from ....core.solar.sky.clear import extraterrestrial_sky
    from ....core.solar.sky.source import make_sky, with_horizon_file

    settings, progress = read_sky(run), run.progress.part(0, 0)
    if not read_option(run, EXTRATERRESTRIAL, False):
        return make_sky(settings, site, progress)
    if settings.weather or settings.monthly_ghi:
        progress.warn(tr("The beam outside the atmosphere is used, and the weather is ignored."))
    sky = extraterrestrial_sky(site.latitude)
    progress.info(tr("Sky: {sky}").format(sky=sky.label))
    return with_horizon_file(sky, settings, progress)


def sky_note(sky: Sky, settings: ExposureSettings, sun: SunHoursSettings) -> str:
    """What a layer's kWh and hours are of, for its metadata."""
    return tr("Sky: {sky}. Period: {period}.").format(sky=sky.label, period=settings.period) + " " + sun.note
