from dataclasses import replace

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from shapely import Point, Polygon, box

from heliotect.core.io.lidar.points import BUILDING, Points
from heliotect.core.rooftop.planes.outlines.alpha_shapes import outline_buildings
from heliotect.core.rooftop.planes.settings import PlaneSettings
from helpers.roof_clouds import ROOFS, face_errors, find_roof, footprint_of, level, placed, survey

SETTINGS = PlaneSettings()


def outlines_of(shape, density, rotation=0.0, **options):
    return outline_buildings(survey([level(shape, 9)], density, rotation, **options), SETTINGS)


def iou(one, other):
    return one.intersection(other).area / one.union(other).area


@pytest.mark.parametrize("rotation", [0, 12, 45, 71, 200])
@pytest.mark.parametrize(("density", "agreement"), [(10, 0.96), (0.5, 0.85)])
@pytest.mark.parametrize(("name", "corners"), [("hip", 4), ("l_shaped", 6)])
def test_outlines_are_square_with_the_true_corners(name, corners, density, agreement, rotation):
    faces = ROOFS[name]
    (outline,) = outline_buildings(survey(faces, density, rotation), SETTINGS)
    assert iou(outline, footprint_of(faces, rotation)) > agreement
    assert len(outline.exterior.coords) - 1 <= corners + (density < 1)
    errors = face_errors(faces, find_roof(survey(faces, density, rotation), outline).planes, rotation)
    assert (errors[:, :2] < (3, 6)).all()


@pytest.mark.parametrize("density", [0.5, 10])
def test_a_courtyard_is_kept(density):
    block = box(0, 0, 30, 24).difference(box(10, 8, 19, 16))
    (outline,) = outlines_of(block, density, 20)
    (yard,) = outline.interiors
    assert iou(Polygon(yard), placed(box(10, 8, 19, 16), 20)) > 0.7


def test_gaps_between_random_points_are_no_courtyards():
    (outline,) = outlines_of(box(0, 0, 80, 60), 0.5, pattern="random")
    assert not outline.interiors


def test_an_alley_parts_two_buildings():
    assert len(outlines_of(box(0, 0, 10, 10).union(box(11.5, 0, 20, 10)), 10, 30)) == 2


@pytest.mark.parametrize("shape", [Polygon([(0, 0), (30, 0), (22, 14), (0, 14)]), Point(0, 0).buffer(12)])
def test_walls_that_are_not_square_stay_so(shape):
    (outline,) = outlines_of(shape, 10, 10)
    assert iou(outline, placed(shape, 10)) > 0.96


def test_only_the_roof_classes_count_in_any_order():
    points = survey(ROOFS["gable"], 5)
    shuffled = points[np.random.default_rng(0).permutation(len(points))]
    assert outline_buildings(shuffled, SETTINGS) == outline_buildings(points, SETTINGS)
    assert outline_buildings(points, replace(SETTINGS, roof_classes=(17,))) == []


@given(st.lists(st.tuples(st.integers(0, 25), st.integers(0, 25)), max_size=120), st.floats(0.05, 2))
def test_any_points_give_valid_outlines_that_do_not_overlap(spots, step):
    x, y = np.array(spots, float).reshape(-1, 2).T * step
    outlines = outline_buildings(Points(x, y, x * 0, np.full(len(x), BUILDING, np.uint8)), SETTINGS)
    assert all(isinstance(outline, Polygon) and outline.is_valid for outline in outlines)
    assert sum(outline.area for outline in outlines) == pytest.approx(shapely.union_all(outlines).area)
