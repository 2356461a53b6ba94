"""The buildings on which a given layout stands."""

from __future__ import annotations

from dataclasses import replace

import shapely
from shapely import Geometry

from ...base.errors import InputError
from ...base.i18n import tr
from ...geo.polygons import bounds_of, valid_area
from ...geo.site import Site, check_overlap
from ..production.table import Layout, filled_in
from .demand import Row


def on_footprints(
    layout: Layout, footprints: Layout, site: Site
) -> tuple[Layout, dict[int, Row], dict[int, Geometry]]:
    """The layout with each panel's nearest footprint as its building, and the footprints' fields and areas.

    Footprints keep their `building_id` if each has its own, and are otherwise numbered from 1.
    """
    areas = [valid_area(geometry) for geometry in footprints.geometries]
    if not any(areas):
        raise InputError(tr("{name} has no features. Choose another layer.").format(name=footprints.name))
    if any(layout.geometries):
        check_overlap(layout.name, bounds_of(layout.geometries), footprints.name, bounds_of(areas), site)
    ids = [filled_in(row).get("building_id") for row in footprints.rows]
    if not all(isinstance(key, int) for key in ids) or len(set(ids)) < len(ids):
        ids = list(range(1, len(ids) + 1))
    rows = [filled_in(row) for row in layout.rows]
    owners: dict[int, int] = {}
    panels, nearest = shapely.STRtree(areas).query_nearest(shapely.centroid(layout.geometries))
    for panel, footprint in sorted(zip(panels.tolist(), nearest.tolist())):
        # Where footprints overlap, a panel stays with the one that it names.
        if panel not in owners or rows[panel].get("building_id") == ids[footprint]:
            owners[panel] = ids[footprint]
    moved = [{**row, "building_id": owners.get(panel, ids[0])} for panel, row in enumerate(layout.rows)]
    return replace(layout, rows=moved), dict(zip(ids, footprints.rows)), dict(zip(ids, areas))
