"""Outlines and faces are a property of the roof: not of the map, the batch or the odd point."""

from dataclasses import replace

import numpy as np
import pytest
import shapely
from shapely import affinity, box

from heliotect.core.io.lidar.points import Points
from heliotect.core.rooftop.planes import find
from heliotect.core.rooftop.planes.outlines.alpha_shapes import outline_buildings
from heliotect.core.rooftop.planes.outlines.footprints import clean_footprints
from heliotect.core.rooftop.planes.settings import PlaneSettings
from helpers.roof_clouds import (
    GABLE,
    ORIGIN,
    ROOFS,
    VALENCIA,
    find_roof,
    footprint_of,
    level,
    pitched,
    placed,
    survey,
)

FACES = [*ROOFS["l_shaped"], level(box(10, 1, 11, 2), 10), level(box(20, 0, 27, 8), 4)]
CLOUD = survey(FACES, 12, 20, pattern="random")


def faces_of(points):
    (outline,) = outline_buildings(points, PlaneSettings())
    return find_roof(points, outline).planes


@pytest.mark.parametrize(
    ("turn", "east", "north"), [(0, 0.13, 0), (0, 0.37, 0.71), (0.04, -3e5, 7.7), (2.5, 0, 0)]
)
def test_without_footprints_the_map_changes_no_face(turn, east, north):
    cos, sin = np.cos(turn), np.sin(turn)
    moved = replace(CLOUD, x=cos * CLOUD.x - sin * CLOUD.y + east, y=sin * CLOUD.x + cos * CLOUD.y + north)
    before, after = faces_of(CLOUD), faces_of(moved)
    assert len(before) == len(after) == 5
    for one, other in zip(before, after):
        carried = affinity.affine_transform(one.geometry, [cos, -sin, sin, cos, east, north])
        assert carried.hausdorff_distance(other.geometry) < 0.002


def test_rounding_to_feet_or_dropping_a_tenth_barely_changes_a_face():
    step = 0.003048
    in_feet = Points(
        *(np.rint(axis / step) * step for axis in (CLOUD.x, CLOUD.y, CLOUD.z)), CLOUD.classification
    )
    thinned = CLOUD[np.random.default_rng(0).random(len(CLOUD)) > 0.1]
    before = sorted(plane.area_m2 for plane in faces_of(CLOUD))
    assert sorted(plane.area_m2 for plane in faces_of(in_feet)) == pytest.approx(before, rel=0.005)
    assert sorted(plane.area_m2 for plane in faces_of(thinned)) == pytest.approx(before, rel=0.03)


@pytest.mark.parametrize("place", [12.0, 12.1, 12.2, 12.3])
def test_a_step_is_where_it_is_however_it_lies_in_the_thinnings_cells(place):
    faces = [level(box(0, 0, 20, 10), 6), level(box(place, 0, 20, 10), 9)]
    upper = find_roof(survey(faces, 15, 33), footprint_of(faces, 33)).planes[1]
    assert upper.geometry.area == pytest.approx(10 * (20 - place), abs=0.5)


def test_a_building_is_the_same_alone_and_among_others(monkeypatch):
    clouds, outlines = [], []
    for place, (faces, density) in enumerate(
        [(FACES, 10), (ROOFS["hip"], 0.6), (ROOFS["dormer"], 25), (FACES, 1)]
    ):
        points = survey(faces, density, 30 * place, seed=place, pattern="random")
        clouds.append(replace(points, x=points.x + 100 * place))
        outlines.append(affinity.translate(footprint_of(faces, 30 * place), 100 * place))
    job = Points.join(clouds), clean_footprints(outlines), VALENCIA, PlaneSettings(attached_houses="apart")
    together = find.find_planes(*job)
    monkeypatch.setattr(find, "BATCH_POINTS", 1)
    assert find.find_planes(*job) == together
    assert all(len(roof.faces) >= 3 for roof in together)


@pytest.mark.parametrize("rib", [0.15, 0.28])
@pytest.mark.parametrize("seed", [0, 1])
def test_a_slope_of_panes_between_ribs_is_one_face_that_lies_on_the_ribs(rib, seed):
    slope = pitched([(0, 0), (30, 0), (30, 16), (0, 16)], 12, 180)
    points = survey([slope], 20, seed=seed, noise=0.02)
    on_rib = ((points.x - ORIGIN[0]) % 7 < 1.6) | ((points.y - ORIGIN[1]) % 4 < 1)
    (plane,) = find_roof(replace(points, z=points.z + rib * on_rib), footprint_of([slope])).planes
    assert plane.geometry.area > 0.98 * 480
    assert plane.slope == pytest.approx(12, abs=0.5)
    assert plane.z_max - slope.height(0, 16) == pytest.approx(rib, abs=0.1)


@pytest.mark.parametrize("seed", range(3))
def test_a_raised_part_of_a_slope_is_no_rib(seed):
    slope = pitched([(0, 0), (24, 0), (24, 8), (0, 8)], 40, 180)
    raised = replace(slope, polygon=box(9, 2, 15, 6), anchor=(0, 0, slope.anchor[2] + 0.45))
    points = survey([slope, raised], 12, seed=seed, noise=0.02)
    faces = find_roof(points, footprint_of([slope])).faces
    assert [face.whole.geometry.area for face in faces] == pytest.approx([168, 24], abs=2)


def test_a_low_platform_on_a_flat_roof_stays_a_face():
    faces = [level(box(0, 0, 30, 20), 6), level(box(10, 6, 20, 14), 6.35)]
    heights = [plane.z_max for plane in find_roof(survey(faces, 10), footprint_of(faces)).planes]
    assert heights == pytest.approx([6, 6.35], abs=0.02)


@pytest.mark.parametrize(("height", "is_obstacle"), [(0.24, False), (0.4, True)])
def test_a_lone_point_must_stand_well_out_to_be_an_obstacle(height, is_obstacle):
    points = survey(GABLE, 12, noise=0.02)
    spot = placed(shapely.Point(8, 2))
    odd = Points(
        *np.array([[spot.x], [spot.y], [GABLE[0].height(8, 2) + height / np.cos(np.radians(30))]]),
        np.full(1, 6, np.uint8),
    )
    planes = find_roof(Points.join([points, odd]), footprint_of(GABLE)).planes
    assert any(plane.geometry.contains(spot) for plane in planes) != is_obstacle
