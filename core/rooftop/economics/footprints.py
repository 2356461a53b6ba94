"""The buildings on which a given layout stands."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import shapely
from shapely import Geometry

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.ids import Id, Ids, as_id
from ...geo.polygons import bounds_of, valid_area
from ...geo.site import Site, check_overlap
from ...io.features import Features
from ..production.table import filled_in, with_small_ids
from .demand import Row


@dataclass(frozen=True)
class Buildings:
    """A layout with small ids, and by those the buildings' fields, any footprints and the user's own ids."""

    layout: Features
    rows: dict[int, Row]
    outlines: dict[int, Geometry]
    given_ids: dict[int, Id]


def of_panels(layout: Features) -> Buildings:
    """A building has the fields of the first of its panels that has a value in them."""
    layout, given = with_small_ids(layout)
    rows: dict[int, dict] = {}
    for row in reversed(layout.attributes):
        values = filled_in(row)
        key = values.get("building_id", 1)
        if key not in rows:
            rows[key] = dict.fromkeys(str(name).lower() for name in row)
        rows[key].update(values, building_id=given.get(key, key))
    return Buildings(layout, dict(sorted(rows.items())), {}, given)


def on_footprints(layout: Features, footprints: Features, site: Site) -> Buildings:
    """Each panel belongs to its nearest footprint.

    Footprints keep their `building_id` if each has its own, and are otherwise numbered from 1.
    """
    areas = [valid_area(geometry) for geometry in footprints.geometries]
    if not any(areas):
        raise InputError(tr("{name} has no features. Choose another layer.").format(name=footprints.name))
    if any(layout.geometries):
        check_overlap(layout.name, bounds_of(layout.geometries), footprints.name, bounds_of(areas), site)
    ids = Ids.of([filled_in(row).get("building_id") for row in footprints.attributes])
    if len(set(ids.numbers)) < len(areas):
        ids = Ids.of([None] * len(areas))
    owners: dict[int, int] = {}
    centres = shapely.centroid(np.array(layout.geometries, object))
    panels, nearest = shapely.STRtree(areas).query_nearest(centres)
    for panel, footprint in sorted(zip(panels.tolist(), nearest.tolist())):
        key = ids.numbers[footprint]
        # Where footprints overlap, a panel stays with the one that it names.
        if panel not in owners or as_id(
            filled_in(layout.attributes[panel]).get("building_id")
        ) == ids.given.get(key, key):
            owners[panel] = key
    moved = [{**row, "building_id": owners.get(panel, 1)} for panel, row in enumerate(layout.attributes)]
    rows: dict[int, Row] = dict(zip(ids.numbers, footprints.attributes))
    return Buildings(replace(layout, attributes=moved), rows, dict(zip(ids.numbers, areas)), ids.given)
