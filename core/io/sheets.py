"""The cells of a CSV or XLSX file, as text. `tables` finds the table among them."""

from __future__ import annotations

import csv
import io
import zipfile
from collections.abc import Generator, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ..base.errors import InputError
from ..base.i18n import tr
from .text import read_bytes, read_lines, read_text, unreadable

Sheet = list[tuple[int, list[str]]]  # the rows that are not empty, with their line numbers

DELIMITERS = ";\t,|"
MAX_LINES = 100_000
MAX_COLUMNS = 200
MAX_TABLE_BYTES = 20_000_000
MAX_UNPACKED_BYTES = 200_000_000
# A last line of our own, which a quotation that is never closed swallows with the rest of the table.
END_MARK = "end"
ZIP_MARK = b"PK\x03\x04"
XLS_MARK = b"\xd0\xcf\x11\xe0"


def read_sheets(path: Path) -> Iterator[Sheet]:
    """Each sheet of a workbook, or a text file split by each delimiter that it may have."""
    data = read_bytes(path)
    if len(data) > MAX_TABLE_BYTES:
        raise _too_large(path)
    if data.startswith(XLS_MARK):
        raise _not_a_table(path)
    if data.startswith(ZIP_MARK):
        yield from _workbook(path, data)
        return
    text = read_text(path).replace("\0", "")
    if text.count("\n") > MAX_LINES:
        raise _too_large(path)
    open_quote = 0
    for delimiter in DELIMITERS:
        reader = csv.reader(io.StringIO(f"{text}\n{END_MARK}"), delimiter=delimiter, skipinitialspace=True)
        try:
            *rows, (_, last) = [(reader.line_num, cells) for cells in reader]
        except csv.Error as error:
            raise _not_a_table(path) from error
        if last == [END_MARK]:
            yield _filled(rows)
        else:
            open_quote = rows[-1][0] + 1 if rows else 1
    if open_quote:
        message = tr("{file}, line {line}: a quotation mark is never closed. Close it or remove it.")
        raise InputError(message.format(file=path, line=open_quote))


def stream_sheets(path: Path) -> Generator[Iterator[list[str]], None, None]:
    """As `read_sheets`, for files of any length: every row in turn, empty ones too, and untrimmed."""
    try:
        with path.open("rb") as file:
            mark = file.read(len(ZIP_MARK))
    except OSError as error:
        raise unreadable(path, error) from error
    if mark == XLS_MARK:
        raise _not_a_table(path)
    if mark != ZIP_MARK:
        for delimiter in DELIMITERS:
            yield _guarded(path, csv.reader(read_lines(path), delimiter=delimiter, skipinitialspace=True))
        return
    import openpyxl

    with path.open("rb") as file:
        with _as_table(path):
            book = openpyxl.load_workbook(file, read_only=True, data_only=True)
        for sheet in book.worksheets:
            if sheet.sheet_state == "visible":
                yield _guarded(path, _cells(sheet))


def _guarded(path: Path, rows: Iterator[list[str]]) -> Iterator[list[str]]:
    with _as_table(path):
        yield from rows


@contextmanager
def _as_table(path: Path) -> Iterator[None]:
    try:
        yield
    except (InputError, MemoryError):
        raise
    except Exception as error:  # openpyxl passes on whatever its zip and XML parsers raise
        raise _not_a_table(path) from error


def _workbook(path: Path, data: bytes) -> list[Sheet]:
    import openpyxl

    with _as_table(path):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise _too_large(path)
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        return [_worksheet(path, sheet) for sheet in book.worksheets if sheet.sheet_state == "visible"]


def _worksheet(path: Path, sheet: Any) -> Sheet:
    rows = []
    for line, cells in enumerate(_cells(sheet), 1):
        if cells:
            if line > MAX_LINES:
                raise _too_large(path)
            rows.append((line, cells))
    return _filled(rows)


def _cells(sheet: Any) -> Iterator[list[str]]:
    # Some writers state a wrong size, which would cut the table short.
    sheet.reset_dimensions()
    for cells in sheet.iter_rows(values_only=True):
        filled = any(cell is not None for cell in cells)
        yield ["" if cell is None else str(cell) for cell in cells[:MAX_COLUMNS]] if filled else []


def _filled(rows: Sheet) -> Sheet:
    trimmed = [(line, [cell.replace("\ufeff", "").strip() for cell in cells]) for line, cells in rows]
    return [(line, cells) for line, cells in trimmed if any(cells)]


def _too_large(path: Path) -> InputError:
    message = tr("{file} is beyond the limit of {lines} lines or {size} MB. Keep only the rows you need.")
    return InputError(message.format(file=path, lines=MAX_LINES, size=MAX_TABLE_BYTES // 10**6))


def _not_a_table(path: Path) -> InputError:
    return InputError(tr("{file} cannot be read as a table. Save it as CSV or XLSX.").format(file=path))
