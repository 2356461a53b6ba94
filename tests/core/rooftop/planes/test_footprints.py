import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from shapely import GeometryCollection, LineString, MultiPolygon, Point, Polygon, affinity, box

from heliotect.core.rooftop.planes.outlines.footprints import clean_footprints
from heliotect.core.rooftop.status import Status

SQUARE = box(0, 0, 10, 10)


def areas(*geometries):
    return [footprint.geometry.area for footprint in clean_footprints(geometries)]


def test_clean_neighbours_are_left_as_they_are():
    given = [SQUARE, box(10, 0, 20, 10), box(0, 10, 20, 30).difference(box(5, 15, 9, 19))]
    footprints = clean_footprints(given)
    assert [(each.building_id, each.geometry, each.status) for each in footprints] == [
        (number, geometry, Status.OK) for number, geometry in enumerate(given, 1)
    ]
    assert clean_footprints([]) == []


@pytest.mark.parametrize(
    ("geometry", "area"),
    [
        (Polygon([(0, 0), (10, 10), (10, 0), (0, 10)]), 50),
        (shapely.force_3d(SQUARE, 7), 100),
        (MultiPolygon([SQUARE, box(5, 0, 15, 10)]), 150),
        (MultiPolygon([SQUARE, box(20, 0, 25, 10)]), 150),
        (GeometryCollection([SQUARE, LineString([(0, 0), (50, 50)])]), 100),
        (MultiPolygon([SQUARE, Polygon([(0, 0), (float("inf"), 0), (0, -5)])]), 100),
    ],
)
def test_repairs(geometry, area):
    (footprint,) = clean_footprints([geometry])
    assert footprint.geometry.is_valid
    assert not footprint.geometry.has_z
    assert (footprint.geometry.area, footprint.status) == (pytest.approx(area), Status.OK)


@pytest.mark.parametrize("width", [0, 0.05])
def test_a_spike_is_cut_off(width):
    spiked = Polygon([(300, 5), (10, 5 + width), (10, 10), (0, 10), (0, 0), (10, 0), (10, 5)])
    assert clean_footprints([spiked])[0].geometry.hausdorff_distance(SQUARE) < 0.11


@pytest.mark.parametrize(
    "geometry",
    [
        None,
        Polygon(),
        Point(1, 1),
        LineString(SQUARE.exterior.coords[:-1]),
        Polygon([(0, 0), (5, 5), (9, 9)]),
        box(0, 0, 1e300, 1e300),
    ],
)
def test_what_has_no_area_gets_a_status(geometry):
    (footprint,) = clean_footprints([geometry])
    assert (footprint.geometry.is_empty, footprint.status) == (True, Status.NO_GEOMETRY)


def test_the_first_of_two_copies_keeps_the_roof():
    footprints = clean_footprints([SQUARE, SQUARE.reverse(), affinity.translate(SQUARE, 0.3, 0.2)])
    assert [each.status for each in footprints] == [Status.OK, Status.DUPLICATE, Status.DUPLICATE]
    assert [each.geometry.area for each in footprints] == [100, 0, 0]


def test_a_building_yields_to_its_parts():
    assert areas(SQUARE, box(0, 0, 4, 10), box(4.02, 0, 10, 10)) == pytest.approx([0, 40, 59.8])
    assert areas(SQUARE, box(0, 0, 8, 10)) == pytest.approx([20, 80])


corners = st.lists(st.tuples(st.integers(0, 12), st.integers(0, 12)), min_size=3, max_size=6)


@given(st.lists(corners, min_size=1, max_size=6))
def test_no_roof_counts_twice(rings):
    shapes = [footprint.geometry for footprint in clean_footprints([Polygon(ring) for ring in rings])]
    assert shapely.is_valid(shapes).all()
    assert shapely.area(shapes).sum() == pytest.approx(shapely.union_all(shapes).area, abs=0.01)
