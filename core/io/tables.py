"""The one reader of users' CSV and XLSX tables."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from ..base.errors import InputError
from ..base.i18n import tr
from .sheets import Sheet, read_sheets
from .text import parse_number

HEADER_SEARCH_ROWS = 50
# A header's unit stands in brackets, or is its last word and one of these.
BRACKETED = re.compile(r"[(\[]([^)\]]*)[)\]]")
UNITS = r"mm|cm|m|ft|in|k?wp?|deg|°|%\S*|1?/(?:°?c|k)"
LAST_WORD_UNIT = re.compile(rf"(?:[\s_,/]+(?:in|en))?[\s_,/]+({UNITS})$")
VERSION_MARKER = re.compile(r"heliotect[\W_]+([a-z]+)[\W_]+(?:versi[oó]n|v)?\W*(\d{1,6})")
SUMMARY_WORDS = {"total", "totals", "totales", "subtotal", "sum", "suma", "average", "promedio"}
# Thousands marks, where they cannot be decimal marks: 1 956, 1.956,5 and 1,956.5.
GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}(?:(\s)\d{3}(?:[.,]\d+)?|(\.)\d{3},\d+|(,)\d{3}\.\d+)")


@dataclass(frozen=True)
class Column:
    """Its header is `name` or one of `spellings`, whatever the case, accents, punctuation and unit."""

    name: str
    spellings: tuple[str, ...] = ()
    required: bool = True


@dataclass(frozen=True)
class Row:
    """`cells` holds the text of every wanted column by its name: "" where it is empty or absent."""

    path: Path
    line: int
    cells: Mapping[str, str]

    def number(self, name: str) -> float:
        """Call it within `located`, so that a message says where the fault is."""
        text = self.cells[name]
        if not text:
            raise InputError(tr("The column '{column}' is empty. Fill it in.").format(column=name))
        grouped = GROUPED.fullmatch(text)
        return parse_number(text.replace(grouped[grouped.lastindex or 1], "") if grouped else text)

    @contextmanager
    def located(self) -> Iterator[None]:
        """Put the file and the line before any `InputError` raised in the block."""
        try:
            yield
        except InputError as error:
            message = tr("{file}, line {line}: {problem}")
            raise InputError(message.format(file=self.path, line=self.line, problem=error)) from error


@dataclass(frozen=True)
class Table:
    """At least one row. `units` has each header's unit in lower case, or ""; `notes`, the lines above."""

    rows: tuple[Row, ...]
    units: Mapping[str, str]
    notes: tuple[str, ...]


def read_table(path: Path, columns: Sequence[Column], *, kind: str = "", version: int = 1) -> Table:
    """Find the wanted columns, in any order and among others, below any title, on any sheet.

    A line such as "Heliotect <kind>, version 2" above the header marks the format: up to `version` is read.
    """
    names = {_key(word): column.name for column in columns for word in (column.name, *column.spellings)}
    required = [column.name for column in columns if column.required]
    missing, empty = required, True
    for sheet in read_sheets(path):
        empty = empty and not sheet
        for index, (_, cells) in enumerate(sheet[:HEADER_SEARCH_ROWS]):
            _check_version(path, " ".join(cells), kind, version)
            found = [names.get(_key(_split_unit(cell)[0])) for cell in cells]
            lacking = [name for name in required if name not in found]
            if any(found) and not lacking:
                return _table(path, sheet, index, found, columns)
            missing = min(missing, lacking, key=len) if any(found) else missing
    if empty:
        message = tr("{file} is empty. It needs a header row with the columns {all}, and rows below it.")
    else:
        message = tr("{file} has no column for: {missing}. It needs a header row with the columns {all}.")
    raise InputError(message.format(file=path, missing=", ".join(missing), all=", ".join(required)))


def _table(path: Path, sheet: Sheet, index: int, found: list[str | None], columns: Sequence[Column]) -> Table:
    header_line, header = sheet[index]
    places: dict[str, int] = {}
    for place, name in enumerate(found):
        if name is not None and places.setdefault(name, place) != place:
            message = tr("The columns '{first}' and '{second}' mean the same. Remove or rename one.")
            with Row(path, header_line, {}).located():
                raise InputError(message.format(first=header[places[name]], second=header[place]))
    blank = {column.name: "" for column in columns}
    units = {name: _split_unit(header[place])[1] for name, place in places.items()}
    rows: list[Row] = []
    for line, cells in sheet[index + 1 :]:
        wanted = {name: cells[place] for name, place in places.items() if place < len(cells)}
        if cells == header or _is_remark(cells) or not any(wanted.values()):
            continue
        if not rows and (stated := _units_row(wanted)):
            units.update(stated)
            continue
        rows.append(Row(path, line, {**blank, **wanted}))
        if any(cells[len(header) :]):
            with rows[-1].located():
                raise InputError(
                    tr(
                        "It has more values than the header has columns. "
                        "With decimal commas, separate the columns with semicolons."
                    )
                )
    if not rows:
        raise InputError(tr("{file} has no rows below its header. Add at least one.").format(file=path))
    notes = tuple(" ".join(filter(None, cells)) for _, cells in sheet[:index])
    return Table(tuple(rows), {**blank, **units}, notes)


def _check_version(path: Path, line: str, kind: str, version: int) -> None:
    marker = VERSION_MARKER.search(line.lower())
    if marker and marker[1] == kind and int(marker[2]) > version:
        message = tr("{file} is a table of version {version}. Update Heliotect to read it.")
        raise InputError(message.format(file=path, version=marker[2]))


def _is_remark(cells: list[str]) -> bool:
    """A comment, or a row of totals, which could pass for one more item."""
    first, *others = filter(None, cells)
    return (first.startswith("#") and not others) or _key(first) in SUMMARY_WORDS


def _units_row(cells: Mapping[str, str]) -> dict[str, str]:
    """The units in a row that holds nothing else."""
    words = {name: text.lower().strip("()[]-– ") for name, text in cells.items()}
    units = {name: word for name, word in words.items() if word}
    return units if all(re.fullmatch(UNITS, word) for word in units.values()) else {}


def _split_unit(header: str) -> tuple[str, str]:
    header = unicodedata.normalize("NFKC", header).lower()
    unit = BRACKETED.search(header) or LAST_WORD_UNIT.search(header)
    return (header[: unit.start()] + header[unit.end() :], unit[1].strip()) if unit else (header, "")


def _key(words: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", words.lower())))
