"""Roof planes of known shape, for the tests of suitable areas and rectangles."""

import math

import numpy as np
import shapely
from hypothesis import strategies as st
from shapely import affinity

from heliotect.core.geo.planes import Plane

EAST, NORTH = 728_000.0, 4_372_000.0


def placed(shape, turn=0.0):
    """Turned clockwise about the origin, and moved to coordinates of a real size."""
    return affinity.translate(affinity.rotate(shape, -turn, origin=(0, 0)), EAST, NORTH)


def roof(on_slope, slope=0.0, aspect=180.0, plane_id=1):
    """A plane that has this shape on its slope, with y uphill, and its top at 20 m."""
    plan = affinity.scale(on_slope, 1, math.cos(math.radians(slope)), origin=(0, 0))
    return Plane(plane_id, 7, slope, aspect % 360, on_slope.area, 20.0, 100, 0.03, placed(plan, aspect - 180))


@st.composite
def ragged_shapes(draw):
    """A polygon of up to 30 m across, with slanted sides and holes."""
    random = np.random.default_rng(draw(st.integers(0, 10**6)))
    angles = np.linspace(0, 2 * np.pi, random.integers(4, 12), endpoint=False)
    reach = random.uniform(5, 15, len(angles))
    shape = shapely.Polygon(np.c_[reach * np.cos(angles), reach * np.sin(angles)])
    for x, y, width, depth in random.uniform([-6, -6, 0.2, 0.2], [6, 6, 2, 2], (random.integers(0, 5), 4)):
        shape -= shapely.box(x, y, x + width, y + depth)
    return max(shapely.get_parts(shape), key=shapely.area)
