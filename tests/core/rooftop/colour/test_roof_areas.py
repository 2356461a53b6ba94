import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from shapely.affinity import rotate, translate

from heliotect.core.base.errors import Cancelled, InputError
from heliotect.core.base.progress import Progress
from heliotect.core.geo.grid import Raster, grown
from heliotect.core.geo.polygons import valid_area
from heliotect.core.rooftop.colour import building
from heliotect.core.rooftop.colour.areas import CONTEXT_M, roof_areas
from heliotect.core.rooftop.colour.edits import Drawn
from heliotect.core.rooftop.colour.library.roof_types import build_library
from heliotect.core.rooftop.colour.library.samples import Sample
from heliotect.core.rooftop.colour.settings import MaskSettings
from helpers import photos
from helpers.photos import (
    GLASS,
    GRASS,
    GREY,
    GREY_IN_SHADE,
    PALE_TILE,
    POOL,
    TILE,
    TILE_IN_SHADE,
    WHITE,
    box,
    footprints,
    paint,
    planes,
    point,
    share_kept,
)

ROOF, NORTH_SIDE, SOUTH_SIDE = box(10, 9, 20, 12), box(10, 15, 20, 6), box(10, 9, 20, 6)
SKYLIGHT, MACHINE = box(13, 11, 0.8, 1.2), box(24, 11, 3, 2)
either_way = pytest.mark.parametrize("sampled", [False, True])


def areas_of(photo, outline=ROOF, plans=(), sampled=False, **settings):
    library = build_library(photo, [Sample(point(20, 12))]) if sampled else None
    return roof_areas(photo, footprints(outline), library, MaskSettings(**settings), planes(*plans))


@either_way
@pytest.mark.parametrize("pixel", [0.04, 0.1, 0.25])
@pytest.mark.parametrize("turn", [0, 33])
def test_clutter_becomes_holes_and_the_outline_stays_the_footprints(sampled, pixel, turn):
    roof, skylight, machine = (rotate(shape, turn, point(20, 12)) for shape in (ROOF, SKYLIGHT, MACHINE))
    photo = paint([(roof, TILE), (skylight, GLASS), (machine, WHITE)], pixel=pixel)
    (area,) = areas_of(photo, roof, sampled=sampled)
    assert (area.building_id, area.judged, len(area.geometry.interiors)) == (1, 1, 2)
    assert shapely.Polygon(area.geometry.exterior).equals(roof)
    assert share_kept([area], skylight) < 0.15
    assert share_kept([area], machine) < 0.05
    assert area.plan_m2 == pytest.approx(roof.area - skylight.area - machine.area, abs=4)
    assert shapely.get_num_coordinates(area.geometry) < 40


@either_way
@pytest.mark.parametrize("plans", [(), (NORTH_SIDE, SOUTH_SIDE)])
@pytest.mark.parametrize(("sunlit", "shaded"), [(TILE, TILE_IN_SHADE), (GREY, GREY_IN_SHADE)])
def test_the_shaded_side_of_a_gable_is_roof_but_its_chimney_is_not(sampled, plans, sunlit, shaded):
    chimney = box(20, 17, 1, 1)
    photo = paint([(ROOF, sunlit), (NORTH_SIDE, shaded), (chimney, WHITE)])
    (area,) = areas_of(photo, plans=plans, sampled=sampled)
    assert len(area.geometry.interiors) == 1
    assert share_kept([area], chimney) < 0.1
    assert area.plan_m2 > ROOF.area - 3


@either_way
def test_a_parapets_shadow_is_roof_and_a_skylight_as_dark_is_not(sampled):
    shadow, skylight = box(10, 9, 20, 1), box(15, 15, 2, 2.5)
    photo = paint([(ROOF, GREY), (shadow, GREY_IN_SHADE), (skylight, GREY_IN_SHADE)])
    assert share_kept(areas_of(photo, sampled=sampled), shadow) > 0.99
    assert share_kept(areas_of(photo, sampled=sampled), skylight) < 0.05
    assert share_kept(areas_of(photo, sampled=sampled, keep_shadows=False), shadow) < 0.1


@either_way
def test_a_stain_is_no_obstacle(sampled):
    (area,) = areas_of(paint([(ROOF, GREY), (MACHINE, (190, 188, 182))], noise=2), sampled=sampled)
    assert area.geometry.equals(ROOF)


def test_a_large_patch_of_other_roofing_is_roof_and_a_long_rooflight_is_not():
    patch, rooflight = box(10, 9, 5, 5), box(12, 17, 16, 1.2)
    found = areas_of(paint([(ROOF, TILE), (patch, PALE_TILE), (rooflight, WHITE)]))
    assert share_kept(found, patch) > 0.99
    assert share_kept(found, rooflight) < 0.05


@pytest.mark.parametrize("colour", [GRASS, POOL])
def test_a_tree_or_a_pool_is_not_roof_but_a_roof_may_be_painted_so(colour):
    patch = box(23, 9, 7, 7)
    assert share_kept(areas_of(paint([(ROOF, GREY), (patch, colour)])), patch) < 0.05
    assert share_kept(areas_of(paint([(ROOF, colour)], ground=GREY)), ROOF) > 0.99


def test_a_small_plane_of_its_own_colour_is_known_from_the_planes():
    dormer = box(14, 12, 3, 2)
    photo = paint([(ROOF, TILE), (dormer, WHITE)])
    assert share_kept(areas_of(photo), dormer) < 0.05
    assert share_kept(areas_of(photo, plans=(ROOF.difference(dormer), dormer)), dormer) > 0.99


@pytest.mark.parametrize("texture", ["mottled", "ribbed", "faded"])
def test_an_uneven_roof_keeps_its_area_and_loses_its_machine(texture):
    photo = paint([(ROOF, (150, 120, 105)), (MACHINE, WHITE)])
    x = np.arange(photo.grid.columns)
    light = {
        "mottled": 1 + 0.12 * np.kron(np.random.default_rng(0).normal(size=(75, 100)), np.ones((2, 2))),
        "ribbed": 1 + 0.15 * np.sin(x * 1.2),
        "faded": 1 + (x - 110) / 130,
    }[texture]
    photo.values[..., :3] = (photo.values[..., :3] * light[..., None]).clip(0, 255)
    found = areas_of(photo)
    assert share_kept(found, ROOF.difference(MACHINE)) > 0.97
    assert share_kept(found, MACHINE) < 0.1


@either_way
@pytest.mark.parametrize("gap", ["cropped", "transparent"])
def test_roof_beyond_the_photo_is_kept_in_one_piece_and_marked(sampled, gap):
    photo = paint([(ROOF, TILE), (SKYLIGHT, GLASS), (MACHINE, WHITE)])
    if gap == "cropped":
        photo = Raster(*photo.read(box(0, 0, 22, 30).bounds))
    else:
        photo.values[:, 110:] = 0
    (area,) = areas_of(photo, sampled=sampled)
    assert share_kept([area], box(22, 9, 8, 12)) == pytest.approx(1)
    assert share_kept([area], SKYLIGHT) < 0.15
    assert area.judged == pytest.approx(0.6, abs=0.01)


def test_buildings_off_the_photo_are_kept_whole_however_small():
    outlines = box(900, 0, 10, 10), shapely.Polygon(), box(41, 0, 1, 1) | box(41, 5, 9, 9)
    found = roof_areas(paint([]), footprints(*outlines), None, MaskSettings(shift_m=3))
    assert sorted((a.building_id, a.plan_m2, a.judged) for a in found) == [(1, 100, 0), (3, 1, 0), (3, 81, 0)]


@either_way
def test_a_building_under_the_minimum_area_is_not_lost(sampled):
    shed = box(19, 11, 2, 2.4)
    assert share_kept(areas_of(paint([(shed, TILE)]), shed, sampled=sampled), shed) == pytest.approx(1)


def test_roofs_whose_colour_is_in_no_sample_are_counted_in_one_warning():
    others = box(1, 1, 7, 7), box(32, 1, 7, 7)
    photo = paint([(ROOF, TILE), (others[0], WHITE), (others[1], GREY_IN_SHADE)])
    warnings, library = [], build_library(photo, [Sample(point(20, 12))])
    found = roof_areas(
        photo, footprints(ROOF, *others), library, MaskSettings(), (), Progress(on_warning=warnings.append)
    )
    assert [area.building_id for area in found] == [1]
    assert len(warnings) == 1
    assert "panels: 2. Add samples" in warnings[0]


@pytest.mark.parametrize("lean", [(2.4, -1.6), (0, 4), (0, 0)])
@pytest.mark.parametrize("plans", [(), (ROOF,)])
def test_the_shift_puts_a_leaning_roof_back(lean, plans):
    roof, skylight = translate(ROOF, *lean), translate(SKYLIGHT, *lean)
    walls = (ROOF | roof).convex_hull
    shadow = (ROOF | translate(ROOF, -4, 5)).convex_hull
    photo = paint([(shadow, (30, 42, 40)), (walls, PALE_TILE), (roof, GREY), (skylight, GLASS)])
    (area,) = areas_of(photo, plans=plans, shift_m=5)
    (hole,) = area.geometry.interiors
    assert hole.centroid.distance(SKYLIGHT.centroid) < 0.25
    assert area.plan_m2 > ROOF.area - 3


def test_overhanging_eaves_cause_no_shift():
    photo = paint([(ROOF.buffer(0.9, join_style="mitre"), TILE), (SKYLIGHT, GLASS)])
    assert areas_of(photo, shift_m=3) == areas_of(photo)


@either_way
@pytest.mark.parametrize(("pixel", "shift_m"), [(0.2, 0), (0.2, 8), (0.05, 0)])
def test_a_building_needs_only_the_photo_around_it(sampled, pixel, shift_m):
    photo, houses = photos.town(pixel, blocks=2 if pixel > 0.1 else 1)
    library = build_library(photo, [Sample(house) for house in houses]) if sampled else None
    settings, buildings = MaskSettings(shift_m=shift_m), footprints(*houses)
    one_by_one = [
        area
        for each in buildings
        for area in roof_areas(
            Raster(*photo.read(grown(each.geometry.bounds, CONTEXT_M))), [each], library, settings
        )
    ]
    assert one_by_one == roof_areas(photo, buildings, library, settings)
    assert all(area.geometry.interiors for area in one_by_one)


def test_drawn_areas_are_added_within_the_footprint_and_removed():
    photo = paint([(ROOF, TILE), (MACHINE, WHITE)])
    edits = {"add": Drawn([box(22, 0, 15, 15)]), "remove": Drawn([box(0, 0, 12, 30)])}
    (area,) = roof_areas(photo, footprints(ROOF), None, MaskSettings(), **edits)
    assert area.geometry.equals(box(12, 9, 18, 12))


def test_one_bad_building_is_kept_whole_and_reported(monkeypatch):
    def fail(*_):
        raise shapely.errors.GEOSException("side location conflict")

    monkeypatch.setattr(building, "obstacle_polygons", fail)
    warnings = []
    photo = paint([(ROOF, TILE), (MACHINE, WHITE)])
    (area,) = roof_areas(
        photo, footprints(ROOF), None, MaskSettings(), (), Progress(on_warning=warnings.append)
    )
    assert (area.geometry, area.judged) == (ROOF, 0)
    assert "Building 1" in warnings[0]


TOWN, HOUSES = photos.town(blocks=1)
TOWN.values[:40, :50, 3] = 0
TOWN_COLOURS = build_library(TOWN, [Sample(house) for house in HOUSES])


@given(st.integers(0, 10**6), st.sampled_from([0.05, 1, 5, 25]), st.booleans(), st.sampled_from([0, 2]))
def test_any_footprint_gives_valid_polygons_within_it(seed, size, sampled, shift_m):
    rng = np.random.default_rng(seed)
    corners = point(*rng.uniform(-3, 35, 2)).coords[0] + rng.uniform(-size, size, (2, 7, 2))
    outline, plan = (valid_area(shapely.Polygon(ring)) for ring in corners)
    library, warnings = TOWN_COLOURS if sampled else None, []
    progress, settings = Progress(on_warning=warnings.append), MaskSettings(shift_m=shift_m)
    found = roof_areas(TOWN, footprints(outline), library, settings, planes(plan), progress)
    assert not any("kept whole" in warning for warning in warnings)
    for area in found:
        assert area.geometry.geom_type == "Polygon"
        assert area.geometry.is_valid
        assert 0 <= area.judged <= 1
        assert area.geometry.difference(outline).area < 1e-6
    beyond = outline.difference(box(0, 0, 32, 32))
    assert sum(area.geometry.intersection(beyond).area for area in found) == pytest.approx(
        beyond.area, abs=1e-3
    )


def test_cancel():
    with pytest.raises(Cancelled):
        roof_areas(paint([]), footprints(ROOF), None, MaskSettings(), (), Progress(lambda done: done > 0.3))


@pytest.mark.parametrize("setting", [{"shift_m": 9}, {"hole_m2": -1}, {"deviations": float("nan")}])
def test_settings_out_of_range_are_refused(setting):
    with pytest.raises(InputError, match="must be between"):
        MaskSettings(**setting)
