"""The batched look-ups, against plain brute force."""

import numpy as np
import shapely
from hypothesis import given
from hypothesis import strategies as st
from scipy.sparse.csgraph import connected_components
from scipy.spatial.distance import cdist
from shapely import affinity, box

from heliotect.core.rooftop.planes.bins import Bins
from heliotect.core.rooftop.planes.faces.lattice import points_in
from heliotect.core.rooftop.planes.faces.slivers import without_slivers
from heliotect.core.rooftop.planes.outlines.groups import point_groups

RANDOM = st.integers(0, 10**6).map(np.random.default_rng)


def heap(random):
    """Turned boxes, less one: bays, yards and several parts."""
    corners = random.uniform(-15, 10, (6, 2))
    shapes = [box(*low, *(low + random.uniform(0.2, 14, 2))) for low in corners]
    shapes = [affinity.rotate(shape, random.choice([0, 0, 3, 40])) for shape in shapes]
    return shapely.union_all(shapes[1:]).difference(shapes[0])


@given(RANDOM)
def test_strips_and_discs_hold_their_own_owners_points(random):
    owner, xy = random.integers(0, 3, 900), random.uniform(-8, 8, (900, 2))
    asker, start = random.integers(0, 3, 20), random.uniform(-8, 8, (20, 2))
    angle, length, width = random.uniform(0, (7, 12, 2), (20, 3)).T
    heading = np.column_stack([np.cos(angle), np.sin(angle)])
    bins, own = Bins(owner, *xy.T), asker[:, None] == owner
    turned = ((xy - start[:, None]) @ (1, 1j)) * np.exp(-1j * angle)[:, None]
    within = (
        (turned.real >= 0)
        & (turned.real < length[:, None])
        & (turned.imag >= 0)
        & (turned.imag < width[:, None])
    )
    strip, point, depth = bins.beside(asker, start, heading, length, width)
    assert sorted(zip(strip, point)) == list(zip(*(own & within).nonzero()))
    assert np.allclose(depth, turned.imag[strip, point])
    near = own & (abs(turned) <= width[:, None])
    assert sorted(zip(*bins.around(asker, *start.T, width))) == list(zip(*near.nonzero()))


@given(RANDOM)
def test_many_points_in_an_outline(random):
    area, (x, y) = heap(random), random.uniform(-25, 25, (2, 6000))
    shapely.prepare(area)
    assert (points_in(area, x, y) == shapely.contains_xy(area, x, y)).all()


@given(RANDOM)
def test_groups_are_the_points_linked_by_short_steps(random):
    xy = random.uniform(0, 20, (150, 2))
    count, labels = connected_components(cdist(xy, xy) < 1.5)
    expected = sorted(np.flatnonzero(labels == label).tolist() for label in range(count))
    assert sorted(group.tolist() for group in point_groups(xy, 1.5)) == expected


def test_a_narrow_neck_and_a_thin_strip_go_and_the_rest_stays():
    rooms = shapely.union_all([box(0, 0, 4, 4), box(4, 1, 6, 1.4), box(6, 0, 9, 4)])
    parts, parent = without_slivers(np.array([rooms, box(0, 5, 9, 5.4), box(0, 6, 9, 6.6)]))
    assert parent.tolist() == [0, 0, 2]
    assert np.allclose(sorted(shapely.area(parts)), [5.4, 12, 16], atol=1e-4)
