"""Roof planes from a user's layer: a stage's own output, polygons drawn by hand, or buildings in 3D."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from itertools import count
from typing import Any

from shapely import Geometry, Polygon

from ..base.checks import check_range
from ..base.errors import InputError
from ..base.i18n import tr
from ..base.ids import Id, Ids
from ..base.progress import SILENT, Progress
from ..geo.planes import Plane
from ..geo.polygons import common_area, enclosed, polygons_of, valid_area
from ..geo.site import Site
from ..geo.solids import Faces, fitted, has_heights, roofs_of
from ..io.text import parse_number

CLEAR_FIELD = "clear_wkt"
PLANE_FIELDS = {"slope", "aspect", "z_max"}

Row = dict[str, Any]
# A part that sticks out of its plane by less than this is taken as it is.
SLACK_M2 = 1e-3


def drawn_planes(
    name: str,
    attributes: Sequence[Mapping[str, Any]],
    geometries: Sequence[Geometry | None],
    site: Site,
    clear_parts: Callable[[list[Plane], str], list[Plane]],
    progress: Progress = SILENT,
) -> tuple[list[list[Plane]], dict[int, Id]]:
    """Each feature's planes, and the user's own id for each `building_id` if those are text or too large.

    Slope, aspect and z_max come from fields of those names, else from Z: then walls and floors are left out,
    and faces in one plane are joined. With neither, the plane is flat and its z_max is NaN.
    `clear_parts` cuts a feature's planes to what its field `clear_wkt` says is free of obstacles.
    """
    rows = [{k.lower(): value for k, value in row.items() if value not in (None, "")} for row in attributes]
    # A shapefile cuts names at ten letters.
    given = [row.get("building_id", row.get("building_i")) for row in rows]
    buildings, plane_ids = Ids.of(given), Ids.of([row.get("plane_id") for row in rows]).numbers
    has_walls = Faces.of([item for item in geometries if has_heights(item)]).walls.any()
    solids: list[Geometry | None] = [None] * len(rows)
    planes: list[list[Plane]] = [[] for _ in rows]
    for index, (row, geometry) in enumerate(zip(progress.each(rows), geometries)):
        described = not row.keys().isdisjoint({*PLANE_FIELDS, CLEAR_FIELD})
        if (
            geometry is not None
            and geometry.has_z
            and (has_walls or (has_heights(geometry) and not described))
        ):
            solids[index] = geometry
            continue
        ids = plane_ids[index], buildings.numbers[index]
        try:
            found = [p for part in polygons_of(enclosed(geometry)) for p in _planes(part, row, ids, site)]
            planes[index] = clear_parts(found, str(row[CLEAR_FIELD])) if CLEAR_FIELD in row else found
        except InputError as error:
            message = tr("{name}, feature {number}: {problem}")
            raise InputError(message.format(name=name, number=index + 1, problem=error)) from error
    keys = [None if value is None else number for value, number in zip(given, buildings.numbers)]
    spare, seen = count(max(plane_ids, default=0) + 1), set()
    for plane in roofs_of(solids, keys, site, progress).planes:
        number = next(spare) if plane.plane_id in seen else plane_ids[plane.plane_id - 1]
        seen.add(plane.plane_id)
        building = buildings.numbers[plane.building_id - 1]
        planes[plane.plane_id - 1].append(replace(plane, plane_id=number, building_id=building))
    return planes, buildings.given


def _planes(drawn: Polygon, row: Row, ids: tuple[int, int], site: Site) -> list[Plane]:
    if not row.keys() >= PLANE_FIELDS and has_heights(drawn) and len((face := Faces.of([drawn])).vectors):
        slope, aspect = fitted(face.vectors[0], site)
        row = {"slope": slope, "aspect": aspect, "z_max": face.high[0], **row}

    def value(key: str, default: float) -> float:
        return parse_number(str(row[key])) if key in row else default

    slope = value("slope", 0.0)
    check_range(tr("The slope"), slope, 0, 89)
    if slope > 0 and "aspect" not in row:
        raise InputError(tr("It has a slope but no aspect. Add a field 'aspect', in degrees from north."))
    return [
        Plane(
            *ids,
            slope=slope,
            aspect=value("aspect", site.equator_azimuth) % 360,
            area_m2=plan.area / math.cos(math.radians(slope)),
            z_max=value("z_max", math.nan),
            n_points=int(value("n_points", 0)),
            rmse_m=value("rmse_m", 0.0),
            geometry=plan,
        )
        for plan in polygons_of(valid_area(drawn))
    ]


def clear_of(planes: list[Plane], clear: Geometry | None, site: Site) -> list[Plane]:
    """The parts of one feature's planes within what its field `clear_wkt` holds, in ground metres."""
    parts = [piece for part in polygons_of(clear) for piece in polygons_of(valid_area(part))]
    found = []
    for plane in planes:
        for part in parts:
            within = common_area(part, plane.geometry)
            pieces = [part] if part.area - within.area < SLACK_M2 else polygons_of(within)
            found += [plane.part(piece, site) for piece in pieces if piece.area > SLACK_M2]
    if planes and not found:
        raise InputError(
            tr(
                "Its field 'clear_wkt' is cut short or lies elsewhere. Save the planes as a GeoPackage, "
                "or empty the field if the plane has no obstacles."
            )
        )
    return found
