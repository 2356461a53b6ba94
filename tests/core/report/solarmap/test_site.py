"""What the site publishes, and what it refuses."""

import json

import numpy as np
import pyproj
import pytest
import shapely
from hypothesis import example, given
from hypothesis import strategies as st

from heliotect.core.base.errors import Cancelled, InputError
from heliotect.core.base.i18n import catalogue
from heliotect.core.base.progress import Progress
from heliotect.core.report.solarmap.projection import WebProjection
from heliotect.core.report.solarmap.words import REASONS
from heliotect.core.rooftop.status import Status
from helpers.solar_maps import CRS, TO_LONLAT, X0, Y0, town, write_map

PRICED = {"savings": 876.54, "payback_years": 9.87, "load_kwh": 43210.9, "self_kwh": 3456.78}


def published(folder):
    return "".join(path.read_text("latin-1") for path in folder.rglob("*") if path.is_file())


def data(folder, name):
    return json.loads(f"[{(folder / 'solarmap' / f'{name}.js').read_text()[len('solarMap.receive(') : -3]}]")[
        1
    ]


def warnings_of(folder, *layers, note="", **settings):
    warnings = []
    write_map(folder, *layers, {"progress": Progress(on_warning=warnings.append), "note": note}, **settings)
    return "\n".join(warnings)


def priced(load_from):
    buildings, panels = town(4)
    for row in buildings.attributes:
        row.update(PRICED, load_from=load_from)
    return buildings, panels


def test_only_the_picked_fields_are_published_and_an_earlier_map_goes_whole(tmp_path):
    (tmp_path / "CNAME").write_text("ours")
    write_map(tmp_path, *town(400), address_field="street", fields=("owner",))
    assert "Owner-3" in published(tmp_path)
    write_map(tmp_path, *priced("number"))
    text = published(tmp_path)
    assert [secret for secret in ("Owner-", "Calle de", "43210", "3456.78") if secret in text] == []
    assert "876.54" in text
    assert sorted(path.name for path in tmp_path.iterdir()) == ["CNAME", "index.html", "solarmap"]


@pytest.mark.parametrize("load_from", ["meter", "field"])
def test_savings_from_a_building_s_own_consumption_are_published_only_if_asked(tmp_path, load_from):
    assert "pick the field savings" in warnings_of(tmp_path, *priced(load_from))
    assert "876.54" not in published(tmp_path)
    assert "can tell a building's consumption" in warnings_of(
        tmp_path, *priced(load_from), fields=("savings",)
    )
    assert data(tmp_path, "details/0")[0]["money"]["payback_years"] == 9.87
    assert "43210" not in published(tmp_path)


def test_edited_panels_show_their_own_energy_and_no_stale_savings(tmp_path):
    buildings, panels = priced("number")
    moved = panels.attributes[0]
    # Copied to the next building, with its old id.
    panels.geometries[0] = shapely.box(X0 + 30, Y0 + 6, X0 + 31, Y0 + 8)
    assert "2 buildings (1, 2) do not add up" in warnings_of(tmp_path, buildings, panels)
    roofs = data(tmp_path, "details/0")
    assert ["money" in roof for roof in roofs] == [False, False, True, True]
    assert sum(roofs[1]["kwh"]) / 100 == pytest.approx(
        buildings.attributes[1]["kwh_year"] + moved["kwh_year"], abs=0.01
    )


def test_a_part_of_the_buildings_leaves_out_the_other_panels(tmp_path):
    buildings, panels = town(9)
    del buildings.attributes[2:], buildings.geometries[2:]
    others = sum(row["building_id"] > 2 for row in panels.attributes)
    assert f"{others} panels are on none" in warnings_of(tmp_path, buildings, panels)


@pytest.mark.parametrize("language", ["en", "es", None])
def test_a_clear_sky_is_called_an_upper_bound(tmp_path, language):
    buildings, panels = town(2)
    label = "clear sky (an upper bound: real weather gives less)"
    for row in buildings.attributes:
        row["sky"] = None if language else "clear"
    note = f"Private: {catalogue(language).get(label, label)}" if language else ""
    assert "Do not publish" in warnings_of(tmp_path, buildings, panels, note=note)
    assert data(tmp_path, "site")["upperBound"]
    assert "Private" not in published(tmp_path)


def test_the_base_map_comes_with_its_attribution_and_only_on_request(tmp_path):
    write_map(tmp_path, *town(2))
    assert "openstreetmap" not in published(tmp_path)
    write_map(tmp_path, *town(2), base_map=True)
    assert "OpenStreetMap</a> contributors" in data(tmp_path, "site")["baseMap"]["attribution"]


def test_a_district_without_any_panel_gets_its_map(tmp_path):
    buildings, panels = town(3)
    panels.attributes, panels.geometries = [], []
    assert write_map(tmp_path, buildings, panels).panel_count == 0
    assert data(tmp_path, "site")["limits"] == []


def test_every_reason_for_no_panels_has_plain_words():
    assert {status for status in Status if not status.value.startswith("ok")} == set(REASONS)


def spoil(layer, **values):
    layer.attributes[1].update(values)


def shuffle(buildings):
    buildings.geometries.reverse()


@pytest.mark.parametrize(
    ("change", "settings", "message"),
    [
        (lambda b, p: None, {"address_field": "calle"}, "has no field calle.*street"),
        (lambda b, p: spoil(b, building_id=1), {}, "building_id of its own.*1"),
        (lambda b, p: spoil(p, kwh_year=None), {}, "1 panels of panels have no watts or no kwh_year"),
        (lambda b, p: shuffle(b), {}, "layers of one run"),
    ],
)
def test_bad_layers_get_a_message_and_no_site(tmp_path, change, settings, message):
    layers = town(4)
    change(*layers)
    with pytest.raises(InputError, match=message):
        write_map(tmp_path / "site", *layers, **settings)
    assert not list(tmp_path.iterdir())


def test_neither_a_user_s_page_nor_an_earlier_map_is_lost(tmp_path):
    (tmp_path / "index.html").write_text("our home page")
    with pytest.raises(InputError, match="would replace"):
        write_map(tmp_path, *town(2))
    write_map(tmp_path / "map", *town(2))
    before = published(tmp_path)
    with pytest.raises(Cancelled):
        write_map(tmp_path / "map", *town(5), {"progress": Progress(lambda share: share == 1)})
    assert published(tmp_path) == before


@example(100_000, 0, 1)
@given(st.floats(10, 100_000), st.floats(0, 1), st.floats(0, 1))
def test_the_projection_is_within_a_centimetre_of_pyproj_s(size, across, up):
    projection = WebProjection(TO_LONLAT, (X0, Y0, X0 + size, Y0 + size))
    point = np.array([[X0 + across * size, Y0 + up * size]])
    mercator = pyproj.Transformer.from_crs(CRS, 3857, always_xy=True).transform(*point[0])
    on_map = projection.to_map(point)
    assert on_map[0] / projection.scale + projection.origin == pytest.approx(mercator, abs=0.01)
    assert projection.to_ground(on_map) == pytest.approx(point, abs=0.01)
