"""Flat shell triangles, with three displacements and three rotations at each corner.

They bend as the discrete Kirchhoff triangle (Batoz, Bathe and Ho 1980), and stretch as Allman's (1984).
Both take a field in the triangle's plane, of slopes or of displacements, that is linear between the
corners plus one parabola along each side.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

FREEDOMS = 6
# `Elements.rows` has nine for stretching, nine for bending, and the corners' three turns about the normal.
BENDING = slice(9, 18)
# Side k runs from corner k to the next.
NEXT = [1, 2, 0]
# For each side (rows) and corner: the change along the side, and the sum of its ends.
CHANGE, ENDS = np.eye(3)[NEXT] - np.eye(3), np.eye(3)[NEXT] + np.eye(3)
# The area coordinates of the sides' middles, where a quadratic is integrated exactly.
POINTS = ENDS / 2


@dataclass(frozen=True)
class Section:
    """Isotropic and elastic: `thickness` in m, Young's `modulus` in Pa, and Poisson's ratio."""

    thickness: float
    modulus: float
    poisson: float

    @property
    def elasticity(self) -> np.ndarray:
        """Pa, (3, 3): from the strains xx, yy and the shear angle to the plane stresses."""
        nu = self.poisson
        return self.modulus / (1 - nu**2) * np.array([[1, nu, 0], [nu, 1, 0], [0, 0, (1 - nu) / 2]])


class Elements:
    """Triangles with `corners` (n, 3, 3) in metres. `areas` are (n,), on the slope and in plan.

    `rows` (n, 21, 18) times an element's displacements, squared and summed, are twice its strain energy.
    """

    def __init__(self, corners: np.ndarray, section: Section) -> None:
        self._section, count = section, len(corners)
        sides = corners[:, NEXT] - corners
        normal = np.cross(sides[:, 0], sides[:, 1])
        self.areas, self.plan_areas = np.linalg.norm(normal, axis=1) / 2, np.abs(normal[:, 2]) / 2
        normal /= 2 * self.areas[:, None]
        first = sides[:, 0] / np.linalg.norm(sides[:, 0], axis=1, keepdims=True)
        axes = np.stack([first, np.cross(normal, first)], axis=1)
        flat = sides @ axes.transpose(0, 2, 1)
        outwards = flat[..., ::-1] * [1, -1]
        gradients = -outwards[:, NEXT] / (2 * self.areas[:, None, None])
        # The gradient of each side's parabola at each point, (n, points, sides, 2).
        parabolas = 4 * (
            POINTS[..., None] * gradients[:, None, NEXT] + POINTS[:, NEXT, None] * gradients[:, None]
        )
        # Axes: element, point, strain, corner, displacement or rotation, direction.
        strains = np.zeros((count, 7, 3, 3, 2, 3))
        stretch, bend, drill = strains[:, :3], strains[:, 3:6], strains[:, 6]
        across = normal[:, None, None, None]

        stretch[..., 0, :] = _strain(gradients[..., None, :], axes.transpose(0, 2, 1)[:, None])[:, None]
        stretch[..., 1, :] = (_of_sides(parabolas, outwards / 8) @ CHANGE)[..., None] * across

        # A rotation about the second axis tips the first one down.
        slopes = np.stack([-axes[:, 1], axes[:, 0]], axis=1)
        bulges = _of_sides(parabolas, flat / (flat**2).sum(axis=-1, keepdims=True))
        rises = (ENDS[..., None] * (flat @ slopes)[:, :, None]).reshape(count, 3, 9)
        bend[..., 0, :] = (1.5 * bulges @ CHANGE)[..., None] * across
        bend[..., 1, :] = _strain(gradients[..., None, :], slopes.transpose(0, 2, 1)[:, None])[:, None]
        bend[..., 1, :] -= 0.75 * (bulges.reshape(count, 9, 3) @ rises).reshape(count, 3, 3, 3, 3)

        # A weak spring ties each corner's turn about the normal to the triangle's own. Its stiffness, that
        # of bending, matters little: a hundredth of it changes a deflection by under 1 %.
        drill[..., 0, :] = ((gradients[..., ::-1] * [1, -1]) @ axes / 2)[:, None]
        drill[..., 1, :] = np.eye(3)[..., None] * normal[:, None, None]

        self._strains = strains.reshape(count, 7, 3, 3 * FREEDOMS)
        root, t = np.linalg.cholesky(section.elasticity).T, section.thickness
        weights = np.zeros((7, 3, 3))
        weights[:3], weights[3:6] = root * math.sqrt(t / 3), root * math.sqrt(t**3 / 36)
        rows = weights @ self._strains * np.sqrt(self.areas)[:, None, None, None]
        rows[:, 6] = self._strains[:, 6] * math.sqrt(section.modulus * t**3 / 12)
        self.rows = rows.reshape(count, -1, 3 * FREEDOMS)

    def energies(self, moves: np.ndarray) -> np.ndarray:
        """J in each of the `rows`, (n, 21), for displacements and rotations (n, 18)."""
        return np.einsum("erd,ed->er", self.rows, moves) ** 2 / 2

    def principal_stresses(self, moves: np.ndarray) -> np.ndarray:
        """Pa at each centre, (n, 4): both principal stresses on both faces. Tension is positive."""
        strains = np.einsum("epsd,ed->eps", self._strains, moves)
        middle, curvature = strains[:, :3].mean(axis=1), strains[:, 3:6].mean(axis=1)
        faces = middle + np.array([-0.5, 0.5])[:, None, None] * self._section.thickness * curvature
        xx, yy, xy = (faces @ self._section.elasticity).T
        radius = np.hypot((xx - yy) / 2, xy)
        return np.hstack([(xx + yy) / 2 + radius, (xx + yy) / 2 - radius])


def _strain(gradient: np.ndarray, vector: np.ndarray) -> np.ndarray:
    """The strains xx, yy and xy, as a new second axis, of a scalar field times a vector; both (n, ..., 2)."""
    gx, gy, vx, vy = gradient[..., 0], gradient[..., 1], vector[..., 0], vector[..., 1]
    return np.stack([gx * vx, gy * vy, gx * vy + gy * vx], axis=1)


def _of_sides(parabolas: np.ndarray, vectors: np.ndarray) -> np.ndarray:
    """(n, points, strains, sides), where each side's middle moves by its vector."""
    return _strain(parabolas, vectors[:, None]).transpose(0, 2, 1, 3)
