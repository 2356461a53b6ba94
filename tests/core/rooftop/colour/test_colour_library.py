import json
from pathlib import Path

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from heliotect.core.base.errors import InputError
from heliotect.core.base.progress import Progress
from heliotect.core.rooftop.colour.library.region import Region
from heliotect.core.rooftop.colour.library.roof_types import ColourLibrary, RoofType, build_library
from heliotect.core.rooftop.colour.library.samples import Sample
from heliotect.core.rooftop.colour.masks.bits import unpack
from heliotect.core.rooftop.colour.matching import passed_tests
from helpers.photos import GREY, TILE, TILE_IN_SHADE, WHITE, box, paint, point

# Users keep their libraries: this file must open in every later release, and is never written again.
VERSION_1 = Path(__file__).with_name("colours_version_1.json")
PHOTO = paint(
    [
        (box(2, 2, 16, 12), TILE),
        (box(2, 8, 16, 6), TILE_IN_SHADE),
        (box(5, 4, 1, 1), WHITE),
        (box(22, 2, 12, 12), GREY),
    ]
)


def region_of(*colours):
    return Region("red").with_pixels(np.array(colours, np.uint8).T)


def passes(region, colour):
    passed = passed_tests(np.array(colour, np.uint8).reshape(3, 1, 1), region.boxes(3)[None])
    return unpack(passed, 1).ravel().tolist()


def means(library):
    return np.array([region.rgb.mean for region in library.regions])


def test_a_version_1_file_opens():
    library = ColourLibrary.load(VERSION_1)
    assert [(kind.name, [region.name for region in kind.regions]) for kind in library.types] == [
        ("teja árabe", ["roja", "clara"]),
        ("concrete", ["1"]),
    ]
    assert means(library).tolist() == [[182, 123, 112], [199, 170, 150], [178, 177, 168]]
    assert library.regions[0].pixels == (((172, 113, 102), 1), ((182, 123, 112), 2), ((192, 133, 122), 1))


def test_the_file_states_the_statistics_and_reads_back_equal(tmp_path):
    library = ColourLibrary((RoofType("<teja> ñ", (region_of((200, 100, 100), (100, 100, 50)),)),))
    library.save(tmp_path / "a.json")
    stored = json.loads((tmp_path / "a.json").read_text("utf-8"))["roof_types"][0]["regions"][0]
    assert stored["rgb"] == {
        "minimum": [100, 100, 50],
        "maximum": [200, 100, 100],
        "mean": [150, 100, 75],
        "deviation": [50, 0, 25],
    }
    assert stored["hsv"]["mean"] == pytest.approx([30, 0.5, 150 / 255], rel=0.01)
    assert ColourLibrary.load(tmp_path / "a.json") == library


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_library_saved_again_by_an_editor_opens(tmp_path, encoding):
    (tmp_path / "a.json").write_bytes(VERSION_1.read_text("utf-8").replace("\n", "\r\n").encode(encoding))
    assert ColourLibrary.load(tmp_path / "a.json") == ColourLibrary.load(VERSION_1)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('{"format": "heliotect-colours", "version": 2, "other": 1}', "newer Heliotect, in format 2"),
        ('{"format": "heliotect-colours", "version": 1, "roof_types": []}', "no colours"),
        ('{"type": "FeatureCollection"}', "not a library"),
        ("[" * 100_000, "not a library"),
        ('{\n"format": ,}', "not valid JSON at line 2"),
    ],
    ids=range(5),
)
def test_other_files_get_a_message_with_their_name(tmp_path, text, words):
    (tmp_path / "mine.json").write_text(text)
    with pytest.raises(InputError, match=f"mine.json.*{words}"):
        ColourLibrary.load(tmp_path / "mine.json")


@given(st.integers(0, 10**4), st.sampled_from(["", "-", "null", '"', "[]", "1e999", "}"]))
def test_a_damaged_file_is_refused_or_usable(tmp_path_factory, at, junk):
    text = VERSION_1.read_text("utf-8")
    path = tmp_path_factory.mktemp("damaged") / "a.json"
    path.write_text(text[: at % len(text)] + junk + text[at % len(text) + 1 :], "utf-8")
    try:
        library = ColourLibrary.load(path)
    except InputError:
        return
    assert all(region.boxes(3).shape == (4, 3, 2) for region in library.regions)


def test_hue_is_circular():
    region = region_of((200, 100, 115), (200, 115, 100))  # 351° and 9°
    assert region.hsv.mean[0] == pytest.approx(0, abs=0.5)
    assert region.hsv.deviation[0] * 360 / 256 == pytest.approx(9, abs=1)
    assert passes(region, (200, 100, 100)) == [True] * 4
    # Green and cyan, of the same saturation and value.
    assert passes(region, (100, 200, 100)) == passes(region, (100, 200, 200)) == [False] * 4


def test_the_range_and_the_deviations_are_separate_tests():
    region = region_of((100, 100, 100), (120, 120, 120))
    assert passes(region, (140, 140, 140)) == [False, True, False, True]
    assert passes(region, (141, 141, 141)) == [False] * 4


def test_unnamed_samples_are_grouped_by_colour():
    library = build_library(PHOTO, [Sample(point(10, 5)), Sample(point(25, 5)), Sample(point(14, 4))])
    assert means(library) == pytest.approx(np.array([TILE, GREY]), abs=2)


def test_a_click_beside_a_chimney_leaves_the_chimney_out():
    (region,) = build_library(PHOTO, [Sample(point(6.3, 4.5))]).regions
    assert region.rgb.maximum[2] < 125


def test_a_polygon_gives_each_of_its_colours_unless_its_region_is_named():
    gable = box(3, 3, 14, 9)
    assert means(build_library(PHOTO, [Sample(gable)])) == pytest.approx(
        np.array([TILE, TILE_IN_SHADE]), abs=2
    )
    (region,) = build_library(PHOTO, [Sample(box(3, 3, 4, 4), "tile", "all")]).regions
    assert (region.name, region.pixel_count) == ("all", 400)
    assert region.rgb.maximum[2] > 230


def test_extending_keeps_what_was_there():
    before = ColourLibrary.load(VERSION_1)
    samples = [Sample(box(8, 3, 2, 2), "Teja Árabe", "ROJA"), Sample(point(25, 5), "metal")]
    after = build_library(PHOTO, samples, before)
    assert [kind.name for kind in after.types] == ["teja árabe", "concrete", "metal"]
    assert after.regions[0].pixel_count == before.regions[0].pixel_count + 100
    assert after.regions[1:3] == before.regions[1:]


def test_samples_off_the_photo_are_reported():
    lost = [Sample(point(500, 5)), Sample(None), Sample(shapely.Point()), Sample(shapely.Point(np.inf, 0))]
    warnings = []
    build_library(PHOTO, [Sample(point(10, 5)), *lost], progress=Progress(on_warning=warnings.append))
    assert warnings[0].startswith("4 of 5 roof samples")
    with pytest.raises(InputError, match="No roof sample lies on the orthophoto"):
        build_library(PHOTO, lost)


def test_too_many_regions_are_refused():
    with pytest.raises(InputError, match="limit of 100"):
        build_library(PHOTO, [Sample(point(10, 5), region=str(number)) for number in range(101)])
