"""The quick estimate of the sun that a plan on the grid takes from each neighbour."""

from __future__ import annotations

import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import Progress
from ..facades.walls import Walls
from ..neighbourhood import Neighbourhood
from ..rules.rules import Rules
from .samples import Sampler, as_words, count_bits
from .scorer import MAX_TABLE_BYTES

RAYS = 2048  # for each neighbour
# A neighbour is not watched if the worst plan would take less than this share of the cap from it.
SAFE_SHARE = 0.6
CHUNK_BYTES = 250_000


class LossCap:
    """A quick estimate of how far a plan takes the neighbours past the cap, which is a share of their sun."""

    def __init__(
        self,
        cap: float,
        rules: Rules,
        sampler: Sampler,
        around: Neighbourhood,
        walls: Walls,
        before: np.ndarray,
        progress: Progress,
    ) -> None:
        self._cap, self._rules = cap, rules
        self._slot = np.cumsum(rules.usable.ravel()).reshape(rules.usable.shape) - 1
        watched, masks, shares = [], [], []
        edges, owner = walls.edges, walls.owner[walls.strips.wall]
        for index, part in progress.parts(np.flatnonzero(before > 0)):
            sampled = sampler.draw(around.solids[index], walls.strips.select(owner == index), RAYS)
            lit = ~sampler.behind_edges(sampled, np.zeros((1, 2)), edges, part.part(0, 0.5))
            taken = lit & np.vstack(
                [
                    sampler.behind_boxes(
                        sampled, rules.grid.centres[cells], size, rules.grid.axes, part.part(1, 1)
                    )
                    for cells, size in zip(rules.cells, rules.sizes)
                ]
            )
            words, share = as_words(taken[:, taken.any(axis=0)]), sampled.kwh / before[index]
            if share * _worst_loss(words, len(rules.kinds)) > SAFE_SHARE * cap:
                watched.append(index)
                masks.append(words)
                shares.append(share)
                _check_size(sum(mask.nbytes for mask in masks))
        self._watched, self._share = np.array(watched, dtype=int), np.array(shares)
        self._masks = np.hstack([np.zeros((rules.usable.sum(), 0), dtype=np.uint64), *masks])
        self._starts = np.cumsum([0] + [mask.shape[1] for mask in masks])[:-1]
        self._bias = np.zeros(len(watched))

    def excess(self, plans: np.ndarray) -> np.ndarray:
        """For each plan, the summed shares by which neighbours are over the cap."""
        return np.array([self._over(self._losses(self._taken(plan))) for plan in plans])

    def mildest(self, plan: np.ndarray, building: int, cells: np.ndarray, count: int) -> np.ndarray:
        """The first `count` cells to which one building can move within the cap, or the least over it."""
        rest = self._taken(plan, np.arange(len(plan)) != building)
        slots, excess = self._slot[self._rules.kinds[building], cells], np.zeros(0)
        step = CHUNK_BYTES // (rest.nbytes + 1) + 1
        while len(excess) < len(cells) and np.count_nonzero(excess == 0) < count:
            taken = self._masks[slots[len(excess) : len(excess) + step]] | rest
            excess = np.append(excess, self._over(self._losses(taken)))
        return cells[np.argsort(excess, kind="stable")[:count]]

    def correct(self, plan: np.ndarray, losses: np.ndarray) -> None:
        """Learn from a plan's exact losses wherever the estimate was too low."""
        error = losses[self._watched] - self._losses(self._taken(plan))
        self._bias = np.maximum(self._bias, np.where(losses[self._watched] > self._cap, error, 0))

    def _taken(self, plan: np.ndarray, which: np.ndarray | slice = slice(None)) -> np.ndarray:
        return np.bitwise_or.reduce(self._masks[self._slot[self._rules.kinds, plan][which]], axis=0)

    def _losses(self, taken: np.ndarray) -> np.ndarray:
        return np.add.reduceat(count_bits(taken), self._starts, axis=-1) * self._share

    def _over(self, losses: np.ndarray) -> np.ndarray:
        return np.maximum(losses + self._bias - self._cap, 0).sum(axis=-1)


def _worst_loss(words: np.ndarray, buildings: int) -> int:
    """No plan takes more parcels than its worst cells do one by one, nor than all cells do together."""
    singly = np.sort(count_bits(words).sum(axis=1))[-buildings:].sum()
    return int(min(singly, count_bits(np.bitwise_or.reduce(words, axis=0)).sum()))


def _check_size(size: int) -> None:
    if size > MAX_TABLE_BYTES:
        message = tr(
            "The cap on the neighbours' loss needs more than the limit of {limit:.0f} MB. "
            "Use fewer neighbours, fewer sizes or larger cells."
        )
        raise InputError(message.format(limit=MAX_TABLE_BYTES / 1e6))
