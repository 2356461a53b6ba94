"""Real surveys."""

import numpy as np
import pytest
import shapely

from heliotect.core.geo.grid import grown
from heliotect.core.io.lidar.points import OVERLAP
from heliotect.core.rooftop.planes.find import find_planes
from heliotect.core.rooftop.planes.outlines.alpha_shapes import outline_buildings
from heliotect.core.rooftop.planes.outlines.footprints import clean_footprints
from heliotect.core.rooftop.planes.settings import PlaneSettings
from helpers.data import shared
from helpers.references.plane_scores import SITE, read_geopackage, read_points, score, thinned
from helpers.roof_clouds import assert_sound, highest_through


def roofs_of(points, outlines=None, **settings):
    settings = PlaneSettings(**settings)
    outlines = outline_buildings(points, settings) if outlines is None else outlines
    return find_planes(points, clean_footprints(outlines), SITE, settings)


def planes_of(roofs):
    return [plane for roof in roofs for face in roof.faces for plane in face.clear_planes(SITE)]


@pytest.fixture(scope="module")
def delft():
    folder = shared("delft")
    return folder, read_points(folder), read_geopackage(folder / "reference_footprints.gpkg", "footprints")[0]


def test_delft_matches_its_reference_and_nothing_stands_on_what_is_clear(delft):
    folder, points, footprints = delft
    roofs = roofs_of(points, footprints)
    result = score(roofs, folder)
    assert result.area_within_5deg >= 0.95
    assert result.faces_matched >= 0.90
    assert result.median_vertices <= 12
    assert_sound([face.whole for roof in roofs for face in roof.faces], shapely.union_all(footprints))
    assert_sound(planes_of(roofs), shapely.union_all(footprints))
    assert highest_through(planes_of(roofs), points, SITE) < 0.3


def test_delft_at_the_density_of_spains_survey(delft):
    folder, points, footprints = delft
    scores = [score(roofs_of(thinned(points, seed), footprints), folder) for seed in range(5)]
    assert np.mean([each.area_within_5deg for each in scores]) >= 0.78


def test_delft_without_footprints(delft):
    folder, points, footprints = delft
    outlines = np.array(outline_buildings(points, PlaneSettings()))
    outlines = outlines[shapely.intersects(outlines, shapely.union_all(footprints))]
    roofs = roofs_of(points, outlines)
    assert score(roofs, folder).area_within_5deg >= 0.85
    assert_sound(planes_of(roofs), shapely.union_all(outlines))


def test_tarragonas_overlap_points_do_not_break_up_its_roofs():
    points = read_points(shared("tarragona")).within(grown((352_000, 4_554_000, 352_250, 4_554_060), 10))
    with_overlap = planes_of(roofs_of(points))
    without = planes_of(roofs_of(points[points.classification != OVERLAP]))
    assert sum(p.area_m2 for p in with_overlap) == pytest.approx(sum(p.area_m2 for p in without), rel=0.08)
    assert len(with_overlap) < 1.5 * len(without)
