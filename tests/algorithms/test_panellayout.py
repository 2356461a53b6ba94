import math

import numpy as np
import pytest
import shapely
from osgeo import ogr
from qgis.core import QgsProcessingException
from shapely import affinity, box

from helpers.data import VALENCIA_GHI
from helpers.qgis_io import Log, memory_layer, rows, run, write_tiff

# On UTM zone 30's central meridian, at 39° north.
X, Y = 500_000, 4_316_777
ROOF = box(X, Y, X + 20, Y + 12)
FOOT = 1200 / 3937


def layout(surfaces, log=None, **parameters):
    layer = memory_layer(surfaces) if isinstance(surfaces, list) else surfaces
    defaults = {"MONTHLY_GHI": list(VALENCIA_GHI), "PANELS": "memory:", "ARRAYS": "memory:"}
    return run("panellayout", log, SURFACES=layer, **{**defaults, **parameters})


def table(tmp_path, text):
    path = tmp_path / "módulos & co.csv"
    path.write_text(text, encoding="utf-8")
    return path


def test_the_layers_the_totals_and_the_log_agree(tmp_path):
    log, outputs = Log(), {name: tmp_path / f"{name}.gpkg" for name in ("PANELS", "ARRAYS", "CANDIDATES")}
    result = layout([ROOF], log, **outputs)
    panels, arrays, tried = (rows(path) for path in outputs.values())
    assert result["PANEL_COUNT"] == len(panels) == sum(array["panels"] for array in arrays) == 45
    assert result["TOTAL_KWP"] == pytest.approx(sum(panel["watts"] for panel in panels) / 1000)
    assert result["TOTAL_KWH"] == pytest.approx(sum(panel["kwh_year"] for panel in panels))
    months = [value for name, value in arrays[0].items() if name.startswith("kwh_") and name != "kwh_year"]
    assert (len(months), sum(months)) == (12, pytest.approx(result["TOTAL_KWH"]))
    assert (arrays[0]["mounting"], arrays[0]["resting_side"], arrays[0]["module"]) == (
        "rack",
        "short",
        "670 W",
    )
    assert all(panel["geometry"].has_z and ROOF.covers(panel["geometry"]) for panel in panels)
    assert (len(tried), sum(row["chosen"] for row in tried)) == (150, 1)
    assert f"Panels: 45, with 30.1 kWp and {result['TOTAL_KWH']:.0f} kWh a year. Sky: monthly" in log.text
    source = ogr.Open(str(outputs["PANELS"]))
    assert "monthly means" in source.GetLayer(0).GetMetadataItem("DESCRIPTION")


def test_a_published_count_from_a_users_table(tmp_path):
    modules = table(
        tmp_path, "Nombre;Potencia (W);Largo (mm);Ancho (mm);Espesor (mm)\n=Grande <1>;670;2384;1303;35\n"
    )
    result = layout([ROOF], MODULES=modules, TILTS="35", FACINGS=[0], RESTING_SIDES=[1])
    assert result["PANEL_COUNT"] == 8 * 4
    assert rows(result["ARRAYS"])[0]["module"] == "=Grande <1>"


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
def test_degrees_and_web_mercator_give_the_same_as_a_local_projection(crs):
    import processing

    turned = memory_layer([affinity.rotate(ROOF - box(X + 5, Y + 5, X + 7, Y + 8), 25)])
    moved = processing.run("native:reprojectlayer", {"INPUT": turned, "TARGET_CRS": crs, "OUTPUT": "memory:"})
    local, other = layout(turned), layout(moved["OUTPUT"])
    assert other["PANEL_COUNT"] == local["PANEL_COUNT"]
    assert other["TOTAL_KWH"] == pytest.approx(local["TOTAL_KWH"], rel=0.002)


def test_feet_give_the_same_as_metres(tmp_path):
    heights = np.zeros((60, 60), np.float32)
    heights[18:30, 20:40], heights[33:36, 15:30] = 10, 18

    def result(crs, unit):
        x, y = 2_042_000 / unit, 600_000 / unit
        transform = (x - 20 / unit, 1 / unit, 0, y + 30 / unit, 0, -1 / unit)
        dsm = write_tiff(tmp_path / f"{unit}.tif", heights / unit, transform, crs)
        return layout(memory_layer([box(x, y, x + 20 / unit, y + 12 / unit)], crs), DSM=dsm)

    # California zone 2, in metres and in US survey feet.
    metres, feet = result("EPSG:26942", 1), result("EPSG:2226", FOOT)
    assert feet["PANEL_COUNT"] == metres["PANEL_COUNT"]
    assert feet["TOTAL_KWH"] == pytest.approx(metres["TOTAL_KWH"], rel=0.005)
    panels = rows(feet["PANELS"])
    assert max(panel["shade_loss"] for panel in panels) > 15
    lowest = shapely.get_coordinates(panels[0]["geometry"], include_z=True)[:, 2].min()
    assert lowest == pytest.approx(10.1 / FOOT, abs=0.01)


def test_a_pitched_roof_is_read_from_its_z_or_from_its_fields():
    top = 5 + 12 * math.tan(math.radians(30))
    with_z = shapely.Polygon([(X, Y, 5), (X + 20, Y, 5), (X + 20, Y + 12, top), (X, Y + 12, top)])
    one = layout(memory_layer([with_z], kind="PolygonZ"))
    other = layout(memory_layer([ROOF], slope=[30.0], aspect=[180.0]))
    assert one["TOTAL_KWH"] == pytest.approx(other["TOTAL_KWH"])
    [array] = rows(one["ARRAYS"])
    assert (array["mounting"], array["tilt"], array["azimuth"]) == (
        "coplanar",
        30,
        pytest.approx(180, abs=0.01),
    )


def test_invalid_and_overlapping_polygons_get_no_panel_twice():
    bow_tie = shapely.Polygon([(X + 40, Y), (X + 70, Y + 20), (X + 70, Y), (X + 40, Y + 20)])
    log = Log()
    panels = rows(layout([ROOF, affinity.translate(ROOF, 8), None, bow_tie], log)["PANELS"])
    assert {panel["building_id"] for panel in panels} == {1, 2, 4}
    plans = [panel["geometry"] for panel in panels]
    assert shapely.union_all(plans).area == pytest.approx(sum(plan.area for plan in plans))
    assert "overlap on 144 m²" in log.warnings[0]


@pytest.mark.parametrize(("z_max", "warnings"), [(612.0, 0), (12.0, 1)])
def test_heights_that_disagree_with_the_surface_model_get_a_warning(tmp_path, z_max, warnings):
    dsm = write_tiff(tmp_path / "dsm.tif", np.full((40, 40), 612, np.float32), (X - 9, 1, 0, Y + 25, 0, -1))
    log = Log()
    layout(memory_layer([ROOF], z_max=[z_max]), log, DSM=dsm)
    assert sum("by about -600 m" in warning for warning in log.warnings) == warnings


def test_rectangle_packing_cuts_what_is_not_a_rectangle():
    disc = shapely.Point(X, Y).buffer(9)
    assert 0 < layout([disc], PACKING=1)["TOTAL_KWH"] < layout([disc])["TOTAL_KWH"]
    assert layout([ROOF], PACKING=1)["PANEL_COUNT"] == 45


def test_a_roof_too_small_for_any_panel_gets_empty_layers_and_a_warning():
    log = Log()
    result = layout([box(X, Y, X + 1, Y + 1)], log)
    assert (result["PANEL_COUNT"], result["TOTAL_KWH"], rows(result["PANELS"])) == (0, 0, [])
    assert "No room for an array" in log.warnings[0]


def test_impossible_input_gets_a_message_and_leaves_no_file(tmp_path):
    elsewhere = write_tiff(tmp_path / "far.tif", np.zeros((9, 9), np.float32), (X + 900, 1, 0, Y, 0, -1))
    header, output = "name,watts,length,width,depth\n", tmp_path / "panels.gpkg"
    for parameters, message in [
        ({"TILTS": "30; 95"}, "tilt is 95, but must be between 0 and 80"),
        ({"DSM": elsewhere}, "do not overlap"),
        ({"MODULES": header}, "módulos & co.csv"),
        ({"MODULES": header + "Odd,9000,1.7,1.0,0.03\n"}, "cannot give 9000 W"),
    ]:
        if "MODULES" in parameters:
            parameters["MODULES"] = table(tmp_path, parameters["MODULES"])
        with pytest.raises(QgsProcessingException, match=message):
            layout([ROOF], PANELS=output, **parameters)
    assert not output.exists()


def test_a_cancelled_run_leaves_no_file(tmp_path):
    assert layout([ROOF], Log(cancel_at=30), PANELS=tmp_path / "panels.gpkg") == {}
    assert not list(tmp_path.iterdir())
