import math

import numpy as np
import pytest
import shapely
from shapely import affinity

from heliotect.core.base.errors import InputError
from heliotect.core.base.progress import Progress
from heliotect.core.geo.grid import Grid, Raster
from heliotect.core.geo.site import Site
from heliotect.core.rooftop.energy.settings import Cooling
from heliotect.core.rooftop.layout.records import Mounting
from heliotect.core.rooftop.layout.settings import Facing
from helpers.drawn_panels import LENGTH, as_features, drawn, panel_kwh, yields
from helpers.layouts import lay, quick_sky, rectangle, surface, surface_model

ROOF = rectangle(22, 14, 25, (0, 0))
TOWER = shapely.box(-6, -14, 12, -6)
DEPTH = LENGTH * math.cos(math.radians(30))


def quick(features, dsm=None, **more):
    return yields(features, dsm, quick_sky(), **more)


def pitched_roof():
    """It rises by 30° to the north, from 5 m at y = 0."""
    grid = Grid.covering((-20, -20, 40, 40), 0.5)
    x, y = np.meshgrid(*grid.centres())
    on = (x > -2) & (x < 14) & (y > -1) & (y < 14)
    return Raster(np.where(on, 5 + y * math.tan(math.radians(30)), 0).astype(np.float32), grid)


@pytest.mark.parametrize(
    ("slope", "settings"),
    [
        (0, {"row_pitch": 2.6}),
        (8, {}),
        (0, {"facings": (Facing.EAST_WEST,)}),
        (30, {"coplanar_cooling": Cooling.CLOSE}),
    ],
)
def test_an_unedited_layout_gives_each_panel_its_yield_again(slope, settings):
    site, dsm = Site(39.0, convergence=7.0), surface_model((TOWER, 25))
    system = lay([surface(ROOF, slope, 150)], dsm=dsm, site=site, **settings)
    found = quick(as_features([system]), dsm, site=site)
    assert panel_kwh(found) == pytest.approx([panel.kwh_year for panel in system.panels], rel=0.002)
    for again, array in zip(found.systems[0].arrays, system.arrays):
        assert (again.array_id, again.panels, again.resting_side) == (
            array.array_id,
            array.panels,
            array.resting_side,
        )
        assert again.monthly_kwh == pytest.approx(array.monthly_kwh, rel=0.002)
    for again, panel in zip(found.systems[0].panels, system.panels):
        corners = (shapely.get_coordinates(p.geometry, include_z=True) for p in (again, panel))
        np.testing.assert_allclose(*corners, atol=1e-3)


def test_deleting_the_front_row_gives_the_next_the_yield_of_a_front_row():
    features = drawn(3, 8)
    before, after = np.array(panel_kwh(quick(features))), np.array(panel_kwh(quick(features[8:])))
    assert (before[8:16] < 0.97 * before[:8]).all()
    assert after[:8] == pytest.approx(before[:8])


def test_the_order_of_the_features_changes_nothing():
    features, order = drawn(3, 5, azimuth=200), np.random.default_rng(0).permutation(15)
    shuffled = panel_kwh(quick([features[index] for index in order]))
    assert shuffled == pytest.approx(np.array(panel_kwh(quick(features)))[order])


def test_a_longer_polygon_casts_a_longer_shadow():
    front, back = drawn(1, 6, at=(0, -1)), drawn(1, 6, at=(0, 2))
    longer = [{**f, "geometry": affinity.scale(f["geometry"], 1, 1.5, origin=(0, -1 + DEPTH))} for f in front]
    assert sum(panel_kwh(quick(longer + back))[6:]) < 0.98 * sum(panel_kwh(quick(front + back))[6:])


def test_rows_that_touch_are_one_table_and_do_not_shade_each_other():
    assert panel_kwh(quick(drawn(3, 4, DEPTH + 0.02))) == pytest.approx(panel_kwh(quick(drawn())) * 12)


def test_panels_without_z_rest_on_a_flat_roof_or_lie_in_a_pitched_one():
    on_flat = quick(drawn(2, 4), surface_model((shapely.box(-5, -5, 15, 15), 12)))
    assert panel_kwh(on_flat) == pytest.approx(panel_kwh(quick(drawn(2, 4))))
    assert shapely.get_coordinates(on_flat.systems[0].panels[5].geometry, include_z=True)[
        :, 2
    ].min() == pytest.approx(12.1)

    panels = quick(drawn(3, 4, DEPTH + 0.3), pitched_roof()).systems[0].panels
    assert {(panel.mounting, panel.cooling) for panel in panels} == {(Mounting.COPLANAR, Cooling.CLOSE)}
    assert max(panel.shade_loss for panel in panels) < 0.5
    _, y, z = shapely.get_coordinates([panel.geometry for panel in panels], include_z=True).T
    np.testing.assert_allclose(z, 5.1 + y * math.tan(math.radians(30)), atol=0.1)


def test_a_panel_moved_up_its_roof_keeps_its_yield():
    warnings, dsm = [], pitched_roof()
    features = as_features(quick(drawn(1, 3), dsm).systems)
    features[1]["geometry"] = affinity.translate(features[1]["geometry"], 0, 6)
    found = panel_kwh(quick(features, dsm, log=Progress(on_warning=warnings.append)))
    assert found[1] == pytest.approx(found[0], rel=0.005)
    assert warnings == ["These panels lay inside a roof, and now rest on it: 2."]


def test_a_panel_under_a_tree_stays_there():
    dsm, warnings = surface_model(), []
    dsm.values[:] = np.random.default_rng(0).uniform(6, 9, dsm.grid.shape)
    found = quick(as_features(quick(drawn()).systems), dsm, log=Progress(on_warning=warnings.append))
    assert found.systems[0].panels[0].shade_loss > 80
    assert "under a tree: 1." in warnings[0]


def test_a_new_panel_with_z_of_0_stands_level_with_its_neighbours():
    features = as_features(quick(drawn(2, 3)).systems)
    for feature in features:
        feature["geometry"] = affinity.translate(feature["geometry"], zoff=15)
    before = panel_kwh(quick(features))
    features[4]["geometry"] = shapely.force_3d(shapely.force_2d(features[4]["geometry"]))
    assert panel_kwh(quick(features)) == pytest.approx(before)


def test_panels_off_the_surface_model_are_not_shaded_by_its_altitude():
    dsm = surface_model((shapely.box(-99, -99, 99, 99), 600))
    dsm.values[100:140, 100:140] = np.nan
    x, y = dsm.grid.west + 60, dsm.grid.north - 60
    assert panel_kwh(quick(drawn(at=(x, y)), dsm)) == pytest.approx(panel_kwh(quick(drawn())))


def test_a_copy_gets_a_new_number_and_the_others_keep_theirs():
    features = [{**f, "panel_id": n} for f, n in zip(drawn(1, 4), (7, 9, 7, None))]
    assert [panel.panel_id for panel in quick(features).systems[0].panels] == [7, 9, 10, 11]


def test_panels_that_stand_together_and_face_one_way_are_an_array():
    (system,) = quick(drawn(2, 3) + drawn(1, 2, at=(30, 0)) + drawn(1, 1, tilt=10, at=(4, 0))).systems
    assert [array.panels for array in system.arrays] == [6, 2, 1]
    assert system.arrays[0].row_pitch_m == pytest.approx(2.2)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"watts": None}, r"'watts' is empty or no number for these panels: 12\."),
        ({"tilt": "steep"}, r"'tilt' is empty or no number for these panels: 12\."),
        ({"tilt": 120}, r"'tilt' must be 0 … 89.*: 12\."),
        ({"azimuth": -90}, r"south at 180.*: 12\."),
        ({"mounting": "roof"}, r"rack / east_west / coplanar.*: 12\."),
        ({"building_id": None}, r"'building_id' is empty.*: 12\."),
        ({"geometry": None}, r"one valid polygon.*: 12\."),
        ({"geometry": shapely.box(0.5, 0, 1.6, 1.5)}, r"overlap: 11 and 12\."),
        (
            {"geometry": shapely.box(0.5, 0, 1.6, 1.5), "panel_id": 11},
            r"11 \(feature 1\) and 11 \(feature 2\)",
        ),
    ],
)
def test_a_faulty_panel_is_named(change, message):
    features = [{**feature, "panel_id": n} for n, feature in enumerate(drawn(1, 3, building_id=4), 11)]
    features[1].update(change)
    with pytest.raises(InputError, match=message):
        quick(features)


def test_missing_fields_are_named():
    with pytest.raises(InputError, match=r"drawn lacks these fields: watts, azimuth\."):
        quick([{"TILT": 30, "geometry": shapely.box(0, 0, 1, 1)}])


def test_likely_slips_get_a_warning():
    features, warnings = as_features(quick(drawn(3, 1, 5)).systems), []
    features[0]["watts"], features[1]["module"] = 0.45, "Acme"
    features[2]["geometry"] = affinity.rotate(features[2]["geometry"], 40)
    quick(features, log=Progress(on_warning=warnings.append))
    for warning, words in zip(warnings, ["do not: 1.", "'azimuth': 3.", "°C: Acme."]):
        assert words in warning
    assert len(warnings) == 3
