import pytest
from hypothesis import given
from hypothesis import strategies as st

from heliotect.core.base.errors import InputError
from heliotect.core.io.text import parse_numbers, read_text


@given(
    st.lists(st.integers(-9999, 9999).map(lambda n: n / 100), min_size=2, max_size=12),
    st.sampled_from(
        [
            (".", ","),
            (".", ", "),
            (".", " "),
            (".", ";"),
            (",", ";"),
            (",", "; "),
            (",", "\t"),
            (",", ", "),
            (",", "\n"),
        ]
    ),
)
def test_lists_are_read_however_they_are_typed(numbers, marks):
    decimal, separator = marks
    assert parse_numbers(separator.join(f"{n:.2f}".replace(".", decimal) for n in numbers)) == tuple(numbers)


@pytest.mark.parametrize("text", ["1; two; 3", "nan 2", "1.2.3"])
def test_what_is_no_number_is_quoted(text):
    with pytest.raises(InputError, match="is not a number"):
        parse_numbers(text)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_text_is_decoded(tmp_path, encoding):
    (tmp_path / "a.csv").write_bytes("Módulo;Año\r\n€;2\r".encode(encoding))
    assert read_text(tmp_path / "a.csv") == "Módulo;Año\n€;2\n"


def test_a_stray_byte_does_not_garble_the_other_accents(tmp_path):
    (tmp_path / "a.csv").write_bytes("Módulo;Año\n".encode() + b"\xa0")
    assert read_text(tmp_path / "a.csv").startswith("Módulo;Año\n")


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1251", ["Солнечный модуль", "Хевел", "Мощность, кВт", "ПАНЕЛЬ", "Сонячні панелі"]),
        ("koi8_r", ["Солнечный модуль", "Хевел"]),
        ("cp866", ["Солнечный модуль", "Мощность панели"]),
        ("cp932", ["太陽電池モジュール", "京セラ", "単結晶"]),
        ("euc_jp", ["太陽電池モジュール"]),
        ("gb18030", ["隆基光伏组件", "单晶硅组件", "天合光能"]),
        ("cp950", ["太陽能模組", "友達光電"]),
        ("cp949", ["태양광 모듈", "한화큐셀"]),
        (
            "cp1252",
            [
                "Módulo",
                "Größe",
                "AÑO",
                "Ática",
                "à côté",
                "Instalação",
                "2 m² · 25 °C",
                "Åsa – Øst",
                "nº 1 €",
            ],
        ),
    ],
)
def test_a_code_page_is_told_from_a_single_name(tmp_path, encoding, names):
    for name in (*names, " ".join(names)):
        (tmp_path / "a.csv").write_bytes(f"name;watts\n{name} 450;450\n".encode(encoding))
        assert read_text(tmp_path / "a.csv") == f"name;watts\n{name} 450;450\n"
