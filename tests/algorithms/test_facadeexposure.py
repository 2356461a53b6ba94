import shutil
from pathlib import Path

import numpy as np
import pvlib
import pytest
import shapely
from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException
from shapely import box

from heliotect.algorithms.support.styling.catalogue import WALL_LEVEL
from heliotect.algorithms.support.styling.styles import LEVEL_PROPERTY, style_layer
from heliotect.core.geo.site import Site
from heliotect.core.layers.siteplan import FACADES
from heliotect.core.siteplan.facades.blocks import Block
from heliotect.core.siteplan.facades.exposure import facade_exposure
from helpers.data import DELFT_GHI, VALENCIA_GHI, shared
from helpers.qgis_io import Log, as_layer, memory_layer, rows, run
from helpers.references.local_metres import mapped
from helpers.site_plans import LAYOUTS, awkward_blocks, paper_blocks, paper_sky

CUBE = box(500_000, 4_428_000, 500_010, 4_428_010)


def expose(buildings, log=None, **others):
    outputs = {"FACADES": "TEMPORARY_OUTPUT", "TOTALS": "TEMPORARY_OUTPUT"}
    sky = {} if {"MONTHLY_GHI", "WEATHER"} & set(others) else {"EXTRATERRESTRIAL": True}
    return run("facadeexposure", log, BUILDINGS=buildings, **{**outputs, **sky, **others})


def test_a_plan_drawn_by_hand_gets_the_exact_value():
    cells, mwh = LAYOUTS["F"]
    shapes = mapped([block.footprint for block in paper_blocks(cells)], "EPSG:25829", -8.6, 40)
    found = expose(memory_layer(shapes, "EPSG:25829"), HEIGHT=30, BY_STOREY=True)
    facades = rows(found["FACADES"])
    assert found["TOTAL_KWH"] == pytest.approx(1000 * mwh, rel=0.01)
    assert len(facades) == 400
    assert sum(facade["kwh"] for facade in facades) == pytest.approx(found["TOTAL_KWH"])


@pytest.mark.parametrize(
    ("crs", "longitude", "latitude", "unit"),
    [
        ("EPSG:4326", -0.4, 39.5, 1),
        ("EPSG:3857", 4.4, 52.0, 1),
        ("EPSG:2263", -74.0, 40.7, 0.3048),
        ("EPSG:5514", 14.4, 50.1, 1),
        ("EPSG:3413", 15.6, 78.2, 1),
        ("EPSG:32719", -71.9, -33.4, 1),
    ],
    ids=["degrees", "Web Mercator", "feet", "Krovak", "polar stereographic", "southern UTM edge"],
)
def test_any_crs_gives_ground_metres_and_true_north(crs, longitude, latitude, unit):
    blocks = awkward_blocks()
    expected = facade_exposure(blocks, Site(latitude), paper_sky(latitude))
    shapes = mapped([block.footprint for block in blocks], crs, longitude, latitude)
    found = expose(memory_layer(shapes, crs, h=[block.height / unit for block in blocks]), HEIGHT_FIELD="h")
    facades = rows(found["FACADES"])
    assert [row["kwh"] for row in rows(found["TOTALS"])] == pytest.approx(
        [b.kwh for b in expected.buildings], rel=0.004
    )
    assert sorted(f["azimuth"] for f in facades) == pytest.approx(
        sorted(f.azimuth for f in expected.facades), abs=0.1
    )
    tops = [shapely.get_coordinates(f["geometry"], include_z=True)[:, 2].max() for f in facades]
    assert max(tops) == pytest.approx(45 / unit)


@pytest.mark.parametrize(("field", "unit"), [("height", 1), ("height_m", 0)], ids=["override", "name"])
def test_heights_in_metres_on_a_map_in_feet(field, unit):
    layer = memory_layer([box(990_000, 200_000, 990_040, 200_040)], "EPSG:2263", **{field: [12.0]})
    assert rows(expose(layer, HEIGHT_FIELD=field, HEIGHT_UNIT=unit)["TOTALS"])[0]["height_m"] == 12


def test_a_curved_footprint_is_a_cylinder():
    circle = "CurvePolygon(CircularString(499990 4428000, 500010 4428000, 499990 4428000))"
    found = expose(memory_layer([circle], kind="CurvePolygon"), HEIGHT=10)
    sky = paper_sky()
    outline_seen = 20 * 10 * np.sin(np.radians(sky.zenith))
    assert found["TOTAL_KWH"] == pytest.approx((outline_seen * sky.dni) @ sky.hours / 1000, rel=0.003)


def test_bad_features_get_a_status_and_a_stray_does_not_move_the_site():
    bow_tie = "Polygon((500300 4428300, 500310 4428310, 500310 4428300, 500300 4428310, 500300 4428300))"
    shapes = [CUBE, CUBE, None, bow_tie, box(500_600, 4_428_600, 500_610, 4_428_610), box(0, 0, 9, 9)]
    layer = memory_layer(shapes, h=[9.0, 9.0, 9.0, 3.0, None, 9.0], note=["=1+1 <&> ñ", *"bcdef"])
    totals = rows(expose(layer, HEIGHT_FIELD="h")["TOTALS"])
    assert [row["status"] for row in totals] == [
        "ok",
        "duplicate",
        "no_geometry",
        "ok",
        "no_height",
        "too_far",
    ]
    assert totals[0]["kwh"] == pytest.approx(expose(memory_layer([CUBE]), HEIGHT=9)["TOTAL_KWH"])
    assert (totals[0]["note"], totals[4]["kwh"]) == ("=1+1 <&> ñ", None)


def test_neighbours_in_another_crs_cast_shade():
    own, other = box(0, 0, 10, 10), box(-5, -18, 15, -8)
    expected = facade_exposure([Block(own, 9.0)], Site(40.0), paper_sky(), neighbours=[Block(other, 15.0)])
    found = expose(
        memory_layer(mapped([own], "EPSG:25830", -3, 40)),
        HEIGHT=9,
        NEIGHBOURS=memory_layer(mapped([other], "EPSG:4326", -3, 40), "EPSG:4326", floors=[5]),
        NEIGHBOUR_FLOORS_FIELD="floors",
    )
    assert found["TOTAL_KWH"] == pytest.approx(expected.total_kwh, rel=0.002)


def test_delft_has_less_open_wall_than_outline_and_names_its_sky(tmp_path):
    log, path = Log(), tmp_path / "fachadas <ñ> & más.gpkg"
    source = shutil.copy(shared("delft/footprints.sqlite"), tmp_path)
    found = expose(source, log, HEIGHT=9, MONTHLY_GHI=DELFT_GHI, FACADES=path)
    facades, totals = rows(path), rows(found["TOTALS"])
    merged = shapely.union_all([row["geometry"].buffer(0.05, join_style="mitre") for row in totals])
    assert [row["status"] for row in totals] == ["ok"] * 160
    outline = merged.buffer(-0.05, join_style="mitre").length
    assert sum(facade["area_m2"] for facade in facades) == pytest.approx(9 * outline, rel=0.005)
    assert all(facade["geometry"].is_valid and 0 <= facade["kwh_m2"] < 900 for facade in facades)
    assert "monthly means" in log.text
    dataset = ogr.Open(str(path))
    assert "monthly means" in dataset.GetLayer(0).GetMetadataItem("DESCRIPTION")
    layer = as_layer(path)
    style_layer(layer, FACADES.style)
    assert layer.customProperty(LEVEL_PROPERTY) == WALL_LEVEL


@pytest.mark.parametrize(("name", "underground"), [("38023.buildingpart", 5), ("sevilla_buildingpart", 1)])
def test_cadastral_parts_take_their_heights_from_their_floors(tmp_path, name, underground):
    source = shutil.copy(shared(f"cadastre/{name}.gml"), tmp_path)
    totals = rows(expose(source, MONTHLY_GHI=VALENCIA_GHI)["TOTALS"])
    assert [row["height_m"] for row in totals] == [3 * row["numberOfFloorsAboveGround"] for row in totals]
    statuses = [row["status"] for row in totals]
    assert (statuses.count("not_above_ground"), statuses.count("ok")) == (
        underground,
        len(totals) - underground,
    )
    # Seen from outside, the parts of each storey are one shape.
    standing = [row for row in totals if row["status"] == "ok"]
    storeys = [
        [r["geometry"].buffer(0.05, join_style="mitre") for r in standing if r["height_m"] > z]
        for z in (0, 3, 6, 9)
    ]
    outlines = [shapely.union_all(parts).buffer(-0.05, join_style="mitre").length for parts in storeys]
    assert sum(row["facade_m2"] for row in standing) == pytest.approx(3 * sum(outlines), rel=0.005)


def test_cadastral_buildings_have_no_floors_and_need_a_height(tmp_path):
    source = shutil.copy(shared("cadastre/38023.building.gml"), tmp_path)
    with pytest.raises(QgsProcessingException, match=r"heights of .* are missing.*numberOfFloorsAboveGround"):
        expose(source)
    assert [row["status"] for row in rows(expose(source, HEIGHT=6)["TOTALS"])] == ["ok", "ok"]


def test_a_clear_sky_is_called_an_upper_bound(tmp_path):
    log = Log()
    expose(memory_layer([CUBE]), log, HEIGHT=9, EXTRATERRESTRIAL=False, FACADES=tmp_path / "f.gpkg")
    dataset = ogr.Open(str(tmp_path / "f.gpkg"))
    assert "upper bound" in log.warnings[0]
    assert "upper bound" in dataset.GetLayer(0).GetMetadataItem("DESCRIPTION")


def test_months_and_roofs_are_passed_on():
    found = expose(memory_layer([CUBE]), HEIGHT=9, MONTHLY_GHI=VALENCIA_GHI, MONTHS=[0, 11], WITH_ROOFS=True)
    expected = 100 * 31 * (VALENCIA_GHI[0] + VALENCIA_GHI[11])
    assert rows(found["TOTALS"])[0]["roof_kwh"] == pytest.approx(expected, rel=0.005)


def test_a_weather_file_gives_its_own_sunlight_on_a_roof():
    path = Path(pvlib.__file__).parent / "data" / "723170TYA.CSV"
    hours, place = pvlib.iotools.read_tmy3(path, map_variables=True)
    shapes = mapped([box(0, 0, 10, 10)], "EPSG:32617", place["longitude"], place["latitude"])
    found = expose(memory_layer(shapes, "EPSG:32617"), HEIGHT=9, WEATHER=path, WITH_ROOFS=True)
    assert rows(found["TOTALS"])[0]["roof_kwh"] == pytest.approx(100 * hours["ghi"].sum() / 1000, rel=0.01)


def test_what_is_missing_gets_a_message():
    far = memory_layer([box(100_000, 4_000_000, 100_010, 4_000_010)])
    no_crs = memory_layer([CUBE])
    no_crs.setCrs(QgsCoordinateReferenceSystem())
    for layer, others, message in [
        (memory_layer([CUBE]), {}, "heights of drawn are missing"),
        (
            memory_layer([CUBE]),
            {"HEIGHT": 9, "NEIGHBOURS": memory_layer([CUBE])},
            "heights of drawn are missing",
        ),
        (no_crs, {"HEIGHT": 9}, "has no CRS"),
        (memory_layer([]), {"HEIGHT": 9}, "has no features"),
        (memory_layer([CUBE]), {"HEIGHT": 1e6}, "between 1 and 1000"),
        (memory_layer([CUBE]), {"HEIGHT": 9, "NEIGHBOURS": far}, "do not overlap.*500000.*100000"),
    ]:
        with pytest.raises(QgsProcessingException, match=message):
            expose(layer, **others)


def test_a_cancel_leaves_no_file(tmp_path):
    assert not expose(memory_layer([CUBE]), Log(cancel_at=5), HEIGHT=9, FACADES=tmp_path / "f.gpkg")
    assert not list(tmp_path.iterdir())
