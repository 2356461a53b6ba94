"""The algorithms roofcolours and roofmask."""

from pathlib import Path

import numpy as np
import pytest
import shapely
from qgis.core import QgsProcessingException

from heliotect.core.rooftop.colour.areas import roof_areas
from heliotect.core.rooftop.colour.library.roof_types import ColourLibrary
from heliotect.core.rooftop.colour.settings import MaskSettings
from heliotect.core.rooftop.planes.outlines.footprints import clean_footprints
from helpers import photos
from helpers.data import shared
from helpers.photos import CHIMNEYS, GREY, PALE_ROOF, PHOTO_BOX, TILE, WHITE, box, paint, point
from helpers.qgis_io import Log, memory_layer, read_tiff, rows, run, write_tiff

ROOF, ANNEX, DORMER = box(5, 5, 20, 12), box(28, 5, 8, 8), box(10, 10, 3, 2)
PHOTO = paint([(ROOF, TILE), (ANNEX, GREY), (DORMER, WHITE)])
TRANSFORM = (photos.WEST, 0.2, 0, photos.SOUTH + 30, 0, -0.2)


@pytest.fixture
def photo(tmp_path):
    return write_tiff(tmp_path / "photo.tif", np.moveaxis(PHOTO.values, -1, 0)[:3].copy(), TRANSFORM)


def points(*at, **columns):
    return memory_layer([point(*each) for each in at], kind="Point", **columns)


def roofs(**given):
    return rows(run("roofmask", ROOFS="TEMPORARY_OUTPUT", **given)["ROOFS"])


def united(found):
    return shapely.union_all([row["geometry"] for row in found])


def test_a_library_is_built_extended_and_applied(photo, tmp_path):
    first, second, log = tmp_path / "tejas.json", tmp_path / "más colores.json", Log()
    run("roofcolours", ORTHOPHOTO=photo, ROOF_SAMPLES=points((20, 8), roof_type=["tile"]), COLOURS=first)
    more = points((31, 8), Tipo=["hormigón"], Región=["claro"])
    run("roofcolours", log, ORTHOPHOTO=photo, ROOF_SAMPLES=more, LIBRARY=first, COLOURS=second)
    library = ColourLibrary.load(second)
    assert [(kind.name, kind.regions[0].name) for kind in library.types] == [
        ("tile", "1"),
        ("hormigón", "claro"),
    ]
    assert np.array([region.rgb.mean for region in library.regions]) == pytest.approx(
        np.array([TILE, GREY]), abs=2
    )
    assert "Roof type hormigón, region claro" in log.text
    assert len(roofs(ORTHOPHOTO=photo, COLOURS=first)) == 1
    both = roofs(ORTHOPHOTO=photo, COLOURS=second)
    assert len(both) == 2
    assert roofs(ORTHOPHOTO=photo, COLOURS=first, ROOF_SAMPLES=more) == both


def test_a_library_is_not_overwritten_by_its_extension(photo, tmp_path):
    given = {"ORTHOPHOTO": photo, "ROOF_SAMPLES": points((20, 8)), "COLOURS": tmp_path / "a.json"}
    before = Path(run("roofcolours", **given)["COLOURS"]).read_bytes()
    with pytest.raises(QgsProcessingException, match="Choose another output file"):
        run("roofcolours", LIBRARY=tmp_path / "a.json", **given)
    assert (tmp_path / "a.json").read_bytes() == before


@pytest.mark.parametrize("with_planes", [False, True])
def test_the_stage_gives_what_the_chain_gets(photo, with_planes):
    outlines, plans = [None, ROOF, ANNEX, box(500, 0, 9, 9)], [DORMER, ROOF.difference(DORMER)] * with_planes
    planes = {"PLANES": memory_layer(plans, building_id=[2, 2])} if with_planes else {}
    found = roofs(ORTHOPHOTO=photo, FOOTPRINTS=memory_layer(outlines), **planes)
    expected = roof_areas(
        PHOTO, clean_footprints(outlines), None, MaskSettings(), photos.planes(*plans, building_id=2)
    )
    assert found == [vars(area) for area in expected]
    assert [(row["building_id"], row["judged"]) for row in found] == [(2, 1), (3, 1), (4, 0)]
    assert len(found[0]["geometry"].interiors) == (not with_planes)


@pytest.mark.parametrize("with_footprints", [False, True])
def test_the_raster_shows_the_polygons_with_the_drawn_areas(photo, with_footprints, tmp_path):
    terrace = box(20, 5, 5, 4)
    found = roofs(
        ORTHOPHOTO=photo,
        ROOF_SAMPLES=points((20, 12)),
        FOOTPRINTS=memory_layer([ROOF, ANNEX]) if with_footprints else None,
        ADD_AREAS=memory_layer([ANNEX]),
        REMOVE_AREAS=memory_layer([terrace]),
        MASK=tmp_path / "mask.tif",
    )
    expected = (ROOF | ANNEX) - terrace - DORMER
    assert (united(found) ^ expected).area < 0.08 * expected.area
    mask, transform = read_tiff(tmp_path / "mask.tif")
    assert transform == pytest.approx(TRANSFORM)
    assert (mask == shapely.contains_xy(united(found), *np.meshgrid(*PHOTO.grid.centres()))).mean() > 0.995


def test_a_roof_that_no_sample_matches_is_reported(photo):
    log = Log()
    roofs(log=log, ORTHOPHOTO=photo, ROOF_SAMPLES=points((20, 8)), FOOTPRINTS=memory_layer([ROOF, ANNEX]))
    assert ["in no sample" in line and ": 1." in line for line in log.warnings] == [True]


def test_a_photo_alone_gets_the_remedy(photo):
    with pytest.raises(
        QgsProcessingException, match="Give footprints, roof planes, roof samples or a library"
    ):
        roofs(ORTHOPHOTO=photo)


def test_planes_stand_in_for_footprints(photo):
    halves = memory_layer([box(5, 5, 20, 2), box(5, 7.01, 20, 9.99)], building_id=[7, 7])
    (roof,) = roofs(ORTHOPHOTO=photo, PLANES=halves)
    assert roof["building_id"] == 7
    assert (roof["geometry"] ^ (ROOF - DORMER)).area < 3


@pytest.mark.parametrize("percent", [20, 70])
def test_a_cancel_leaves_no_files(photo, percent, tmp_path):
    outputs = {"MASK": tmp_path / "out" / "mask.tif", "ROOFS": tmp_path / "out" / "roofs.gpkg"}
    run("roofmask", Log(cancel_at=percent), ORTHOPHOTO=photo, ROOF_SAMPLES=points((20, 8)), **outputs)
    assert not list((tmp_path / "out").iterdir())


def test_montpellier_with_its_samples():
    photo, samples = shared("montpellier/orthophoto.tif"), shared("montpellier/roof_samples.geojson")
    found = united(roofs(ORTHOPHOTO=photo, ROOF_SAMPLES=samples))
    reference = united(rows(shared("montpellier/class6_outlines.gpkg"))) & PHOTO_BOX
    assert (found & reference).area / found.area >= 0.97
    assert (found & reference).area / reference.area >= 0.65
    assert not found.intersects(CHIMNEYS)


def test_montpellier_with_no_samples():
    photo, outlines = shared("montpellier/orthophoto.tif"), shared("montpellier/class6_outlines.gpkg")
    found = united(roofs(ORTHOPHOTO=photo, FOOTPRINTS=outlines))
    assert (found & PALE_ROOF).area / PALE_ROOF.area >= 0.95
    assert not found.intersects(CHIMNEYS)
