"""A shell under its own weight and a uniform load. It serves form finding, and checks no buckling or code."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.spatial import KDTree

from ..geometry.mesh import Mesh, make_mesh
from ..geometry.net import Net
from ..settings import Fixity, Supports
from .elements import FREEDOMS, Section
from .solver import Loads, Solver

GRAVITY = 9.80665
# The triangles that figures are given for, and those that guide a search, however many facets the sun needs.
ELEMENTS, SEARCH_ELEMENTS = 1600, 400
# At a point support the stress has no finite value. Peaks leave out this share of the plan's size there.
SUPPORT_ZONE = 0.1


@dataclass(frozen=True)
class Structure:
    """`deflection_mm` is the longest displacement, and each facet has the greatest of its own values.

    The peak `tension_mpa` and `compression_mpa` leave out the surroundings of point supports. `thrust_kn` is
    the greatest sideways force on one of those, and None where the edges are supported.
    """

    deflection_mm: float
    strain_energy_j: float
    bending_share: float
    tension_mpa: float
    compression_mpa: float
    thrust_kn: float | None
    facet_deflection_mm: np.ndarray
    facet_tension_mpa: np.ndarray
    facet_compression_mpa: np.ndarray


class Analysis:
    """Of the shapes of one net, on its own mesh of about so many `elements`, cut from the smooth surface."""

    def __init__(self, net: Net, elements: int) -> None:
        settings, self._mesh = net.settings.structure, make_mesh(net.plan, elements)
        mesh, (modulus, poisson, density) = self._mesh, settings.properties
        self._influence = net.influence(mesh.points)
        self._at_points = net.settings.supports is Supports.CORNERS
        self._supports, self._counted = mesh.rim, np.ones(len(mesh), bool)
        if self._at_points:
            corners = net.plan.corners()
            self._supports = mesh.rim[KDTree(mesh.points[mesh.rim]).query(corners)[1]]
            zone = SUPPORT_ZONE * math.sqrt(net.plan.outline.area)
            self._counted = KDTree(corners).query(mesh.centres)[0] > zone
        held = np.zeros((len(mesh.points), FREEDOMS), bool)
        held[self._supports, : 3 if settings.fixity is Fixity.PINNED else FREEDOMS] = True
        section = Section(settings.thickness, 1e9 * modulus, poisson)
        loads = Loads(on_slope=GRAVITY * density * settings.thickness, in_plan=1000 * settings.load)
        self._solver = Solver(mesh.points, mesh.triangles, held, section, loads)

    def __len__(self) -> int:
        return len(self._mesh)

    def __call__(self, rises: np.ndarray, facets: Mesh) -> Structure:
        """One shape's figures, with values for these facets."""
        found = self._solver.solve(self._influence @ rises)
        moved = 1000 * np.linalg.norm(found.moves[:, :3], axis=1)[self._mesh.triangles].max(axis=1)
        tension, compression = ((sign * found.stresses).max(axis=1, initial=0) / 1e6 for sign in (1, -1))
        thrust = np.hypot(*found.reactions[self._supports, :2].T).max() / 1000
        values = np.column_stack([moved, tension, compression])
        on_facets = values[KDTree(self._mesh.centres).query(facets.centres)[1]]
        np.maximum.at(on_facets, KDTree(facets.centres).query(self._mesh.centres)[1], values)
        return Structure(
            float(moved.max()),
            found.energy,
            found.bending_share,
            float(tension[self._counted].max()),
            float(compression[self._counted].max()),
            float(thrust) if self._at_points else None,
            *on_facets.T,
        )

    def energy(self, rises: np.ndarray) -> tuple[float, np.ndarray]:
        """One shape's strain energy in J, and the moves that `gradient` needs."""
        return self._solver.energy(self._influence @ rises)

    def gradient(self, rises: np.ndarray, moves: np.ndarray) -> np.ndarray:
        """J for each metre of each rise."""
        return self._solver.gradient(self._influence @ rises, moves) @ self._influence
