"""Roof planes to and from a layer, which may also hold any polygons that a user has drawn."""

from __future__ import annotations

from collections.abc import Sequence

from ....core.geo.planes import Plane, in_3d
from ....core.layers.declaration import Layer
from ....core.layers.roofs import CLEAR, PLANES
from ....core.rooftop.drawn import drawn_planes
from ....core.rooftop.records import Face, clear_planes_of
from ..framework.run import Run
from .clear_parts import SHORT_TEXT_FORMATS, clear_parts, clear_text
from .frame import Frame
from .sinks import write_layer
from .vectors import Features, read_features


def write_planes(run: Run, layer: Layer, planes: Sequence[Plane], frame: Frame, *, note: str = "") -> None:
    rows = ({**vars(plane), "geometry": shape} for plane, shape in zip(planes, in_3d(planes, frame.site)))
    write_layer(run, layer, rows, frame, note=note)


def write_faces(run: Run, faces: Sequence[Face], frame: Frame) -> None:
    """The layer PLANES. A format that would cut `clear_wkt` short gets the clear parts as its polygons."""
    path = run.staging.plain_file(PLANES.name)
    if path is not None and path.suffix.lower() in SHORT_TEXT_FORMATS:
        faces = [Face(part, (part.geometry,)) for part in clear_planes_of(faces, frame.site)]
    rows = (
        {**vars(face.whole), "geometry": shape, CLEAR.name: clear_text(face, frame)}
        for face, shape in zip(faces, in_3d([face.whole for face in faces], frame.site))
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
