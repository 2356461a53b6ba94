"""Buildings in 3D: as the main job's source, and wherever a stage takes polygons."""

import json
from functools import cache

import numpy as np
import pytest
import shapely
from osgeo import gdal
from qgis.core import QgsProcessingException

from helpers import houses
from helpers.clouds import X0, Y0
from helpers.houses import CORNER, FACE_M2, FORMS, RIDGE, SOLID, block, shapes, write_geojson
from helpers.jobs import OUT, SKY, US_FOOT
from helpers.qgis_io import Log, memory_layer, rows, run


def layer(features, turn=0, lift=0.0, **columns):
    return memory_layer(shapes(features, turn, lift), kind="MultiPolygonZ", **columns)


def summary(found):
    corners = sorted(np.round(row["geometry"].bounds, 3).tolist() for row in rows(found["PANELS"]))
    return corners, round(found["TOTAL_KWH"], 1)


def designed(model, log=None, **others):
    return run("rooftoppotential", log, CITY_MODEL=model, PANELS=OUT, **SKY, **others)


def planes(model, **others):
    return rows(run("roofplanes", CITY_MODEL=model, PLANES=OUT, **others)["PLANES"])


def assert_the_house(found, top=RIDGE):
    assert [(row["slope"], row["area_m2"], row["z_max"]) for row in found] == [
        pytest.approx((30, FACE_M2, top), abs=0.08)
    ] * 2
    assert len({row["building_id"] for row in found}) == 1


@cache
def from_roof_faces(turn):
    return summary(designed(layer(FORMS["roof faces"], turn)))


@pytest.mark.parametrize(("form", "turn"), [("solid", 0), ("solid", 23), ("mesh", 23), ("CityJSON", 23)])
def test_a_house_gives_the_same_panels_in_any_form(tmp_path, form, turn):
    path = tmp_path / "house.city.json"
    path.write_text(json.dumps(houses.cityjson(turn)))
    corners, kwh = summary(designed(path if form == "CityJSON" else layer(FORMS[form], turn)))
    assert (corners, kwh) == from_roof_faces(turn)
    assert len(corners) > 10


@pytest.mark.parametrize(("form", "turn"), [("solid", 0), ("solid", 23), ("loose triangles", 23)])
def test_the_layout_stage_takes_the_roof_alone(form, turn):
    found, expected = (
        summary(run("panellayout", SURFACES=layer(features, turn, lift=40), PANELS=OUT, **SKY))
        for features in (FORMS[form], FORMS["roof faces"])
    )
    assert found == expected


@pytest.mark.parametrize("form", list(FORMS)[1:])
def test_the_other_stages_take_the_roof_alone(form):
    found = rows(run("suitableareas", PLANES=layer(FORMS[form], 23), SUITABLE=OUT)["SUITABLE"])
    expected = rows(run("suitableareas", PLANES=layer(FORMS["roof faces"], 23), SUITABLE=OUT)["SUITABLE"])
    assert [row["geometry"].area for row in found] == pytest.approx(
        [row["geometry"].area for row in expected]
    )
    assert found


def test_a_multipatch_is_read(tmp_path):
    source = write_geojson(tmp_path / "mesh.geojson", shapes(FORMS["mesh"], 23))
    gdal.VectorTranslate(str(tmp_path / "mesh.shp"), str(source), layerCreationOptions=["SHPT=MULTIPATCH"])
    assert_the_house(planes(tmp_path / "mesh.shp"))


@pytest.mark.parametrize("by_surface", [False, True])
def test_citygml_is_read(tmp_path, by_surface):
    def members(faces):
        rings = (" ".join(map(str, houses.placed_face([*face, face[0]], 23).ravel())) for face in faces)
        return "".join(
            '<gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing><gml:posList srsDimension="3">'
            f"{ring}</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>"
            for ring in rings
        )

    body = (
        f"<bldg:lod2Solid><gml:Solid><gml:exterior><gml:CompositeSurface>{members(SOLID)}"
        "</gml:CompositeSurface></gml:exterior></gml:Solid></bldg:lod2Solid>"
    )
    if by_surface:
        body = "".join(
            f"<bldg:boundedBy><bldg:{kind}Surface><bldg:lod2MultiSurface><gml:MultiSurface>{members([face])}"
            f"</gml:MultiSurface></bldg:lod2MultiSurface></bldg:{kind}Surface></bldg:boundedBy>"
            for kind, face in zip(["Ground", *["Wall"] * 4, "Roof", "Roof"], SOLID)
        )
    (tmp_path / "city.gml").write_text(
        '<?xml version="1.0"?>\n<CityModel xmlns="http://www.opengis.net/citygml/2.0" '
        'xmlns:gml="http://www.opengis.net/gml" xmlns:bldg="http://www.opengis.net/citygml/building/2.0">'
        f'<cityObjectMember><bldg:Building gml:id="a">{body}</bldg:Building></cityObjectMember></CityModel>'
    )
    assert_the_house(planes(tmp_path / "city.gml", CRS="EPSG:25830"))


def test_cityjson_keeps_its_attributes_and_needs_a_crs(tmp_path):
    path = tmp_path / "house.json"
    path.write_text(json.dumps(houses.cityjson(crs=None)))
    with pytest.raises(QgsProcessingException, match=r"house\.json has no CRS"):
        planes(path)
    found = run("roofplanes", CITY_MODEL=path, CRS="EPSG:25830", PLANES=OUT, BUILDINGS=tmp_path / "b.gpkg")
    (building,) = rows(found["BUILDINGS"])
    assert [building[key] for key in ("city_id", "year", "owner", "register")] == [
        "ES.1",
        1974,
        '{"kind": "city"}',
        5_000_000_001,
    ]
    assert building["geometry"].area == pytest.approx(120, abs=0.01)


def test_the_unit_of_a_vertical_crs_holds_for_a_model(tmp_path):
    model = houses.cityjson(crs="urn:ogc:def:crs,crs:EPSG::25830,crs:EPSG::6360")
    model["transform"]["scale"][2] /= US_FOOT
    (tmp_path / "feet.json").write_text(json.dumps(model))
    assert_the_house(planes(tmp_path / "feet.json"))
    in_feet = shapely.transform(shapes([SOLID]), lambda xyz: xyz / [1, 1, US_FOOT], include_z=True)
    source = write_geojson(tmp_path / "feet.geojson", in_feet)
    assert_the_house(planes(source, CRS="EPSG:25830+6360"))
    gdal.VectorTranslate(str(tmp_path / "feet.gpkg"), str(source), dstSRS="EPSG:25830+6360", reproject=False)
    assert_the_house(planes(tmp_path / "feet.gpkg"))


def test_solids_and_a_survey_s_trees_cast_shade(tmp_path):
    def kwh(features, log=None, **others):
        found = designed(layer(features), log, MIN_IRRADIATION=0, **others)
        return sum(row["kwh_year"] for row in rows(found["PANELS"]) if row["building_id"] == 1)

    def with_tower(x, y):
        return np.maximum(houses.height(x, y), 20.0 * ((x > 0) & (x < 12) & (y > -12) & (y < -4)))

    log, survey = Log(), houses.write_model(tmp_path / "dsm.tif", houses.model_cells(surface=with_tower))
    alone, beside_solid = kwh([SOLID], log), kwh([SOLID, block(0, -12, 12, -4, 20)])
    assert beside_solid < 0.85 * alone
    assert kwh([SOLID], SURFACE_MODEL=survey) == pytest.approx(beside_solid, rel=0.02)
    assert "Only the model's buildings cast shade" in log.text


def test_a_survey_on_another_datum_is_pointed_out(tmp_path):
    xyz, classes = houses.house_points(2)
    log = Log()
    designed(
        layer([SOLID], lift=45),
        log,
        POINT_CLOUD=houses.write_cloud(tmp_path / "a.las", xyz + CORNER, classes),
    )
    assert any("by about 45 m" in warning for warning in log.warnings)


def test_footprints_divide_a_model_and_an_area_chooses_from_it():
    halves = memory_layer([shapely.box(X0 + x, Y0, X0 + x + 6, Y0 + 10) for x in (0, 6)])
    found = planes(layer([SOLID]), FOOTPRINTS=halves)
    assert [row["building_id"] for row in found] == [1, 1, 2, 2]
    assert [row["area_m2"] for row in found] == pytest.approx([FACE_M2 / 2] * 4, rel=1e-3)
    corner = memory_layer([shapely.box(X0 - 1, Y0 - 1, X0 + 1, Y0 + 1)])
    assert_the_house(planes(layer([block(14, 0, 20, 10, 5), SOLID]), AREA=corner))


def test_what_is_no_city_model_gets_its_cause(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"no polygons with heights.*as footprints"):
        planes(memory_layer([shapely.box(X0, Y0, X0 + 9, Y0 + 9)]))
    with pytest.raises(QgsProcessingException, match="but no roofs"):
        planes(layer([houses.WALLS]))
    (tmp_path / "cut.json").write_text(json.dumps(houses.cityjson())[:900])
    with pytest.raises(QgsProcessingException, match=r"cut\.json is cut off"):
        planes(tmp_path / "cut.json")
    with pytest.raises(QgsProcessingException, match="Give a point cloud, a surface model or a city model"):
        run("roofplanes", PLANES=OUT)
