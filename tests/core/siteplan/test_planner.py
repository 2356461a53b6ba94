from functools import cache
from itertools import combinations

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from shapely import affinity, box

from heliotect.core.base.errors import Cancelled, InputError
from heliotect.core.base.progress import SILENT, Progress
from heliotect.core.geo.site import Site
from heliotect.core.report.siteplan import placement_report
from heliotect.core.siteplan.facades.blocks import Block
from heliotect.core.siteplan.facades.exposure import facade_exposure
from heliotect.core.siteplan.planner import place_buildings
from heliotect.core.siteplan.rules.comparisons import conventional_plans
from heliotect.core.siteplan.rules.plot import lay_grid
from heliotect.core.siteplan.rules.rules import Programme, Rules
from heliotect.core.siteplan.search.neighbours import LossCap
from heliotect.core.siteplan.settings import BuildingSize, ExposureSettings, PlotSettings, SearchSettings
from heliotect.core.solar.sky.clear import extraterrestrial_sky
from helpers.site_plans import LAYOUTS, PAPER_SITE

SKY = extraterrestrial_sky(40.0, 0.5)
QUICK = SearchSettings(population=16, generations=6, runners_up=0)
PAIR = (BuildingSize(2),)
HERE = shapely.Point(0, 0)
ELL = affinity.rotate(box(0, 0, 130, 100).difference(box(80, 60, 130, 100)), 20, origin=(0, 0))
POND = shapely.Point(30, 55).buffer(12)
SIZES = (BuildingSize(3, 16, 10, 12, "Low <&> wide"), BuildingSize(2, 12, 12, 36, "Tower"))
STREET = [Block(affinity.rotate(box(x, 106, x + 22, 116), 20, origin=(0, 0)), 9.0) for x in (0, 25, 50)]


def place(plot=HERE, sizes=PAIR, grid=None, search=QUICK, site=PAPER_SITE, sky=SKY, **others):
    return place_buildings(plot, sizes, site, sky, grid, others.pop("objective", None), search, **others)


def rules_for(plot, sizes, grid):
    programme = Programme(sizes)
    return Rules(
        lay_grid(plot, programme.sizes.max(axis=0)[:2], PAPER_SITE, grid), programme, [], [], grid, SILENT
    )


@cache
def real_plot(cap=None):
    grid = PlotSettings(cell_size=18, setback=4, min_distance=9, max_neighbour_loss=cap)
    search = SearchSettings(population=20, generations=8, runners_up=2)
    compare = {"<b>Mine</b> & yours": (1, 2, 3, 4, 5)}
    return place(ELL, SIZES, grid, search, no_build=[POND, None], neighbours=STREET, compare=compare)


def blocks_of(plan):
    return [Block(building.geometry, building.height_m) for building in plan.buildings]


def test_every_plan_keeps_the_setback_the_distances_and_the_no_build_area():
    found = real_plot()
    assert found.rotation == pytest.approx(-20)
    for plan in (found.best, *found.runners_up, *found.comparisons[:-1]):
        shapes = [building.geometry for building in plan.buildings]
        assert plan.allowed
        assert [(b.name, b.height_m, round(b.geometry.area)) for b in plan.buildings] == [
            *[("Low <&> wide", 12, 160)] * 3,
            *[("Tower", 36, 144)] * 2,
        ]
        assert all(ELL.contains(shape) and ELL.boundary.distance(shape) > 3.99 for shape in shapes)
        assert not shapely.intersects(POND, shapes).any()
        assert min(a.distance(b) for a, b in combinations(shapes, 2)) > 8.99
        assert min(shape.distance(house.footprint) for shape in shapes for house in STREET) > 8.99
        assert plan.total_kwh <= found.best.total_kwh


def test_a_listed_plan_is_scored_as_given_even_if_it_breaks_the_rules():
    mine = real_plot().comparisons[-1]
    assert (mine.cells, mine.allowed) == ((1, 2, 3, 4, 5), False)


def test_runners_up_are_distinct():
    found = real_plot()
    plans = [{(b.cell, b.name) for b in plan.buildings} for plan in (found.best, *found.runners_up)]
    assert len(plans) == 3
    assert min(len(first - second) for first, second in combinations(plans, 2)) >= 2


def test_the_reported_scores_are_those_of_facade_exposure():
    found = real_plot()
    again = facade_exposure(blocks_of(found.best), PAPER_SITE, SKY, neighbours=STREET).total_kwh
    assert found.best.total_kwh == pytest.approx(again, rel=0.001)
    assert sum(facade.kwh for facade in found.facades) == pytest.approx(again, rel=0.001)
    assert found.convergence.final == pytest.approx(again, rel=0.01)
    alone = [facade_exposure([block], PAPER_SITE, SKY).total_kwh for block in blocks_of(found.best)]
    assert found.unshaded_kwh == pytest.approx(sum(alone))


@pytest.mark.parametrize("cap", [None, 5])
def test_the_neighbours_loss_is_reported_and_can_be_capped(cap):
    found = real_plot(cap)
    before, after = (
        np.array([b.kwh for b in facade_exposure(STREET, PAPER_SITE, SKY, neighbours=new).buildings])
        for new in ([], blocks_of(found.best))
    )
    losses = 100 * (1 - after / before)
    assert [neighbour.loss for neighbour in found.neighbours] == pytest.approx(losses, abs=0.01)
    assert found.best.neighbour_kwh == pytest.approx((before - after).sum(), rel=0.002)
    if cap is None:
        assert losses.max() > 6
    else:
        assert losses.max() <= cap
        assert all(plan.worst_loss <= cap for plan in found.runners_up)


def test_under_a_cap_the_best_of_all_allowed_plans_is_found():
    house, sizes = [Block(box(65, -25, 80, -5), 9.0)], (BuildingSize(2, 20, 20, 20),)
    every = {str(cells): cells for cells in combinations(range(1, 7), 2)}
    grid = PlotSettings(rows=2, columns=3, max_neighbour_loss=3)
    listed = place(HERE, sizes, grid, neighbours=house, compare=every).comparisons
    best = place(HERE, sizes, grid, neighbours=house).best
    assert best.total_kwh == pytest.approx(max(plan.total_kwh for plan in listed if plan.allowed), rel=1e-4)
    assert best.total_kwh < max(plan.total_kwh for plan in listed)


@pytest.mark.parametrize(("cap", "y"), [(100, 40), (0, -150)])
def test_a_cap_that_binds_nothing_changes_nothing(cap, y):
    """In winter no shadow falls towards the equator."""
    given = {"neighbours": [Block(box(-15, y, 15, y + 9), 9.0)], "objective": ExposureSettings(months=(12,))}
    capped, free = (
        place(grid=PlotSettings(rows=2, columns=2, max_neighbour_loss=c), **given) for c in (cap, None)
    )
    assert capped.best == free.best
    assert len(capped.neighbours) == 1


def test_the_cap_holds_even_if_its_quick_estimate_is_far_too_low(monkeypatch):
    estimate = LossCap._losses
    monkeypatch.setattr(LossCap, "_losses", lambda cap, taken: estimate(cap, taken) / 3)
    house = [Block(box(-60, 65, 60, 75), 9.0)]
    free, capped = (
        place(
            HERE, [BuildingSize(3)], PlotSettings(rows=4, columns=4, max_neighbour_loss=cap), neighbours=house
        )
        for cap in (None, 7)
    )
    # A third of the free plan's loss is under the cap, so only the exact check can refuse it.
    assert free.best.worst_loss / 3 < 7 < free.best.worst_loss
    assert capped.best.worst_loss <= 7


def test_a_cap_that_cannot_be_met_says_what_can():
    grid = PlotSettings(rows=2, columns=2, max_neighbour_loss=0.5)
    with pytest.raises(InputError, match=r"at most 0.5 % of its sun; the best reaches \d+\.\d %"):
        place(grid=grid, neighbours=[Block(box(-15, 35, 15, 45), 9.0)])


@pytest.mark.parametrize(("latitude", "side"), [(45.0, 1), (-45.0, -1), (75.0, 1)])
def test_a_building_keeps_out_of_the_shadow_of_a_slab_towards_the_equator(latitude, side):
    slabs = [Block(box(-60, y, 60, y + 10), 40.0) for y in (-65, 55)]
    grid, sky = PlotSettings(rows=3, columns=1), extraterrestrial_sky(latitude, 0.5)
    found = place(HERE, [BuildingSize(1, height=10)], grid, site=Site(latitude), sky=sky, neighbours=slabs)
    assert side * found.best.buildings[0].geometry.centroid.y == pytest.approx(30)


def test_a_neighbour_takes_up_its_ground_even_without_a_height():
    found = place(grid=PlotSettings(rows=1, columns=3), neighbours=[Block(box(25, 0, 30, 5), None)])
    assert found.best.cells == (1, 2)


def test_conventional_plans_are_the_published_ones():
    plans = conventional_plans(rules_for(HERE, [BuildingSize()], PlotSettings()))
    cells = [tuple(plans[name] + 1) for name in ("Rows", "Columns", "Diagonal")]
    assert cells == [LAYOUTS[layout][0] for layout in "ABE"]


def test_cells_count_eastwards_from_the_south_west_of_true_north():
    grid = lay_grid(HERE, np.array([20, 20]), Site(40.0, convergence=90.0), PlotSettings(rows=2, columns=3))
    # The map's y axis points east here, and its x axis south.
    assert grid.centres[[0, 1, 3]] == pytest.approx(np.array([(15, -30), (15, 0), (-15, -30)]))


@given(st.floats(-44, 44), st.integers(1, 6), st.integers(1, 6), st.floats(-0.5, 0.5))
def test_a_rectangle_at_any_angle_gets_all_its_cells(angle, rows, columns, error):
    plot = affinity.rotate(box(0, 0, 30 * columns + error, 30 * rows + error), angle)
    rules = rules_for(affinity.translate(plot, 500_000, 4_000_000), [BuildingSize(1)], PlotSettings())
    assert (rules.grid.rows, rules.grid.columns, rules.usable.sum()) == (rows, columns, rows * columns)


@given(st.floats(0, 45), st.integers(0, 1000))
def test_a_repaired_plan_keeps_the_distance(distance, seed):
    rules = rules_for(HERE, SIZES, PlotSettings(rows=7, columns=7, rotation=30, min_distance=distance))
    rng = np.random.default_rng(seed)
    plan = rules.scatter(rng)
    assert rules.repair(plan, rng, 500)
    shapes = rules.grid.boxes(rules.grid.centres[plan], rules.sizes[rules.kinds, :2])
    assert min(a.distance(b) for a, b in combinations(shapes, 2)) >= max(distance - 0.01, 1)


def test_the_only_plan_that_fits_is_found():
    found = place(sizes=[BuildingSize(9)], grid=PlotSettings(rows=5, columns=5, min_distance=20))
    assert found.best.cells == (1, 3, 5, 11, 13, 15, 21, 23, 25)


def test_buildings_that_fill_their_cells_share_walls():
    found = place(sizes=[BuildingSize(4, 30, 30)], grid=PlotSettings(rows=2, columns=2))
    whole = facade_exposure([Block(box(0, 0, 60, 60), 30.0)], PAPER_SITE, SKY).total_kwh
    assert [found.best.total_kwh, found.convergence.final] == pytest.approx([whole, whole], rel=0.002)


@pytest.mark.parametrize(
    ("chosen", "message"),
    [
        (
            {"sizes": [BuildingSize(10)], "plot": box(0, 0, 90, 90)},
            "10 buildings of 20 × 20 m do not fit.*9 cells",
        ),
        ({"sizes": SIZES, "plot": box(0, 0, 60, 60)}, "5 buildings do not fit.*4 cells"),
        ({"plot": box(0, 0, 15, 300)}, "do not fit.*0 cells"),
        ({"no_build": [box(-200, -200, 200, 200)]}, "do not fit.*0 cells"),
        (
            {"sizes": [BuildingSize(5)], "grid": PlotSettings(rows=3, columns=3, min_distance=20)},
            "5 buildings at a minimum distance of 20 m.*about 4",
        ),
        ({"sizes": [BuildingSize(2, 35)]}, "35 m is larger than its cell of 30 m"),
        ({"plot": box(0, 0, 90, 90), "grid": PlotSettings(setback=50)}, "setback of 50 m leaves nothing"),
        ({"plot": shapely.LineString([(0, 0), (9, 9)])}, "no area"),
        ({"plot": box(0, 0, 1e6, 1e6)}, "the limit is 10000"),
        ({"grid": PlotSettings(rows=5000, columns=5000)}, "25000000 cells, and the limit is 10000"),
        ({"sizes": [BuildingSize(150), BuildingSize(150)]}, "300, but must be between 1 and 200"),
        (
            {
                "sizes": [BuildingSize(1, height=h) for h in range(5, 25)],
                "grid": PlotSettings(rows=90, columns=90),
            },
            "20 different sizes on 8100 cells.*limit is 400 MB",
        ),
        ({"compare": {"Mine": (1,)}}, "'Mine' lists 1 cells.*each of the 2"),
        ({"compare": {"Mine": (1, 101)}}, "'Mine'.*Use 1 to 100"),
        ({"compare": {"Mine": (7, 7)}}, "'Mine' lists a cell twice"),
        (
            {"sky": extraterrestrial_sky(80.0, 1), "objective": ExposureSettings(months=(12,))},
            "does not rise",
        ),
    ],
)
def test_what_cannot_be_done_gets_a_message(chosen, message):
    with pytest.raises(InputError, match=message):
        place(**chosen)


@pytest.mark.parametrize("at", [0.08, 0.2, 0.6, 0.9])
def test_it_can_be_cancelled_and_progress_only_rises(at):
    steps = []
    with pytest.raises(Cancelled):
        place(
            grid=PlotSettings(rows=3, columns=3),
            progress=Progress(lambda done: steps.append(done) or done > at),
        )
    assert np.diff(steps).min() > -1e-9


def test_the_report_names_the_sky_and_the_plans_and_keeps_text_as_text():
    found = real_plot()
    html = placement_report(
        found, PAPER_SITE, SKY, ExposureSettings(months=(1, 12)), "<script>&", [("a<", "b&")]
    )
    gain = 100 * (found.best.total_kwh / found.comparisons[0].total_kwh - 1)
    for text in (SKY.label, "Jan, Dec", "Runner-up 2", "Diagonal", f"{gain:.1f}\u202f%", "<polyline"):
        assert text in html
    for text in (
        "&lt;script&gt;&amp;",
        "&lt;b&gt;Mine&lt;/b&gt; &amp; yours (breaks the rules)",
        "Low &lt;&amp;&gt;",
    ):
        assert text in html
    assert "<script>" not in html
    assert "<b>" not in html
