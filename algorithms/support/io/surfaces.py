"""Roof planes to and from a layer, which may also hold any polygons that a user has drawn."""

from __future__ import annotations

from collections.abc import Sequence

from ....core.geo.planes import Plane
from ....core.layers.declaration import Layer
from ....core.layers.roofs import PLANES, face_rows, plane_rows
from ....core.rooftop.drawn import drawn_planes
from ....core.rooftop.records import Face, clear_planes_of
from ..framework.run import Run
from .clear_parts import SHORT_TEXT_FORMATS, clear_parts
from .frame import Frame
from .sinks import write_layer
from .vectors import Features, read_features


def write_planes(run: Run, layer: Layer, planes: Sequence[Plane], frame: Frame, *, note: str = "") -> None:
    write_layer(run, layer, plane_rows(planes, frame.site), frame, note=note)


def write_faces(run: Run, faces: Sequence[Face], frame: Frame) -> None:
    """The layer PLANES. A format that would cut `clear_wkt` short gets the clear parts as its polygons."""
    path = run.staging.plain_file(PLANES.name)
    if path is not None and path.suffix.lower() in SHORT_TEXT_FORMATS:
        faces = [Face(part, (part.geometry,)) for part in clear_planes_of(faces, frame.site)]
    write_layer(run, PLANES, face_rows(faces, frame.site, frame.crs.authid()), frame)


def read_planes(run: Run, name: str, frame: Frame) -> list[Plane] | None:
    """The planes as `drawn_planes` finds them; None where the parameter is empty."""
    features = read_features(run, name, frame)
    if features is None:
        return None
    return [plane for own in planes_by_feature(run, features, frame) for plane in own]


def planes_by_feature(run: Run, features: Features, frame: Frame) -> list[list[Plane]]:
    """The same planes, in a list for each feature."""
    planes, run.building_ids = drawn_planes(
        features.name,
        features.attributes,
        features.geometries,
        frame.site,
        lambda wholes, text: clear_parts(run, wholes, text, frame),
        run.progress.part(0, 0),
    )
    return planes
