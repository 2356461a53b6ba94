"""Reading a shell's plan: a layer, or a location and a size."""

from __future__ import annotations

from dataclasses import replace

import shapely

from ....core.base.errors import InputError
from ....core.base.i18n import tr
from ....core.options.shell import RECTANGLE
from ....core.shell.geometry.plan import rectangle
from ..framework.run import Run
from ..io.frame import Frame, layer_frame, lonlat, read_location, utm_frame
from ..io.vectors import require_features
from .group import read_group


def read_plan(run: Run) -> tuple[shapely.Geometry, Frame]:
    """What the user drew, in ground metres, and the frame to work in."""
    if run.given("FOOTPRINT") == run.given("LOCATION"):
        raise InputError(tr("Give either a plan as a layer, or a location for a rectangle, but not both."))
    if run.given("FOOTPRINT"):
        return _drawn(run)
    frame, x, y = utm_frame(run, *read_location(run))
    return rectangle(read_group(run, RECTANGLE), frame.site, x, y), frame


def _drawn(run: Run) -> tuple[shapely.Geometry, Frame]:
    frame = layer_frame(run, "FOOTPRINT")
    features = require_features(run, "FOOTPRINT", frame)
    # A frame is measured at a point nearby, but the sky and the report are those of the plan itself.
    west, south, east, north = (bound / frame.site.metres_per_unit for bound in features.bounds)
    site = frame.site.moved_to(*lonlat(run, frame.crs, (west + east) / 2, (south + north) / 2))
    return shapely.GeometryCollection(features.geometries), replace(frame, site=site)
