"""The result for one building."""

from __future__ import annotations

from dataclasses import dataclass

from ..records import Face
from ..status import Status


@dataclass(frozen=True)
class Roof:
    """A building's faces, largest first, with `plane_id` counting from 1. `status` says why none."""

    building_id: int
    status: Status
    faces: tuple[Face, ...] = ()
