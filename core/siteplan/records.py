"""What a search for a site plan gives back. Geometries are in ground metres."""

from __future__ import annotations

from dataclasses import dataclass

from shapely import Geometry

from ..base.i18n import tr
from .facades.exposure import Facade


@dataclass(frozen=True)
class NewBuilding:
    """`cell` counts from 1, row by row from the south-west."""

    building_id: int
    name: str
    cell: int
    width_m: float
    depth_m: float
    height_m: float
    kwh: float
    geometry: Geometry


@dataclass(frozen=True)
class Plan:
    """`neighbour_kwh` is what the neighbours lose together, and `worst_loss` the largest percentage of one.

    A plan is `allowed` if it keeps to the plot, the distances and the cap.
    """

    name: str
    buildings: tuple[NewBuilding, ...]
    neighbour_kwh: float
    worst_loss: float
    allowed: bool

    @property
    def title(self) -> str:
        """Its name, which says so if it breaks the rules."""
        return self.name if self.allowed else tr("{plan} (breaks the rules)").format(plan=self.name)

    @property
    def cells(self) -> tuple[int, ...]:
        """Each building's cell number."""
        return tuple(building.cell for building in self.buildings)

    @property
    def total_kwh(self) -> float:
        """Of all its buildings."""
        return sum(building.kwh for building in self.buildings)


@dataclass(frozen=True)
class Neighbour:
    """An existing building under the best plan. `loss` is a percentage."""

    building_id: int
    height_m: float
    kwh_before: float
    kwh_after: float
    loss: float
    geometry: Geometry


@dataclass(frozen=True)
class Cell:
    """It is `usable` if a building of some size may stand on it."""

    cell: int
    usable: bool
    geometry: Geometry


@dataclass(frozen=True)
class Convergence:
    """Quick scores in kWh: for each generation, and of the best plan after the local search.

    `best` is NaN for as long as every plan is over the neighbours' cap.
    """

    best: tuple[float, ...]
    elite_mean: tuple[float, ...]
    final: float
    evaluations: int
    settled: bool


@dataclass(frozen=True)
class Placement:
    """`facades` are the best plan's. `unshaded_kwh` is what its buildings would get with no shadow at all."""

    best: Plan
    runners_up: tuple[Plan, ...]
    comparisons: tuple[Plan, ...]
    facades: tuple[Facade, ...]
    unshaded_kwh: float
    neighbours: tuple[Neighbour, ...]
    plot: Geometry
    no_build: Geometry
    cells: tuple[Cell, ...]
    rotation: float
    convergence: Convergence
