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
