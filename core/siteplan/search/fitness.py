"""How the search ranks plans: those within the neighbours' cap first, then by their sun."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..rules.rules import Rules
from .neighbours import LossCap
from .scorer import Scorer

KEPT = 6  # of the best plans ever seen
BYTES_BETWEEN_CHECKS = 200_000_000  # about a twentieth of a second


@dataclass(frozen=True)
class Scored:
    """Plans with their quick scores, and how far each is over the cap."""

    plans: np.ndarray
    kwh: np.ndarray
    excess: np.ndarray

    def __len__(self) -> int:
        return len(self.plans)

    def __getitem__(self, chosen: np.ndarray | slice) -> Scored:
        return Scored(self.plans[chosen], self.kwh[chosen], self.excess[chosen])

    def __add__(self, other: Scored) -> Scored:
        return Scored(*(np.concatenate(pair) for pair in zip(vars(self).values(), vars(other).values())))

    def ranked(self) -> Scored:
        """The least over the cap first, and then the most kWh."""
        return self[np.lexsort((-self.kwh, self.excess))]

    def beats(self, other: Scored) -> bool:
        """Compare the first plan of each."""
        return (self.excess[0], -self.kwh[0]) < (other.excess[0], -other.kwh[0])


class Fitness:
    """Scores plans, counts them, and remembers the best."""

    def __init__(self, rules: Rules, scorer: Scorer, cap: LossCap | None = None) -> None:
        self.rules, self.scorer, self.cap = rules, scorer, cap
        self.evaluations = 0
        self.best = Scored(np.zeros((0, len(rules.kinds)), dtype=int), np.zeros(0), np.zeros(0))

    def __call__(self, plans: np.ndarray, check: Callable[[], None]) -> Scored:
        """The plans, tidied and ranked. `check` is called often, so that it can cancel."""
        scored, step = self.best[:0], max(1, BYTES_BETWEEN_CHECKS // self.scorer.plan_bytes)
        for first in range(0, len(plans), step):
            check()
            chunk = self.rules.tidy(plans[first : first + step])
            scored += Scored(
                chunk, self.scorer(chunk), self.cap.excess(chunk) if self.cap else np.zeros(len(chunk))
            )
        self.evaluations += len(plans)
        scored = scored.ranked()
        seen = self.best + scored[:KEPT]
        self.best = seen[np.unique(seen.plans, axis=0, return_index=True)[1]].ranked()[:KEPT]
        return scored
