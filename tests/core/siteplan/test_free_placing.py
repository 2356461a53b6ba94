from dataclasses import replace
from functools import cache

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely import affinity, box

from heliotect.core.base.errors import Cancelled, InputError
from heliotect.core.base.progress import SILENT, Progress
from heliotect.core.geo.site import Site
from heliotect.core.report.siteplan import placement_report
from heliotect.core.siteplan.assessor import Assessor
from heliotect.core.siteplan.facades.blocks import Block
from heliotect.core.siteplan.facades.exposure import facade_exposure
from heliotect.core.siteplan.free import polish
from heliotect.core.siteplan.free.designs import schedule_of_drawing
from heliotect.core.siteplan.free.gauges import Obstacles
from heliotect.core.siteplan.free.measures import HoursGauge, SunlightGauge
from heliotect.core.siteplan.planner import place_buildings
from heliotect.core.siteplan.rules.names import Rule
from heliotect.core.siteplan.settings import (
    BuildingSize,
    ExposureSettings,
    Placing,
    PlotSettings,
    SearchSettings,
    Season,
    SunHoursSettings,
)
from heliotect.core.solar.sky.clear import extraterrestrial_sky
from heliotect.core.solar.sky.monthly import monthly_sky
from helpers.data import VALENCIA_GHI
from helpers.site_plans import (
    LAYOUTS,
    PAPER_SITE,
    awkward_blocks,
    broken_rules,
    cast_window,
    minute_suns,
    terrain_of,
)

SKY = extraterrestrial_sky(40.0, 1.0)
QUICK = SearchSettings(population=6, generations=2, runners_up=0)
ROUGH = replace(QUICK, local_search=False)
WINTER = ExposureSettings(season=Season.WINTER)
FEBRUARY = SunHoursSettings(2, 1)
SLAB = BuildingSize(1, 40, 10, 12)
ELL = shapely.Polygon([(0, 0), (24, 0), (24, 8), (8, 8), (8, 20), (0, 20)])


def place(plot, sizes, search=QUICK, objective=None, given=(), site=PAPER_SITE, **rules):
    chosen = PlotSettings(**{"placing": Placing.ANYWHERE, **rules})
    return place_buildings(plot, sizes, site, SKY, chosen, objective, search, **dict(given))


def blocks_of(plan):
    return [Block(building.geometry, building.height_m) for building in plan.buildings]


def cast_building_hours(blocks):
    """Each block's sunniest facade on 1 February, by the ray caster."""
    suns, hours = minute_suns(40, "02-01"), np.zeros(len(blocks))
    for facade in facade_exposure(blocks, PAPER_SITE, SKY).facades:
        hours[facade.building_id - 1] = max(hours[facade.building_id - 1], cast_window(facade, blocks, suns))
    return hours


@cache
def redrawn():
    drawn = [
        Block(ELL, 15.0),
        Block(affinity.translate(ELL, 0, 22), 15.0),
        Block(shapely.Point(40, 10).buffer(8, 4), 24.0),
    ]
    given = {"drawn": drawn, "ground_map": True, "sun": SunHoursSettings(ground_cell=4)}
    return drawn, place(box(0, 0, 90, 70), [], replace(QUICK, runners_up=1), given=given, min_distance=6)


def test_twelve_slabs_fit_ten_metres_apart():
    plot = box(0, 0, 185, 160)
    found = place(plot, [BuildingSize(12, 60, 12, 18)], ROUGH, min_distance=10)
    assert [b.geometry.area for b in found.best.buildings] == pytest.approx([720] * 12)
    assert not broken_rules(found.best, plot, distance=10)
    assert found.best.total_kwh >= found.plain.total_kwh


@settings(max_examples=9)
@given(st.integers(0, 10**6), st.floats(0, 6), st.floats(0, 12), st.sampled_from([None, 0.0, 20.0]))
def test_no_rule_is_broken_on_a_random_plot(seed, setback, distance, turn):
    rng, origin = np.random.default_rng(seed), np.array([500_000, 4_400_000])
    around = (np.arange(7) + rng.uniform(0, 0.7, 7)) * 2 * np.pi / 7
    corners = origin + rng.uniform(45, 85, (7, 1)) * np.column_stack([np.cos(around), np.sin(around)])
    yard, pond = shapely.buffer(shapely.points(origin + rng.uniform(-25, 25, (2, 2))), [3, 9])
    plot, neighbours = shapely.Polygon(corners) - yard, [Block(box(*corners[0], *corners[0] + 12), 9.0)]
    sizes = [BuildingSize(2, *rng.uniform(8, 22, 2), 12), BuildingSize(1, 26, 9, 20)]
    search = replace(QUICK, seed=seed, local_search=seed % 4 == 1)
    given = {"no_build": [pond], "neighbours": neighbours}
    found = place(plot, sizes, search, given=given, setback=setback, min_distance=distance, max_turn=turn)
    for plan in (found.best, *found.comparisons):
        assert not broken_rules(plan, plot, setback, distance, [pond], neighbours)
        assert [b.geometry.area for b in plan.buildings] == pytest.approx(
            [b.width_m * b.depth_m for b in plan.buildings]
        )
        assert all(turn is None or abs(b.rotation - found.rotation) <= turn + 1e-5 for b in plan.buildings)


def test_on_the_papers_case_it_beats_the_published_optimum():
    found = place(shapely.Point(0, 0), [BuildingSize()], replace(ROUGH, population=20))
    assert found.best.total_kwh > 1000 * LAYOUTS["G"][1]
    assert found.gain_is_small
    assert "too little to matter" in placement_report(found, PAPER_SITE, SKY, ExposureSettings())


def test_the_polish_takes_two_buildings_to_the_ends_of_a_strip():
    found = place(
        box(0, 0, 100, 24), [BuildingSize(2)], given={"no_build": [box(97, 12, 100, 24)]}, max_turn=0
    )
    west, _, east, _ = shapely.total_bounds([b.geometry for b in found.best.buildings])
    assert east - west == pytest.approx(97, abs=1.5)


@pytest.mark.parametrize("objective", [ExposureSettings(), WINTER])
def test_a_lone_slab_takes_the_best_of_all_angles(objective):
    found = place(box(0, 0, 80, 80), [SLAB], objective=objective)
    turned = [Block(affinity.rotate(box(0, 0, 40, 10), angle), 12.0) for angle in range(0, 180, 10)]
    kwh = [facade_exposure([block], PAPER_SITE, SKY, objective).total_kwh for block in turned]
    assert found.best.total_kwh == pytest.approx(max(kwh), rel=0.006)
    assert min(kwh) < 0.9 * max(kwh)


@pytest.mark.parametrize(
    ("rules", "azimuths"),
    [
        ({"rotation": 70}, {70}),
        ({"rotation": 30, "max_turn": 15}, {15}),
        ({"rotation": 70, "right_angles": True}, {160}),
    ],
)
def test_buildings_keep_to_the_allowed_angles_from_true_north(rules, azimuths):
    found = place(box(0, 0, 80, 80), [SLAB], objective=WINTER, site=Site(40.0, convergence=25), **rules)
    assert {round(f.azimuth) % 180 for f in found.facades if f.area_m2 > 400} == azimuths
    assert {round(found.best.buildings[0].rotation) % 180} == azimuths


def test_drawn_buildings_keep_their_shapes_and_the_drawing_is_scored_beside_them():
    drawn, found = redrawn()
    assert found.drawn.total_kwh == pytest.approx(facade_exposure(drawn, PAPER_SITE, SKY).total_kwh, rel=1e-4)
    assert found.best.total_kwh == pytest.approx(
        facade_exposure(blocks_of(found.best), PAPER_SITE, SKY).total_kwh, rel=1e-3
    )
    assert found.best.total_kwh > 1.05 * found.drawn.total_kwh
    assert found.drawn.broken == (Rule.DISTANCE,)
    assert not broken_rules(found.best, found.plot, distance=6)
    for block, before, after in zip(drawn, found.drawn.buildings, found.best.buildings):
        assert before.geometry.hausdorff_distance(block.footprint) < 1e-6
        back = affinity.rotate(after.geometry, after.rotation - before.rotation)
        shift = np.subtract(before.geometry.centroid.coords[0], back.centroid.coords[0])
        assert affinity.translate(back, *shift).hausdorff_distance(block.footprint) < 1e-4


def test_the_report_compares_with_plain_rows_and_the_drawing():
    found = redrawn()[1]
    html = placement_report(found, PAPER_SITE, SKY, ExposureSettings())
    gain = 100 * (found.best.total_kwh / max(p.total_kwh for p in found.comparisons[:-1]) - 1)
    for text in (
        f"{gain:.1f}\u202f% more sun than",
        "Plain rows",
        "as drawn breaks: the minimum distance of 6 m",
        "≥ 1.5 h",
    ):
        assert text in html
    assert ("too little to matter" in html) == (gain < 2)
    assert "Cells" not in html


def test_the_quick_gauges_agree_with_the_exact_method_and_with_their_own_trials():
    schedule, plot = schedule_of_drawing(awkward_blocks(), SILENT), box(-10, -30, 70, 70)
    town = [Block(box(x, y, x + 14, y + 9), 9.0 + x % 7) for x in range(-60, 140, 15) for y in (-50, 74)]
    rules, roofs = PlotSettings(max_neighbour_loss=5, min_sun_hours=4), ExposureSettings(with_roofs=True)
    sky, slope = monthly_sky(40.0, VALENCIA_GHI, (), 0.2), terrain_of(lambda x, y: 90 - 0.1 * y, cell=10)
    exact = Assessor(plot, 45, PAPER_SITE, sky, rules, roofs, FEBRUARY, town, slope)
    layout = schedule.drawn
    found = exact.assess(schedule.solids(layout, exact.ground))
    obstacles = Obstacles(
        schedule.designs, exact, np.random.default_rng(0).uniform((-10, -30), (70, 70), (250, 2))
    )
    sunlight, hours = SunlightGauge(obstacles, exact, 72, 18, SILENT), HoursGauge(obstacles, exact, 1, SILENT)
    assert len(exact.watched)
    assert sunlight.measure(layout) == pytest.approx(np.r_[found.after, found.new], rel=0.03)
    assert hours.measure(layout) == pytest.approx(np.r_[found.watched_hours, found.hours], abs=0.2)
    poses, last = layout.poses[1] + [(0, 0, 0), (14, -3, 40)], np.array([0, 2, 3, 4, 1])
    for gauge in (sunlight, hours):
        whole = [gauge.measure(layout.moved(1, pose)[last]) for pose in poses]
        assert gauge.trials(layout.without(1), layout.kinds[1], poses) == pytest.approx(np.array(whole))


@pytest.mark.parametrize("placing", Placing)
def test_a_neighbour_keeps_its_hours_of_sun(placing):
    house, dark = Block(box(8, 33, 20, 41), 6.0), Block(box(100, 0, 106, 6), 3.0)
    court = Block(box(96, -4, 110, 10) - box(99, -1, 107, 7), 30.0)
    tower, given = [BuildingSize(1, 22, 22, 30)], {"neighbours": [house, dark, court], "sun": FEBRUARY}
    free, bound = (
        place(box(0, 0, 90, 30), tower, given=given, placing=placing, max_turn=0, min_sun_hours=least)
        for least in (None, 7.5)
    )
    (lost, *_), (kept, never, _, own) = (
        cast_building_hours([house, dark, court, *blocks_of(f.best)]) for f in (free, bound)
    )
    assert never == 0
    assert lost < 7 < 7.4 < min(kept, own)
    assert [bound.neighbours[0].sun_after, bound.best.least_sun_hours] == pytest.approx([kept, own], abs=0.1)
    assert min(bound.neighbours[0].sun_after, bound.best.least_sun_hours) >= 7.5
    assert (bound.best.cells != ()) == (placing is Placing.GRID)


def test_a_new_building_leaves_its_sunniest_place_for_one_with_sun_at_the_ground_floor():
    around = [Block(box(-12, 2, -2, 30), 40.0), Block(box(12, -8, 90, -1), 9.0)]
    tower, given = [BuildingSize(1, 10, 10, 40)], {"neighbours": around, "sun": FEBRUARY}
    free, bound = (
        place(box(0, 0, 60, 12), tower, given=given, max_turn=0, min_sun_hours=least).best
        for least in (None, 6.5)
    )
    assert cast_building_hours(blocks_of(free) + around)[0] < 6
    assert cast_building_hours(blocks_of(bound) + around)[0] > 6.4
    assert bound.least_sun_hours >= 6.5
    assert bound.total_kwh < free.total_kwh


def test_the_limit_on_a_neighbours_loss_holds_by_the_exact_method():
    house = [Block(box(0, 63, 60, 72), 9.0)]
    before = facade_exposure(house, PAPER_SITE, SKY).total_kwh
    losses = []
    for cap in (None, 7):
        found = place(
            box(0, 0, 60, 60),
            [BuildingSize(2, 14, 14, 18)],
            given={"neighbours": house},
            max_neighbour_loss=cap,
        )
        after = facade_exposure(house, PAPER_SITE, SKY, neighbours=blocks_of(found.best)).total_kwh
        losses.append(100 * (1 - after / before))
    assert losses[1] <= 7.001 < losses[0]


@pytest.mark.parametrize("placing", Placing)
def test_in_winter_a_south_slope_beats_the_same_north_slope(placing):
    plot, sizes = box(-20, -45, 20, 45), [BuildingSize(3, 28, 10, 15)]
    slopes = [terrain_of(lambda x, y, r=rise: 200 + r * y, cell=10) for rise in (0.15, -0.15)]
    south, north = (
        place(plot, sizes, ROUGH, WINTER, {"terrain": slope}, placing=placing) for slope in slopes
    )
    assert south.best.total_kwh > 1.1 * north.best.total_kwh
    again = facade_exposure(blocks_of(north.best), PAPER_SITE, SKY, WINTER, terrain=slopes[1])
    assert north.best.total_kwh == pytest.approx(again.total_kwh, rel=0.002)
    for building in south.best.buildings:
        assert building.ground_m == pytest.approx(200 + 0.15 * building.geometry.centroid.y, abs=0.01)


def test_buildings_that_fit_to_the_millimetre_are_placed():
    found = place(box(0, 0, 50, 50), [BuildingSize(4)], ROUGH, min_distance=10)
    assert shapely.union_all([b.geometry for b in found.best.buildings]).bounds == pytest.approx(
        (0, 0, 50, 50), abs=1e-4
    )


@pytest.mark.parametrize(
    ("count", "rules", "message"),
    [
        (5, {"min_distance": 15}, "4 of the 5 buildings.*20 × 20 m: the minimum distance of 15 m"),
        (5, {"setback": 8, "min_distance": 1}, "4 of the 5.*: the setback of 8 m"),
        (7, {"given": {"no_build": [box(0, 0, 65, 20)]}}, "6 of the 7.*: the no-build areas"),
        (7, {"given": {"neighbours": [Block(box(0, 0, 65, 20), 3)]}}, "6 of the 7.*existing buildings"),
        (9, {"rotation": 45}, "of the 9.*: the allowed angles"),
        (10, {"min_distance": 1}, "9 of the 10.*: the plot's boundary"),
        (1, {"given": {"no_build": [box(-9, -9, 99, 99)]}}, "0 of the 1.*: the no-build areas"),
        (4, {"min_sun_hours": 9.5, "max_turn": 0, "given": {"sun": FEBRUARY}}, "3 of the 4.*: the 9.5 hours"),
        (1, {"min_sun_hours": 13}, "only 12.0 hours"),
        (1, {"given": {"drawn": [Block(ELL, None)]}}, "No building has both"),
    ],
)
def test_where_nothing_fits_it_says_how_many_did_and_why(count, rules, message):
    with pytest.raises(InputError, match=message):
        place(box(0, 0, 65, 65), [BuildingSize(count)], ROUGH, **rules)


def test_the_seed_decides_the_plan():
    first, again = (place(box(0, 0, 70, 50), [replace(SLAB, count=2)], ROUGH).best for _ in range(2))
    assert [b.geometry for b in first.buildings] == [b.geometry for b in again.buildings]


def test_it_can_be_cancelled_and_progress_only_rises():
    steps = []
    with pytest.raises(Cancelled):
        place(
            box(0, 0, 70, 50),
            [SLAB],
            given={"progress": Progress(lambda done: steps.append(done) or done > 0.9)},
        )
    assert np.diff(steps).min() > -1e-9


def test_in_a_crowd_the_polish_still_gains_and_keeps_the_rules(monkeypatch):
    monkeypatch.setattr(polish, "CROWD", 2)
    plot, sizes = shapely.Polygon([(0, 0), (110, 0), (30, 80)]), [BuildingSize(4, 14, 14)]
    rough, polished = (place(plot, sizes, search, min_distance=5).best for search in (ROUGH, QUICK))
    assert polished.total_kwh > rough.total_kwh
    assert not broken_rules(polished, plot, distance=5)
