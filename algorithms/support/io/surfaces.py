"""Roof planes to and from a layer, which may also hold any polygons that a user has drawn."""

from __future__ import annotations

from collections.abc import Iterable

from ....core.geo.planes import Plane
from ....core.layers.declaration import Layer
from ....core.layers.roofs import CLEAR, PLANES
from ....core.rooftop.drawn import drawn_planes
from ....core.rooftop.records import Face
from ..framework.run import Run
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
