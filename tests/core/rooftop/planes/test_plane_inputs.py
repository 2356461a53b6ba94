"""Classes, coverage and statuses: what users' clouds and footprints are really like."""

from dataclasses import replace

import numpy as np
import pytest
import shapely
from shapely import MultiPolygon, affinity, box

from heliotect.core.base.errors import Cancelled, InputError
from heliotect.core.base.progress import Progress
from heliotect.core.geo.grid import grown
from heliotect.core.io.lidar.points import BUILDING, OVERLAP, Points
from heliotect.core.rooftop.planes import find
from heliotect.core.rooftop.planes.find import CONTEXT_M, find_planes
from heliotect.core.rooftop.planes.outlines.footprints import clean_footprints
from heliotect.core.rooftop.planes.settings import PlaneSettings
from heliotect.core.rooftop.status import Status
from helpers.roof_clouds import (
    GABLE,
    ORIGIN,
    VALENCIA,
    covered,
    face_errors,
    find_roof,
    footprint_of,
    level,
    placed,
    survey,
)

HOUSE = footprint_of(GABLE)


def classed(points, roof, rest=None):
    others = points.classification if rest is None else rest
    return replace(points, classification=np.where(points.classification == BUILDING, roof, others))


def assert_gable(roof, status, iou=0.95):
    errors = face_errors(GABLE, roof.planes)
    assert (roof.status, len(roof.planes)) == (status, 2)
    assert errors[:, :2].max() < 1.5
    assert errors[:, 2].min() > iou


@pytest.mark.parametrize("density", [0.5, 10])
@pytest.mark.parametrize(("roof", "rest"), [(1, None), (0, 0), (1, 1), (OVERLAP, None)])
def test_a_house_without_class_6_is_found_and_says_so(roof, rest, density):
    assert_gable(find_roof(classed(survey(GABLE, density), roof, rest), HOUSE), Status.UNCLASSIFIED)


def test_a_house_half_left_in_class_1_is_whole():
    points = survey(GABLE, 10)
    points = classed(points, np.where(points.x < ORIGIN[0] + 6, BUILDING, 1))
    assert_gable(find_roof(points, HOUSE), Status.UNCLASSIFIED)


def test_other_roof_classes_can_be_named():
    assert_gable(find_roof(classed(survey(GABLE, 5), 64), HOUSE, roof_classes=(6.0, 64.0)), Status.OK)


@pytest.mark.parametrize("code", [2, 5, 9])
def test_ground_vegetation_and_water_are_never_roof(code):
    roof = find_roof(classed(survey(GABLE, 5), code), HOUSE)
    assert (roof.status, roof.planes) == (Status.NO_POINTS, ())


@pytest.mark.parametrize("density", [0.5, 10])
def test_an_unclassified_tree_is_no_roof(density):
    points = classed(survey([level(box(0, 0, 16, 10), 9)], density), 1)
    crown = np.random.default_rng(0).uniform(-3, 3, len(points)) * (points.classification == 1)
    assert find_roof(replace(points, z=points.z + crown), HOUSE).status is Status.NO_PLANES


def test_an_empty_plot_in_an_unclassified_cloud_is_no_roof():
    points = classed(survey([level(box(0, 0, 16, 10), 0)], 5), 1, 1)
    assert find_roof(points, HOUSE).status is Status.TOO_LOW


@pytest.mark.parametrize("offset", [0.0, 0.35])
def test_overlap_points_fill_gaps_even_from_a_strip_that_is_too_high(offset):
    points = survey(GABLE, 0.6)
    points = points[points.x < ORIGIN[0] + 10]
    strip = classed(survey(GABLE, 4, seed=1), OVERLAP, OVERLAP)
    roof = find_roof(Points.join([points, replace(strip, z=strip.z + offset)]), HOUSE)
    assert_gable(roof, Status.OK, iou=0.9)


def test_the_minimum_height_is_above_the_local_ground():
    points = survey([level(box(0, 0, 16, 10), 2.5)], 5)
    for altitude in (-6, 2400):
        raised = replace(points, z=points.z + altitude)
        assert find_roof(raised, HOUSE).planes[0].z_max == pytest.approx(altitude + 2.5, abs=0.05)
        assert find_roof(raised, HOUSE, min_roof_height=3).status is Status.TOO_LOW


def test_a_cloud_of_roofs_alone_needs_no_ground():
    points = survey(GABLE, 5)
    assert_gable(find_roof(points[points.classification == BUILDING], HOUSE), Status.OK)


def test_the_minimum_area_is_on_the_slope():
    points = survey(GABLE, 5)
    assert len(find_roof(points, HOUSE, min_plane_area=85).planes) == 2
    assert find_roof(points, HOUSE, min_plane_area=100).status is Status.NO_PLANES


@pytest.mark.parametrize(("density", "reach"), [(10, 0.5), (0.5, 1.6)])
def test_no_plane_reaches_beyond_the_cloud(density, reach):
    points = survey(GABLE, density)
    roof = find_roof(points[points.x < ORIGIN[0] + 8], HOUSE)
    assert roof.status is Status.PARTLY_COVERED
    assert covered(roof).bounds[2] < ORIGIN[0] + 8 + reach
    assert covered(roof).area > 65


def test_a_footprint_a_metre_off_loses_the_strip_over_the_ground():
    roof = find_roof(survey(GABLE, 10), affinity.translate(HOUSE, 0, 1))
    assert roof.status is Status.PARTLY_COVERED
    assert HOUSE.buffer(0.3).contains(covered(roof))
    assert covered(roof).area > 16 * 8.6


def test_a_skylight_without_returns_is_a_hole():
    points, glass = survey(GABLE, 10), placed(box(5, 1, 8, 4))
    roof = find_roof(points[~shapely.contains_xy(glass, points.x, points.y)], HOUSE)
    assert not covered(roof).intersects(glass.buffer(-0.5))
    assert covered(roof).area > 148


def test_a_footprint_far_larger_than_the_cloud():
    roof = find_roof(survey(GABLE, 2), placed(box(-20_000, -20_000, 20_000, 20_000)))
    assert roof.status is Status.PARTLY_COVERED
    assert covered(roof).symmetric_difference(HOUSE).area < 30


def test_each_footprint_gets_its_roof_and_status():
    faces = [*GABLE, level(box(22, 0, 28, 6), 4)]
    both = MultiPolygon([HOUSE, placed(box(22, 0, 28, 6))])
    given = [None, both, both, affinity.translate(HOUSE, 500), placed(box(17, 0, 21, 9))]
    roofs = find_planes(survey(faces, 5), clean_footprints(given), VALENCIA, PlaneSettings())
    assert [roof.building_id for roof in roofs] == [1, 2, 3, 4, 5]
    expected = ["no_geometry", "ok", "duplicate", "outside_cloud", "no_points"]
    assert [roof.status.value for roof in roofs] == expected
    assert [(face.whole.plane_id, face.whole.building_id) for face in roofs[1].faces] == [
        (1, 2),
        (2, 2),
        (3, 2),
    ]
    assert find_roof(Points.join([]), HOUSE).status is Status.OUTSIDE_CLOUD


@pytest.mark.parametrize("count", [1, 3, 4, 5, 12])
@pytest.mark.parametrize("step", [0.0, 0.7])
def test_points_in_a_row_or_on_one_spot_give_no_plane(count, step):
    along = np.arange(count) * step + 1
    points = Points(ORIGIN[0] + along, ORIGIN[1] + along / 2, along + 5, np.full(count, BUILDING, np.uint8))
    assert find_roof(points, HOUSE).status is Status.NO_PLANES


@pytest.mark.parametrize("density", [0.6, 8])
def test_neither_the_order_of_points_nor_far_points_matter(density):
    faces = [*GABLE, level(box(3, 2, 4, 3), 11), level(box(40, 0, 60, 30), 9)]
    points = survey(faces, density, pattern="random")
    points = replace(points, x=points.x.round(2), y=points.y.round(2), z=points.z.round(2))
    near = points.within(grown(HOUSE.bounds, CONTEXT_M))
    shuffled = near[np.random.default_rng(0).permutation(len(near))]
    assert find_roof(shuffled, HOUSE) == find_roof(points, HOUSE)


def test_one_bad_building_does_not_stop_the_run(monkeypatch):
    model_roofs, warnings = find.model_roofs, []

    def fails_on_small_ones(plots, *others):
        return model_roofs(plots, *others) if all(plot.outline.area > 100 for plot in plots) else 1 / 0

    monkeypatch.setattr(find, "model_roofs", fails_on_small_ones)
    footprints = clean_footprints([placed(box(17, 0, 21, 9)), HOUSE])
    progress = Progress(on_warning=warnings.append)
    roofs = find_planes(survey(GABLE, 2), footprints, VALENCIA, PlaneSettings(), progress)
    assert [roof.status for roof in roofs] == [Status.FAILED, Status.OK]
    assert len(warnings) == 1
    assert "Building 1" in warnings[0]


def test_a_cancel_within_a_building_is_not_a_failure():
    calls = iter(range(100))
    progress = Progress(lambda _: next(calls) >= 2)
    with pytest.raises(Cancelled):
        find_planes(survey(GABLE, 2), clean_footprints([HOUSE]), VALENCIA, PlaneSettings(), progress)


@pytest.mark.parametrize(
    "wrong",
    [
        {"roof_classes": ()},
        {"roof_classes": (6.5,)},
        {"roof_classes": (256,)},
        {"min_roof_height": -1},
        {"min_plane_area": float("nan")},
        {"obstacle_height": 0},
    ],
)
def test_wrong_settings_are_refused(wrong):
    with pytest.raises(InputError):
        PlaneSettings(**wrong)
