import csv
from datetime import datetime, timedelta

import pytest
from qgis.core import QgsProcessingException

from helpers.jobs import OUT
from helpers.qgis_io import as_layer, rows


@pytest.mark.parametrize(("rules", "ending"), [(0, "gpkg"), (1, "shp")])
def test_an_unedited_layout_returns_its_total_and_its_hours_sum_to_it(jobs, tmp_path, rules, ending):
    made = jobs.run("rooftoppotential", RULES=rules, PANELS=tmp_path / f"panels.{ending}")
    found = jobs.run("panelyield", LAYOUT=made["PANELS"], PANELS=OUT, ARRAYS=OUT, HOURLY=tmp_path / "h.csv")
    assert (found["PANEL_COUNT"], found["TOTAL_KWP"]) == pytest.approx(
        (made["PANEL_COUNT"], made["TOTAL_KWP"])
    )
    assert found["TOTAL_KWH"] == pytest.approx(made["TOTAL_KWH"], rel=0.001)
    with (tmp_path / "h.csv").open() as file:
        hours = list(csv.DictReader(file))
    first, last = (datetime.fromisoformat(hours[index]["time"]) for index in (0, -1))
    assert (len(hours), last - first, first.utcoffset()) == (8760, timedelta(hours=8759), timedelta(0))
    assert sum(float(hour["pv_kwh"]) for hour in hours) == pytest.approx(found["TOTAL_KWH"])
    for layer in ("PANELS", "ARRAYS"):
        assert sum(row["kwh_year"] for row in rows(found[layer])) == pytest.approx(found["TOTAL_KWH"])


def test_a_panel_pasted_onto_its_original_is_named(jobs, tmp_path):
    layer = as_layer(jobs.run("panelyield", PANELS=tmp_path / "edited.gpkg")["PANELS"])
    copy = layer.getFeature(5)
    copy["fid"] = 9000
    assert layer.dataProvider().addFeature(copy)
    with pytest.raises(QgsProcessingException, match=r"overlap: 5 \(feature 5\) and 5 \(feature 9000\)"):
        jobs.run("panelyield", LAYOUT=layer)
