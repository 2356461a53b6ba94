"""How the search ranks layouts: those that keep the rules on sun first, then by their sunlight."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.progress import Progress
from ..assessor import ROUNDING, Assessment, Assessor
from .designs import Layout
from .gauges import Obstacles
from .measures import HoursGauge, SunlightGauge

HOUR = 0.05  # an hour too few weighs as much as this share of a neighbour's sun
# What each correction adds to the limits, so that the next plan does not miss them by a hair again.
SPARE_LOSS = 0.01  # of the cap
SPARE_HOURS = 1 / 30
FAVOURITES = 3  # poses whose hours of sun are counted first, which mostly spares counting the rest


@dataclass(frozen=True)
class Detail:
    """The directions of light, the points on a building for each, and the stride along the sun's path."""

    ways: int
    points: int
    stride: int


COARSE, FINE = Detail(44, 9, 6), Detail(72, 18, 1)


@dataclass(frozen=True)
class Scored:
    """A layout with its quick kWh, and how far it is from keeping the rules on sun."""

    layout: Layout
    kwh: float
    excess: float

    @property
    def rank(self) -> tuple[float, float]:
        """The lower, the better."""
        return self.excess, -self.kwh


class Fitness:
    """Scores layouts, and counts them."""

    def __init__(self, obstacles: Obstacles, exact: Assessor, detail: Detail, progress: Progress) -> None:
        self._exact, self.evaluations = exact, 0
        self._sunlight = SunlightGauge(obstacles, exact, detail.ways, detail.points, progress.part(0, 0.5))
        self._hours = (
            HoursGauge(obstacles, exact, detail.stride, progress.part(0.5, 1)) if exact.min_hours else None
        )
        self._loss_error, self._watched_error, self._hours_error = np.zeros(1), np.zeros(1), 0.0

    @property
    def has_rules(self) -> bool:
        """Whether any layout can have an excess."""
        return self._hours is not None or len(self._sunlight.watched) > 0

    def __call__(self, layout: Layout) -> Scored:
        kwh, excess = self._judged(self._sunlight.measure(layout)[None])
        if self._hours:
            excess += self._short(self._hours.measure(layout)[None])
        return Scored(layout, float(kwh[0]), float(excess[0]))

    def best_of(self, others: Layout, kind: int, poses: np.ndarray, bonus: np.ndarray) -> int:
        """At which of the poses one more building does best. `bonus` is a share of one building's kWh."""
        kwh, excess = self._judged(self._sunlight.trials(others, kind, poses))
        kwh *= 1 + bonus / (len(others) + 1)
        order = np.lexsort((-kwh, excess))
        if self._hours is None:
            return int(order[0])
        for group in filter(len, np.split(order, [FAVOURITES])):
            short = self._short(self._hours.trials(others, kind, poses[group]))
            excess[group] += short
            if not short.all():
                break
        return int(np.lexsort((-kwh, excess))[0])

    def correct(self, layout: Layout, found: Assessment, attempt: int) -> None:
        """Make the estimates agree with a layout's exact figures, with more to spare at each attempt."""
        watched, cap = self._sunlight.watched, self._exact.cap or 0.0
        losses = self._losses(self._sunlight.measure(layout))
        self._loss_error = found.losses[watched] - losses + attempt * SPARE_LOSS * cap
        if self._hours:
            quick, count = self._hours.measure(layout), len(found.watched_hours)
            short = found.watched_hours < self._exact.min_hours
            self._watched_error = quick[:count] - found.watched_hours + (attempt - 1) * SPARE_HOURS * short
            short = found.hours < self._exact.min_hours
            missed = (quick[count:] - found.hours)[short] + (attempt - 1) * SPARE_HOURS
            self._hours_error = missed.max(initial=self._hours_error)

    def forget(self) -> None:
        """Drop the corrections, which hold only for layouts like the one that they came from."""
        self._loss_error, self._watched_error, self._hours_error = np.zeros(1), np.zeros(1), 0.0

    def _losses(self, kwh: np.ndarray) -> np.ndarray:
        watched = self._sunlight.watched
        return 1 - kwh[..., : len(watched)] / self._exact.before[watched]

    def _judged(self, kwh: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each layout's kWh, and its excess over the cap."""
        self.evaluations += len(kwh)
        excess = _over(self._losses(kwh) + self._loss_error - (self._exact.cap or 0.0))
        return kwh[:, len(self._sunlight.watched) :].sum(axis=1), excess

    def _short(self, hours: np.ndarray) -> np.ndarray:
        """Each layout's excess from too few hours of sun."""
        short, count = self._exact.min_hours - hours, len(self._exact.watched)
        return HOUR * (
            _over(short[:, :count] + self._watched_error) + _over(short[:, count:] + self._hours_error)
        )


def _over(values: np.ndarray) -> np.ndarray:
    return np.where(values > ROUNDING, values, 0).sum(axis=1).round(9)
