"""What an optimisation gives."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Polygon

from ..geo.site import Site
from ..solar.sky.series import SkyKind
from .geometry.mesh import Mesh
from .geometry.nurbs import Surface
from .geometry.plan import Plan
from .ponds import Ponds
from .search import pareto
from .settings import Goal, ShellSettings
from .structure.analysis import Structure


@dataclass(frozen=True)
class Facet:
    """One triangle, in ground metres with its elevations. `shade_loss` is a percentage.

    `floor_kwh_m2` is the sun on the floor under it. The last four figures are the greatest on the facet.
    """

    facet_id: int
    slope: float
    aspect: float
    area_m2: float
    kwh_m2: float
    shade_loss: float
    floor_kwh_m2: float
    pond_mm: float
    deflection_mm: float
    tension_mpa: float
    compression_mpa: float
    geometry: Polygon


@dataclass(frozen=True)
class Roof:
    """One roof over the plan. `heights` are those of the mesh's vertices above the floor.

    `sun_kwh` is the sun that the target counts, and `score` is that, or that per m². For the six instants the
    same number is their sum in kW. The floor's kWh/m² are those under each facet: over the period, and for
    Target.SEASONS in summer and in winter.
    """

    rises: np.ndarray
    surface: Surface
    heights: np.ndarray
    facet_area_m2: np.ndarray
    facet_kwh_m2: np.ndarray
    facet_unshaded_kwh_m2: np.ndarray
    floor_kwh_m2: np.ndarray
    floor_kwh: float
    season_floor_kwh_m2: tuple[np.ndarray, ...]
    sun_kwh: float
    score: float
    volume_m3: float
    max_slope: float
    keeps_limits: bool
    ponds: Ponds
    weight_kg: float
    structure: Structure

    @property
    def area_m2(self) -> float:
        """On the slope."""
        return float(self.facet_area_m2.sum())

    @property
    def total_kwh(self) -> float:
        """Over all facets and the period."""
        return float(self.facet_area_m2 @ self.facet_kwh_m2)


@dataclass(frozen=True)
class Front:
    """Roofs of which none beats another in sun, strain energy and, if it is traded too, weight.

    The `members` run from the best for the sun to the worst. The properties are indices into them.
    """

    members: tuple[Roof, ...]
    settings: ShellSettings

    @property
    def stiffest(self) -> int:
        """With the least strain energy."""
        return int(self._costs[:, 1].argmin())

    @property
    def roles(self) -> dict[str, int]:
        """The ends and the knee, by the codes that the front's table stores."""
        roles = {"sun": 0, "knee": self.knee, "stiffest": self.stiffest}
        return {**roles, "lightest": int(self._costs[:, 2].argmin())} if self.settings.trade_weight else roles

    @property
    def knee(self) -> int:
        """The best compromise, where each objective is scaled to its range over the front."""
        return pareto.knee(self._costs[:, : 2 + self.settings.trade_weight])

    @property
    def _costs(self) -> np.ndarray:
        sign = 1 if self.settings.goal is Goal.MINIMISE else -1
        return np.array([(sign * m.score, m.structure.strain_energy_j, m.weight_kg) for m in self.members])


@dataclass(frozen=True)
class ShellResult:
    """The `best` shell, beside the `flat` roof at the supports' height and the search's random `start`.

    Where a minimum volume rules the flat roof out, `dome` and `vault` are plain shapes of that volume.
    Surfaces and the mesh are in metres from `plan.origin` and above the `floor`. `finer_score` is the best
    shell's on four times the facets. `history` pairs a number of evaluations with the best score by then,
    the charge for area included. `warnings` are those that the run logged.

    With a `front`, `best` is its chosen member. `open_floor_kwh` is the floor's sun with no roof, and
    `coarser_deflection_mm` the best shell's on a quarter of the finite elements.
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
    front: Front | None
    open_floor_kwh: float
    finer_score: float
    coarser_deflection_mm: float
    history: tuple[tuple[int, float], ...]
    warnings: tuple[str, ...]

    def gain_over(self, other: Roof) -> float:
        """The share by which the best shell is better; negative where it is worse."""
        change = change_from(other.score, self.best.score)
        return -change if self.settings.goal is Goal.MINIMISE else change

    @property
    def mesh_error(self) -> float:
        """The share by which the score changes on the finer mesh."""
        return abs(change_from(self.best.score, self.finer_score))

    def numbers(self) -> dict[str, float]:
        """The figures of the best shell and the flat roof, by the names of the algorithm's outputs."""
        best, structure = self.best, self.best.structure
        return {
            "OBJECTIVE": best.score,
            "FLAT_OBJECTIVE": self.flat.score,
            "FLOOR_KWH": best.floor_kwh,
            "FLAT_FLOOR_KWH": self.flat.floor_kwh,
            "WEIGHT_KG": best.weight_kg,
            "DEFLECTION_MM": structure.deflection_mm,
            "STRAIN_ENERGY_J": structure.strain_energy_j,
            "BENDING_SHARE": structure.bending_share,
        }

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
        columns = (
            *(slope, aspect, best.facet_area_m2, best.facet_kwh_m2, loss, best.floor_kwh_m2),
            1000 * best.ponds.facet_depth_m,
            best.structure.facet_deflection_mm,
            best.structure.facet_tension_mpa,
            best.structure.facet_compression_mpa,
        )
        rows = zip(*(column.tolist() for column in columns), shapely.polygons(vertices[mesh.triangles]))
        return [Facet(number, *row) for number, row in enumerate(rows, 1)]


def change_from(before: float, after: float) -> float:
    """As a share of `before`; NaN where that is zero, as is the sun under a roof that lies on the floor."""
    return after / before - 1 if before else math.nan
