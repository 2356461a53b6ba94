import itertools
import math
from dataclasses import replace

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely import box

from heliotect.core.base.errors import Cancelled, InputError
from heliotect.core.base.progress import SILENT, Progress
from heliotect.core.geo.site import Site
from heliotect.core.rooftop.suitable.cells import merge_cells, whole_cells
from heliotect.core.rooftop.suitable.directions import edges_of
from heliotect.core.rooftop.suitable.rectangles import find_rectangles, medianera, numbered
from heliotect.core.rooftop.suitable.settings import RectangleSettings
from helpers.roof_shapes import placed, ragged_shapes, roof

SITE = Site(39.0)
SETTINGS = RectangleSettings()
PUBLISHED = RectangleSettings(rectangle_cell=0.5, min_rectangle_area=10)
TURNS = st.floats(0, 360)
# Both are 400 m², with no side a multiple of the cell.
L_SHAPE = box(0, 0, 25.3, 9.7) | box(0, 0, 9.9, 9.7 + (400 - 25.3 * 9.7) / 9.9)
U_SHAPE = box(0, 0, 27.4, 20.2) - box(7.3, 20.2 - (27.4 * 20.2 - 400) / 12.9, 20.2, 21)


def rectangles(*surfaces, settings=SETTINGS):
    return find_rectangles(surfaces, SITE, settings)


def area(found):
    return sum(item.area_m2 for item in found)


@given(TURNS, st.sampled_from([0, 3, 30, 50]))
def test_a_rectangle_stays_whole(turn, slope):
    (found,) = rectangles(roof(box(0, 0, 20, 12), slope, turn))
    assert (found.length_m, found.width_m, found.area_m2) == (20, 12, 240)
    assert found.z_max == pytest.approx(20)
    assert (found.rect_id, found.plane_id, found.building_id, found.slope) == (1, 1, 7, slope)


@pytest.mark.parametrize(("shape", "count"), [(L_SHAPE, 2), (U_SHAPE, 3)], ids=["L", "U"])
@given(turn=TURNS, settings=st.sampled_from([SETTINGS, PUBLISHED]))
def test_a_turned_l_or_u_keeps_nine_tenths(shape, count, turn, settings):
    assert shape.area == pytest.approx(400)
    found = rectangles(replace(roof(shape), geometry=placed(shape, turn)), settings=settings)
    assert area(found) >= 360
    assert len(found) == count


def test_a_wing_at_an_angle_gets_its_own_grid():
    shape = box(0, 0, 30, 10) | shapely.affinity.rotate(box(2, 5, 10, 35), -30, origin=(6, 5))
    found = rectangles(roof(shape))
    assert area(found) > 0.9 * shape.area
    assert {round(item.medianera) for item in found} == {0, 30}


@given(ragged_shapes(), st.sampled_from([0, 8, 35]), TURNS, st.sampled_from([SETTINGS, PUBLISHED]))
def test_rectangles_are_true_inside_and_apart(shape, slope, aspect, settings):
    surface = roof(shape, slope, aspect)
    found = rectangles(surface, settings=settings)
    assert found
    for item in found:
        assert surface.geometry.buffer(1e-5).contains(item.geometry)
        corners = shapely.get_coordinates(item.as_plane().in_3d(SITE), include_z=True)
        assert corners[:, 2] == pytest.approx(surface.height_at(corners[:, 0], corners[:, 1], SITE))
        sides = np.linalg.norm(np.diff(corners, axis=0), axis=1)
        assert sorted(sides) == pytest.approx([item.width_m] * 2 + [item.length_m] * 2)
        assert math.dist(corners[0], corners[2]) == pytest.approx(math.hypot(item.width_m, item.length_m))
        assert item.area_m2 >= settings.min_rectangle_area
        assert item.width_m >= 1
        assert item.length_m % settings.rectangle_cell == item.width_m % settings.rectangle_cell == 0
        assert not item.geometry.exterior.is_ccw
        assert corners[0, 1] == pytest.approx(corners[:, 1].min(), abs=1e-5)
    for first, second in itertools.combinations(found, 2):
        assert not first.geometry.buffer(-1e-5).intersects(second.geometry)


@given(ragged_shapes(), TURNS)
@settings(max_examples=12)
def test_the_turn_of_a_roof_does_not_matter(shape, turn):
    turned = replace(roof(shape), geometry=placed(shape, turn))
    assert area(rectangles(turned)) == pytest.approx(area(rectangles(roof(shape))))


def test_rows_on_a_pitched_roof_stay_level():
    (found,) = rectangles(roof(shapely.affinity.rotate(box(0, 0, 6, 6), 25), 30))
    assert found.medianera == 0


def test_on_a_tie_the_first_vertex_is_the_western_one():
    (found,) = rectangles(roof(box(0, 0, 8, 5)))
    expected = placed(shapely.Polygon([(0, 0), (0, 5), (8, 5), (8, 0)]))
    assert found.geometry.equals_exact(expected, 1e-6)


def test_numbers_run_from_north_to_south_and_then_from_west_to_east():
    places = [(0, 0), (30, 40), (10, 40), (0, 20)]
    surfaces = [roof(box(x, y, x + 5, y + 5), plane_id=n) for n, (x, y) in enumerate(places)]
    found = rectangles(*surfaces)
    assert [(item.rect_id, item.plane_id) for item in found] == [(1, 2), (2, 1), (3, 3), (4, 0)]
    assert numbered(rectangles(*surfaces[:2]) + rectangles(*surfaces[2:])) == found


@pytest.mark.parametrize(
    ("turn", "site", "expected"),
    [
        (0, SITE, 0),
        (20, SITE, 20),  # a south side turned clockwise faces west of south
        (-20, SITE, -20),
        (60, SITE, -30),
        (134, SITE, 44),
        (20, Site(-33.0), -20),  # a north side turned clockwise faces east of north
        (20, Site(39.0, convergence=5), 25),
    ],
)
def test_medianera(turn, site, expected):
    shape = placed(box(0, 0, 9, 4), turn)
    assert medianera(shape, site) == medianera(shape.reverse(), site) == pytest.approx(expected)


@given(ragged_shapes())
def test_whole_cells_match_a_test_of_every_cell(shape):
    shape = shapely.affinity.translate(shape, 16, 16)
    x, y = np.meshgrid(np.arange(32), np.arange(32))
    expected = shapely.contains(shape, box(x + 1e-6, y + 1e-6, x + 1 - 1e-6, y + 1 - 1e-6))
    assert (whole_cells(edges_of(shape), 32, 32) == expected).all()


@given(st.integers(0, 1000))
def test_the_first_block_is_the_largest_of_all(seed):
    cells = np.random.default_rng(seed).random((7, 8)) < 0.8
    spans = itertools.product(itertools.combinations(range(8), 2), itertools.combinations(range(9), 2))
    largest = max((b - a) * (d - c) for (a, b), (c, d) in spans if cells[a:b, c:d].all())
    (blocks,) = merge_cells(cells[None], 1, 1, SILENT)
    assert blocks[0][2] * blocks[0][3] == largest
    assert sum(rows * columns for _, _, rows, columns in blocks) == cells.sum()


def test_a_factory_roof_with_many_skylights():
    lights = [box(x, y, x + 2, y + 2) for x in range(8, 110, 10) for y in range(8, 70, 10)]
    surface = roof(box(0, 0, 120, 80) - shapely.union_all(lights), 0, 200)
    found = rectangles(surface)
    assert area(found) == pytest.approx(surface.area_m2)
    assert shapely.union_all([item.geometry for item in found]).area == pytest.approx(surface.area_m2)


def test_small_and_narrow_surfaces_get_none_unless_allowed():
    surfaces = roof(box(0, 0, 2, 2)), roof(box(0, 10, 40, 10.6))
    assert rectangles(*surfaces) == []
    allowed = RectangleSettings(min_rectangle_area=0, min_rectangle_width=0)
    assert [item.area_m2 for item in rectangles(*surfaces, settings=allowed)] == [20, 4]


def test_absurd_sizes_are_refused():
    with pytest.raises(InputError, match="limit of 8000000 grid cells"):
        rectangles(roof(box(0, 0, 1e5, 1e5)))
    with pytest.raises(InputError, match=r"between 0\.1 and 10"):
        RectangleSettings(rectangle_cell=0.001)


def test_cancel():
    with pytest.raises(Cancelled):
        find_rectangles([roof(L_SHAPE)], SITE, SETTINGS, Progress(lambda _: True))
