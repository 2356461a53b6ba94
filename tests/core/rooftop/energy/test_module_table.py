from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from heliotect.core.base.errors import InputError
from heliotect.core.rooftop.energy.module_table import read_modules
from heliotect.core.rooftop.energy.modules import BUILT_IN, Module

VERSION_1 = Path(__file__).with_name("modules_v1.csv")
COMPACT = Module("Compact", 330, 1.956, 0.992, 0.04, -0.004)
EXPECTED = (COMPACT, Module("Large ñ", 670, 2.384, 1.303, 0.035))
HEADER = "name,watts,length,width,depth,gamma\n"
SPANISH = (
    "Catálogo de módulos;;;;;;\r\n;;;;;;\r\n"
    "MÓDULO;Precio (€);Potencia (Wp);Ancho (mm);Largo (mm);Espesor (mm);Coef. temp. (%/°C)\r\n"
    "Compact;1.200,50;330;992;1.956;40;-0,40\r\n\r\n"
    "Large ñ;;670;1.303;2.384;35;\r\n"
)


@pytest.fixture
def read(tmp_path):
    def reader(text, encoding="utf-8"):
        (tmp_path / "módulos.csv").write_bytes(text.encode(encoding))
        return read_modules(tmp_path / "módulos.csv")

    return reader


def test_the_built_in_modules_are_the_published_ones():
    assert [(m.watts, m.length, m.width, m.depth) for m in BUILT_IN] == [
        (150, 1.478, 0.674, 0.035),
        (200, 1.485, 0.668, 0.030),
        (330, 1.956, 0.992, 0.040),
        (510, 2.187, 1.102, 0.035),
        (670, 2.384, 1.303, 0.035),
    ]


def test_version_1_with_and_without_its_marker(read):
    assert read_modules(VERSION_1) == read(VERSION_1.read_text("utf-8").partition("\n")[2]) == EXPECTED


def test_a_later_version_is_refused_whatever_its_columns(read):
    for table in (HEADER + "A,330,1.956,0.992", "new,columns\n1,2"):
        with pytest.raises(InputError, match=r"version 2\. Update Heliotect"):
            read("Heliotect modules, version 2\n" + table)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("delimiter", ";\t")
def test_as_a_spanish_spreadsheet_saves_it(read, encoding, delimiter):
    assert read(SPANISH.replace(";", delimiter), encoding) == EXPECTED


def test_xlsx_on_a_later_sheet(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet()
    for row in (
        ["Our modules"],
        [],
        [None, "Model", "Power W", "Length_mm", "Width in mm", "Thickness", "Temp coeff (%)"],
        [None, "Compact", 330, 1956, "992", 40.0, -0.004],
        [None, "Large ñ", 670, 2384, 1303, 35],
    ):
        sheet.append(row)
    book.save(tmp_path / "modules.XLSX")
    assert read_modules(tmp_path / "modules.XLSX") == EXPECTED


@pytest.mark.parametrize(
    "row",
    [
        "330,1956,992,40,-0.4",
        "330,195.6,99.2,4,-0.004",
        "330,1.956,992,40,-0.4 %/K",
        "330,1.956,0.992,40,−0.4%",
        "330,0.992,1.956,0.04,-0.4",
        "0.33 kW,1 956 mm,99.2cm,4 cm,-0.4",
        '"330,0","1,956","0,992","0,04","-0,4"',
    ],
)
def test_units_are_converted_where_certain(read, row):
    assert read(f"{HEADER}Compact,{row}") == (COMPACT,)


def test_a_row_of_units_a_comment_and_a_total_are_not_modules(read):
    rows = "-,kW,in,in,mm,%/°C\n# In stock\nCompact,0.33,77,39,40,n/a\nTotal,0.33,77,39,40,"
    assert read(HEADER + rows) == (Module("Compact", 330, 1.9558, 0.9906, 0.04),)


def test_name_depth_and_coefficient_may_be_left_out(read):
    expected = replace(COMPACT, name="330 W", depth=0.035, temperature_coefficient=None)
    assert read("watts,length,width\n330,1.956,0.992\n330,1.956,0.992") == (expected,)


def test_modules_without_names_may_share_their_power(read):
    found = read("watts,length,width\n330,1.956,0.992\n330,1.7,1")
    assert [module.name for module in found] == ["330 W", "330 W, 1.7 × 1 m"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "is empty"),
        (HEADER, "no rows below its header"),
        ("name,watts,length\nA,330,1.9", "no column for: width"),
        (HEADER + "\nA,330,,1", "line 3: The column 'length' is empty"),
        (HEADER + "A,many,1.9,1", "line 2: 'many' is not a number"),
        (HEADER + "A,nan,1.9,1", "not a number"),
        (HEADER + "A,0,1.9,1", "cannot give 0 W"),
        (HEADER + "A,3300,1956,992", "1.956 × 0.992 m cannot give 3300 W"),
        (HEADER + "A,330,-1.9,1", "width in metres is -1.9"),
        (HEADER + "A,330,77,39", "length in metres is 77"),
        (HEADER + "A,330,1.9,1,3.5", "depth 3.5 has no clear unit"),
        (HEADER + "A,330,1.9,1,0.04,0.35", "temperature coefficient"),
        (HEADER + "A,330,1,956,0,992,0,04", "more values than the header"),
        (HEADER + "A,330,1.9,1\nA,340,1.9,1", "line 3: Two different modules are called 'A'"),
        (HEADER + '"A,330,1.9,1\nB,340,1.9,1', "line 2: a quotation mark is never closed"),
        ("watts,length (m),width (m)\n330,1956,992", "length in metres is 1956"),
        ("watts,length (yd),width\n330,2,1", "unit 'yd'"),
        ("watts,potencia,length,width\n330,300,2,1", "'watts' and 'potencia' mean the same"),
        pytest.param("x\n" * 100_001, "limit of 100000 lines", id="long"),
        ("PK\x03\x04 and no more", "cannot be read as a table"),
    ],
)
def test_an_impossible_table_names_the_file_and_the_cause(read, text, message):
    with pytest.raises(InputError, match=message) as refusal:
        read(text)
    assert "módulos.csv" in str(refusal.value)


def test_a_missing_file(tmp_path):
    with pytest.raises(InputError, match="does not exist"):
        read_modules(tmp_path / "none.csv")


@given(
    millimetres=st.tuples(st.integers(1000, 2600), st.integers(400, 1000)),
    watts_per_m2=st.integers(60, 260),
    per_unit=st.sampled_from([1, 10, 1000]),
)
def test_sizes_without_a_unit_come_back_in_metres(tmp_path_factory, millimetres, watts_per_m2, per_unit):
    length, width = millimetres
    path = tmp_path_factory.getbasetemp() / "sizes.csv"
    path.write_text(
        f"w;largo;ancho\n{watts_per_m2 * length * width / 1e6};{length / per_unit};{width / per_unit}"
    )
    (module,) = read_modules(path)
    assert (module.length, module.width) == (length / 1000, width / 1000)


@given(st.integers(0, 150), st.binary(max_size=6))
def test_damage_gives_modules_or_a_message(tmp_path_factory, place, damage):
    whole, path = VERSION_1.read_bytes(), tmp_path_factory.getbasetemp() / "damaged.csv"
    path.write_bytes(whole[:place] + damage + whole[place + 3 :])
    try:
        outcome = "read" if read_modules(path) else "nothing"
    except InputError as error:
        outcome = "refused" if "damaged.csv" in str(error) else "nameless"
    assert outcome in ("read", "refused")
