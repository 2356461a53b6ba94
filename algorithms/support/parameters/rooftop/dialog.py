"""The main job's dialog: ten inputs, and the rest under Advanced, by stage."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from qgis.core import QgsProcessingParameterDefinition

from .....core.base.i18n import noop, tr
from .....core.options.rooftop import STAGES
from ..builders import raster_input
from ..download import download_parameters
from ..far_horizon import terrain_parameter
from ..group import group_parameters
from ..sky import sky_parameters
from .cloud import long_run_parameters, source_parameters
from .colour import colour_parameters
from .layout import layout_parameters
from .limits import keep_out_parameter
from .money import money_parameters
from .rules import rules_parameter

ADVANCED = QgsProcessingParameterDefinition.Flag.FlagAdvanced
# What, where, weather, rules and price.
MAIN = (
    *("POINT_CLOUD", "SURFACE_MODEL", "FOOTPRINTS", "AREA"),
    *("WEATHER", "MONTHLY_GHI", "DOWNLOAD_WEATHER", "RULES", "PRICE", "YEARLY_KWH"),
)
# Elsewhere these follow the input that they stand in for.
OWN_LABELS = {
    "YEARLY_KWH": noop("Each building's consumption (kWh a year)"),
    "CITY_MODEL": noop("3D city model, in place of the cloud"),
}


def main_parameters() -> Iterator[Any]:
    """Processing has no headings, so each advanced label starts with its stage."""
    staged = {p.name(): (stage, p) for stage, parameters in _stages() for p in parameters}
    for name in (*MAIN, *(name for name in staged if name not in MAIN)):
        stage, parameter = staged[name]
        label = tr(OWN_LABELS[name]) if name in OWN_LABELS else parameter.description()
        parameter.setDescription(label if name in MAIN else f"{tr(stage)}: {label}")
        parameter.setFlags(parameter.flags() & ~ADVANCED if name in MAIN else parameter.flags() | ADVANCED)
        yield parameter


def _stages() -> Iterator[tuple[str, Iterable[Any]]]:
    def options(name: str) -> Iterator[Any]:
        return group_parameters(STAGES[name])

    help = noop("What differs from a roof's colours is kept free. Roofs beyond the photo are kept.")
    photo = raster_input("ORTHOPHOTO", noop("Orthophoto"), help, optional=True)
    yield noop("Survey"), (*source_parameters(), *options("surface"))
    yield noop("Weather"), (*sky_parameters(), *download_parameters())
    yield noop("Roof planes"), options("planes")
    yield noop("Shade"), (*options("irradiation"), terrain_parameter())
    yield noop("Photo"), (photo, *colour_parameters(), *options("mask"))
    yield noop("Suitable areas"), (keep_out_parameter(), *options("suitable"))
    yield noop("Rectangles"), options("rectangles")
    yield noop("Panels"), (rules_parameter(), *layout_parameters())
    yield noop("Money"), money_parameters()
    yield noop("Long runs"), long_run_parameters()
