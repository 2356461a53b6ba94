from pathlib import Path

import pytest

from helpers.qgis_io import Log, rows, run
from helpers.solar_maps import chromium, visit


def test_the_site_of_a_run_shows_its_layers_figures(jobs, tmp_path):
    given = {"IRRADIATION": jobs.folder / "sun.tif", "ORTHOPHOTO": jobs.folder / "photo.tif"}
    found = jobs.run("solarmap", **given, ADDRESS_FIELD="status", FIELDS=["roof_m2"], LANGUAGE=2)
    buildings = rows(jobs.inputs("solarmap")["BUILDINGS"])
    assert found["TOTAL_KWH"] == pytest.approx(sum(row["kwh_year"] for row in buildings))
    assert {"photo", "irradiation"} < {path.name for path in Path(found["FOLDER"], "solarmap").iterdir()}
    best = max(buildings, key=lambda row: row["kwh_year"])
    address = f"#building={best['building_id']}"
    with chromium() as browser, visit(browser, Path(found["FOLDER"], "index.html"), address) as page:
        assert page.inner_text("#kwh") == f"{best['kwh_year']:,.0f}".replace(",", "\u202f")
        assert page.inner_text("#kwp") == f"{best['kwp']:.2f}".replace(".", ",")
        assert "La radiación habitual" in page.inner_text("#assumptions")


def test_a_clear_sky_is_noticed_in_the_layers(jobs, tmp_path):
    layers, log = {name: tmp_path / f"{name}.gpkg" for name in ("BUILDINGS", "PANELS")}, Log()
    run("rooftoppotential", POINT_CLOUD=jobs.folder / "hamlet.laz", **layers)
    run("solarmap", log, **layers, FOLDER=tmp_path / "site")
    assert "Do not publish" in log.text
