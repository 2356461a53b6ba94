"""Drawings of a shell roof."""

from __future__ import annotations

import numpy as np
import shapely

from ..base.i18n import tr
from ..base.numbers import number
from ..geo.directions import direction
from ..shell.result import Roof, ShellResult
from ..shell.settings import Supports
from .drawing import Shape, picture, plan
from .markup import FULL
from .palette import Ramp, blend

EYE_ZENITH = 60.0
# In sizes of the whole scene: far enough not to distort it.
EYE_DISTANCE = 3.0
# The eye stands this far off the plan's axes, so that two sides show.
EYE_TURN = 35.0


class Camera:
    """Looks at the shell from the corner that shows the most of its upper side."""

    def __init__(self, result: ShellResult) -> None:
        self.result, mesh = result, result.mesh
        along = result.plan.patch[1] - result.plan.patch[0]
        azimuths = np.degrees(np.arctan2(*along)) + np.array([90, 270])[:, None] + [-EYE_TURN, EYE_TURN]
        eyes = direction(EYE_ZENITH, azimuths.ravel())
        gradients = np.column_stack([matrix @ result.best.heights for matrix in mesh.gradient])
        hidden = mesh.plan_areas @ np.maximum(gradients @ eyes[:, :2].T - eyes[:, 2], 0)
        self._towards = eyes[np.argmin(hidden.round(6))]
        self._right = np.cross([0, 0, 1], self._towards) / np.hypot(*self._towards[:2])
        self._up = np.cross(self._towards, self._right)
        top = max(result.best.heights.max(), result.settings.support_height)
        self._size = float(np.hypot(*result.plan.sides))
        self._eye = [0, 0, top / 2] + self._towards * EYE_DISTANCE * np.hypot(self._size, top)

    def view(self, roof: Roof, ramp: Ramp, *, width: int = FULL, max_height: int = 430) -> str:
        """The roof on its floor, coloured by irradiation. Its underside is grey."""
        mesh = self.result.mesh
        corners = np.column_stack([mesh.points, roof.heights])[mesh.triangles]
        faces = shapely.polygons(self._projected(corners))
        upper = shapely.is_ccw(shapely.get_exterior_ring(faces))
        # Over a plan that none of them shares, facets hide each other in their order on the ground.
        order = np.argsort(-np.linalg.norm(mesh.centres - self._eye[:2], axis=1))
        fills = [ramp(value) if up else "flat" for value, up in zip(roof.facet_kwh_m2, upper)]
        facets = [Shape(faces[i], fills[i], blend(fills[i], "ink", 0.25), 0.4) for i in order]
        return picture([*self._ground(), *facets], width=width, max_height=max_height)

    def _ground(self) -> list[Shape]:
        result = self.result
        rings = [shapely.get_coordinates(ring) for ring in shapely.get_rings(result.plan.outline)]
        outer, *holes = (self._projected(np.c_[ring, np.zeros(len(ring))]) for ring in rings)
        shapes = [Shape(shapely.Polygon(outer, holes), "ground", "muted")]
        feet = result.plan.corners()
        if result.settings.supports is Supports.EDGES:
            feet = shapely.get_coordinates(shapely.segmentize(result.plan.outline, self._size / 20))
        for x, y in feet:
            post = self._projected(np.array([[x, y, 0], [x, y, result.settings.support_height]]))
            shapes.append(Shape(shapely.LineString(post), "muted", stroke_width=1.2))
        return shapes + self._north_arrow()

    def _north_arrow(self) -> list[Shape]:
        north = direction(90, self.result.site.grid_azimuth(0.0)) * self._size / 14
        east, middle = np.cross(north, [0, 0, 1]), self._right * 0.66 * self._size
        arrow = middle + np.array([north, east / 2 - north, -north / 2, -east / 2 - north])
        letter = shapely.Point(self._projected(middle + 1.8 * north))
        return [Shape(shapely.Polygon(self._projected(arrow)), "muted"), Shape(letter, "none", label=tr("N"))]

    def _projected(self, points: np.ndarray) -> np.ndarray:
        seen = points - self._eye
        return np.stack([seen @ self._right, seen @ self._up], axis=-1) / -(seen @ self._towards)[..., None]


def top_view(
    result: ShellResult, values: np.ndarray, ramp: Ramp, unit: str, width: int, *, ponds: bool = False
) -> str:
    """The facets from above, coloured by one value each, perhaps under the best shell's ponds."""
    faces = shapely.polygons(result.mesh.points[result.mesh.triangles])
    shapes = [Shape(face, ramp(value), hint=f"{number(value)} {unit}") for face, value in zip(faces, values)]
    if ponds:
        shapes.append(Shape(result.best.ponds.outline, "rectangle", "accent", 1.2))
    outline = Shape(result.plan.outline, "none", "ink")
    return plan([*shapes, outline], convergence=result.site.convergence, width=width, max_height=320)
