"""Totals, independence of buildings, and bad input."""

import math
from dataclasses import replace
from itertools import chain

import numpy as np
import pytest
import shapely
from shapely import affinity, box

from heliotect.core.base.errors import Cancelled, InputError
from heliotect.core.base.progress import Progress
from heliotect.core.geo.grid import Raster
from heliotect.core.geo.site import Site
from heliotect.core.rooftop.energy.modules import Module
from heliotect.core.rooftop.layout.layout import lay_out, numbered
from heliotect.core.rooftop.layout.settings import Facing, LayoutSettings, Packing
from heliotect.core.rooftop.status import Status
from heliotect.core.rooftop.suitable.rectangles import find_rectangles
from heliotect.core.rooftop.suitable.settings import RectangleSettings
from helpers.layouts import (
    SITE,
    corners_of,
    lay,
    quick_sky,
    random_outline,
    rectangle,
    surface,
    surface_model,
)


def district():
    """Twelve buildings of three surfaces: random ones, and squares whose many ties round-off could break."""
    rng, surfaces = np.random.default_rng(5), []
    for number in range(36):
        at = (35 * (number // 3) + 725_000, 16 * (number % 3) + 4_372_000)
        outline = affinity.translate(random_outline(rng, 5), *at)
        slope, aspect = [(0, 180), (3, rng.uniform(0, 360)), (30, rng.uniform(90, 270))][rng.integers(3)]
        if number >= 24:
            outline, slope = rectangle(8, 8, 45 * (number // 3), at), 0
        surfaces.append(replace(surface(outline, slope, aspect, number // 3), plane_id=number))
    return surfaces


def run(surfaces, site=SITE, **options):
    return lay_out(surfaces, quick_sky(), site, LayoutSettings(), **options)


def test_totals_are_the_sums_of_their_parts():
    systems = run(district())
    panels, arrays = ([item for s in systems for item in getattr(s, name)] for name in ("panels", "arrays"))
    assert [panel.panel_id for panel in panels] == list(range(1, len(panels) + 1))
    assert [array.array_id for array in arrays] == list(range(1, len(arrays) + 1))
    for array in arrays:
        own = [panel for panel in panels if panel.array_id == array.array_id]
        assert {(p.building_id, p.module, p.tilt, p.azimuth) for p in own} == {
            (array.building_id, array.module, array.tilt, array.azimuth)
        }
        assert (array.panels, array.kwp) == (len(own), pytest.approx(sum(p.watts for p in own) / 1000))
        assert sum(array.monthly_kwh) == pytest.approx(array.kwh_year) == sum(p.kwh_year for p in own)
        assert array.geometry.is_valid
        assert shapely.covers(array.geometry.buffer(1e-6), [p.geometry for p in own]).all()
    for system in systems:
        assert sorted(panel.rank for panel in system.panels) == list(range(1, len(system.panels) + 1))


def test_polygons_never_yield_less_than_their_rectangles():
    rng = np.random.default_rng(3)
    # On the small plain roofs both hold the same panels, and only their place in the shade differs.
    plain = [rectangle(*rng.uniform(3.5, 5, 2), at=(12 * n + 725_000, 4_371_990)) for n in range(25)]
    surfaces = [*district(), *(surface(shape, 25, building=20 + n) for n, shape in enumerate(plain))]
    walls = [(box(12 * n + 724_997, 4_371_985, 12 * n + 724_998, 4_371_997), 14) for n in range(0, 25, 2)]
    dsm = surface_model(*walls, bounds=(724_950, 4_371_950, 725_450, 4_372_080), cell=1.0)
    cut = [item.as_plane() for item in find_rectangles(surfaces, SITE, RectangleSettings())]
    published = lay_out(cut, quick_sky(), SITE, LayoutSettings(packing=Packing.RECTANGLES), dsm=dsm)
    systems = run(surfaces, dsm=dsm)
    ours = {system.building_id: system.kwh_year for system in systems}
    assert all(ours[system.building_id] >= system.kwh_year * (1 - 1e-5) for system in published)
    assert sum(ours.values()) > sum(system.kwh_year for system in published)
    assert any(s.kwh_year < ours[s.building_id] for s in run(surfaces, dsm=dsm, rectangles=[]))
    assert run(surfaces, dsm=dsm, rectangles=cut) == systems


def test_a_building_does_not_depend_on_the_others_or_on_any_order():
    surfaces = district()
    wall = box(724_990, 4_371_985, 725_500, 4_371_988)
    dsm = surface_model((wall, 18), bounds=(724_950, 4_371_950, 725_450, 4_372_080), cell=1.0)
    together = run(surfaces, dsm=dsm)
    assert max(panel.shade_loss for panel in together[0].panels) > 5
    shuffled = [replace(s, plane_id=-s.plane_id) for s in surfaces[::-1]]
    tiles = [run([s for s in shuffled if s.building_id % 3 == tile], dsm=dsm) for tile in range(3)]
    assert numbered(sorted(chain(*tiles), key=lambda system: system.building_id)) == together


@pytest.mark.parametrize("convergence", [0, 27.3, -90])
def test_round_off_and_a_turned_grid_change_nothing(convergence):
    rng, centre = np.random.default_rng(1), (725_000, 4_372_000)

    def moved(shape):
        shape = affinity.rotate(shape.reverse(), convergence, origin=centre)
        return shapely.transform(shape, lambda xy: xy + 2e-9 * np.sin(xy @ rng.normal(size=(2, 2))))

    turned = run(
        [replace(s, geometry=moved(s.geometry)) for s in district()], Site(39, convergence=convergence)
    )
    for before, after in zip(run(district()), turned):
        assert [(p.module, p.tilt, p.rank) for p in after.panels] == [
            (p.module, p.tilt, p.rank) for p in before.panels
        ]
        assert after.kwh_year == pytest.approx(before.kwh_year, rel=1e-6)
        back = [
            replace(p, geometry=affinity.rotate(p.geometry, -convergence, origin=centre))
            for p in after.panels
        ]
        np.testing.assert_allclose(corners_of(back), corners_of(before.panels), atol=1e-5, rtol=0)


@pytest.mark.parametrize(
    ("bad", "reason"),
    [
        (surface(box(0, 0, 5000, 5000)), "limit of 2000 surfaces or 250000 m²"),
        (surface(box(0, 0, 50_000, 3)), "limit of 2000 m"),
        (replace(surface(box(0, 0, 9, 9)), slope=math.nan), "impossible slope"),
    ],
)
def test_one_bad_building_fails_alone(bad, reason):
    warnings, good = [], district()[:9]
    systems = run([*good, replace(bad, building_id=77)], progress=Progress(on_warning=warnings.append))
    assert systems[:3] == run(good)
    assert systems[3].status is Status.FAILED
    [warning] = warnings
    assert "77" in warning
    assert reason in warning


def test_a_surface_model_that_cannot_be_read_stops_the_run():
    class Damaged:
        def __getitem__(self, window):
            raise InputError("dsm.tif cannot be read")

    with pytest.raises(InputError, match=r"dsm\.tif"):
        run([surface(box(0, 0, 9, 9))], dsm=Raster(Damaged(), surface_model().grid))


def test_a_building_off_the_surface_model_gets_a_warning_and_no_false_shade():
    warnings, roof = [], [surface(box(85, 0, 95, 9), z=math.nan)]
    plateau = surface_model((box(-99, -99, 99, 99), 600))
    assert run(roof, dsm=plateau, progress=Progress(on_warning=warnings.append)) == run(roof)
    assert "off the surface model" in warnings[0]


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"tilts": (30, 95)}, "tilt is 95, but must be between 0 and 80"),
        ({"tilts": ()}, "number of tilts"),
        ({"facings": ()}, "at least one"),
        ({"facings": (Facing.ASPECT,)}, "at least one"),
        ({"system_losses": 0.14}, "write 14"),
        ({"min_array_panels": 0}, "at least 1"),
        ({"row_pitch": 0.3}, "shallowest row is 0.47 m"),
    ],
)
def test_impossible_settings_are_named(settings, message):
    with pytest.raises(InputError, match=message):
        lay([surface(box(0, 0, 9, 9))], **settings)


def test_no_modules_are_refused_and_no_surfaces_give_no_systems():
    assert run([]) == []
    with pytest.raises(InputError, match="no modules"):
        run([surface(box(0, 0, 9, 9))], modules=())


def test_the_best_of_many_modules_wins():
    sizes = np.random.default_rng(0).uniform([1.5, 0.8], [2.4, 1.3], (60, 2))
    modules = [
        Module(f"M{n}", 180 * length * width, length, width, 0.03) for n, (length, width) in enumerate(sizes)
    ]
    roof = [surface(box(0, 0, 9, 7), 25)]
    best = max(lay(roof, modules[first : first + 2]).kwh_year for first in range(0, 60, 2))
    assert lay(roof, modules).kwh_year == pytest.approx(best)


def test_a_long_table_leaves_out_the_modules_that_cannot_win():
    power_classes = [Module(f"{watts} W", watts, 1.7, 1.1, 0.03) for watts in range(300, 425, 5)]
    small = Module("small", 90, 1.0, 0.5, 0.03)
    [system] = run([surface(box(0, 0, 9, 7), 25)], modules=[*power_classes, small], with_candidates=True)
    assert {row.module for row in system.candidates} == {"420 W", "small"}


def test_progress_rises_and_cancels():
    steps = []
    run(district(), progress=Progress(steps.append))
    assert (np.diff(steps) > -1e-9).all()
    assert steps[-1] > 0.9
    with pytest.raises(Cancelled):
        run(district(), progress=Progress(lambda share: share > 0.3))
