"""The exact worth of any plan on a plot: its sun, what it takes from the neighbours, and its hours of sun."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely
from shapely import Geometry

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.progress import SILENT, Progress
from ..geo.grid import Raster
from ..geo.site import Site
from ..solar.sky.series import Sky
from .facades.blocks import Block, Solid
from .facades.ground import read_ground
from .facades.irradiation import FacadeIrradiation, facade_irradiation
from .facades.sectors import sector_irradiation
from .facades.sun_hours import building_hours, ground_floor_windows, sun_path, window_hours
from .facades.walls import find_walls
from .neighbourhood import neighbourhood_of
from .rules.names import Rule
from .settings import ExposureSettings, PlotSettings, SunHoursSettings

ROUNDING = 1e-9  # of an hour, or of a neighbour's sun


@dataclass(frozen=True)
class Assessment:
    """The kWh of each new building, and of each assessed neighbour before and after they are built.

    `hours` are the new buildings' hours of sun, and `watched_hours` those of `Assessor.watched`.
    """

    new: np.ndarray
    before: np.ndarray
    after: np.ndarray
    hours: np.ndarray
    watched_hours: np.ndarray

    @property
    def losses(self) -> np.ndarray:
        """The share that each neighbour loses."""
        lost = np.maximum(self.before - self.after, 0)
        return np.divide(lost, self.before, out=np.zeros(len(lost)), where=self.before > 0)


class Assessor:
    """A plot's sky, ground and neighbours, and the rules on sun. It scores as `facade_exposure` does.

    `envelope` holds all that could be built. `watched` are the indices of the neighbours that have the
    least hours of sun, and could lose them to it.
    """

    def __init__(
        self,
        plot: Geometry,
        tallest: float,
        site: Site,
        sky: Sky,
        settings: PlotSettings,
        objective: ExposureSettings,
        sun: SunHoursSettings,
        neighbours: Sequence[Block] = (),
        terrain: Raster | None = None,
        progress: Progress = SILENT,
    ) -> None:
        self.plot, self.objective, self.min_hours = plot, objective, settings.min_sun_hours or 0.0
        self.cap = None if settings.max_neighbour_loss is None else settings.max_neighbour_loss / 100
        self.ground, sky = read_ground(terrain, [plot], site, sky, progress.part(0, 0))
        self.light, self.path = sector_irradiation(sky, site, objective.months), sun_path(site, sky, sun)
        if not len(self.light):
            raise InputError(tr("The sun does not rise here in the chosen months. Choose other months."))
        if self.min_hours > len(self.path) * self.path.hours + ROUNDING:
            message = tr(
                "On {day} the sun counts for only {hours:.1f} hours here. Ask for fewer hours of sun."
            )
            raise InputError(message.format(day=sun.label, hours=len(self.path) * self.path.hours))
        self.around = neighbourhood_of(neighbours, plot, tallest, self.ground, progress.part(0, 0.2))
        self.walls = find_walls(self.around.solids, progress.part(0.2, 0.3))
        self.envelope = Solid(
            plot.convex_hull, tallest, floor=self.ground.highest_in(plot) if self.ground else 0
        )
        self.before = self._kwh(self.around.solids, self.around.assessed, progress.part(0.3, 0.8))
        self.watched = self._at_risk(progress.part(0.8, 1)) if self.min_hours else np.zeros(0, dtype=int)
        self._known: dict[tuple[Solid, ...], Assessment] = {}
        self._totals: dict[tuple[Solid, ...], float] = {}

    def irradiation(self, solids: Sequence[Solid], progress: Progress = SILENT) -> FacadeIrradiation:
        """On the new buildings' walls."""
        every = [*solids, *self.around.solids]
        return facade_irradiation(every, len(solids), self.light, self.objective, self.ground, progress)

    def total(self, solids: Sequence[Solid], progress: Progress = SILENT) -> float:
        """The new buildings' kWh, without the time that the neighbours' would take."""
        key = tuple(solids)
        if key in self._known:
            return float(self._known[key].new.sum())
        if key not in self._totals:
            self._totals[key] = float(self._kwh([*solids, *self.around.solids], len(key), progress).sum())
        return self._totals[key]

    def assess(self, solids: Sequence[Solid], progress: Progress = SILENT) -> Assessment:
        """All that the rules on sun ask about."""
        key, count = tuple(solids), len(solids)
        if key not in self._known:
            kwh = self._kwh(
                [*solids, *self.around.solids], count + self.around.assessed, progress.part(0, 0.8)
            )
            hours = self.hours(solids, np.r_[:count, count + self.watched], progress.part(0.8, 1))
            self._known[key] = Assessment(kwh[:count], self.before, kwh[count:], hours[:count], hours[count:])
        return self._known[key]

    def hours(self, solids: Sequence[Solid], chosen: np.ndarray, progress: Progress = SILENT) -> np.ndarray:
        """Hours of sun (chosen,); the indices run through the new buildings and then the neighbours."""
        walls = find_walls([*solids, *self.around.solids], progress.part(0, 0.2))
        return building_hours(walls, chosen, self.path, self.ground, progress.part(0.2, 1))

    def broken(self, solids: Sequence[Solid], progress: Progress = SILENT) -> tuple[Rule, ...]:
        """The rules on sun that a plan does not keep."""
        if self.cap is None and not self.min_hours:
            return ()
        found, least = self.assess(solids, progress), self.min_hours - ROUNDING
        checks = {
            Rule.NEIGHBOUR_LOSS: self.cap is not None and (found.losses > self.cap + ROUNDING).any(),
            Rule.SUN_HOURS: (found.hours < least).any(),
            Rule.NEIGHBOUR_HOURS: (found.watched_hours < least).any(),
        }
        return tuple(rule for rule, broken in checks.items() if broken)

    def _kwh(self, solids: Sequence[Solid], count: int, progress: Progress) -> np.ndarray:
        if not count:
            return np.zeros(0)
        whole_walls = replace(self.objective, by_storey=False)
        return facade_irradiation(solids, count, self.light, whole_walls, self.ground, progress).building_kwh

    def _at_risk(self, progress: Progress) -> np.ndarray:
        windows, owner = ground_floor_windows(self.walls, np.arange(len(self.around.solids)), self.ground)
        built_up = self.walls.edges + find_walls([self.envelope]).edges
        at_worst = window_hours(windows, built_up, self.path, self.ground, progress.part(0, 0.7))
        at_worst[shapely.intersects_xy(self.envelope.footprint, *windows.points.T)] = 0
        unsafe = np.setdiff1d(owner, owner[at_worst >= self.min_hours])
        now = building_hours(self.walls, unsafe, self.path, self.ground, progress.part(0.7, 1))
        return unsafe[now >= self.min_hours - ROUNDING]
