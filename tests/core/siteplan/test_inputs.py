import pytest
from hypothesis import given
from hypothesis import strategies as st

from heliotect.core.base.errors import InputError
from heliotect.core.base.progress import Progress
from heliotect.core.siteplan.facades.heights import HeightSource, field_unit, read_blocks
from heliotect.core.siteplan.rules.comparisons import parse_plans
from heliotect.core.siteplan.rules.sizes import read_sizes
from heliotect.core.siteplan.settings import BuildingSize, ExposureSettings, PlotSettings, SearchSettings

TWO_SIZES = (BuildingSize(2, 12.5, 14, 30, "Torre Ñ"), BuildingSize(6, 18, 11, 15, "Bloque"))


def heights(source, log=None, **columns):
    rows = [(None, dict(zip(columns, values))) for values in zip(*columns.values())]
    said = (log if log is not None else []).append
    blocks = read_blocks("town", list(columns), rows, source, Progress(None, said, said))
    return [block.height for block in blocks]


def test_heights_are_read_as_people_write_them():
    values = [12, 7.5, "12,5", " 9 m", "10 ft", "10'", None, "", "tall", "3 floors", 0, -9999, 99999]
    assert heights(HeightSource("H"), h=values) == pytest.approx(
        [12, 7.5, 12.5, 9, 3.048, 3.048, *[None] * 7]
    )


def test_a_unit_applies_only_to_values_that_state_none():
    assert heights(HeightSource("h", unit=0.3048), h=[100, "9 m"]) == pytest.approx([30.48, 9])
    assert [field_unit(name) for name in ("height_m", "Height (ft)", "h_max", "altura")] == [
        1,
        0.3048,
        None,
        None,
    ]


def test_storeys_and_then_one_height_fill_the_gaps():
    log = []
    source = HeightSource("h", "n", height=5, storey_height=3.5)
    assert heights(source, log, h=[20, None, None, 0], n=[2, 2, None, 0]) == [20, 7, 5, 0]
    assert "taken as 5 m high: 1" in log[-1]


@pytest.mark.parametrize("field", ["numberOfFloorsAboveGround", "building:levels", "NUM_PLANTAS"])
def test_a_count_of_storeys_given_as_the_height_is_not_taken_for_metres(field):
    log = []
    assert heights(HeightSource(field), log, **{field: [4]}) == [12]
    assert "number of storeys" in log[0]


@pytest.mark.parametrize(
    ("source", "message"),
    [
        (HeightSource(), "heights of town are missing. Choose a field"),
        (HeightSource("h"), "heights of town are missing: the field 'h'"),
        (HeightSource("tall"), "town has no field 'tall'. Choose one of: h"),
    ],
)
def test_missing_heights_get_a_message(source, message):
    with pytest.raises(InputError, match=message):
        heights(source, h=[None, "?"])


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("name,count,width,depth,height\nTorre Ñ,2,12.5,14,30\nNone,0,,,\nBloque,6,18,11,15\n", "utf-8-sig"),
        (
            "Obra\n\nTIPO;Cantidad;Ancho (m);Fondo;Plantas\nTorre Ñ;2;12,5;14;10\n\nBloque;6;18;11 m;5\n",
            "cp1252",
        ),
        (
            "height\twidth (mm)\tdepth_cm\tname\tqty\n30\t12500\t1400\tTorre Ñ\t2\n"
            "15\t18000\t1100\tBloque\t6",
            "utf-16",
        ),
    ],
)
def test_tables_of_sizes(tmp_path, text, encoding):
    (tmp_path / "sizes.csv").write_text(text, encoding=encoding)
    assert read_sizes(tmp_path / "sizes.csv") == TWO_SIZES


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("width,depth\n10,10", "line 2: The height is missing"),
        ("width,depth,height,count\n10,10,9,1\n10,10,9,2.5", "line 3: The count 2.5"),
        ("width,depth,height\n20000,10000,9000", r"line 2: The building width \(m\) is 20000"),
        ("width (yd),depth,height\n10,10,9", "line 2: The unit 'yd'"),
        ("width,depth,height,count\n10,10,9,0", "Every count"),
        ("# heliotect buildings version 2\nwidth,depth,height\n10,10,9", "version 2"),
    ],
)
def test_a_bad_table_names_the_file_and_the_cause(tmp_path, text, message):
    (tmp_path / "sizes.csv").write_text(text)
    with pytest.raises(InputError, match=message) as caught:
        read_sizes(tmp_path / "sizes.csv")
    assert "sizes.csv" in str(caught.value)


def test_typed_plans():
    plans = parse_plans("A: 1 2; [3, 4]\r\n\n A: 5,6 ;")
    assert plans == {"A": (1, 2), "Listed plan 2": (3, 4), "A (3)": (5, 6)}
    with pytest.raises(InputError, match=r"'2\.5' is not a cell number"):
        parse_plans("1 2.5")


@given(
    st.lists(st.lists(st.integers(1, 10_000), min_size=1), max_size=4),
    st.sampled_from([" ", ",", ", ", "\t"]),
)
def test_typed_plans_come_back_as_written(plans, mark):
    text = ";".join(mark.join(map(str, plan)) for plan in plans)
    assert list(map(list, parse_plans(text).values())) == plans


@pytest.mark.parametrize(
    ("kind", "chosen", "message"),
    [
        (PlotSettings, {"cell_size": 0.001}, "between 1 and 2000"),
        (PlotSettings, {"max_neighbour_loss": float("nan")}, "between 0 and 100"),
        (BuildingSize, {"count": 10**6}, "between 1 and 200"),
        (BuildingSize, {"height": 0}, "between 1 and 1000"),
        (SearchSettings, {"population": 10**9}, "between 4 and 2000"),
        (ExposureSettings, {"months": (0,)}, "between 1 and 12"),
        (ExposureSettings, {"months": ()}, "No month"),
    ],
)
def test_absurd_settings_are_refused_with_the_limit(kind, chosen, message):
    with pytest.raises(InputError, match=message):
        kind(**chosen)
