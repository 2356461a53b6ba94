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


@dataclass(frozen=True)
class Detail:
    """The directions of light, the points on a building for each, and the stride along the sun's path."""

    ways: int
    points: int
    stride: int


COARSE, FINE = Detail(36, 10, 5), Detail(72, 18, 1)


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
        self.forget()

    def __call__(self, layout: Layout) -> Scored:
        hours = self._hours.measure(layout)[None] if self._hours else None
        kwh, excess = self._judged(self._sunlight.measure(layout)[None], hours)
        return Scored(layout, float(kwh[0]), float(excess[0]))

    def trials(self, others: Layout, kind: int, poses: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The kWh and the excess (poses,) of the layout with one more building, at each of the poses."""
        hours = self._hours.trials(others, kind, poses) if self._hours else None
        return self._judged(self._sunlight.trials(others, kind, poses), hours)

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
        self._loss_error, self._watched_error = np.zeros(1), np.zeros(1)
        self._hours_error = 0.0

    def _losses(self, kwh: np.ndarray) -> np.ndarray:
        watched = self._sunlight.watched
        return 1 - kwh[..., : len(watched)] / self._exact.before[watched]

    def _judged(self, kwh: np.ndarray, hours: np.ndarray | None) -> tuple[np.ndarray, np.ndarray]:
        self.evaluations += len(kwh)
        excess = _over(self._losses(kwh) + self._loss_error - (self._exact.cap or 0.0))
        if hours is not None:
            short, count = self._exact.min_hours - hours, len(self._exact.watched)
            excess += HOUR * (
                _over(short[:, :count] + self._watched_error) + _over(short[:, count:] + self._hours_error)
            )
        return kwh[:, len(self._sunlight.watched) :].sum(axis=1), excess.round(9)


def _over(values: np.ndarray) -> np.ndarray:
    return np.where(values > ROUNDING, values, 0).sum(axis=1)
