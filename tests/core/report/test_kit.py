import math
import re
from xml.etree import ElementTree

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from heliotect.core.base.i18n import set_translator
from heliotect.core.base.numbers import number, percent, ticks
from heliotect.core.report.charts import bar_chart, column_chart, line_chart, ramp_legend
from heliotect.core.report.drawing import Shape, picture, plan
from heliotect.core.report.markup import macros
from heliotect.core.report.page import render, write_page
from heliotect.core.report.palette import RAMPS, Ramp, blend

NASTY = '<script>"a" & b</script>'
VALUES = st.lists(st.floats(-1e12, 1e12) | st.sampled_from([math.nan, math.inf]), max_size=14)


kit = macros("blocks.html")


def page(title, *blocks, subtitle=""):
    return render("page.html", title=title, subtitle=subtitle) + "".join(blocks)


@pytest.fixture
def spanish():
    set_translator(lambda text: {"en": "es"}.get(text, text))
    yield
    set_translator(None)


def parsed(markup):
    return ElementTree.fromstring(f"<root>{markup}</root>")


def corners(path):
    return np.array(re.findall(r"-?[\d.]+", path.get("d")), dtype=float).reshape(-1, 2)


@pytest.mark.parametrize(
    ("value", "decimals", "text"),
    [
        (1234567.8, None, "1,234,568"),
        (6.2345, None, "6.23"),
        (0.2, None, "0.2"),
        (99.99, None, "100"),
        (np.int64(1200), None, "1,200"),
        (np.float32(2.5), 2, "2.50"),
        (-3.26, 1, "−3.3"),
        (-0.004, 1, "0.0"),
        (math.nan, None, "–"),
        (None, 1, "–"),
    ],
)
def test_numbers_in_english(value, decimals, text):
    assert number(value, decimals) == text


def test_spanish_has_a_decimal_comma_everywhere(spanish):
    assert number(12345.67, 1) == "12\u202f345,7"
    assert percent(0.125, 1) == "12,5\u202f%"
    html = page("t", kit.table([("x", 2)], [[1.5]]), column_chart(["a"], [0.75]))
    assert all(text in html for text in ('lang="es"', ">1,50<", ">0,75<", ">0,2<"))


@given(st.floats(-1e9, 1e9), st.floats(0, 1e9))
def test_ticks_are_few_and_enclose_their_range(low, span):
    marks = ticks(low, low + span)
    slack = 1e-6 * (marks[1] - marks[0])
    assert 2 <= len(marks) <= 8
    assert marks[0] - slack <= low <= low + span <= marks[-1] + slack


def test_text_stays_text_in_every_block():
    shape = Shape(shapely.box(0, 0, 1, 1), NASTY, label=NASTY, hint=NASTY)
    blocks = [
        kit.notice(NASTY),
        kit.key_figures([(NASTY, NASTY, NASTY)]),
        kit.section(NASTY, caller=lambda: NASTY),
        kit.table([NASTY], [[NASTY]], caption=NASTY),
        kit.facts([(NASTY, NASTY)]),
        kit.figure(NASTY, caller=lambda: NASTY),
        line_chart([0, 1], {NASTY: [0, 1], "b": [1, 0]}, x_label=NASTY, y_label=NASTY),
        column_chart([NASTY], [1], unit=NASTY),
        bar_chart([NASTY], [1], unit=NASTY),
        plan([shape]),
        ramp_legend(Ramp("yield"), NASTY),
        kit.swatch_legend([(NASTY, NASTY)]),
    ]
    for block in blocks:
        assert NASTY in "".join(parsed(block).itertext())
    assert "<script" not in page(NASTY, *blocks, subtitle=NASTY)


def test_a_page_is_one_offline_file(tmp_path):
    write_page(tmp_path / "año.html", page("Año", plan([Shape(shapely.box(0, 0, 1, 1))])))
    html = (tmp_path / "año.html").read_text(encoding="utf-8")
    assert [path.name for path in tmp_path.iterdir()] == ["año.html"]
    assert "<title>Año</title>" in html
    assert not re.search(r"src=|href=|url\(|@import|None", html)


def test_columns_and_bars_are_as_long_as_their_values():
    heights = [float(box.get("height")) for box in parsed(column_chart("abc", [10, 40, -20])).iter("rect")]
    assert np.divide(heights, heights[0]) == pytest.approx([1, 4, 2], rel=1e-3)
    boxes = list(parsed(bar_chart("ab", [0.25, 0.5], write=percent, full=1, width=400)).iter("rect"))
    assert [float(box.get("width")) for box in boxes[1::2]] == [100, 200]


def test_a_line_meets_the_grid_line_of_its_value():
    chart = parsed(line_chart([0, 1, 2], {"a": [100, 300, 500]}))
    grid = [float(line.get("y1")) for line in chart.iter("line")]
    heights = [float(point.split(",")[1]) for point in next(chart.iter("polyline")).get("points").split()]
    assert heights == pytest.approx(grid[::2], abs=0.1)


@given(VALUES)
def test_charts_take_any_values(values):
    labels = ["x"] * len(values)
    for chart in (column_chart(labels, values), bar_chart(labels, values), line_chart(values, {"a": values})):
        written = " ".join(value for element in parsed(chart).iter() for value in element.attrib.values())
        assert not re.search("nan|inf", written)


def test_the_scale_bar_is_true_and_north_is_up():
    south = shapely.box(500_000, 4_400_000, 500_200, 4_400_010)
    drawing = parsed(plan([Shape(south), Shape(shapely.Point(500_000, 4_400_100).buffer(0.01))]))
    first, second, bar, _ = drawing.iter("path")
    metres = next(float(text.text[:-2]) for text in drawing.iter("text") if text.text.endswith(" m"))
    length = float(re.search(r"h([\d.]+)", bar.get("d"))[1])
    assert length / metres == pytest.approx(np.ptp(corners(first)[:, 0]) / 200, rel=2e-3)
    assert corners(second)[:, 1].max() < corners(first)[:, 1].min()


def test_the_arrow_points_to_true_north():
    # Where the grid's north has a true azimuth of 10°, true north is 10° anticlockwise on the sheet.
    assert "rotate(-10.0)" in plan([Shape(shapely.box(0, 0, 1, 1))], convergence=10)


def test_holes_stay_open_and_later_shapes_cover_earlier_ones():
    ring = shapely.box(0, 0, 9, 9).difference(shapely.box(3, 3, 6, 6))
    drawing = parsed(picture([Shape(ring, "#111111"), Shape(shapely.box(0, 0, 1, 1), "#222222")]))
    assert [(path.get("fill"), path.get("d").count("M")) for path in drawing.iter("path")] == [
        ("#111111", 2),
        ("#222222", 1),
    ]
    assert next(drawing.iter("g")).get("fill-rule") == "evenodd"


@pytest.mark.parametrize("geometries", [[], [shapely.Polygon()], [None], [shapely.Point(1, 2)]])
def test_a_plan_of_next_to_nothing_is_still_a_plan(geometries):
    drawing = plan(map(Shape, geometries))
    assert float(parsed(drawing)[0].get("height")) > 0
    assert "nan" not in drawing


def test_a_ramp_runs_between_its_stops():
    ramp = Ramp("irradiation", 100, 200)
    assert [ramp(0), ramp(200)] == [RAMPS["irradiation"][0], RAMPS["irradiation"][-1]]
    assert blend("#000000", "#ff8040", 0.25) == "#402010"


@pytest.mark.parametrize("name", sorted(set(RAMPS) - {"aspect"}))
def test_ramps_read_by_lightness_alone(name):
    """So they also work for colour-blind readers and in a grey print."""
    linear = (np.array([list(bytes.fromhex(stop[1:])) for stop in RAMPS[name]]) / 255) ** 2.2
    steps = np.diff(linear @ [0.2126, 0.7152, 0.0722])
    assert (steps > 0).all() or (steps < 0).all()
