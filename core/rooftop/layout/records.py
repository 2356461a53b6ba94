"""What the layout hands on. Field names are those of the output layers."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import Enum

from shapely import Geometry, Polygon

from ...base.progress import SILENT, Progress
from ..energy.settings import Cooling
from ..status import Status
from .settings import Facing, RestingSide


class Mounting(str, Enum):
    RACK = "rack"
    EAST_WEST = "east_west"
    COPLANAR = "coplanar"


@dataclass(frozen=True)
class Panel:
    """`geometry` has Z. `shade_loss` is the percentage that shade takes, and rank 1 yields the most."""

    panel_id: int
    array_id: int
    building_id: int
    module: str
    watts: float
    tilt: float
    azimuth: float
    kwh_year: float
    shade_loss: float
    rank: int
    geometry: Polygon
    mounting: Mounting = Mounting.RACK
    cooling: Cooling = Cooling.OPEN


@dataclass(frozen=True)
class Array:
    """Neighbouring panels on one surface that face the same way. `geometry` is the plan of their rows."""

    array_id: int
    building_id: int
    mounting: Mounting
    module: str
    resting_side: RestingSide
    facing: Facing
    tilt: float
    azimuth: float
    row_pitch_m: float
    panels: int
    kwp: float
    kwh_year: float
    monthly_kwh: tuple[float, ...]
    geometry: Geometry
    load_kg_m2: float = math.nan


@dataclass(frozen=True)
class Candidate:
    """One layout that the search tried on a roof, which `plane_id` names by its largest surface.

    Only finalists have a `kwh_year`, which is summed panel by panel; the others have NaN.
    """

    building_id: int
    plane_id: int
    mounting: Mounting
    module: str
    resting_side: RestingSide
    facing: Facing
    tilt: float
    azimuth: float
    row_pitch_m: float
    panels: int
    kwp: float
    kwh_estimate: float
    kwh_year: float
    chosen: bool


@dataclass(frozen=True)
class System:
    """The panels of one building. `candidates` is empty unless it was asked for."""

    building_id: int
    status: Status
    arrays: tuple[Array, ...] = ()
    panels: tuple[Panel, ...] = ()
    candidates: tuple[Candidate, ...] = ()

    @property
    def kwp(self) -> float:
        """The rated power of all its arrays."""
        return sum((array.kwp for array in self.arrays), 0.0)

    @property
    def kwh_year(self) -> float:
        """The yearly yield of all its arrays."""
        return sum((array.kwh_year for array in self.arrays), 0.0)

    @property
    def monthly_kwh(self) -> tuple[float, ...]:
        """Twelve yields, from January."""
        return tuple(sum((array.monthly_kwh[month] for array in self.arrays), 0.0) for month in range(12))


def numbered(systems: Iterable[System], progress: Progress = SILENT) -> list[System]:
    """The systems with their arrays and panels numbered from 1 over all of them, in order."""
    done, arrays_before, panels_before = [], 0, 0
    for system in systems:
        progress(1)
        ids = {array.array_id: arrays_before + place for place, array in enumerate(system.arrays, 1)}
        arrays = tuple(replace(array, array_id=ids[array.array_id]) for array in system.arrays)
        # Not `replace`, which takes three times as long, and a city has millions of panels.
        panels = tuple(
            Panel(**{**vars(panel), "panel_id": number, "array_id": ids[panel.array_id]})
            for number, panel in enumerate(system.panels, panels_before + 1)
        )
        done.append(replace(system, arrays=arrays, panels=panels))
        arrays_before, panels_before = arrays_before + len(arrays), panels_before + len(panels)
    return done
