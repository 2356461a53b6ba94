"""The shapes that keep every limit: finding one, leading others back, and naming a conflict."""

from __future__ import annotations

import math
from collections.abc import Collection

import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import Progress
from ..geometry.mesh import Mesh
from ..geometry.net import Net
from .descent import Constraint, Slackened, descend
from .drains import Drains, draining_shapes
from .limits import Kind, Limits, Linear, broken, make_limits, volume_rows

# The search for a shape well inside the limits is content with this margin.
AMPLE_MARGIN = 0.25
STEPS = 150
# A descent that ends on a curved limit oversteps it by less than this.
NEARLY_KEPT = 1e-4
# The limits that a user sets by a number. The others come with a trimmed plan.
CHOSEN = (Kind.HEADROOM, Kind.SLOPE, Kind.VOLUME, Kind.DRAINS)


class Feasible:
    """From an `anchor` inside the convex limits, a straight line leaves them only once.

    A roof can drain in many ways, so that limit is not convex, and is looked at last.
    """

    def __init__(self, net: Net, mesh: Mesh, progress: Progress) -> None:
        self.net, self._mesh, self._progress = net, mesh, progress
        progress(0)
        self.limits = make_limits(net, mesh)
        self.anchor = self._deepest(self.limits, self.limits)
        if broken(self.limits, self.anchor):
            raise self._conflict()
        self._damping = self._support_damping()

    def holds(self, rises: np.ndarray) -> bool:
        """Whether one shape keeps its bounds and every limit."""
        low, high = self.net.bounds
        return bool(low <= rises.min() and rises.max() <= high) and not broken(self.limits, rises)

    @property
    def for_descent(self) -> list[Constraint]:
        """The limits, with some drainage to spare: a step that just misses it could not be led back."""
        return [limit.tighter() if isinstance(limit, Drains) else limit for limit in self.limits.values()]

    def pulled_in(self, rises: np.ndarray) -> np.ndarray:
        """Each of these shapes (count, rises), moved towards the anchor until it keeps every limit."""
        steps = np.clip(rises, *self.net.bounds) - self.anchor
        reach = np.ones(len(steps))
        for limit in self.limits.values():
            if isinstance(limit, Drains):
                reach *= limit.reach(self.anchor, reach[:, None] * steps)
            else:
                reach = np.minimum(reach, limit.reach(self.anchor, steps))
        return np.clip(self.anchor + reach[:, None] * steps, *self.net.bounds)

    def repaired(self, rises: np.ndarray) -> np.ndarray:
        """The same for arbitrary shapes, which are first seated on a trimmed plan's supports."""
        if self._damping is not None:
            rises = self.anchor + (rises - self.anchor) @ self._damping
        return self.pulled_in(rises)

    def _support_damping(self) -> np.ndarray | None:
        """Shrinks each way of moving the net until it lifts the supports by about their tolerance."""
        supports = self.limits.get(Kind.SUPPORTS)
        if not isinstance(supports, Linear):
            return None
        squares, modes = np.linalg.eigh(supports.rows.T @ supports.rows / len(supports.rows))
        lift = np.sqrt(np.maximum(squares, 0)) * self.net.settings.height_range
        return modes / np.maximum(4 * lift / supports.unit[0], 1) @ modes.T

    def _deepest(self, limits: Limits, widened: Collection[Kind], ample: float = AMPLE_MARGIN) -> np.ndarray:
        """The shape that keeps the `widened` limits by the largest margin, and just keeps the others."""
        starts = draining_shapes(self.net) if Kind.DRAINS in limits else [np.zeros(len(self.net))]
        tried = []
        for start in starts:
            tried.append(self._deepened(start, limits, widened, ample))
            if not broken(limits, tried[-1]):
                return tried[-1]
        return tried[0]

    def _deepened(
        self, start: np.ndarray, limits: Limits, widened: Collection[Kind], ample: float
    ) -> np.ndarray:
        margin = min((limits[kind].margins(start).min(initial=ample) for kind in widened), default=ample)
        if margin >= ample:
            return start
        scale = 10 * self.net.settings.height_range
        downhill = np.append(np.zeros(len(start)), -scale)
        found = descend(
            lambda values: values @ downhill,
            lambda _: downhill.copy(),
            np.append(start, margin),
            [self.net.bounds] * len(start) + [(margin - 1, ample)],
            [Slackened(limit, float(kind in widened)) for kind, limit in limits.items()],
            lambda _: self._progress(0),
            steps=STEPS,
            tolerance=1e-7 * scale,
            enough=lambda values: values[-1] > 0 and not broken(limits, values[:-1]),
        )[:-1]
        return start if broken(limits, found) and not broken(limits, start) else found

    def _conflict(self) -> InputError:
        """Names only those limits without which the others could be kept."""
        limits = dict(self.limits)
        for kind in CHOSEN:
            others = {other: limit for other, limit in limits.items() if other is not kind}
            if kind in limits and broken(others, self._deepest(others, others)):
                limits = others
        settings = self.net.settings
        names = {
            Kind.HEADROOM: tr("minimum headroom {value:g} m").format(value=settings.min_headroom or 0),
            Kind.VOLUME: tr("minimum volume {value:g} m³").format(value=settings.min_volume or 0),
            Kind.SLOPE: tr("maximum slope {value:g}°").format(value=settings.max_slope or 0),
            Kind.DRAINS: tr("drainage at a slope of {value:g}°").format(value=settings.min_slope),
        }
        message = tr(
            "No shell with supports at {support:g} m and a greatest height of {high:g} m can keep "
            "these limits: {limits}. Relax a limit, raise a height or add control points."
        ).format(
            support=settings.support_height,
            high=settings.max_height,
            limits="; ".join(names[kind] for kind in CHOSEN if kind in limits),
        )
        return InputError(message + (self._largest_volume() if Kind.VOLUME in limits else ""))

    def _largest_volume(self) -> str:
        """A sentence to add; none where the other limits conflict among themselves as well."""
        rises = self._deepest(self.limits, [Kind.VOLUME])
        if broken(self.limits, rises, NEARLY_KEPT) != [Kind.VOLUME]:
            return ""
        flat = self.net.settings.support_height * self._mesh.plan_areas.sum()
        volume = flat + (volume_rows(self.net, self._mesh) @ rises).min()
        message = tr("The largest volume within reach is about {volume:g} m³.")
        return " " + message.format(volume=math.floor(10 * volume) / 10)
