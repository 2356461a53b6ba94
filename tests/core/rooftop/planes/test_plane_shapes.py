"""Generated roofs, whose true faces are known."""

from dataclasses import replace

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from shapely import Point, Polygon, affinity, box

from heliotect.core.geo.site import Site
from heliotect.core.io.lidar.points import Points
from helpers.roof_clouds import (
    EAVES,
    GABLE,
    ORIGIN,
    ROOFS,
    VALENCIA,
    Face,
    assert_sound,
    covered,
    face_errors,
    find_roof,
    footprint_of,
    highest_through,
    level,
    pitched,
    placed,
    survey,
)

ROTATIONS = (0, 17, 45, 101, 208, 333)


def roof_of(faces, density, rotation=0.0, **options):
    return find_roof(survey(faces, density, rotation, **options), footprint_of(faces, rotation))


@pytest.mark.parametrize("name", ROOFS)
@pytest.mark.parametrize(
    ("density", "pattern", "slope", "aspect", "iou"),
    [(10, "scan", 1, 2, 0.85), (0.5, "scan", 3, 6, 0.7), (0.5, "random", 3, 6, 0.65)],
)
def test_slope_and_aspect_at_any_rotation(name, density, pattern, slope, aspect, iou):
    faces = ROOFS[name]
    for rotation in ROTATIONS:
        roof = roof_of(faces, density, rotation, seed=rotation, pattern=pattern)
        errors = face_errors(faces, roof.planes, rotation)
        if name == "dormer" and density < 1:
            # The dormer has some six points, and may part the face that it stands on in two.
            errors, iou = errors[:2], 0.4
        assert (errors[:, :2] <= (slope, aspect)).all()
        assert errors[:, 2].min() >= iou
        assert_sound(roof.planes, footprint_of(faces, rotation))


@pytest.mark.parametrize("density", [0.3, 2, 60])
def test_a_hip_roof_has_its_four_faces_at_any_density(density):
    roof = roof_of(ROOFS["hip"], density, 30)
    assert [plane.plane_id for plane in roof.planes] == [1, 2, 3, 4]
    assert face_errors(ROOFS["hip"], roof.planes, 30)[:, 2].min() > 0.85
    assert max(shapely.get_num_coordinates(plane.geometry) for plane in roof.planes) <= 8


def test_the_fields_of_a_gable():
    points = survey(GABLE, 10)
    for plane in find_roof(points, footprint_of(GABLE)).planes:
        assert plane.area_m2 == pytest.approx(80 / np.cos(np.radians(30)), rel=0.01)
        assert plane.z_max == pytest.approx(EAVES + 5 * np.tan(np.radians(30)), abs=0.04)
        assert plane.n_points == pytest.approx(800, rel=0.05)
        assert plane.rmse_m == pytest.approx(0.05 * np.cos(np.radians(30)), rel=0.12)


def test_the_aspect_snaps_to_the_walls_and_is_from_true_north():
    site = Site(latitude=39.5, convergence=7.0)
    roof = find_roof(survey(GABLE, 1, 20), footprint_of(GABLE, 20), site)
    assert sorted(plane.aspect for plane in roof.planes) == pytest.approx([27, 207], abs=1e-6)


def test_a_roof_that_is_askew_to_its_walls_keeps_its_aspect():
    faces = [pitched([(0, 0), (14, 0), (14, 8), (0, 8)], 20, 186)]
    assert roof_of(faces, 10).planes[0].aspect == pytest.approx(186, abs=0.5)


@pytest.mark.parametrize(("latitude", "aspect"), [(39.5, 180), (-33.0, 0)])
def test_a_level_roof_faces_the_equator_whatever_the_noise(latitude, aspect):
    for seed in range(4):
        points = survey(ROOFS["flat"], 0.5, 25, seed)
        (plane,) = find_roof(points, footprint_of(ROOFS["flat"], 25), Site(latitude)).planes
        assert (plane.slope, plane.aspect) == (0, aspect)


def test_a_drainage_fall_is_kept():
    (plane,) = roof_of([pitched([(0, 0), (30, 0), (30, 20), (0, 20)], 1.2, 90)], 2).planes
    assert (plane.slope, plane.aspect) == pytest.approx((1.2, 90), abs=0.1)


def test_a_step_is_a_straight_line_square_to_the_walls():
    faces = [level(box(0, 0, 20, 10), 6), level(box(12, 0, 20, 10), 9)]
    roof = roof_of(faces, 10, 33)
    assert [shapely.get_num_coordinates(plane.geometry) for plane in roof.planes] == [5, 5]
    assert face_errors(faces, roof.planes, 33)[:, 2].min() > 0.97


def test_a_chimney_is_a_rectangular_hole_of_its_size():
    chimney = box(4, 1.5, 5.2, 2.5)
    faces = [*GABLE, level(chimney, 10)]
    roof = roof_of(faces, 20, 50)
    (hole,) = [Polygon(ring) for plane in roof.planes for ring in plane.geometry.interiors]
    assert shapely.get_num_coordinates(hole) == 5
    assert hole.hausdorff_distance(placed(chimney, 50)) < 0.3
    assert [shapely.get_num_coordinates(face.whole.geometry) for face in roof.faces] == [5, 5]


def test_a_small_dormer_is_an_obstacle_on_a_whole_face():
    dormer = box(6, 1.5, 8.2, 3.5)
    roof = roof_of([*GABLE, level(dormer, float(GABLE[0].height(0, 3.5)))], 20, 20)
    assert [face.whole.geometry.area for face in roof.faces] == pytest.approx([80, 80], rel=0.02)
    assert not any(plane.geometry.intersects(placed(box(6.2, 1.7, 8, 2.8), 20)) for plane in roof.planes)


@pytest.mark.parametrize("density", [0.5, 10])
def test_a_flat_roof_with_a_parapet_and_a_stair_head(density):
    stairs = box(9, 5, 13, 10)
    faces = [level(box(0, 0, 24, 15), 19), level(box(0.3, 0.3, 23.7, 14.7), 18), level(stairs, 20.6)]
    for rotation in ROTATIONS:
        points = survey(faces, density, rotation, seed=rotation)
        roof = find_roof(points, footprint_of(faces, rotation))
        deck = roof.planes[0]
        assert (deck.slope, deck.z_max) == pytest.approx((0, 18), abs=0.05)
        assert deck.geometry.area == pytest.approx(23.4 * 14.4 - 20, rel=0.07)
        assert not deck.geometry.intersects(placed(stairs.buffer(-1.2), rotation))
        assert shapely.get_num_coordinates(deck.geometry.exterior) <= 13
        assert all(plane.slope < 5 for plane in roof.planes)
        assert highest_through(roof.planes, points) < 0.3


def test_an_overhanging_tree_is_cut_out_but_a_bird_is_not():
    crown = placed(Point(15, 9).buffer(4))
    leaves = survey(ROOFS["flat"], 15, seed=1, noise=1.0)
    leaves = leaves[shapely.contains_xy(crown, leaves.x, leaves.y)]
    leaves = replace(leaves, z=leaves.z + 12, classification=np.full(len(leaves), 5, np.uint8))
    bird = Points(*np.array([[ORIGIN[0] + 4], [ORIGIN[1] + 4], [30.0]]), np.ones(1, np.uint8))
    footprint = footprint_of(ROOFS["flat"])
    (plane,) = find_roof(Points.join([survey(ROOFS["flat"], 10), leaves, bird]), footprint).planes
    assert not plane.geometry.intersects(crown.buffer(-0.3))
    assert plane.geometry.area == pytest.approx(footprint.difference(crown).area, abs=3)
    assert not plane.geometry.interiors
    assert shapely.get_num_coordinates(plane.geometry) <= 12


def test_a_barrel_vault_is_cut_into_strips_that_fit():
    points = survey([level(box(0, 0, 30, 20), 0)], 10)
    rise = np.sqrt(np.maximum(20**2 - (points.y - ORIGIN[1] - 10) ** 2, 0)) - 10
    points = replace(points, z=points.z + rise * (points.classification == 6))
    roof = find_roof(points, placed(box(0, 0, 30, 20)))
    assert covered(roof).area > 0.9 * 600
    for plane in roof.planes:
        tangent = np.degrees(np.arcsin(abs(plane.geometry.centroid.y - ORIGIN[1] - 10) / 20))
        assert plane.slope == pytest.approx(tangent, abs=2.5)
        assert plane.rmse_m < 0.1


def test_scan_lines_far_apart_still_give_planes():
    points = survey(GABLE, 100, 25)
    points = points[points.x % 1.2 < 0.1]
    roof = find_roof(points, footprint_of(GABLE, 25))
    errors = face_errors(GABLE, roof.planes, 25)
    assert errors[:, 0].max() < 1
    assert errors[:, 2].min() > 0.9


CLUTTERED = [*ROOFS["l_shaped"], level(box(10, 1, 11, 2), 10), level(box(20, 0, 25, 8), 4)]


@pytest.mark.parametrize("density", [0.6, 10])
def test_the_maps_rotation_and_origin_change_nothing(density):
    points, footprint = survey(CLUTTERED, density, pattern="random"), footprint_of(CLUTTERED)
    cos, sin = np.cos(0.7), np.sin(0.7)
    moved = replace(points, x=cos * points.x - sin * points.y + 1234.5, y=sin * points.x + cos * points.y)
    matrix = [cos, -sin, sin, cos, 1234.5, 0]
    first = find_roof(points, footprint)
    second = find_roof(moved, affinity.affine_transform(footprint, matrix))
    assert len(first.planes) == len(second.planes) >= 5
    for one, other in zip(first.planes, second.planes):
        assert affinity.affine_transform(one.geometry, matrix).hausdorff_distance(other.geometry) < 0.01
        assert one.slope == pytest.approx(other.slope, abs=0.01)


@st.composite
def heaps(draw):
    """Boxes with sloping tops, each on top of those before."""
    faces = []
    for _ in range(draw(st.integers(1, 5))):
        x, y, width, depth = (draw(st.floats(0.3, 12)) for _ in range(4))
        top = affinity.rotate(box(x, y, x + width, y + depth), draw(st.sampled_from([0, 0, 0.5, 30])))
        slope, aspect = draw(st.sampled_from([0, 2, 25, 60])), draw(st.sampled_from([0, 90, 200]))
        faces.append(Face(top, slope, aspect, (x, y, draw(st.floats(22, 26)))))
    return faces


@given(heaps(), st.sampled_from([0.4, 2, 12]), st.floats(0, 360))
def test_any_roof_gives_sound_planes_with_nothing_through_them(faces, density, rotation):
    points, footprint = survey(faces, density, rotation, noise=0.03), footprint_of(faces, rotation)
    roof = find_roof(points, footprint)
    assert roof.status.value != "failed"
    assert_sound(roof.planes, footprint)
    assert highest_through(roof.planes, points, VALENCIA) < 0.4
