"""Checks that any result of the rooftop chain must pass."""

import numpy as np
import pytest
import shapely

# Round-off, and what a layer's change of units adds to it.
SLACK_M = 1e-3


def assert_sound_panels(panels, planes):
    """Each panel's plan lies within one roof plane, and no two overlap."""
    shrunk = shapely.buffer(shapely.force_2d(np.array(panels)), -SLACK_M)
    assert not shapely.is_empty(shrunk).any()
    within, _ = shapely.STRtree(planes).query(shrunk, predicate="within")
    assert sorted(within) == list(range(len(panels)))
    first, second = shapely.STRtree(shrunk).query(shrunk, predicate="intersects")
    assert (first == second).all()


def assert_same_buildings(first, second, rel):
    """Two lists of records, building by building."""
    assert [(b.building_id, b.status, b.panels) for b in first] == [
        (b.building_id, b.status, b.panels) for b in second
    ]
    assert all(a.geometry.equals_exact(b.geometry, SLACK_M) for a, b in zip(first, second))
    assert [b.kwh_year for b in first] == pytest.approx([b.kwh_year for b in second], rel=rel)
