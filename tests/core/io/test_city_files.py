import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from heliotect.core.base.errors import InputError
from heliotect.core.io.city.files import read_city_file
from helpers.houses import RIDGE, SOLID, block, cityjson

GML = 'xmlns:core="http://www.opengis.net/citygml/2.0" xmlns:gml="g" xmlns:bldg="b" xmlns:xlink="x"'


def polygons(faces):
    rings = ("".join(f"<gml:pos>{x} {y} {z}</gml:pos>" for x, y, z in [*face, face[0]]) for face in faces)
    return "".join(
        f"<gml:Polygon><gml:exterior><gml:LinearRing>{r}</gml:LinearRing></gml:exterior></gml:Polygon>"
        for r in rings
    )


def citygml():
    """As Germany's: a part whose solid only links to its surfaces, beside a coarse block."""
    return (
        f'<core:CityModel {GML}><gml:Envelope srsName="urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH"/>'
        f'<bldg:Building gml:id="DE1"><bldg:lod1Solid>{polygons(block(0, 0, 12, 10, 20))}</bldg:lod1Solid>'
        '<bldg:BuildingPart><bldg:lod2Solid><gml:surfaceMember xlink:href="#a"/></bldg:lod2Solid>'
        "<bldg:lod2TerrainIntersection><gml:posList>0 0 0 1 1 0</gml:posList></bldg:lod2TerrainIntersection>"
        f"<bldg:boundedBy><bldg:lod2MultiSurface>{polygons(SOLID)}</bldg:lod2MultiSurface></bldg:boundedBy>"
        "</bldg:BuildingPart></bldg:Building></core:CityModel>"
    )


def sequence():
    whole = cityjson()
    feature = {"type": "CityJSONFeature", "CityObjects": whole["CityObjects"], "vertices": whole["vertices"]}
    return f"{json.dumps(whole | {'CityObjects': {}, 'vertices': []})}\n{json.dumps(feature)}\n"


FILES = {
    "a.json": (json.dumps(cityjson(), indent=1), "EPSG:25830", "ES.1"),
    "a.city.jsonl": (sequence(), "EPSG:25830", "ES.1"),
    "a.GML": (citygml(), "EPSG:25832", "DE1"),
}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("name", FILES)
def test_a_building_is_its_most_detailed_parts(tmp_path, name, encoding):
    text, crs, key = FILES[name]
    (tmp_path / name).write_text(text, encoding=encoding)
    model = read_city_file(tmp_path / name)
    (house,) = model.geometries
    assert (model.crs, model.attributes[0]["city_id"], len(house.geoms)) == (crs, key, 7)
    assert max(z for face in house.geoms for *_, z in face.exterior.coords) == pytest.approx(RIDGE, abs=1e-3)


@given(st.sampled_from(list(FILES)), st.floats(0.1, 0.99))
def test_a_file_that_is_cut_off_is_named(tmp_path_factory, name, share):
    path, text = tmp_path_factory.mktemp("city") / name, FILES[name][0]
    path.write_text(text[: int(share * len(text))])
    with pytest.raises(InputError, match=rf"{name} (is cut off|holds no building)"):
        read_city_file(path)


def test_entities_are_refused(tmp_path):
    (tmp_path / "a.gml").write_text(f'<!DOCTYPE a [<!ENTITY b "c">]>{citygml()}')
    with pytest.raises(InputError, match="damaged"):
        read_city_file(tmp_path / "a.gml")


def test_other_json_is_left_to_gdal(tmp_path):
    (tmp_path / "a.json").write_text('{"type": "FeatureCollection", "features": []}')
    assert read_city_file(tmp_path / "a.json") is None
