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
# Times the corners' values, the change along each side.
CHANGE = np.eye(3)[NEXT] - np.eye(3)
# The area coordinates of the sides' middles, where a quadratic is integrated exactly.
POINTS = np.abs(CHANGE) / 2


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
        self._section = section
        # Until the end, the triangles run along the last axis: numpy is several times faster so.
        sides = np.ascontiguousarray((corners[:, NEXT] - corners).transpose(1, 2, 0))
        normal = np.cross(sides[0], sides[1], axis=0)
        self.areas, self.plan_areas = np.linalg.norm(normal, axis=0) / 2, np.abs(normal[2]) / 2
        normal = np.ascontiguousarray(normal) / (2 * self.areas)
        first = sides[0] / np.linalg.norm(sides[0], axis=0)
        axes = np.stack([first, np.cross(normal, first, axis=0)])
        # Vectors in the triangle's plane are (2, ...). A rotation about its second axis tips the first down.
        flat, slopes = (axes[:, None] * sides).sum(axis=2), -_to_the_right(axes)
        gradients = -_to_the_right(flat)[:, NEXT] / (2 * self.areas)
        # The gradient of each side's parabola at each point, (2, points, sides, n).
        parabolas = 4 * (
            POINTS[..., None] * gradients[:, None, NEXT] + POINTS[:, NEXT, None] * gradients[:, None]
        )

        # Axes: point, strain, corner, displacement or rotation, direction, triangle.
        strains = np.empty((7, 3, 3, 2, 3, len(corners)))
        stretch, bend, drill = strains[:3], strains[3:6], strains[6]
        stretch[:, :, :, 0] = _strain(gradients[:, :, None], axes)
        stretch[:, :, :, 1] = (CHANGE.T @ _of_sides(parabolas, _to_the_right(flat) / 8))[
            ..., None, :
        ] * normal

        bulges = _of_sides(parabolas, flat / (flat**2).sum(axis=0))
        falls = -0.75 * bulges[..., None, :] * (flat[:, :, None] * slopes[:, None]).sum(axis=0)
        bend[:, :, :, 0] = (1.5 * CHANGE.T @ bulges)[..., None, :] * normal
        bend[:, :, :, 1] = _strain(gradients[:, :, None], slopes) + falls + np.roll(falls, 1, axis=2)

        # A weak spring ties each corner's turn about the normal to the triangle's own. Its stiffness, that
        # of bending, matters little: a hundredth of it changes a deflection by under 1 %.
        drill[:, :, 0] = (_to_the_right(gradients)[:, :, None] * axes[:, None]).sum(axis=0) / 2
        drill[:, :, 1] = np.eye(3)[..., None, None] * normal

        self._strains = strains.reshape(7, 3, 3 * FREEDOMS, -1)
        root, t = np.linalg.cholesky(section.elasticity).T, section.thickness
        spring = np.eye(3) * math.sqrt(section.modulus * t**3 / 12)
        weights = np.array([root * math.sqrt(t / 3)] * 3 + [root * math.sqrt(t**3 / 36)] * 3 + [spring])
        rows = (weights @ strains.reshape(7, 3, -1)).reshape(self._strains.shape)
        rows[:6] *= np.sqrt(self.areas)
        self.rows = rows.reshape(21, 3 * FREEDOMS, -1).transpose(2, 0, 1)

    def energies(self, moves: np.ndarray) -> np.ndarray:
        """J in each of the `rows`, (n, 21), for displacements and rotations (n, 18)."""
        return np.einsum("erd,ed->er", self.rows, moves) ** 2 / 2

    def principal_stresses(self, moves: np.ndarray) -> np.ndarray:
        """Pa at each centre, (n, 4): both principal stresses on both faces. Tension is positive."""
        strains = np.einsum("psde,ed->eps", self._strains, moves)
        middle, curvature = strains[:, :3].mean(axis=1), strains[:, 3:6].mean(axis=1)
        faces = middle + np.array([-0.5, 0.5])[:, None, None] * self._section.thickness * curvature
        xx, yy, xy = (faces @ self._section.elasticity).T
        radius = np.hypot((xx - yy) / 2, xy)
        return np.hstack([(xx + yy) / 2 + radius, (xx + yy) / 2 - radius])


def _to_the_right(vectors: np.ndarray) -> np.ndarray:
    return np.stack([vectors[1], -vectors[0]])


def _strain(gradient: np.ndarray, vector: np.ndarray) -> np.ndarray:
    """The strains xx, yy and xy, (3, ...), of a scalar field with this gradient times a vector."""
    (gx, gy), (vx, vy) = gradient, vector
    return np.stack([gx * vx, gy * vy, gx * vy + gy * vx])


def _of_sides(parabolas: np.ndarray, vectors: np.ndarray) -> np.ndarray:
    """(points, strains, sides, n), where each side's middle moves by its vector."""
    return _strain(parabolas, vectors).swapaxes(0, 1)
