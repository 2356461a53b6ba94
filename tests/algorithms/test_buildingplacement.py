import numpy as np
import pytest
import shapely
from qgis.core import QgsApplication, QgsProcessingException
from shapely import box

from helpers.data import VALENCIA_GHI
from helpers.qgis_io import Log, memory_layer, read_tiff, rows, run, write_tiff
from helpers.references.local_metres import mapped
from helpers.site_plans import LAYOUTS

QUICK = {"POPULATION": 12, "GENERATIONS": 4, "RUNNERS_UP": 0}
TEMPORARY = "TEMPORARY_OUTPUT"


def place(log=None, **given):
    sky = {} if "MONTHLY_GHI" in given else {"EXTRATERRESTRIAL": True}
    return run("buildingplacement", log, **{**QUICK, **sky, "BUILDINGS": TEMPORARY, **given})


def layer_at(shapes, crs="EPSG:25830", longitude=-0.4, latitude=40.0, **columns):
    return memory_layer(mapped(shapes, crs, longitude, latitude), crs, **columns)


def test_the_published_case_from_a_location_on_the_edge_of_a_utm_zone(tmp_path):
    log, cells = Log(), " ".join(map(str, LAYOUTS["G"][0]))
    found = place(
        log, LOCATION="-0.1,40 [EPSG:4326]", COMPARE=f"G <1> & co: {cells}", REPORT=tmp_path / "r ñ.html"
    )
    scores = dict(line.split(" kWh in")[0].rsplit(": ", 1) for line in log.lines if " kWh in" in line)
    for name, layout in (("Rows", "A"), ("Columns", "B"), ("Diagonal", "E"), ("G <1> & co", "G")):
        assert float(scores[name].replace(",", "")) == pytest.approx(1000 * LAYOUTS[layout][1], rel=0.002)
    assert found["TOTAL_KWH"] >= 1000 * LAYOUTS["G"][1]
    assert [row["height_m"] for row in rows(found["BUILDINGS"])] == [30] * 10
    html = (tmp_path / "r ñ.html").read_text(encoding="utf-8")
    assert "G &lt;1&gt; &amp; co" in html
    assert "outside the atmosphere" in html
    assert "outside the atmosphere" in log.text


def test_a_real_plot_scores_what_facadeexposure_gives_for_its_output(tmp_path):
    (tmp_path / "tamaños.csv").write_text(
        "nombre;cantidad;ancho;fondo;altura\n=Torre;1;12;12;30\nB;3;16;10;9,5\n"
    )
    plot = [box(0, 0, 60, 70), shapely.Polygon([(60, 0), (110, 0), (60, 70)])]
    pond, houses = box(40, 25, 55, 45), [box(x, 78, x + 15, 88) for x in (0, 20, 40)]
    common = {
        "NEIGHBOURS": layer_at(houses, "EPSG:4326", h=[6.0, 9.0, 6.0], owner=["a", "b", "c"]),
        "NEIGHBOUR_HEIGHT_FIELD": "h",
        "MONTHLY_GHI": VALENCIA_GHI,
        "MONTHS": [10, 11, 0],
        "WITH_ROOFS": True,
        "FACADES": TEMPORARY,
    }
    found = place(
        SITE=layer_at(plot),
        SIZES=tmp_path / "tamaños.csv",
        CELL_SIZE=18,
        SETBACK=3,
        MIN_DISTANCE=6,
        ROTATION=0,
        MAX_NEIGHBOUR_LOSS=8,
        NO_BUILD=layer_at([pond], "EPSG:3857"),
        RUNNERS_UP=2,
        BUILDINGS=tmp_path / "plan.gpkg",
        REPORT=tmp_path / "report.html",
        **dict.fromkeys(("ALTERNATIVES", "NEIGHBOUR_LOSS", "CELLS"), TEMPORARY),
        **common,
    )
    again = run("facadeexposure", BUILDINGS=found["BUILDINGS"], HEIGHT_FIELD="height_m", **common)
    buildings, losses = rows(found["BUILDINGS"]), rows(found["NEIGHBOUR_LOSS"])
    assert found["TOTAL_KWH"] == pytest.approx(again["TOTAL_KWH"], rel=0.001)
    assert [(row["name"], row["height_m"]) for row in buildings] == [("=Torre", 30), *[("B", 9.5)] * 3]
    assert not shapely.intersects(
        mapped([pond], "EPSG:25830", -0.4, 40)[0], [b["geometry"] for b in buildings]
    ).any()
    assert {round(row["azimuth"]) % 360 for row in rows(found["FACADES"])} == {0, 90, 180, 270}
    assert [row["owner"] for row in losses] == ["a", "b", "c"]
    assert 0 < max(row["loss"] for row in losses) <= 8
    assert [row["plan"] for row in rows(found["ALTERNATIVES"])] == [1] * 4 + [2] * 4
    cells = {row["cell"]: row for row in rows(found["CELLS"])}
    assert all(
        cells[b["cell"]]["usable"] and cells[b["cell"]]["geometry"].contains(b["geometry"]) for b in buildings
    )
    assert str(tmp_path) not in (tmp_path / "report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("crs", "longitude", "latitude"),
    [
        ("EPSG:4326", -70.6, -33.4),
        ("EPSG:3857", 4.4, 52.0),
        ("EPSG:2263", -74.0, 40.7),
        ("EPSG:3413", 15.6, 78.2),
    ],
    ids=["degrees, south", "Web Mercator", "feet", "polar, turned"],
)
def test_a_plot_in_any_crs_gives_what_a_location_does(crs, longitude, latitude):
    found = place(SITE=layer_at([box(-45, -30, 45, 30)], crs, longitude, latitude), COUNT=3)
    plain = place(LOCATION=f"{longitude},{latitude} [EPSG:4326]", ROWS=2, COLUMNS=3, COUNT=3)
    again = run(
        "facadeexposure",
        BUILDINGS=found["BUILDINGS"],
        HEIGHT_FIELD="height_m",
        EXTRATERRESTRIAL=True,
        FACADES=TEMPORARY,
    )
    assert [found["TOTAL_KWH"], again["TOTAL_KWH"]] == pytest.approx([plain["TOTAL_KWH"]] * 2, rel=0.002)


def test_what_cannot_be_done_gets_a_message():
    plot = layer_at([box(0, 0, 90, 90)])
    for given, message in [
        ({}, "either a plot as a layer, or a location"),
        ({"SITE": plot, "LOCATION": "0,40"}, "not both"),
        ({"LOCATION": "500000,4400000"}, "latitude.*between -90 and 90"),
        ({"SITE": plot, "COUNT": 10}, "10 buildings of 20 × 20 m do not fit: the plot has 9 cells"),
        ({"SITE": plot, "COUNT": 2, "DEPTH": 40}, "40 m is larger than its cell of 30 m"),
        (
            {"SITE": plot, "COUNT": 2, "NEIGHBOURS": layer_at([box(95, 0, 99, 9)])},
            "heights of drawn are missing",
        ),
        ({"SITE": plot, "CELL_SIZE": 0.001}, "between 1 and 2000"),
        ({"SITE": plot, "NO_BUILD": layer_at([box(0, 0, 9, 9)], latitude=42)}, "do not overlap"),
    ]:
        with pytest.raises(QgsProcessingException, match=message):
            place(**given)


def test_a_cancel_leaves_no_file(tmp_path):
    outputs = {"BUILDINGS": tmp_path / "b.gpkg", "REPORT": tmp_path / "r.html"}
    assert not place(Log(cancel_at=20), LOCATION="0,40 [EPSG:4326]", ROWS=4, COLUMNS=4, **outputs)
    assert not list(tmp_path.iterdir())


def test_the_dialog_offers_free_placing_and_a_script_gets_the_grid():
    algorithm = QgsApplication.processingRegistry().algorithmById("heliotect:buildingplacement")
    placing = algorithm.parameterDefinition("PLACING")
    assert (placing.defaultValue(), placing.defaultValueForGui()) == (0, 1)


def test_drawn_buildings_on_a_slope_score_what_facadeexposure_gives(tmp_path):
    plot, ell = box(0, 0, 80, 60), box(5, 5, 30, 25).difference(box(14, 14, 30, 25))
    drawn = layer_at([ell, box(5, 32, 35, 42)], "EPSG:4326", plantas=[5, 3])
    (outline,) = mapped([plot], "EPSG:25830", -0.4, 40)
    west, south, _, _ = outline.bounds
    heights = np.tile(700 - 0.5 * np.arange(60, dtype=np.float32)[:, None], 60)
    write_tiff(tmp_path / "dem.tif", heights, (west - 100, 5, 0, south + 200, 0, -5))
    common = {
        "TERRAIN": str(tmp_path / "dem.tif"),
        "SEASON": 1,
        "SUN_MONTH": 1,
        "SUN_DAY": 1,
        "EXTRATERRESTRIAL": True,
    }
    found = place(
        SITE=layer_at([plot]),
        PLACING=1,
        DRAWN=drawn,
        DRAWN_FLOORS_FIELD="plantas",
        SETBACK=3,
        MIN_DISTANCE=6,
        MIN_SUN_HOURS=3,
        GROUND_SUN=tmp_path / "suelo.tif",
        GROUND_CELL=3,
        REPORT=tmp_path / "report.html",
        **common,
    )
    common |= {"FACADES": TEMPORARY, "TOTALS": TEMPORARY}
    best = run("facadeexposure", BUILDINGS=found["BUILDINGS"], HEIGHT_FIELD="height_m", **common)
    before = run(
        "facadeexposure",
        BUILDINGS=drawn,
        FLOORS_FIELD="plantas",
        GROUND_SUN=TEMPORARY,
        GROUND_CELL=5,
        **common,
    )
    assert [found["TOTAL_KWH"], found["DRAWN_KWH"]] == pytest.approx(
        [best["TOTAL_KWH"], before["TOTAL_KWH"]], rel=0.003
    )
    assert found["TOTAL_KWH"] >= found["PLAIN_KWH"]
    first, second = buildings = rows(found["BUILDINGS"])
    assert [(row["height_m"], round(row["geometry"].area)) for row in buildings] == [(15, 324), (9, 300)]
    assert first["geometry"].distance(second["geometry"]) >= 6
    assert second["ground_m"] == pytest.approx(
        680.25 + 0.1 * (second["geometry"].centroid.y - south), abs=0.05
    )
    assert [row["sun_hours"] for row in buildings] == pytest.approx(
        [row["sun_hours"] for row in rows(best["TOTALS"])], abs=0.04
    )
    assert max(row["sun_hours"] for row in rows(best["FACADES"])) == pytest.approx(
        max(first["sun_hours"], second["sun_hours"]), abs=0.04
    )
    # On 1 February at 40° N the day lasts ten hours, and a south slope hides none of it.
    for result in (found, before):
        assert np.nanmax(read_tiff(result["GROUND_SUN"])[0]) == pytest.approx(10, abs=0.1)
    html = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert all(text in html for text in ("Jan, Feb, Dec", "As drawn", "1 Feb", "dem"))
    assert str(tmp_path) not in html
