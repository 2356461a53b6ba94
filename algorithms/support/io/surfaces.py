"""Roof planes to and from a layer, which may also hold any polygons that a user has drawn."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any

import numpy as np
import shapely
from shapely import Polygon

from ....core.base.checks import check_range
from ....core.base.errors import InputError
from ....core.base.i18n import tr
from ....core.geo.planes import Plane
from ....core.geo.polygons import polygons_of, valid_area
from ....core.geo.site import Site
from ....core.io.text import parse_number
from ....core.rooftop.records import Face
from ..framework.run import Run
from ..layers.declaration import Layer
from ..layers.roofs import CLEAR, PLANES
from .clear_parts import SHORT_TEXT_FORMATS, clear_parts, clear_text
from .frame import Frame
from .sinks import write_layer
from .vectors import Features, read_features


def write_planes(run: Run, layer: Layer, planes: Iterable[Plane], frame: Frame, *, note: str = "") -> None:
    rows = ({**vars(plane), "geometry": plane.in_3d(frame.site)} for plane in planes)
    write_layer(run, layer, rows, frame, note=note)


def write_faces(run: Run, faces: Iterable[Face], frame: Frame) -> None:
    """The layer PLANES. A format that would cut `clear_wkt` short gets the clear parts as its polygons."""
    path = run.staging.plain_file(PLANES.name)
    if path is not None and path.suffix.lower() in SHORT_TEXT_FORMATS:
        faces = (Face(part, (part.geometry,)) for face in faces for part in face.clear_planes(frame.site))
    rows = (
        {**vars(face.whole), "geometry": face.whole.in_3d(frame.site), CLEAR.name: clear_text(face, frame)}
        for face in faces
    )
    write_layer(run, PLANES, rows, frame)


def read_planes(run: Run, name: str, frame: Frame) -> list[Plane] | None:
    """One plane per polygon, or per clear part of it; None where the parameter is empty.

    Slope, aspect and z_max come from fields of those names, else from the polygon's Z. With neither,
    the plane is flat and its z_max is NaN. A feature with no ids is a plane and a building of its own.
    """
    features = read_features(run, name, frame)
    if features is None:
        return None
    return [plane for own in planes_by_feature(run, features, frame) for plane in own]


def planes_by_feature(run: Run, features: Features, frame: Frame) -> list[list[Plane]]:
    """The same planes, in a list for each feature."""
    planes = []
    for number, (attributes, geometry) in enumerate(zip(features.attributes, features.geometries), 1):
        run.progress(0)
        row = {key.lower(): value for key, value in attributes.items() if value not in (None, "")}
        try:
            wholes = [p for part in polygons_of(geometry) for p in _planes(part, row, number, frame.site)]
            if CLEAR.name in row:
                wholes = clear_parts(run, wholes, str(row[CLEAR.name]), frame)
            planes.append(wholes)
        except InputError as error:
            message = tr("{name}, feature {number}: {problem}")
            raise InputError(message.format(name=features.name, number=number, problem=error)) from error
    return planes


def _planes(drawn: Polygon, row: dict[str, Any], number: int, site: Site) -> list[Plane]:
    if not {"slope", "aspect", "z_max"} <= row.keys():
        row = {**_from_z(drawn, site), **row}
    # A shapefile cuts names at ten letters.
    row = {"building_id": row.get("building_i", number), "plane_id": number, **row}

    def value(key: str, default: float) -> float:
        return parse_number(str(row[key])) if key in row else default

    slope = value("slope", 0.0)
    check_range(tr("The slope"), slope, 0, 89)
    if slope > 0 and "aspect" not in row:
        raise InputError(tr("It has a slope but no aspect. Add a field 'aspect', in degrees from north."))
    return [
        Plane(
            plane_id=int(value("plane_id", number)),
            building_id=int(value("building_id", number)),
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


def _from_z(polygon: Polygon, site: Site) -> dict[str, float]:
    corners = shapely.get_coordinates(polygon, include_z=True)
    # Many formats fill an unused Z with zeros.
    if not np.isfinite(corners).all() or not corners[:, 2].any():
        return {}
    centred = corners - corners.mean(axis=0)
    rise_x, rise_y = np.linalg.lstsq(centred[:, :2], centred[:, 2], rcond=None)[0]
    return {
        "slope": round(math.degrees(math.atan(math.hypot(rise_x, rise_y))), 6),
        "aspect": site.true_azimuth(math.degrees(math.atan2(-rise_x, -rise_y))),
        "z_max": corners[:, 2].max(),
    }
