"""The drawings of the report on site plans."""

from __future__ import annotations

import numpy as np
import shapely

from ..base.numbers import number, percent
from ..geo.grid import Grid, Raster
from ..geo.site import Site
from ..siteplan.facades.exposure import Facade
from ..siteplan.records import NewBuilding, Placement, Plan
from .drawing import Shape, picture, plan
from .markup import FULL, HALF
from .palette import SERIES, Ramp, blend

HOUR_CLASSES = (0, 1.5, 3, 4, 6, 8)  # EN 17037's three levels, and two more
MAP_MARGIN = 0.25  # of the plot's size, in which neighbours are shown
MOST_NUMBERED = 22  # cells along a side, beyond which their numbers would overlap
NO_BUILD = blend("white", "warning", 0.2)
EXISTING = SERIES[3]  # neighbours on the map of the ground, where grey means shade
SMALL_HEIGHT = 260  # pixels


def best_plan_map(found: Placement, site: Site) -> tuple[str, Ramp]:
    """SVG of the buildings with their numbers and each wall's irradiation, and its ramp."""
    walls = _whole_walls(found.facades)
    ramp = Ramp("irradiation", 0, max((kwh_m2 for _, kwh_m2 in walls), default=0))
    shapes = _ground(found)
    shapes += [
        Shape(b.geometry, blend("white", "muted", share / 3), label=_label(b), hint=b.name)
        for b, share in _with_heights(found.best)
    ]
    shapes += [
        Shape(line, ramp(kwh_m2), stroke_width=3.5, hint=f"{number(kwh_m2)} kWh/m²") for line, kwh_m2 in walls
    ]
    return plan(shapes, convergence=site.convergence), ramp


def small_map(found: Placement, shown: Plan) -> str:
    """SVG of one plan, half a page wide."""
    shapes = [Shape(found.plot, "ground", "muted"), Shape(found.no_build, NO_BUILD)]
    shapes += [
        Shape(b.geometry, blend("white", "new_building", share), "ink", hint=_label(b))
        for b, share in _with_heights(shown)
    ]
    return picture(shapes, width=HALF, max_height=SMALL_HEIGHT)


def loss_map(found: Placement, site: Site) -> tuple[str, Ramp]:
    """SVG of the neighbours by the percentage that each loses, and its ramp."""
    ramp = Ramp("buildings", 0, max(found.best.worst_loss, 1))
    shapes = [Shape(found.plot, "white", "ink")]
    shapes += [Shape(building.geometry, "accent") for building in found.best.buildings]
    shapes += [
        Shape(n.geometry, ramp(n.loss), "muted", 0.3, hint=f"{n.building_id}: {percent(n.loss / 100, 1)}")
        for n in found.neighbours
    ]
    return plan(shapes, convergence=site.convergence, max_height=440), ramp


def ground_map(found: Placement, hours: Raster, site: Site) -> tuple[str, list[tuple[str, str]]]:
    """SVG of the hours of sun on the open ground, in classes, and each class's label and colour."""
    values, grid = hours.read()
    frame, ramp = shapely.box(*grid.bounds), Ramp("heights", 0, len(HOUR_CLASSES) - 1)
    shapes = [Shape(frame, ramp(0))]
    for index, least in enumerate(HOUR_CLASSES[1:], 1):
        shapes.append(
            Shape(_cells_where(np.nan_to_num(values) >= least - 1e-3, grid), ramp(index), stroke_width=0)
        )
    shapes += [Shape(n.geometry.intersection(frame), EXISTING, "ink", 0.3) for n in found.neighbours]
    shapes += [Shape(b.geometry, "new_building", "ink", label=_label(b)) for b in found.best.buildings]
    shapes.append(Shape(found.plot, "none", "warning", 1.2))
    keys = [
        (f"≥ {number(least)} h" if index else f"< {number(HOUR_CLASSES[1])} h", ramp(index))
        for index, least in enumerate(HOUR_CLASSES)
    ]
    return plan(shapes, convergence=site.convergence, max_height=480), keys


def cell_map(found: Placement, site: Site) -> str | None:
    """None without a grid, or where the numbers would not be legible."""
    if not found.cells:
        return None
    west, south, east, north = shapely.total_bounds([cell.geometry for cell in found.cells])
    if max(east - west, north - south) > MOST_NUMBERED * found.cells[0].geometry.length / 4:
        return None
    shapes = [
        Shape(cell.geometry, "white" if cell.usable else "flat", "rule", label=str(cell.cell))
        for cell in found.cells
    ]
    shapes.append(Shape(found.plot, "none", "ink", 1.2))
    return plan(shapes, convergence=site.convergence, max_height=FULL if len(shapes) > 150 else 440)


def _ground(found: Placement) -> list[Shape]:
    west, south, east, north = found.plot.bounds
    margin = MAP_MARGIN * max(east - west, north - south)
    window = shapely.box(west - margin, south - margin, east + margin, north + margin)
    return [
        Shape(found.plot, "white"),
        Shape(found.no_build, NO_BUILD),
        *(Shape(cell.geometry, "none", "rule") for cell in found.cells if cell.usable),
        *(Shape(n.geometry.intersection(window), "building", "muted", 0.3) for n in found.neighbours),
        Shape(found.plot, "none", "ink", 1.2),
    ]


def _label(building: NewBuilding) -> str:
    return str(building.cell or building.building_id)


def _cells_where(chosen: np.ndarray, grid: Grid) -> shapely.Geometry:
    """The chosen cells as one area, with its steps smoothed."""
    row, column = np.nonzero(np.diff(chosen, axis=1, prepend=False, append=False))
    runs = shapely.box(column[::2], row[::2], column[1::2], row[1::2] + 1)
    area = shapely.union_all(runs).simplify(0.8)
    return shapely.transform(area, lambda cells: cells * (grid.dx, -grid.dy) + (grid.west, grid.north))


def _with_heights(shown: Plan) -> list[tuple[NewBuilding, float]]:
    """Each building, with its height as a share of the tallest."""
    tallest = max(building.height_m for building in shown.buildings)
    return [(building, building.height_m / tallest) for building in shown.buildings]


def _whole_walls(facades: tuple[Facade, ...]) -> list[tuple[shapely.LineString, float]]:
    """Each wall as a line, with its kWh/m² over all storeys."""
    wall = np.array([facade.wall_id - 1 for facade in facades])
    kwh, area = (np.bincount(wall, [getattr(f, name) for f in facades]) for name in ("kwh", "area_m2"))
    lines = {f.wall_id - 1: shapely.LineString(shapely.get_coordinates(f.geometry)[:2]) for f in facades}
    return [(line, kwh[index] / area[index]) for index, line in lines.items()]
