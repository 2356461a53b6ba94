"""The displacements of a mesh of shell triangles under vertical loads.

A search solves thousands of shapes over one mesh, so the band of the stiffness matrix is laid out once.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.linalg import solveh_banded
from scipy.sparse.csgraph import reverse_cuthill_mckee

from .elements import BENDING, FREEDOMS, NEXT, Elements, Section

# As a share of an element's size.
DERIVATIVE_STEP = 1e-7
# Added to the diagonal, so that rounding errors cannot stop the solution for an absurdly slender shell.
STIFFENING = 1e-13


@dataclass(frozen=True)
class Loads:
    """Downwards, in N for each m² `on_slope` and for each m² `in_plan`."""

    on_slope: float = 0.0
    in_plan: float = 0.0

    def per_corner(self, elements: Elements) -> np.ndarray:
        """N upwards on each corner of each element, (n,)."""
        return -(self.on_slope * elements.areas + self.in_plan * elements.plan_areas) / 3


@dataclass(frozen=True)
class Response:
    """`moves` (vertices, 6) are in m and radians, `energy` in J, principal `stresses` (elements, 4) in Pa.

    `reactions` (vertices, 3) are the supports' forces on the shell, in N.
    """

    moves: np.ndarray
    energy: float
    bending_share: float
    stresses: np.ndarray
    reactions: np.ndarray


class Solver:
    """For `triangles` (n, 3) over `points` (vertices, 2). Supports prevent the `held` (vertices, 6) moves."""

    def __init__(
        self, points: np.ndarray, triangles: np.ndarray, held: np.ndarray, section: Section, loads: Loads
    ) -> None:
        self._points, self._triangles, self._section, self._loads = points, triangles, section, loads
        order = _narrowest_order(points, triangles)
        self._unknowns = (order[:, None] * FREEDOMS + np.arange(FREEDOMS))[~held[order]]
        number = np.full(held.size, -1)
        number[self._unknowns] = np.arange(len(self._unknowns))
        numbers = number.reshape(held.shape)[triangles].reshape(len(triangles), -1)
        row, column = np.broadcast_arrays(numbers[:, :, None], numbers[:, None])
        lower = (row >= column) & (column >= 0)
        self._entries, below = np.flatnonzero(lower), (row - column)[lower]
        self._band = int(below.max()) + 1
        self._places = column[lower] * self._band + below

    def solve(self, heights: np.ndarray) -> Response:
        """For one shape, with heights (vertices,) in metres."""
        elements = Elements(self._corners(heights), self._section)
        moves, forces = self._moves(elements)
        local = moves[self._triangles].reshape(len(self._triangles), -1)
        energies = elements.energies(local)
        resisted = np.einsum("erd,er->ed", elements.rows, np.einsum("erd,ed->er", elements.rows, local))
        reactions = -forces
        np.add.at(reactions, self._triangles, resisted.reshape(-1, 3, FREEDOMS))
        return Response(
            moves=moves,
            energy=float(energies.sum()),
            bending_share=float(energies[:, BENDING].sum() / energies.sum()),
            stresses=elements.principal_stresses(local),
            reactions=reactions[:, :3],
        )

    def energy(self, heights: np.ndarray) -> tuple[float, np.ndarray]:
        """The strain energy in J, and the moves (vertices, 6) that `gradient` needs."""
        moves, forces = self._moves(Elements(self._corners(heights), self._section))
        return float((moves * forces).sum() / 2), moves

    def gradient(self, heights: np.ndarray, moves: np.ndarray) -> np.ndarray:
        """J for each metre that a vertex is raised, (vertices,).

        The strain energy is the most that the loads' work less the energy can be, over all moves. So
        it changes as that difference does with the moves kept, and nothing is solved again.
        """
        corners, local = self._corners(heights), moves[self._triangles]
        step = DERIVATIVE_STEP * np.linalg.norm(corners[:, 1] - corners[:, 0], axis=1)

        def surplus(lift: list[int]) -> np.ndarray:
            lifted = corners.copy()
            lifted[..., 2] += step[:, None] * lift
            elements = Elements(lifted, self._section)
            work = self._loads.per_corner(elements) * local[..., 2].sum(axis=1)
            return work - elements.energies(local.reshape(len(local), -1)).sum(axis=1)

        still = surplus([0, 0, 0])
        first, second = ((surplus(lift) - still) / step for lift in ([1, 0, 0], [0, 1, 0]))
        # Raising all three corners changes nothing.
        return np.bincount(self._triangles.T.ravel(), np.concatenate([first, second, -first - second]))

    def _corners(self, heights: np.ndarray) -> np.ndarray:
        return np.column_stack([self._points, heights])[self._triangles]

    def _moves(self, elements: Elements) -> tuple[np.ndarray, np.ndarray]:
        """With the forces that cause them, both (vertices, 6)."""
        rows = np.ascontiguousarray(elements.rows)
        stiffness = rows.transpose(0, 2, 1) @ rows
        band = np.bincount(self._places, stiffness.ravel()[self._entries], len(self._unknowns) * self._band)
        band[:: self._band] = (1 + STIFFENING) * band[:: self._band]
        moves, forces = np.zeros((2, len(self._points), FREEDOMS))
        forces[:, 2] = np.bincount(self._triangles.ravel(), np.repeat(self._loads.per_corner(elements), 3))
        moves.flat[self._unknowns] = solveh_banded(
            band.reshape(-1, self._band).T,
            forces.flat[self._unknowns],
            overwrite_ab=True,
            lower=True,
            check_finite=False,
        )
        return moves, forces


def _narrowest_order(points: np.ndarray, triangles: np.ndarray) -> np.ndarray:
    """The vertices as Cuthill and McKee number them, or as they come along a direction, if that is better."""
    starts, ends = triangles.ravel(), triangles[:, NEXT].ravel()
    links = sparse.csr_matrix((np.ones(len(starts)), (starts, ends)), shape=(len(points),) * 2)
    turns = np.radians(np.arange(0.5, 180, 3))
    sweeps = np.argsort(np.c_[np.cos(turns), np.sin(turns)] @ points.T, axis=1, kind="stable")
    orders = np.vstack([reverse_cuthill_mckee(links), sweeps])
    ranks = np.argsort(orders, axis=1)
    return orders[np.abs(ranks[:, starts] - ranks[:, ends]).max(axis=1).argmin()]
