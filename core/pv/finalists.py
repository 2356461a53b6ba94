"""The few layouts of a building that are placed panel by panel, and the choice among them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from .clusters import clusters
from .columns import expand, starts_of
from .energy import Faces, Sunlight
from .placing import Placed, place
from .row_shade import Ridges
from .search import Search
from .settings import LayoutSettings
from .views import first_best

# Estimates this close to the best may turn out better than it.
FINAL_SHARE = 0.97
FINAL_MODULES, FINAL_DESIGNS = 2, 2
# A design whose panels would be dropped for their yield is a finalist only for want of others.
DOOMED_WEIGHT = 0.01
# Panels of the same or successive rows belong to one array across a gap this wide.
ARRAY_LINK_M = 1.5
PANELS_AT_ONCE = 256


@dataclass(frozen=True)
class Finalists:
    """Layout number n is design `design[n]` of `searches[roof[n]]`."""

    searches: Sequence[Search]
    roof: np.ndarray
    design: np.ndarray
    module: np.ndarray
    placed: Placed


@dataclass(frozen=True)
class Outcome:
    """The panels that stay, with their kWh by month and in the open, and the kWh of every finalist."""

    placed: Placed
    monthly: np.ndarray
    unshaded: np.ndarray
    array: np.ndarray
    layout_kwh: np.ndarray
    any_fitted: bool


def shortlist(searches: Sequence[Search], settings: LayoutSettings, min_yield: float) -> Finalists | None:
    """None where no panel fits."""
    scores = [
        np.where(s.kwh < min_yield * s.panels * s.designs.kwp, DOOMED_WEIGHT * s.kwh, s.kwh) for s in searches
    ]
    groups = [[np.ones(len(score), bool)] for score in scores]
    if not settings.mix_modules:
        best = np.zeros((len(searches), 1 + max(s.designs.module.max(initial=0) for s in searches)))
        for row, search, score in zip(best, searches, scores):
            np.maximum.at(row, search.designs.module, score)
        modules = _leaders(best.sum(axis=0), FINAL_MODULES, distinct=False)
        groups = [[search.designs.module == module for module in modules] for search in searches]
    layouts, parts = [], []
    for roof, (search, score) in enumerate(zip(searches, scores)):
        designs = sorted(index for among in groups[roof] for index in _leaders(score * among, FINAL_DESIGNS))
        if designs:
            parts.append(place(search, np.array(designs), len(layouts), settings))
            layouts += [(roof, design, search.designs.module[design]) for design in designs]
    if not layouts:
        return None
    roof_of, design_of, module_of = np.array(layouts).T
    return Finalists(searches, roof_of, design_of, module_of, Placed.joined(parts))


def decide(
    finalists: Finalists,
    horizons: np.ndarray | None,
    sunlight: Sunlight,
    settings: LayoutSettings,
    min_yield: float,
    tick: Callable[[], None],
) -> Outcome:
    """`horizons` are those of all the finalists' panels."""

    def energy(rows: np.ndarray, together: bool) -> tuple[np.ndarray, np.ndarray]:
        panels = placed.take(rows)
        scene = np.zeros(len(rows), np.intp) if together else panels.layout
        around = None if horizons is None else horizons[rows]
        return _energy(panels, scene, around, sunlight, settings, tick)

    placed = finalists.placed
    fitted, array = _in_arrays(placed, np.arange(len(placed)), settings)
    monthly, unshaded = np.zeros((len(placed), 12)), np.zeros(len(placed))
    monthly[fitted], unshaded[fitted] = energy(fitted, together=False)
    kept, array = _worth_it(placed, fitted, array, monthly, min_yield, settings)
    layout_kwh = np.bincount(placed.layout[kept], monthly[kept].sum(axis=1), len(finalists.roof))

    wins = _winners(finalists, layout_kwh, settings)
    won = wins[placed.layout[kept]]
    kept, array = kept[won], array[won]
    # The racks of one roof may shade the panels of another, and a dropped rack shades nothing.
    stale = wins.sum() > 1 or len(kept) < wins[placed.layout[fitted]].sum()
    while stale and placed.on_rack[kept].any():
        monthly[kept], _ = energy(kept, together=True)
        before = len(kept)
        kept, array = _worth_it(placed, kept, array, monthly, min_yield, settings)
        stale = len(kept) < before
    return Outcome(placed.take(kept), monthly[kept], unshaded[kept], array, layout_kwh, len(fitted) > 0)


def _leaders(scores: np.ndarray, most: int, *, distinct: bool = True) -> list[int]:
    """The best few. Of designs with equal estimates, which are mostly one layout, only the first."""
    near = np.flatnonzero(scores > FINAL_SHARE * scores.max(initial=0))
    rounded = scores[near].round(3)
    order = (-rounded).argsort(kind="stable")
    return near[order[starts_of(rounded[order])] if distinct else order][:most].tolist()


def _winners(finalists: Finalists, kwh: np.ndarray, settings: LayoutSettings) -> np.ndarray:
    if not settings.mix_modules:
        best = np.zeros((len(finalists.searches), finalists.module.max() + 1))
        np.maximum.at(best, (finalists.roof, finalists.module), kwh)
        kwh = kwh * (finalists.module == first_best(best.sum(axis=0)))
    wins = np.zeros(len(kwh), bool)
    for roof in set(finalists.roof[kwh > 0].tolist()):
        wins[first_best(kwh * (finalists.roof == roof))] = True
    return wins


def _energy(
    panels: Placed,
    scene: np.ndarray,
    horizons: np.ndarray | None,
    sunlight: Sunlight,
    settings: LayoutSettings,
    tick: Callable[[], None],
) -> tuple[np.ndarray, np.ndarray]:
    """kWh of each panel: by month in shade, and yearly in the open."""
    ridges = Ridges(panels, scene, settings.column_gap) if panels.on_rack.any() else None
    monthly, unshaded = np.empty((len(panels), 12)), np.empty(len(panels))
    for first in range(0, len(panels), PANELS_AT_ONCE):
        tick()
        part = slice(first, first + PANELS_AT_ONCE)
        some = panels.take(part)
        new = starts_of(some.layout, some.side)
        faces = Faces(some.tilt[new], some.azimuth[new], some.coefficient[new])
        screens = None if ridges is None else ridges.screens(some, scene[part])
        around = None if horizons is None else horizons[part].astype(float)
        monthly[part], unshaded[part] = sunlight.harvest(faces, new.cumsum() - 1, around, screens)
    return monthly * panels.kwp[:, None], unshaded * panels.kwp


def _worth_it(
    placed: Placed,
    rows: np.ndarray,
    array: np.ndarray,
    monthly: np.ndarray,
    min_yield: float,
    settings: LayoutSettings,
) -> tuple[np.ndarray, np.ndarray]:
    """Those of the rows that yield enough and still form arrays, and their arrays."""
    specific = monthly[rows].sum(axis=1) / placed.kwp[rows]
    # The two panels of an east-west rack stay or go together.
    backs = placed.side[rows] == 1
    fronts = placed.paired[rows] & ~backs
    specific[fronts] = specific[backs] = (specific[fronts] + specific[backs]) / 2
    enough = (specific >= min_yield) & (specific > 0)
    return (rows, array) if enough.all() else _in_arrays(placed, rows[enough], settings)


def _in_arrays(placed: Placed, rows: np.ndarray, settings: LayoutSettings) -> tuple[np.ndarray, np.ndarray]:
    """Those of the rows that belong to an array that is large enough, and a label for each one's array."""
    if not len(rows):
        return rows, rows
    panels = placed if len(rows) == len(placed) else placed.take(rows)
    first, last = panels.strips(settings.column_gap)
    half = (panels.width[first] + max(ARRAY_LINK_M, settings.aisle_width + 0.01)) / 2
    start, end, side = panels.u[first] - half, panels.u[last] + half, panels.side[first]
    line = (
        starts_of(panels.layout[first], panels.piece[first]).cumsum() * (panels.row.max() + 2)
        + panels.row[first]
    )
    one, later = expand(line.searchsorted(line + 1, "right") - np.arange(1, len(line) + 1))
    other = one + later + 1
    overlap = np.minimum(end[one], end[other]) - np.maximum(start[one], start[other])
    linked = (side[one] == side[other]) & (overlap > -1e-5)
    array = clusters(len(first), one[linked], other[linked]).repeat(last + 1 - first)
    large = np.bincount(array)[array] >= settings.min_array_panels
    return rows[large], array[large]
