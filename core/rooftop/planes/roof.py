"""The result for one building."""

from __future__ import annotations

from dataclasses import dataclass

from shapely import Geometry

from ..records import Face, Footprint
from ..status import Status


@dataclass(frozen=True)
class House:
    """One of the attached houses within an outline, and the `plane_id`s of its faces."""

    geometry: Geometry
    status: Status
    plane_ids: tuple[int, ...]


@dataclass(frozen=True)
class Roof:
    """A building's faces, largest first, with `plane_id` counting from 1. `status` says why none.

    `houses` tile its outline, where several were told apart.
    """

    building_id: int
    status: Status
    faces: tuple[Face, ...] = ()
    houses: tuple[House, ...] = ()


def house_by_house(footprints: list[Footprint], roofs: list[Roof]) -> tuple[list[Footprint], list[Roof]]:
    """Each house as a building of its own, all numbered anew from 1. Takes and gives one roof a footprint."""
    buildings: list[tuple[Footprint, Roof]] = []
    for footprint, roof in zip(footprints, roofs):
        whole = House(footprint.geometry, roof.status, tuple(range(1, len(roof.faces) + 1)))
        for house in roof.houses or [whole]:
            number, faces = len(buildings) + 1, tuple(roof.faces[n - 1] for n in house.plane_ids)
            buildings.append(
                (Footprint(number, house.geometry, footprint.status), Roof(number, house.status, faces))
            )
    return [footprint for footprint, _ in buildings], [roof for _, roof in buildings]
