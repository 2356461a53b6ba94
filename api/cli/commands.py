"""Each subcommand: the library's function behind it, and the files that it writes."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ...core.base.i18n import noop
from ..jobs.irradiation import IRRADIATION_KEYWORDS, irradiation
from ..jobs.layouts import CONSUMPTION_KEYWORDS, YIELD_KEYWORDS, panel_yield, self_consumption
from ..jobs.rooftop import ROOFTOP_KEYWORDS, rooftop_potential
from ..jobs.shell import SHELL_KEYWORDS, shell_roof
from ..jobs.siteplan import FACADE_KEYWORDS, PLAN_KEYWORDS, facade_exposure, site_plan
from ..jobs.solarmap import MAP_KEYWORDS, solar_map
from ..options import Keyword
from ..result import Result


@dataclass(frozen=True)
class Command:
    """Its flags are the job's arguments and `keywords`. It writes `files`, and any report, into --out."""

    name: str
    job: Callable[..., Result]
    keywords: Sequence[Keyword]
    files: tuple[str, ...]
    about: str
    example: str


COMMANDS = (
    Command(
        "rooftop",
        rooftop_potential,
        ROOFTOP_KEYWORDS,
        ("rooftop.gpkg",),
        noop("Every roof's planes, the panels that fit, their yield and their worth."),
        "town.laz --footprints buildings.gpkg --weather town.epw --rasters --out results",
    ),
    Command(
        "irradiation",
        irradiation,
        IRRADIATION_KEYWORDS,
        ("irradiation.tif",),
        noop("The sunlight on each cell of a surface model."),
        "results/dsm.tif --weather town.epw --out sun",
    ),
    Command(
        "yield",
        panel_yield,
        YIELD_KEYWORDS,
        ("yield.gpkg", "hourly.csv"),
        noop("The yield of panels as they are drawn, also by the hour."),
        "results/rooftop.gpkg --dsm results/dsm.tif --weather town.epw --out edited",
    ),
    Command(
        "selfconsumption",
        self_consumption,
        CONSUMPTION_KEYWORDS,
        ("selfconsumption.gpkg", "hourly.csv"),
        noop("What a layout saves, and when it pays back."),
        "results/rooftop.gpkg --weather town.epw --yearly-kwh 3500 --price 0.25 --battery-kwh 5 --out priced",
    ),
    Command(
        "map",
        solar_map,
        MAP_KEYWORDS,
        (),
        noop("A web site on which residents find their roof."),
        "results/rooftop.gpkg --title Russafa --out site",
    ),
    Command(
        "shell",
        shell_roof,
        SHELL_KEYWORDS,
        ("shell.gpkg", "shell.obj", "control_net.json", "front.csv"),
        noop("The shell roof that shades best, or takes the most sun."),
        "--location -0.38 39.47 --length 12 --width 8 --target floor --weather town.epw --out canopy",
    ),
    Command(
        "facades",
        facade_exposure,
        FACADE_KEYWORDS,
        ("facades.gpkg",),
        noop("The sunlight and the hours of sun on every wall."),
        "buildings.gpkg --height 15 --weather town.epw --out walls",
    ),
    Command(
        "siteplan",
        site_plan,
        PLAN_KEYWORDS,
        ("siteplan.gpkg",),
        noop("Where new buildings should stand for the most sun."),
        "plot.gpkg --count 3 --width 30 --depth 12 --min-distance 10 --weather town.epw --out plan",
    ),
)

# The help of the functions' own arguments, which are files. The rest come with their options.
INPUTS = {
    "point_cloud": noop("LAS or LAZ files, or a folder of them."),
    "surface_model": noop("A raster of heights, in place of the cloud."),
    "city_model": noop("3D buildings: CityJSON, CityGML or a layer."),
    "crs": noop("Of the main input, where it states none or a wrong one, such as EPSG:25830."),
    "footprints": noop("Building footprints."),
    "area": noop("Polygons. Only the buildings that touch them are designed."),
    "keep_out": noop("Polygons on which no panel may stand."),
    "orthophoto": noop("A georeferenced photo."),
    "roof_samples": noop("Points or small polygons on bare roof in the photo."),
    "colours": noop("A library of roof colours."),
    "weather": noop(
        "A weather file, such as an EPW. With no weather or monthly means, figures are upper bounds."
    ),
    "horizon": noop("A file with the skyline of distant hills."),
    "terrain": noop("A raster of the ground's heights."),
    "modules": noop("A table of PV modules."),
    "consumption": noop("A meter file."),
    "hourly_prices": noop("A table of prices by the hour."),
    "rasters": noop("Also write the job's rasters."),
    "tile_folder": noop("Keeps finished tiles, so that a run with the same folder goes on where it stopped."),
    "workers": noop("The number of processes. By default, one for each core."),
    "dsm": noop("A surface model: the heights of the ground, buildings and trees."),
    "planes": noop("Roof planes. The cells on them take their slope and aspect."),
    "roofs": noop("Polygons. Only the cells within them are computed."),
    "layout": noop("A polygon for each panel, with the fields watts, tilt and azimuth."),
    "buildings": noop("The buildings' polygons."),
    "panels": noop("The panels, unless they are in the buildings' file."),
    "irradiation": noop("A raster of yearly kWh/m²."),
    "address_field": noop("The buildings' field with the address."),
    "fields": noop("The buildings' other fields to publish."),
    "footprint": noop("The plan to roof."),
    "location": noop("Longitude and latitude, in place of a polygon."),
    "neighbours": noop("Existing buildings, which cast shade."),
    "site": noop("The plot."),
    "sizes": noop("A table of the new buildings' sizes."),
    "drawn": noop("Footprints to move and turn, in place of sizes."),
    "no_build": noop("Polygons that no new building may overlap."),
}
