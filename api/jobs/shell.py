"""The shell roof."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

import shapely

from ...core.base.errors import InputError
from ...core.base.i18n import tr
from ...core.layers.shell import FACETS
from ...core.options.shell import RECTANGLE, SHELL, STRUCTURE, SWARM, describe_shell
from ...core.options.survey import HEIGHT_UNIT
from ...core.report.page import write_page
from ...core.report.shell import shell_report
from ...core.shell import export
from ...core.shell.geometry.plan import rectangle
from ...core.shell.optimise import optimise_shell
from ...core.shell.summary import sky_note
from ...core.solar.sky.source import make_sky
from ..arguments import Callback, PathLike, about, is_blank, logged, optional_destination
from ..io.frames import given_crs, located
from ..io.rasters import RasterInput, read_heights
from ..io.sinks import Table
from ..io.vectors import Vector, open_vector
from ..options import HEIGHTS, Options, keywords
from ..result import Outputs, Result
from ..weather import SKY_KEYWORDS, Weather, about_sky, sky_settings

SHELL_KEYWORDS = (*keywords(RECTANGLE), *SKY_KEYWORDS, *keywords(SHELL, STRUCTURE, SWARM), HEIGHTS)
WRITERS = {
    ".obj": export.write_obj,
    ".json": export.write_net,
    ".3dm": export.write_rhino,
    ".zip": export.write_members,
}


def shell_roof(
    footprint: Vector | None = None,
    *,
    location: tuple[float, float] | None = None,
    crs: Any = None,
    weather: Weather = None,
    horizon: PathLike | None = None,
    dsm: RasterInput | None = None,
    report: PathLike | None = None,
    progress: Callback = None,
    **options: Any,
) -> Result:
    """The smooth roof over a plan that shades best, or takes the most sun: `shelloptimiser`.

    The plan is a `footprint`, or a rectangle of `length` and `width` at a `location`: longitude, then
    latitude. `options` are the dialog's other parameters in lower case, such as `target="floor"` and
    `drains=True`.
    """
    log, warnings = logged(progress)
    given = Options(options, SHELL_KEYWORDS)
    settings = given.settings(SHELL, swarm=given.settings(SWARM), structure=given.settings(STRUCTURE))
    page = optional_destination("report", report)
    with about("footprint, location"):
        if is_blank(footprint) == (location is None):
            raise InputError(
                tr("Give either a plan as a layer, or a location for a rectangle, but not both.")
            )
    if location is not None:
        frame, x, y = located(location)
        plan = rectangle(given.settings(RECTANGLE), frame.site, x, y)
    else:
        frame, features = open_vector("footprint", footprint).placed(given_crs(crs), log)
        # A frame is measured at a point nearby, but the sky and the report are those of the plan itself.
        frame = replace(frame, site=frame.site.moved_to(*frame.lonlat(*frame.middle)))
        plan = shapely.GeometryCollection(features.geometries)
    heights = read_heights("dsm", dsm, frame, given[HEIGHT_UNIT].metres, log)
    with about_sky(chosen := sky_settings(given, weather, horizon, frame)):
        sky = make_sky(chosen, frame.site, log.part(0, 0.02))
    found = optimise_shell(plan, frame.site, sky, settings, heights, log.part(0.02, 1))
    if page is not None:
        write_page(page, shell_report(found, describe_shell(chosen, settings)))
    outputs = Outputs(tr("Shell roof"), frame, sky.label, warnings, found.numbers())
    outputs.tables.append(Table(FACETS, found.facets(), frame, sky_note(found)))
    for ending, write in WRITERS.items():
        outputs.files[ending] = partial(write, result=found, crs=frame.crs.to_string())
    outputs.files[".csv"] = partial(export.write_front, result=found)
    return Result(outputs)
