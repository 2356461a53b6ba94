"""What the search minimises."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from ..geometry.mesh import Mesh
from ..geometry.net import Net
from ..settings import Goal, Measure, Target

# More at once would leave the processor's cache, and delay a cancel.
FACET_SHAPES_AT_ONCE = 16_000
# The floor's sun hardly depends on the middle of the roof. This charge for area smooths it.
FLOOR_AREA_WEIGHT = 0.02


class Objective:
    """`sun` gives the kWh (shapes,) of heights (vertices, shapes). A shape's score is that, or that per m².

    Its cost is ±score / the flat roof's score + area_weight × (area / the plan's area - 1).
    """

    def __init__(self, net: Net, mesh: Mesh, sun: Callable[[np.ndarray], np.ndarray]) -> None:
        self.net, self.mesh, self.sun, settings = net, mesh, sun, net.settings
        self.evaluations = 0
        self._influence = net.influence(mesh.points)
        self._sign = 1 if settings.goal is Goal.MINIMISE else -1
        self._area_weight = settings.area_weight + (settings.target is not Target.ROOF) * FLOOR_AREA_WEIGHT
        flat = self.heights(np.zeros((1, len(net))))
        # A flat roof that lies on the floor lets no sun in, and so gives no scale.
        self._scale = float(self.scores(flat)[0]) or float(self.scores(0 * flat + settings.max_height)[0])
        if not self._scale > 0:
            raise InputError(tr("The neighbours hide the whole sky. Check the floor's elevation."))

    @property
    def batch(self) -> int:
        """The number of shapes that are best evaluated together."""
        return max(FACET_SHAPES_AT_ONCE // len(self.mesh), 8)

    def heights(self, rises: np.ndarray) -> np.ndarray:
        """(vertices, shapes) for rises of (shapes, free control points)."""
        return self.net.settings.support_height + self._influence @ rises.T

    def scores(self, heights: np.ndarray) -> np.ndarray:
        """kWh, or kWh for each m² of the roof or the floor, (shapes,)."""
        settings, kwh = self.net.settings, self.sun(heights)
        if settings.measure is Measure.TOTAL:
            return kwh
        on_roof = settings.target is Target.ROOF
        return kwh / (self.mesh.areas(heights).sum(axis=0) if on_roof else self.mesh.plan_areas.sum())

    def parts(self, rises: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """±score / the flat roof's score, and area / the plan's area; each (shapes,), and lower is better."""
        heights = self.heights(rises)
        area = self.mesh.areas(heights).sum(axis=0) / self.mesh.plan_areas.sum()
        return self._sign * self.scores(heights) / self._scale, area

    def costs(self, rises: np.ndarray) -> np.ndarray:
        """(shapes,) for rises (shapes, free control points); lower is better."""
        self.evaluations += len(rises)
        sun, area = self.parts(rises)
        return sun + self._area_weight * (area - 1)

    def as_score(self, cost: float) -> float:
        """A cost in the score's unit: the score, made worse by the charge for area."""
        return self._sign * cost * self._scale
