"""What an optimisation gives."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Polygon

from ..geo.site import Site
from ..solar.sky.series import SkyKind
from .geometry.mesh import Mesh
from .geometry.nurbs import Surface
from .geometry.plan import Plan
from .settings import Goal, ShellSettings


@dataclass(frozen=True)
class Facet:
    """One triangle, in ground metres with its elevations. `shade_loss` is a percentage."""

    facet_id: int
    slope: float
    aspect: float
    area_m2: float
    kwh_m2: float
    shade_loss: float
    geometry: Polygon


@dataclass(frozen=True)
class Roof:
    """One roof over the plan. `heights` are those of the mesh's vertices above the floor.

    `score` is in kWh over the period, or kWh/m². For the six instants the same number is their sum in kW.
    """

    surface: Surface
    heights: np.ndarray
    facet_area_m2: np.ndarray
    facet_kwh_m2: np.ndarray
    facet_unshaded_kwh_m2: np.ndarray
    score: float
    volume_m3: float
    max_slope: float
    keeps_limits: bool

    @property
    def area_m2(self) -> float:
        """On the slope."""
        return float(self.facet_area_m2.sum())

    @property
    def total_kwh(self) -> float:
        """Over all facets and the period."""
        return float(self.facet_area_m2 @ self.facet_kwh_m2)


@dataclass(frozen=True)
class ShellResult:
    """The `best` shell, beside the `flat` roof at the supports' height and the search's random `start`.

    Where a minimum volume rules the flat roof out, `dome` and `vault` are plain shapes of that volume.
    Surfaces and the mesh are in metres from `plan.origin` and above the `floor`. `finer_score` is the best
    shell's on four times the facets. `history` pairs a number of evaluations with the best score by then,
    the charge for area included. `warnings` are those that the run logged.
    """

    site: Site
    settings: ShellSettings
    sky_label: str
    sky_kind: SkyKind
    plan: Plan
    mesh: Mesh
    floor: float
    shaded_by_neighbours: bool
    best: Roof
    flat: Roof
    start: Roof
    dome: Roof | None
    vault: Roof | None
    finer_score: float
    history: tuple[tuple[int, float], ...]
    warnings: tuple[str, ...]

    def gain_over(self, other: Roof) -> float:
        """The share by which the best shell is better; negative where it is worse."""
        change = self.best.score / other.score - 1
        return -change if self.settings.goal is Goal.MINIMISE else change

    @property
    def mesh_error(self) -> float:
        """The share by which the score changes on the finer mesh."""
        return abs(self.finer_score / self.best.score - 1)

    def facets(self) -> list[Facet]:
        """Those of the best shell."""
        best, mesh = self.best, self.mesh
        along_x, along_y = (matrix @ best.heights for matrix in mesh.gradient)
        slope = np.degrees(np.arctan(np.hypot(along_x, along_y)))
        aspect = self.site.true_azimuth(np.degrees(np.arctan2(-along_x, -along_y)))
        aspect[slope < 1e-6] = self.site.equator_azimuth
        unshaded = best.facet_unshaded_kwh_m2
        loss = (100 * np.clip(unshaded - best.facet_kwh_m2, 0, unshaded) / np.maximum(unshaded, 1e-9)).round(
            4
        )
        vertices = np.column_stack([mesh.points + self.plan.origin, best.heights + self.floor])
        columns = (slope, aspect, best.facet_area_m2, best.facet_kwh_m2, loss)
        rows = zip(*(column.tolist() for column in columns), shapely.polygons(vertices[mesh.triangles]))
        return [Facet(number, *row) for number, row in enumerate(rows, 1)]
