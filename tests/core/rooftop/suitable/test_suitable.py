import math
from dataclasses import replace

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from shapely import box

from heliotect.core.base.errors import Cancelled, InputError
from heliotect.core.base.progress import Progress
from heliotect.core.geo.contour import positive_region
from heliotect.core.geo.grid import Grid, Raster, grown
from heliotect.core.geo.read_ahead import ReadAhead
from heliotect.core.geo.site import Site
from heliotect.core.rooftop.suitable.areas import FUNNEL_STEPS, suitable_areas
from heliotect.core.rooftop.suitable.settings import SuitableSettings
from heliotect.core.rooftop.suitable.threshold import sunniest_roof
from helpers.roof_shapes import EAST, NORTH, placed, ragged_shapes, roof

SITE = Site(39.0)
DEFAULTS = SuitableSettings()
NO_MARGINS = SuitableSettings(edge_setback=0, flat_edge_setback=0, obstacle_clearance=0)
TURNS = st.floats(0, 360)
SLAB = roof(box(0, 0, 20, 10))


def raster(value_at, turn=0.0, cell=0.5, bounds=(-30, -30, 30, 30)):
    """From a function of the x and y that a shape had before it was placed."""
    grid = Grid.covering(placed(box(*bounds)).bounds, cell)
    east, north = np.meshgrid(grid.centres()[0] - EAST, grid.centres()[1] - NORTH)
    cos, sin = math.cos(math.radians(turn)), math.sin(math.radians(turn))
    values = value_at(east * cos - north * sin, east * sin + north * cos) + np.zeros(grid.shape)
    return Raster(values.astype(np.float32), grid)


def kept(plane, settings=DEFAULTS, site=SITE, **more):
    return sum(piece.area_m2 for piece in suitable_areas([plane], site, settings, **more).areas)


@given(st.floats(90, 270))
def test_margins_are_measured_on_the_slope(aspect):
    (piece,) = suitable_areas([roof(box(0, 0, 10, 6) - box(4, 2, 5, 3), 40, aspect)], SITE, DEFAULTS).areas
    assert piece.area_m2 == pytest.approx(9.4 * 5.4 - 1.6 * 1.6)
    assert piece.z_max == pytest.approx(20 - 0.3 * math.sin(math.radians(40)))
    assert shapely.get_num_coordinates(piece.geometry) == 10
    assert (piece.plane_id, piece.building_id, piece.slope, piece.aspect) == (1, 7, 40, aspect)


def test_a_flat_roof_has_its_own_setback():
    assert kept(SLAB) == pytest.approx(19 * 9)


@given(ragged_shapes(), TURNS)
def test_pieces_are_valid_and_keep_their_distance(shape, turn):
    plane = roof(shape, 0, turn)
    shade = raster(lambda x, y: 1100 + 400 * np.sin(x / 2) * np.cos(y / 3), turn - 180)
    found = suitable_areas([plane], SITE, DEFAULTS, shade)
    assert list(np.round(found.funnel, 6)) == sorted(np.round(found.funnel, 6), reverse=True)
    assert found.funnel[-1] == pytest.approx(sum(piece.area_m2 for piece in found.areas))
    assert found.areas
    for piece in found.areas:
        assert piece.geometry.is_valid
        assert plane.geometry.contains(piece.geometry)
        assert piece.geometry.distance(plane.geometry.exterior) > 0.49
        assert all(piece.geometry.distance(hole) > 0.29 for hole in plane.geometry.interiors)
    unturned = raster(lambda x, y: 1100 + 400 * np.sin(x / 2) * np.cos(y / 3))
    assert found.funnel[-1] == pytest.approx(kept(roof(shape), irradiation=unturned), rel=0.04)


@pytest.mark.parametrize(
    ("latitude", "window", "expected"),
    [
        (39, (None, None), [90, 135, 180, 225, 270]),
        (-33, (None, None), [0, 45, 90, 270, 315]),
        (7, (None, None), list(range(0, 360, 45))),
        (39, (67.5, 247.5), [90, 135, 180, 225]),
        (39, (300, 50), [0, 45, 315]),
        (39, (0, 360), list(range(0, 360, 45))),
    ],
)
def test_aspects(latitude, window, expected):
    planes = [roof(box(0, 0, 8, 5), 30, aspect) for aspect in range(0, 360, 45)]
    settings = SuitableSettings(aspect_from=window[0], aspect_to=window[1])
    assert [piece.aspect for piece in suitable_areas(planes, Site(latitude), settings).areas] == expected


@pytest.mark.parametrize(("slope", "aspect", "suits"), [(5, 0, True), (5.1, 0, False), (61, 180, False)])
def test_slopes(slope, aspect, suits):
    assert bool(kept(roof(box(0, 0, 8, 5), slope, aspect))) == suits


def test_the_funnel_gives_the_area_after_each_step():
    planes = [SLAB, roof(box(0, 0, 5, 4), 30, 0), roof(box(-5, 0, -3, 2))]
    mask = [placed(box(-20, -20, 16, 20))]
    shade = raster(lambda x, y: 1000 + 50 * (x - 5))
    found = suitable_areas(planes, SITE, replace(DEFAULTS, min_irradiation=1000), shade, roofs=mask)
    assert len(FUNNEL_STEPS) == len(found.funnel)
    assert found.funnel == pytest.approx([224, 184, 164, 15.5 * 9 + 1, 11 * 9, 11 * 9], abs=0.1)


def test_holes_in_the_mask_are_obstacles():
    mask = [placed(box(-1, -1, 21, 11) - box(4, 4, 5, 5)), placed(box(100, 0, 110, 10))]
    assert kept(SLAB, roofs=mask) == pytest.approx(19 * 9 - 1.6 * 1.6)
    holed = roof(box(0, 0, 20, 10) - box(10, 4, 11, 5) - box(14, 4, 15, 5))
    assert kept(holed, roofs=mask) == pytest.approx(19 * 9 - 3 * 1.6 * 1.6)
    assert kept(SLAB, roofs=mask[1:]) == kept(SLAB, roofs=[]) == 0


def test_slivers_and_specks_go():
    shape = box(0, 0, 5, 5) | box(5, 2, 9, 2.4) | box(9, 2, 10, 3)
    assert kept(roof(shape), NO_MARGINS) == pytest.approx(25)


@given(TURNS, st.sampled_from([0.25, 0.5, 1.0]))
def test_a_cut_by_irradiation_is_straight_at_any_turn(turn, cell):
    shade = raster(lambda x, y: np.where(x < 8, 500, 1500), turn, cell)
    (piece,) = suitable_areas([roof(box(0, 0, 20, 10), 0, 180 + turn)], SITE, DEFAULTS, shade).areas
    assert piece.geometry.hausdorff_distance(placed(box(8, 0.5, 19.5, 9.5), turn)) < 0.2 + 0.6 * cell
    assert shapely.get_num_coordinates(piece.geometry) <= 10


def test_speckle_and_the_dark_rim_of_a_raster_cut_nothing():
    def value_at(x, y):
        inner = (x > 0.5) & (x < 19.5) & (y > 0.5) & (y < 9.5)
        return np.where(inner & (np.random.default_rng(1).random(x.shape) > 0.03), 1500, 300)

    assert kept(SLAB, NO_MARGINS, irradiation=raster(value_at)) == pytest.approx(200)


@pytest.mark.parametrize(
    ("value", "best", "least", "suits"),
    [
        (990, None, None, False),
        (1000, None, None, True),
        (1010, 2000, None, True),
        (990, 2000, None, False),
        (780, 1100, None, True),
        (760, 1100, None, False),
        (1100, 1100, 1200, False),
        (0, 1100, 0, True),
    ],
)
def test_the_threshold(value, best, least, suits):
    settings = SuitableSettings(min_irradiation=least)
    assert bool(kept(SLAB, settings, irradiation=raster(lambda x, y: value), best_plane=best)) == suits


@pytest.mark.parametrize(
    "irradiation",
    [raster(lambda x, y: np.where(x < 8, np.nan, 1500)), raster(lambda x, y: 1500, bounds=(8, -30, 30, 30))],
    ids=["no data", "off the raster"],
)
def test_roof_without_a_value_is_left_out_with_a_warning(irradiation):
    warnings = []
    area = kept(SLAB, NO_MARGINS, irradiation=irradiation, progress=Progress(on_warning=warnings.append))
    assert area == pytest.approx(120)
    assert warnings == ["80 m² of roof are left out because the irradiation raster has no value there."]


def test_a_raster_elsewhere_is_refused():
    with pytest.raises(InputError, match="do not overlap"):
        kept(SLAB, irradiation=raster(lambda x, y: 1500, bounds=(500, 500, 520, 520)))


def test_a_plane_depends_only_on_what_is_near():
    whole = raster(lambda x, y: 1100 + 400 * np.sin(x / 2) * np.cos(y / 3))
    near = Raster(*whole.read(grown(SLAB.geometry.bounds, 1)))
    together = suitable_areas([roof(box(-20, -20, -5, -5), plane_id=2), SLAB], SITE, DEFAULTS, whole).areas
    alone = suitable_areas([SLAB], SITE, DEFAULTS, near).areas
    assert alone == tuple(piece for piece in together if piece.plane_id == 1)


def test_the_sunniest_roof_stands_in_only_for_a_yearly_raster():
    assert sunniest_roof([SLAB], SITE, raster(lambda x, y: np.where(y < 0, 5000, 1200)), "sun.tif") == 1200
    for daily in (3.1, 3100):
        with pytest.raises(InputError, match=r"sun\.tif, which cannot be kWh/m² a year"):
            sunniest_roof([SLAB], Site(52.0), raster(lambda x, y, daily=daily: daily), "sun.tif")


@given(st.integers(0, 1000))
def test_a_contour_parts_the_positive_cells_from_the_others(seed):
    field = np.random.default_rng(seed).integers(-2, 3, (9, 12)).astype(float)
    grid = Grid(EAST, NORTH, 0.5, 1.0, 9, 12)
    region = positive_region(field, grid)
    assert region.is_valid
    assert (shapely.contains_xy(region, *np.meshgrid(*grid.centres())) == (field > 0)).all()


@pytest.mark.parametrize(
    "wrong",
    [{"aspect_from": 90}, {"aspect_from": 9, "aspect_to": 9}, {"edge_setback": -1}, {"flat_slope": 95}],
)
def test_impossible_settings_are_refused(wrong):
    with pytest.raises(InputError):
        SuitableSettings(**wrong)


@given(*[st.integers(-50, 700)] * 4)
def test_reading_ahead_gives_the_same_cells(west, south, width, height):
    plain = Raster(np.arange(500 * 600).reshape(500, 600), Grid(0, 500, 1, 1, 500, 600))
    bounds = west, south, west + abs(width), south + abs(height)
    assert np.array_equal(Raster(ReadAhead(plain), plain.grid).read(bounds)[0], plain.read(bounds)[0])


def test_a_plane_that_cannot_be_processed_is_left_out_with_a_warning():
    bow_tie = replace(SLAB, plane_id=2, geometry=placed(shapely.Polygon([(0, 0), (9, 9), (9, 0), (0, 9)])))
    warnings, mask = [], [placed(box(-1, -1, 8, 11))]
    found = suitable_areas(
        [bow_tie, SLAB], SITE, DEFAULTS, roofs=mask, progress=Progress(on_warning=warnings.append)
    )
    assert [piece.plane_id for piece in found.areas] == [1]
    assert warnings == ["Plane 2 of building 7 is left out: its outline cannot be processed."]


def test_cancel():
    with pytest.raises(Cancelled):
        kept(SLAB, progress=Progress(lambda _: True))
