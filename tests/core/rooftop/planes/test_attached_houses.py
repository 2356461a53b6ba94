"""Without footprints, houses that share a wall are told apart where their roofs show it."""

import numpy as np
import pytest
import shapely
from shapely import box

from heliotect.core.base.errors import InputError
from heliotect.core.base.progress import SILENT
from heliotect.core.rooftop.planes.find import find_planes
from heliotect.core.rooftop.planes.outlines.footprints import clean_footprints
from heliotect.core.rooftop.planes.settings import PlaneSettings
from heliotect.core.rooftop.planes.stage import roof_planes
from heliotect.core.rooftop.rules import Rules, following
from helpers.clouds import added, district, write_las
from helpers.roof_clouds import GABLE, ROOFS, VALENCIA, Face, footprint_of, level, placed, survey

PRACTICE = following(PlaneSettings(), Rules.CURRENT_PRACTICE)


def along(west, east, eaves):
    """A house whose ridge runs along the street."""
    return [
        Face(box(west, 0, east, 5), 35, 180, (0, 0, eaves)),
        Face(box(west, 5, east, 10), 35, 0, (0, 10, eaves)),
    ]


def across(west, east, depth=10):
    middle = (west + east) / 2
    return [
        Face(box(west, 0, middle, depth), 40, 270, (west, 0, 6)),
        Face(box(middle, 0, east, depth), 40, 90, (east, 0, 6)),
    ]


def houses_of(faces, density=10):
    footprints = clean_footprints([footprint_of(faces, 25)])
    return find_planes(survey(faces, density, 25), footprints, VALENCIA, PRACTICE)[0].houses


STREETS = {
    "steps": [*along(0, 7, 6), *along(7, 14, 6.6), *along(14, 21, 6.1), *along(21, 28, 9)],
    "gables": [face for west in range(0, 28, 7) for face in across(west, west + 7)],
    "turning ridges": [*along(0, 7, 6), *across(7, 14), *along(14, 21, 6), *across(21, 28)],
    "flat": [level(box(7 * n, 0, 7 * n + 7, 10), height) for n, height in enumerate((9, 10, 9.4, 10.5))],
}


@pytest.mark.parametrize("name", STREETS)
def test_a_street_is_parted_at_its_party_walls(name):
    houses = houses_of(STREETS[name])
    assert len(houses) == 4
    for west in range(0, 28, 7):
        true = placed(box(west, 0, west + 7, 10), 25)
        assert min(true.symmetric_difference(house.geometry).area for house in houses) < 4
    numbers = sorted(number for house in houses for number in house.plane_ids)
    assert numbers == list(range(1, len(STREETS[name]) + 1))


SINGLES = {
    **ROOFS,
    "annex": [*GABLE, level(box(4, 10, 12, 16), 3)],
    "penthouse": [level(box(0, 0, 30, 20), 12), level(box(8, 5, 20, 14), 15)],
    "double gable": [*across(0, 6), *across(6, 12)],
    "hall": [*across(0, 10, 25), *across(10, 20, 25)],
}


@pytest.mark.parametrize("name", SINGLES)
def test_one_building_stays_one(name):
    assert houses_of(SINGLES[name], 6) == ()


@pytest.fixture
def street(tmp_path):
    """Three flat roofs of 8 × 10 m in a row, and one that stands alone."""
    x, y = np.meshgrid(np.arange(0.2, 40, 0.4), np.arange(0.2, 10, 0.4))
    built = (x < 24) | (x > 32)
    heights = np.array([8.0, 9.0, 8.3, 0.0, 7.0])[(x // 8).astype(int)]
    return district(write_las(tmp_path / "street.las", added(x[built], y[built], heights[built], 6)))


def test_each_house_is_a_building_with_its_own_faces(street):
    roofs = roof_planes(street, None, PRACTICE, SILENT)
    outlines = {item.building_id: item.geometry for item in roofs.footprints}
    assert list(outlines) == list(roofs.statuses) == sorted(roofs.owners) == [1, 2, 3, 4]
    assert shapely.area(list(outlines.values())) == pytest.approx([80] * 4, rel=0.05)
    assert sorted(plane.building_id for plane in roofs.planes) == [1, 2, 3, 4]
    assert all(outlines[plane.building_id].buffer(0.01).contains(plane.geometry) for plane in roofs.planes)


def test_the_published_method_and_given_footprints_keep_their_buildings(street):
    published = roof_planes(street, None, following(PlaneSettings(), Rules.PUBLISHED), SILENT).footprints
    assert len(published) == 2
    assert len(roof_planes(street, [item.geometry for item in published], PRACTICE, SILENT).footprints) == 2


def test_an_unknown_choice_is_refused():
    with pytest.raises(InputError, match="apart"):
        PlaneSettings(attached_houses=True)
