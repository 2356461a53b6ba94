"""Giving each cell to a plane, and joining the cells of each into faces."""

from __future__ import annotations

import numpy as np
import shapely

from ....base.progress import Progress
from ....base.ragged import clusters, members
from ..groupwise import highest, lowest_rows, marked
from .cells import Cells
from .sides import Sides

# What a metre of border costs, in points per spacing: where planes meet, and at a full step.
RIDGE_COST = 0.15
STEP_COST = 0.35
FULL_STEP_M = 0.4
MAX_SWEEPS = 100
# On a border that two faces share, only vertices this nearly in line are dropped.
STRAIGHT_M = 2e-5


class Contacts:
    """The cells' `sides`, and the cell `across` each or -1."""

    def __init__(self, cells: Cells) -> None:
        self.sides = sides = Sides.of(cells.polygons)
        self.middle = (sides.start + sides.end) / 2
        start, end = (corners @ (1, 1j) for corners in (sides.start, sides.end))
        keys = np.array([np.minimum(start, end), np.maximum(start, end), cells.roof[sides.polygon]])
        keys = np.concatenate([keys.real, keys.imag[:2]])
        order = np.lexsort(keys)
        twin = np.flatnonzero((keys[:, order[1:]] == keys[:, order[:-1]]).all(axis=0))
        self.across = np.full(len(order), -1)
        self.across[order[twin]] = sides.polygon[order[twin + 1]]
        self.across[order[twin + 1]] = sides.polygon[order[twin]]

    def faces(self, owners: np.ndarray) -> np.ndarray:
        """A number for each cell, which the touching cells of one plane share."""
        same = (self.across >= 0) & (owners[self.sides.polygon] == owners[self.across])
        return clusters(len(owners), self.sides.polygon[same], self.across[same])


def cell_owners(
    contacts: Contacts, voters: np.ndarray, planes: np.ndarray, spacing: np.ndarray, progress: Progress
) -> np.ndarray:
    """Each cell's plane or -1. Cells follow their points, and keep borders short.

    `voters` (2, n) are the points' cells and planes. This is the method of iterated conditional modes.
    """
    count = planes.shape[1]
    ballots, votes = np.unique(voters[0] * count + voters[1], return_counts=True)
    voted_in, voted_for = np.divmod(ballots, count)
    owners = np.full(len(spacing), -1)
    most = lowest_rows(-votes, voted_in)
    owners[voted_in[most]] = voted_for[most]
    inner = np.flatnonzero(contacts.across >= 0)
    cell, other = contacts.sides.polygon[inner], contacts.across[inner]
    (x, y), weight = contacts.middle[inner].T, contacts.sides.length[inner] / spacing[cell]
    active = np.ones(len(owners), bool)
    for _ in range(MAX_SWEEPS):
        progress(0)
        beside, owned = active[cell] & (owners[other] >= 0), np.flatnonzero(active & (owners >= 0))
        keys = [
            ballots[active[voted_in]],
            (cell * count + owners[other])[beside],
            owned * count + owners[owned],
        ]
        choices = np.unique(np.concatenate(keys))
        chooser, plane = np.divmod(choices, count)
        choice, side = members(cell, chooser)
        rival = owners[other[side]]
        a, b, c = planes.take(plane[choice], axis=1) - planes.take(rival, axis=1)
        # The root makes even a slight step count, which keeps a border on its ridge.
        step = np.minimum(np.abs(a * x[side] + b * y[side] + c) / FULL_STEP_M, 1) ** 0.5
        price = weight[side] * (RIDGE_COST + STEP_COST * step) * ((rival >= 0) & (rival != plane[choice]))
        found = ballots.searchsorted(choices).clip(max=len(ballots) - 1)
        cost = np.bincount(choice, price, len(choices)) - votes[found] * (ballots[found] == choices)
        # A cell without a plane takes one at any cost.
        gain = np.zeros(len(owners))
        gain[chooser] = 1e6
        gain[chooser[plane == owners[chooser]]] = cost[plane == owners[chooser]]
        best = lowest_rows(cost, chooser)
        gain[chooser[best]] -= cost[best]
        keen = gain > 1e-9
        if not keen.any():
            break
        # Of two neighbours only the keener moves, or they might swap for ever.
        yields = (gain[other] > gain[cell]) | ((gain[other] == gain[cell]) & (other < cell))
        moves = keen & (highest(yields, cell, len(owners)) <= 0)
        best = best[moves[chooser[best]]]
        owners[chooser[best]] = plane[best]
        active = (keen & ~moves) | marked(cell[moves[other]], len(owners))
    return owners


def join_cells(cells: Cells, contacts: Contacts, owners: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The faces' polygons, and the face of each cell or -1."""
    face, sides = contacts.faces(owners), contacts.sides
    own = face[sides.polygon]
    outer = np.flatnonzero(
        (owners[sides.polygon] >= 0) & ((contacts.across < 0) | (own != face[contacts.across]))
    )
    if not len(outer):
        return np.empty(0, object), np.full(len(owners), -1)
    outer = outer[np.argsort(own[outer], kind="stable")]
    numbers, index = np.unique(own[outer], return_inverse=True)
    lines = shapely.linestrings(np.stack([sides.start[outer], sides.end[outer]], axis=1))
    rims = shapely.multilinestrings(lines, indices=index)
    polygons, parent = shapely.get_parts(shapely.polygonize(rims[:, None]), return_index=True)
    # Its holes come out as polygons too, but lie within its bounds.
    west, south, east, north = shapely.bounds(polygons).T
    widest = lowest_rows(west + south - east - north, parent)
    renumbered = np.full(len(owners), -1)
    renumbered[numbers[parent[widest]]] = np.arange(len(widest))
    return shapely.simplify(polygons[widest], STRAIGHT_M), renumbered[face]
