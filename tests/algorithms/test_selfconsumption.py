import csv
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from helpers.clouds import X0, Y0, hamlet_footprints
from helpers.drawn_panels import drawn
from helpers.jobs import OUT, SKY
from helpers.qgis_io import Log, memory_layer, rows, run

MONEY = {"PRICE": 0.22, "EXPORT_PRICE": 0.02, "BILLING": 1, "BATTERY_KWH": 4, "SIZING": True, "CURRENCY": "€"}
NUMBERS = ("PANEL_COUNT", "TOTAL_KWH", "SELF_CONSUMED_KWH", "EXPORTED_KWH", "SAVINGS", "PAYBACK_YEARS", "NPV")
SECTIONS = (
    "Savings and payback",
    "A summer week",
    "A winter week",
    "Monthly balance",
    "Cash flow",
    "against size",
)


def test_the_chain_and_the_stage_give_the_same_buildings_numbers_and_sections(jobs, tmp_path):
    footprints = memory_layer(hamlet_footprints(), use=[9000, 60_000, 100, 20_000])
    given = {
        **MONEY,
        "FOOTPRINTS": footprints,
        "YEARLY_KWH_FIELD": "use",
        "DC_AC_RATIO": 1.5,
        "PANELS": OUT,
        "REPORT": OUT,
    }
    chain = jobs.run("rooftoppotential", **given, BUILDINGS=tmp_path / "a.gpkg")
    stage = jobs.run(
        "selfconsumption",
        **given,
        DSM=jobs.folder / "dsm.tif",
        BUILDINGS=tmp_path / "b.gpkg",
        HOURLY=tmp_path / "h.csv",
    )
    assert [stage[name] for name in NUMBERS] == pytest.approx([chain[name] for name in NUMBERS], rel=1e-3)
    buildings = rows(chain["BUILDINGS"])
    for ours, theirs in zip(rows(stage["BUILDINGS"]), buildings):
        for name in ours.keys() - {"geometry", "member"}:
            assert theirs[name] == (
                pytest.approx(ours[name], rel=1e-3) if type(ours[name]) is float else ours[name]
            )
        assert (ours["billing"], ours["currency"], ours["load_kwh"]) == (
            "monthly_credit",
            "€",
            pytest.approx(ours["use"]),
        )
    assert (buildings[2]["status"], buildings[2]["payback_years"]) == ("unprofitable", None)
    assert (
        0 < chain["PANEL_COUNT"] == len(rows(chain["PANELS"])) < sum(row["max_panels"] for row in buildings)
    )
    assert sum(row["savings"] for row in buildings) == pytest.approx(chain["SAVINGS"])
    for found in (chain, stage):
        html = Path(found["REPORT"]).read_text(encoding="utf-8")
        assert [section for section in SECTIONS if section not in html] == []

    with (tmp_path / "h.csv").open() as file:
        header, *hours = csv.reader(file)
    assert header == ["time", "pv_kwh", "load_kwh", "self_kwh", "export_kwh", "import_kwh"]
    pv, load, used, exported, imported = np.array(hours)[:, 1:].astype(float).T
    np.testing.assert_allclose(used + imported, load, atol=2e-6)
    assert [pv.sum(), used.sum(), exported.sum()] == pytest.approx([stage[name] for name in NUMBERS[1:4]])


def test_without_a_price_the_chain_has_no_money_and_says_so(jobs):
    log = Log()
    found = jobs.run("rooftoppotential", log, YEARLY_KWH=3000, BUILDINGS=OUT)
    assert found["SAVINGS"] is None
    assert "savings" not in rows(found["BUILDINGS"])[0]
    assert any("No price was given" in warning for warning in log.warnings)


def test_the_chain_refuses_to_price_a_clear_sky_before_it_reads_the_cloud(jobs):
    log = Log()
    with pytest.raises(QgsProcessingException, match="Give a weather file"):
        jobs.run("rooftoppotential", log, MONTHLY_GHI="", YEARLY_KWH=3000, PRICE=0.2)
    assert "points" not in log.text


@pytest.mark.parametrize("name", ["rooftoppotential", "panellayout"])
def test_inverters_clip_a_new_layout_as_they_do_a_given_one(jobs, name):
    found = jobs.run(name, DC_AC_RATIO=2, PANELS=OUT)
    again = jobs.run("panelyield", LAYOUT=found["PANELS"], DC_AC_RATIO=2)
    assert found["TOTAL_KWH"] == pytest.approx(again["TOTAL_KWH"], rel=1e-3)
    assert found["TOTAL_KWH"] < 0.98 * jobs.clean(name)


@pytest.mark.parametrize("ids", [["north", "007"], [503100000000035, 503100000032718]], ids=["text", "large"])
def test_a_layout_keeps_its_own_building_ids(ids, tmp_path):
    panels = drawn(1, 2, at=(X0, Y0)) + drawn(1, 1, at=(X0 + 9, Y0))
    fields = {name: [panel[name] for panel in panels] for name in ("watts", "tilt", "azimuth")}
    layout = memory_layer(
        [panel["geometry"] for panel in panels], **fields, building_id=[str(ids[n]) for n in (0, 0, 1)]
    )
    found = run("panelyield", LAYOUT=layout, **SKY, ARRAYS=OUT)
    assert [(row["building_id"], row["panels"]) for row in rows(found["ARRAYS"])] == list(zip(ids, (2, 1)))
    money = {"PRICE": 0.2, "YEARLY_KWH": 900, "SHARES": f"{ids[0]}: 10; {ids[1]}: 60; flat: 30"}
    found = run("selfconsumption", LAYOUT=layout, **SKY, **money, BUILDINGS=tmp_path / "b.gpkg")
    *own, flat = rows(found["BUILDINGS"])
    assert [(row["building_id"], row["share"]) for row in own] == [(ids[0], 10), (ids[1], 60)]
    assert (flat["member"], bool(flat["geometry"])) == ("flat", False)
