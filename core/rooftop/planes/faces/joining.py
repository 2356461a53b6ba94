"""Giving each cell to a plane, and joining the cells of each into faces."""

from __future__ import annotations

import math
from collections import Counter, defaultdict, deque

import numpy as np
import shapely
from shapely import Polygon

from ....base.progress import Progress
from ....geo.polygons import polygons_of
from ..segmentation.thinning import ThinnedPoints
from .clearing import STRAIGHT_M, points_in

# What a metre of border costs, in points per spacing: where planes meet, and at a full step.
RIDGE_COST = 0.15
STEP_COST = 0.35
FULL_STEP_M = 0.4
MAX_VISITS = 20

Contact = tuple[int, float, float, float]  # the other cell, the shared edge's length and its middle


def join_cells(
    cells: np.ndarray, thinned: ThinnedPoints, labels: np.ndarray, planes: np.ndarray, progress: Progress
) -> list[tuple[int, Polygon]]:
    """Each face with the index of its plane. Cells follow their points, and keep borders short."""
    votes = _votes(cells, thinned, labels)
    owners = [max(vote, key=vote.__getitem__) if vote else -1 for vote in votes]
    progress(0)
    if len(cells) > 1:
        _smooth(owners, votes, _contacts(cells), planes.tolist(), thinned.spacing)
    progress(0)
    members = defaultdict(list)
    for cell, owner in zip(cells, owners):
        members[owner].append(cell)
    members.pop(-1, None)
    return [
        (owner, face)
        for owner, own in members.items()
        for face in polygons_of(shapely.simplify(shapely.union_all(own) if own[1:] else own[0], STRAIGHT_M))
    ]


def _votes(cells: np.ndarray, thinned: ThinnedPoints, labels: np.ndarray) -> list[dict[int, int]]:
    """How many points of each plane lie in each cell."""
    points = np.column_stack([thinned.xyz[:, :2], labels])[labels >= 0]
    points = points[np.argsort(points[:, 0], kind="stable")]
    return [Counter(points_in(cell, points)[:, 2].astype(int).tolist()) for cell in cells]


def _contacts(cells: np.ndarray) -> list[list[Contact]]:
    corners, cell_of = shapely.get_coordinates(cells, return_index=True)
    points, owners = list(map(tuple, corners.tolist())), cell_of.tolist()
    contacts: list[list[Contact]] = [[] for _ in cells]
    seen: dict[tuple[tuple[float, ...], ...], int] = {}
    for p, q, cell, following in zip(points, points[1:], owners, owners[1:]):
        if cell == following and (other := seen.setdefault((p, q) if p < q else (q, p), cell)) != cell:
            edge = math.dist(p, q), (p[0] + q[0]) / 2, (p[1] + q[1]) / 2
            contacts[cell].append((other, *edge))
            contacts[other].append((cell, *edge))
    return contacts


def _smooth(
    owners: list[int],
    votes: list[dict[int, int]],
    contacts: list[list[Contact]],
    planes: list[list[float]],
    spacing: float,
) -> None:
    """Iterated conditional modes: each cell in turn takes the plane that costs least."""

    def cost(cell: int, owner: int) -> float:
        total = 0.0
        a, b, c = planes[owner]
        for other, length, x, y in contacts[cell]:
            if owners[other] not in (owner, -1):
                p, q, r = planes[owners[other]]
                step = abs((a - p) * x + (b - q) * y + c - r) / FULL_STEP_M
                total += length * (RIDGE_COST + STEP_COST * min(step, 1.0))
        return total / spacing - votes[cell].get(owner, 0)

    waiting = deque(range(len(owners)))
    for _ in range(MAX_VISITS * len(owners)):
        if not waiting:
            return
        cell = waiting.popleft()
        beside = [contact[0] for contact in contacts[cell]]
        choices = {owners[cell], *votes[cell], *(owners[other] for other in beside)} - {-1}
        if choices - {owners[cell]}:
            best = min((cost(cell, owner), owner) for owner in choices)[1]
            if best != owners[cell]:
                owners[cell] = best
                waiting.extend(beside)
