"""What the search minimises."""

from __future__ import annotations

import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from ..geometry.net import Net
from ..irradiation.exposure import Exposure, Irradiation
from ..settings import Goal, Measure

# More at once would leave the processor's cache, and delay a cancel.
FACET_SHAPES_AT_ONCE = 16_000


class Objective:
    """A shape's score is its kWh, or its kWh per m² of shell.

    Its cost is ±score / the flat roof's score + area_weight × (area / the plan's area - 1).
    """

    def __init__(self, net: Net, exposure: Exposure) -> None:
        self.net, self.exposure, self.mesh = net, exposure, exposure.mesh
        self.evaluations = 0
        self._influence = net.influence(self.mesh.points)
        self._sign = 1 if net.settings.goal is Goal.MINIMISE else -1
        self.flat_score = float(self.scores(exposure(self.heights(np.zeros((1, len(net))))))[0])
        if not self.flat_score > 0:
            raise InputError(tr("The neighbours hide the whole sky. Check the floor's elevation."))

    @property
    def batch(self) -> int:
        """The number of shapes that are best evaluated together."""
        return max(FACET_SHAPES_AT_ONCE // len(self.mesh), 8)

    def heights(self, rises: np.ndarray) -> np.ndarray:
        """(vertices, shapes) for rises of (shapes, free control points)."""
        return self.net.settings.support_height + self._influence @ rises.T

    def scores(self, found: Irradiation) -> np.ndarray:
        """kWh or kWh/m², (shapes,)."""
        per_m2 = self.net.settings.measure is Measure.PER_M2
        return found.total_kwh / found.area_m2.sum(axis=0) if per_m2 else found.total_kwh

    def costs(self, rises: np.ndarray) -> np.ndarray:
        """(shapes,) for rises (shapes, free control points); lower is better."""
        self.evaluations += len(rises)
        found = self.exposure(self.heights(rises))
        extra_area = found.area_m2.sum(axis=0) / self.mesh.plan_areas.sum() - 1
        return self._sign * self.scores(found) / self.flat_score + self.net.settings.area_weight * extra_area

    def as_score(self, cost: float) -> float:
        """A cost in the score's unit: the score, made worse by the charge for area."""
        return self._sign * cost * self.flat_score
