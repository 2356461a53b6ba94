"""Region growing: each seed takes the connected points that lie on its plane.

Seeds that cannot be on one plane grow at the same time, on all the roofs.
"""

from __future__ import annotations

import numpy as np

from ....base.progress import Progress
from ....base.ragged import clusters, first_rows
from ..groupwise import lowest_rows, marked
from .fitting import MAX_GRADIENT, height_above, regular_planes, solve, sums_by_label
from .sample import Sample
from .seeds import Seeds, fitted_seeds, guessed_seeds
from .thinning import MIN_POINTS

ROUNDS = 2
SPARSE_ROUNDS = 4
STILL_FREE = 0.8
# Planes are fitted again once their regions have grown this much wider.
REFIT_GROWTH = 1.4
# Fewer points than this cannot be trusted with a plane's three parameters.
FREE_FIT_POINTS = 12
# Neighbouring seeds whose gradients differ by less than this are one patch, of which one seed grows.
SAME_PATCH = 0.25
# Patches of fewer seeds wait until the larger ones have grown.
LARGE_PATCH = 8


def grow_regions(sample: Sample, progress: Progress) -> np.ndarray:
    """Each point's region, or -1."""
    regions = _Regions(sample, progress)
    dense = ~sample.sparse[sample.roof]
    for turn in range(ROUNDS):
        _grow_fitted(regions, *fitted_seeds(sample, regions.free & dense, untouched=not turn))
    hopeful = sample.sparse
    for _ in range(SPARSE_ROUNDS):
        hopeful = hopeful & (np.bincount(sample.roof, regions.free) >= sample.fewest)
        if not hopeful.any():
            break
        before = regions.free.copy()
        _grow_guessed(regions, guessed_seeds(sample, before & hopeful[sample.roof], progress))
        hopeful = marked(sample.roof[before & ~regions.free], len(hopeful))
    return regions.labels


def _grow_fitted(regions: _Regions, seeds: Seeds, misfits: np.ndarray) -> None:
    """The flattest seed of each patch, until no seed is left."""
    regions.tried[:] = False
    smallest = LARGE_PATCH
    while len(seeds):
        patch = _patches(regions.sample, seeds)
        order = np.argsort(patch, kind="stable")
        best = order[lowest_rows(misfits[order], patch[order])]
        best = best[np.bincount(patch) >= smallest]
        regions.grow(seeds.take(best), seeds.points[best], np.arange(len(best)))
        left = np.flatnonzero(~regions.tried[seeds.points])
        seeds, misfits, smallest = seeds.take(left), misfits[left], 1


def _patches(sample: Sample, seeds: Seeds) -> np.ndarray:
    numbers = np.full(len(sample.roof), -1)
    numbers[seeds.points] = np.arange(len(seeds))
    around = numbers.take(sample.neighbours[seeds.points, 1:5])
    a, b = seeds.planes[:, 0].copy(), seeds.planes[:, 1].copy()
    alike = (a.take(around) - a[:, None]) ** 2 + (b.take(around) - b[:, None]) ** 2 < SAME_PATCH**2
    links = np.flatnonzero(alike & (around >= 0))
    return clusters(len(seeds), links // around.shape[1], around.take(links))


def _grow_guessed(regions: _Regions, seeds: Seeds) -> None:
    """The best guess of each roof, until no seed is left."""
    regions.tried[:] = False
    distinct = np.diff(seeds.support, prepend=-1) != 0
    needed = STILL_FREE * distinct.sum(axis=1)
    left = np.arange(len(seeds))
    while len(left):
        best = left[first_rows(regions.sample.roof[seeds.points[left]])]
        region, place = np.nonzero(distinct[best] & regions.free[seeds.support[best]])
        regions.tried[seeds.points[best]] = True
        regions.grow(seeds.take(best), seeds.support[best[region], place], region)
        left = left[~regions.tried[seeds.points[left]]]
        # A guess whose points another plane has taken is judged anew in the next round.
        left = left[(regions.free[seeds.support[left]] & distinct[left]).sum(axis=1) >= needed[left]]


class _Regions:
    def __init__(self, sample: Sample, progress: Progress) -> None:
        self.sample, self._progress, self._count = sample, progress, 0
        self.labels = np.full(len(sample.roof), -1)
        self.free = np.ones(len(sample.roof), bool)
        self.tried = np.zeros(len(sample.roof), bool)
        self._claims = np.zeros(len(sample.roof), np.intp)

    def grow(self, seeds: Seeds, points: np.ndarray, region: np.ndarray) -> None:
        """One region for each seed, from these first points and the index of each one's seed."""
        sample, roof = self.sample, self.sample.roof[seeds.points]
        planes, tolerance = seeds.planes.T.copy(), sample.tolerance[roof]
        sums = np.zeros((10, len(seeds)))
        self.free[points] = False
        front = added = np.array([points, region])
        members, waiting, steps = [added], added[:, :0], 1.0
        while True:
            gained, refused = [added], []
            for _ in range(int(steps)):
                self._progress(0)
                front, left = self._step(front, waiting, planes, tolerance)
                waiting = waiting[:, :0]
                gained.append(front)
                refused.append(left)
                if not front.size:
                    break
            members += gained[1:]
            added = np.concatenate(gained, axis=1)
            if not added.size:
                break
            sums += sums_by_label(sample.xyz.take(added[0], axis=1), added[1], len(seeds))
            moved = marked(added[1], len(seeds)) & (sums[0] >= MIN_POINTS)
            planes[:, moved] = self._fitted(sums[:, moved], roof[moved])
            tolerance[planes[0] ** 2 + planes[1] ** 2 > MAX_GRADIENT**2] = 0
            # The new plane may take points that the old one refused.
            waiting = np.concatenate(refused, axis=1)
            waiting = waiting.compress(moved[waiting[1]] & self.free[waiting[0]], axis=1)
            added, steps = added[:, :0], steps * REFIT_GROWTH
        points, region = np.concatenate(members, axis=1)
        kept = (sums[0] >= sample.fewest[roof])[region]
        self.tried[points], self.free[points] = True, ~kept
        self.labels[points[kept]] = region[kept] + self._count
        self._count += len(seeds)

    def _step(
        self, front: np.ndarray, waiting: np.ndarray, planes: np.ndarray, tolerance: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """The free points beside the front that are taken, and those refused: each (2, n), with regions."""
        near = self.sample.neighbours.take(front[0], axis=0)
        places = np.flatnonzero(self.free.take(near))
        asked = np.array([near.take(places), front[1].take(places // near.shape[1])])
        if waiting.size:
            asked = np.concatenate([asked, waiting], axis=1)
        points, region = asked
        # A point that one region asks for several times is judged once.
        self._claims[points] = numbers = np.arange(len(points))
        last = self._claims.take(points)
        points, region = asked = asked.compress((last == numbers) | (region.take(last) != region), axis=1)
        fits = np.abs(height_above(planes, region, self.sample.xyz.take(points, axis=1))) < tolerance[region]
        taken = asked.compress(fits, axis=1)
        self._claims[taken[0]] = numbers = np.arange(taken.shape[1])
        self.free[taken[0]] = False
        return taken.compress(self._claims.take(taken[0]) == numbers, axis=1), asked.compress(~fits, axis=1)

    def _fitted(self, sums: np.ndarray, roof: np.ndarray) -> np.ndarray:
        planes = np.array(solve(sums)[:3])
        unsure = self.sample.sparse[roof] & (sums[0] < FREE_FIT_POINTS)
        if unsure.any():
            planes[:, unsure] = regular_planes(sums[:, unsure], self.sample.directions[roof[unsure]])[0]
        return planes
