"""What a search for a site plan gives back. Geometries are in ground metres."""

from __future__ import annotations

from dataclasses import dataclass

from shapely import Geometry

from ..base.i18n import tr
from ..base.numbers import percent
from ..geo.grid import Raster
from .facades.exposure import Facade
from .rules.names import Rule, in_words
from .settings import PlotSettings, SunHoursSettings

SMALL_GAIN = 0.02  # trees, balconies and the year's weather, all left out, each change more than this


@dataclass(frozen=True)
class NewBuilding:
    """`cell` counts from 1, row by row from the south-west, and is None off the grid.

    `rotation` is in degrees clockwise: at 0 the width runs from west to east. `sun_hours` are those at the
    ground floor of its sunniest facade, and `ground_m` is its floor's height, or NaN with no terrain.
    """

    building_id: int
    name: str
    cell: int | None
    width_m: float
    depth_m: float
    height_m: float
    kwh: float
    rotation: float
    sun_hours: float
    ground_m: float
    geometry: Geometry


@dataclass(frozen=True)
class Plan:
    """`neighbour_kwh` is what the neighbours lose together, and `worst_loss` the largest percentage of one.

    `broken` are the rules that it does not keep.
    """

    name: str
    buildings: tuple[NewBuilding, ...]
    neighbour_kwh: float
    worst_loss: float
    broken: tuple[Rule, ...]

    @property
    def allowed(self) -> bool:
        """Whether it keeps every rule."""
        return not self.broken

    @property
    def title(self) -> str:
        """Its name, which says so if it breaks the rules."""
        return self.name if self.allowed else tr("{plan} (breaks the rules)").format(plan=self.name)

    @property
    def cells(self) -> tuple[int, ...]:
        """Each building's cell number; none off the grid."""
        return tuple(building.cell for building in self.buildings if building.cell is not None)

    @property
    def least_sun_hours(self) -> float:
        """Of the building that gets fewest."""
        return min(building.sun_hours for building in self.buildings)

    @property
    def total_kwh(self) -> float:
        """Of all its buildings."""
        return sum(building.kwh for building in self.buildings)


@dataclass(frozen=True)
class Neighbour:
    """An existing building under the best plan. `loss` is a percentage; `sun_…` are hours."""

    building_id: int
    height_m: float
    kwh_before: float
    kwh_after: float
    loss: float
    sun_before: float
    sun_after: float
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

    `best` is NaN for as long as every plan breaks a rule on sun.
    """

    best: tuple[float, ...]
    elite_mean: tuple[float, ...]
    final: float
    evaluations: int
    settled: bool


@dataclass(frozen=True)
class Placement:
    """`facades` are the best plan's. `unshaded_kwh` is what its buildings would get with no shadow at all.

    Among the `comparisons` are `drawn`, and `plain`: the best conventional plan, of those that keep the
    rules if any does. `ground_sun` holds the hours of sun on the open ground, where that was asked for.
    """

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
    settings: PlotSettings
    sun: SunHoursSettings
    plain: Plan | None
    drawn: Plan | None
    ground_sun: Raster | None

    def gain_over(self, other: Plan) -> float | None:
        """The share by which the best plan gets more sun; None if the other gets none."""
        return self.best.total_kwh / other.total_kwh - 1 if other.total_kwh else None

    @property
    def gain_is_small(self) -> bool:
        """Whether a plain plan keeps the rules, and is as good for all practical purposes."""
        plain = self.plain
        return plain is not None and plain.allowed and (self.gain_over(plain) or 0) < SMALL_GAIN

    @property
    def verdict(self) -> str:
        """How the best plan compares with the plain one, in a sentence or two."""
        if self.plain is None:
            return tr("The buildings do not fit in plain rows, so there are none to compare with.")
        if not self.plain.allowed:
            message = tr("No plain plan keeps the rules. '{plan}' breaks: {rules}.")
        elif self.gain_is_small:
            message = tr(
                "The best plan gets only {gain} more sun than '{plan}'. That is too little to matter: "
                "choose between them on other grounds."
            )
        else:
            message = tr("The best plan gets {gain} more sun than '{plan}', the best of the plain plans.")
        gain, rules = percent(self.gain_over(self.plain) or 0, 1), in_words(self.plain.broken, self.settings)
        return message.format(gain=gain, plan=self.plain.name, rules=rules)
