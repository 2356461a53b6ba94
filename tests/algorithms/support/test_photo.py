"""Every kind of orthophoto gives the roofs that a plain one does."""

from types import SimpleNamespace

import numpy as np
import pytest
import shapely
from osgeo import gdal, osr
from qgis.core import QgsProcessingException

from heliotect.algorithms.support.io.photo import read_colours
from heliotect.core.base.errors import InputError
from helpers.photos import GLASS, SOUTH, TILE, WEST, WHITE, box, paint, point
from helpers.qgis_io import Log, memory_layer, read_tiff, rows, run, write_tiff

ROOF, SKYLIGHT, MACHINE = box(10, 9, 20, 12), box(13, 11, 1.2, 1.2), box(24, 11, 3, 2)
RGB = np.moveaxis(paint([(ROOF, TILE), (SKYLIGHT, GLASS), (MACHINE, WHITE)]).values, -1, 0)[:3].copy()
TRANSFORM = (WEST, 0.2, 0, SOUTH + 30, 0, -0.2)
# True west of 22 m, which leaves the machine out.
WESTERN = np.broadcast_to(np.arange(200) < 110, (150, 200))
INFRARED = np.random.default_rng(0).integers(0, 200, (1, 150, 200), np.uint8)


@pytest.fixture
def plain(tmp_path):
    return write_tiff(tmp_path / "plain.tif", RGB, TRANSFORM)


@pytest.fixture
def library(plain, tmp_path):
    samples = memory_layer([point(20, 15)], kind="Point")
    return run("roofcolours", ORTHOPHOTO=plain, ROOF_SAMPLES=samples, COLOURS=tmp_path / "a.json")["COLOURS"]


def roof_on(photo, **more):
    given = {"ORTHOPHOTO": photo, "FOOTPRINTS": memory_layer([ROOF]), "ROOFS": "TEMPORARY_OUTPUT", **more}
    (roof,) = rows(run("roofmask", **given)["ROOFS"])
    return roof


def in_utm():
    """Planes set the CRS of the work, as a point cloud does in the chain."""
    return {"PLANES": memory_layer([ROOF])}


def check_both_holes(roof):
    holes = sorted((shapely.Polygon(ring) for ring in roof["geometry"].interiors), key=shapely.area)
    assert len(holes) == 2
    for hole, obstacle in zip(holes, (SKYLIGHT, MACHINE)):
        assert hole.centroid.distance(obstacle.centroid) < 0.25
        # JPEG keeps colour at half the resolution, so an obstacle may spread by up to three pixels.
        assert obstacle.buffer(0.61, join_style="mitre").contains(hole)
        assert hole.contains(obstacle.buffer(-0.2))
    assert shapely.Polygon(roof["geometry"].exterior).hausdorff_distance(ROOF) < 0.001
    assert roof["judged"] == 1


def translated(source, name, **options):
    gdal.Translate(str(source.with_name(name)), str(source), **options)
    return source.with_name(name)


def warped(source, crs, **options):
    gdal.Warp(str(source.with_name("warped.tif")), str(source), dstSRS=crs, **options)
    return source.with_name("warped.tif")


def labelled(path, values, *roles):
    source = write_tiff(path.with_name("source.tif"), values, TRANSFORM)
    view = gdal.Translate("", str(source), format="VRT")
    for number, role in enumerate(roles, 1):
        view.GetRasterBand(number).SetColorInterpretation(
            getattr(gdal, f"GCI_{role}Band", gdal.GCI_Undefined)
        )
    gdal.Translate(str(path), view)
    return path


def paletted(path, hidden=None):
    colours, index = np.unique((RGB // 8 * 8 + 4).reshape(3, -1), axis=1, return_inverse=True)
    index = index.reshape(150, 200).astype(np.uint16)
    if hidden is not None:
        index[hidden] = 9999
    dataset = gdal.Open(str(write_tiff(path, index, TRANSFORM, no_data=9999)), gdal.GA_Update)
    table = gdal.ColorTable()
    for number, colour in enumerate(colours.T.tolist()):
        table.SetColorEntry(number, (*colour, 255))
    dataset.GetRasterBand(1).SetColorTable(table)
    return path


def masked(path):
    dataset = gdal.Open(str(write_tiff(path, RGB, TRANSFORM)), gdal.GA_Update)
    dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
    dataset.GetRasterBand(1).GetMaskBand().WriteArray(WESTERN * np.uint8(255))
    return path


RGBA = ("Red", "Green", "Blue", "Alpha")
SAME_COLOURS = {
    "alpha": lambda path: labelled(path, np.vstack([RGB, np.full_like(INFRARED, 255)]), *RGBA),
    "infrared": lambda path: labelled(path, np.vstack([RGB, INFRARED]), *RGBA[:3], "Undefined"),
    "infrared called alpha": lambda path: labelled(path, np.vstack([RGB, INFRARED]), *RGBA),
    "blue first": lambda path: labelled(path, RGB[::-1].copy(), "Blue", "Green", "Red"),
    "16 bits": lambda path: write_tiff(path, RGB.astype(np.uint16) * 257, TRANSFORM),
    "12 bits in 16": lambda path: write_tiff(path, RGB.astype(np.uint16) * 16, TRANSFORM),
    "8 bits in 16": lambda path: write_tiff(path, RGB.astype(np.uint16), TRANSFORM),
    "0 to 1": lambda path: write_tiff(path, (RGB / 255).astype(np.float32), TRANSFORM),
    "south up": lambda path: write_tiff(path, RGB[:, ::-1].copy(), (WEST, 0.2, 0, SOUTH, 0, 0.2)),
    "no CRS": lambda path: write_tiff(path, RGB, TRANSFORM, crs=None),
    "VRT": lambda path: translated(write_tiff(path, RGB, TRANSFORM), "photo.vrt"),
}
SIMILAR = {
    "JPEG": lambda plain: translated(plain, "photo.jpg", creationOptions=["QUALITY=85", "WORLDFILE=YES"]),
    "JPEG in TIFF": lambda plain: translated(
        plain, "j.tif", creationOptions=["COMPRESS=JPEG", "PHOTOMETRIC=YCBCR"]
    ),
    "palette": lambda plain: paletted(plain.with_name("palette.tif")),
    "oblong pixels": lambda plain: translated(plain, "oblong.tif", xRes=0.2, yRes=0.1),
    "degrees": lambda plain: warped(plain, "EPSG:4326"),
    "Web Mercator": lambda plain: warped(plain, "EPSG:3857", dstAlpha=True),
    "the next zone": lambda plain: warped(plain, "EPSG:25831", dstNodata=0),
    "feet": lambda plain: warped(plain, "+proj=utm +zone=30 +ellps=GRS80 +units=ft"),
    "turned": lambda plain: write_tiff(
        plain, RGB.transpose(0, 2, 1).copy(), (WEST, 0, 0.2, SOUTH + 30, -0.2, 0)
    ),
}
PARTIAL = {
    "cropped": lambda path: write_tiff(path, RGB[:, :, :110].copy(), TRANSFORM),
    "alpha": lambda path: labelled(path, np.vstack([RGB, WESTERN[None] * np.uint8(255)]), *RGBA),
    "mask": masked,
    "no-data": lambda path: write_tiff(path, np.where(WESTERN, RGB, np.uint8(7)), TRANSFORM, no_data=7),
    "NaN": lambda path: write_tiff(path, np.where(WESTERN, RGB, np.nan).astype(np.float32), TRANSFORM),
    "black collar": lambda path: write_tiff(path, RGB * WESTERN, TRANSFORM),
    "white collar": lambda path: write_tiff(path, np.where(WESTERN, RGB, np.uint8(255)), TRANSFORM),
    "palette": lambda path: paletted(path, ~WESTERN),
}


@pytest.mark.parametrize("kind", SAME_COLOURS)
def test_the_same_colours_give_the_same_roof(kind, plain, library, tmp_path):
    roof = roof_on(SAME_COLOURS[kind](tmp_path / "foto aérea & 1.tif"), COLOURS=library)
    check_both_holes(roof)
    assert roof == roof_on(plain, COLOURS=library)


@pytest.mark.parametrize("kind", SIMILAR)
def test_other_formats_and_crss_are_aligned(kind, plain, library):
    check_both_holes(roof_on(SIMILAR[kind](plain), COLOURS=library, **in_utm()))


@pytest.mark.parametrize("kind", ["degrees", "Web Mercator", "feet"])
def test_areas_are_ground_metres_in_the_photos_own_crs(kind, plain, library):
    expected = roof_on(plain, COLOURS=library, FOOTPRINTS=None)["plan_m2"]
    roof = roof_on(SIMILAR[kind](plain), COLOURS=library, FOOTPRINTS=None)
    assert roof["plan_m2"] == pytest.approx(expected, rel=0.02)
    assert len(roof["geometry"].interiors) == 2


@pytest.mark.parametrize("warp", [False, True])
@pytest.mark.parametrize("kind", PARTIAL)
def test_roof_beyond_the_photo_is_kept(kind, warp, library, tmp_path):
    photo = PARTIAL[kind](tmp_path / "part.tif")
    planes = {"PLANES": memory_layer([reprojected(ROOF, 25831)], "EPSG:25831")} if warp else {}
    roof = roof_on(photo, COLOURS=library, MASK=tmp_path / "mask.tif", **planes)
    assert len(roof["geometry"].interiors) == 1
    assert roof["plan_m2"] == pytest.approx(ROOF.area - SKYLIGHT.area, abs=2)
    assert roof["judged"] == pytest.approx(0.6, abs=0.02)
    mask, transform = read_tiff(tmp_path / "mask.tif")
    assert np.isfinite(mask).sum() * transform[1] ** 2 == pytest.approx(22 * 30, rel=0.02)


def reprojected(geometry, code):
    source, target = osr.SpatialReference(), osr.SpatialReference()
    for reference, number in ((source, 25830), (target, code)):
        reference.ImportFromEPSG(number)
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    transform = osr.CoordinateTransformation(source, target)
    return shapely.transform(geometry, lambda points: np.array(transform.TransformPoints(points))[:, :2])


def test_footprints_and_samples_in_degrees(plain):
    footprints = memory_layer([reprojected(ROOF, 4326)], "EPSG:4326")
    samples = memory_layer([reprojected(point(20, 15), 4326)], "EPSG:4326", "Point")
    check_both_holes(roof_on(plain, FOOTPRINTS=footprints, ROOF_SAMPLES=samples))


def test_one_band_at_the_no_data_value_is_still_photo(tmp_path):
    bright = RGB.copy()
    bright[0][bright[0] > 230] = 255
    check_both_holes(roof_on(write_tiff(tmp_path / "a.tif", bright, TRANSFORM, no_data=255)))


def test_a_grey_photo_is_judged_by_its_lightness(tmp_path):
    check_both_holes(roof_on(write_tiff(tmp_path / "grey.tif", RGB[1], TRANSFORM)))


@pytest.mark.parametrize("name", ["FOOTPRINTS", "ROOF_SAMPLES"])
def test_layers_apart_get_both_extents(name, plain):
    with pytest.raises(QgsProcessingException, match=r"do not overlap.*x 726000 … 726010.*x 725000 … 725040"):
        roof_on(plain, **{name: memory_layer([box(1000, 0, 10, 10)])})


@pytest.mark.parametrize(
    ("values", "transform", "words"),
    [
        (RGB[0].astype(np.float32), TRANSFORM, "wrong.* is not a colour photo"),
        (RGB, (0, 1, 0, 0, 0, 1), "wrong.* is not georeferenced"),
        (RGB, (WEST, 10, 0, SOUTH + 30, 0, -10), "pixels measure 10 m"),
    ],
)
def test_what_is_no_orthophoto_gets_a_message(values, transform, words, tmp_path):
    with pytest.raises(QgsProcessingException, match=words):
        roof_on(write_tiff(tmp_path / "wrong.tif", values, transform))


@pytest.mark.parametrize("kind", ["8 bits in 16", "VRT", "no CRS"])
def test_a_photo_that_is_cut_off_gets_a_message(kind, tmp_path):
    source = translated(
        SAME_COLOURS[kind](tmp_path / "whole.tif"),
        "cut.tif",
        format="COG",
        creationOptions=["BLOCKSIZE=64", "OVERVIEWS=NONE"],
    )
    source.write_bytes(source.read_bytes()[: source.stat().st_size // 2])
    with pytest.raises(QgsProcessingException, match=r"cut.* cannot be read to its end"):
        roof_on(source)


def test_a_photo_in_degrees_says_where_the_outputs_are(plain):
    log = Log()
    roof_on(warped(plain, "EPSG:4326"), log=log)
    assert "EPSG:32630" in log.text


def test_colours_without_a_photo_get_the_remedy():
    assert read_colours(SimpleNamespace(given=lambda name: False), None, None) is None
    with pytest.raises(InputError, match="need an orthophoto"):
        read_colours(SimpleNamespace(given=lambda name: name == "COLOURS"), None, None)
