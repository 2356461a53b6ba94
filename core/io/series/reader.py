"""Reading a series block by block, so that a file's length costs no memory."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from itertools import chain, islice
from pathlib import Path

import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import Progress
from ..sheets import stream_sheets
from ..tables import SUMMARY_WORDS
from .cells import Stamp, parse_clock, parse_stamp, parse_value, words
from .layout import Layout, is_count, layouts

HEAD_ROWS = 100
BLOCK_ROWS = 10_000
MARKS = ("", ".", ",")
EPOCH = date(1970, 1, 1).toordinal()


@dataclass(frozen=True)
class Readings:
    """Rows in the file's order. `day` is each date's midnight in seconds since 1970, on the file's own clock.

    `clock` is seconds since then, or the step's number; `offset` is seconds ahead of UTC, or NaN.
    `values` is (rows, columns), with NaN for blanks.
    """

    day: np.ndarray
    clock: np.ndarray
    offset: np.ndarray
    values: np.ndarray


@contextmanager
def open_series(path: Path, fits: Callable[[Layout], object]) -> Iterator[Series | None]:
    """The first table with dated rows whose columns `fits` accepts, or None."""
    with closing(stream_sheets(path)) as sheets:
        for rows in sheets:
            head = list(islice(rows, HEAD_ROWS))
            if layout := next(filter(fits, layouts(head)), None):
                yield Series(path, layout, chain(head[layout.start :], rows))
                return
        yield None


class Series:
    """Whether 01/02 is in January, and 1,234 above a thousand, shows only in the whole file.

    So `blocks` gives records, and `readings` tells their meaning once all have been read.
    """

    def __init__(self, path: Path, layout: Layout, rows: Iterator[list[str]]) -> None:
        self.path, self.layout, self._rows = path, layout, rows
        self._codes: dict[str, int] = {}
        self._stamps: list[Stamp] = []
        self._places: list[tuple[int, str]] = []
        self._decimal_marks: set[str] = set()
        self._has_hundreds = False

    def read(self, columns: Sequence[int], progress: Progress) -> Readings:
        """The whole of one series."""
        return self.readings(np.concatenate([records for records, _ in self.blocks(columns, None, progress)]))

    def blocks(
        self, columns: Sequence[int], label: int | None, progress: Progress
    ) -> Iterator[tuple[np.ndarray, list[str]]]:
        """Records of the numbers in `columns`, and the text of the column `label` for each."""
        layout, count = self.layout, (len(columns),)
        kind = np.dtype([("stamp", "i4"), ("clock", "i4"), ("values", "f8", count), ("doubt", "i1", count)])
        rows_in_file = self.path.stat().st_size / (len(",".join(layout.example)) + 1)
        line = layout.start + 1
        while block := list(islice(self._rows, BLOCK_ROWS)):
            progress(line / rows_in_file)
            lines, rows = self._dated_rows(block, line)
            line += len(block)
            records = np.zeros(len(rows), kind)
            records["stamp"] = [self._codes[row[layout.date]] for row in rows]
            if layout.clock is not None:
                records["clock"] = self._parsed(rows, lines, layout.clock, self._clock)
            for at, column in enumerate(columns):
                pairs = self._parsed(rows, lines, column, self._value).reshape(-1, 2)
                records["values"][:, at], records["doubt"][:, at] = pairs.T
            yield records, [] if label is None else [row[label] for row in rows]

    def readings(self, records: np.ndarray) -> Readings:
        """What some of the records say."""
        day, clock, offset = self._times[records["stamp"]].T
        thousands = [
            bool(mark) and mark not in self._decimal_marks and bool(self._decimal_marks or self._has_hundreds)
            for mark in MARKS
        ]
        return Readings(
            day.astype(np.int64),
            (clock if self.layout.clock is None else records["clock"]).astype(np.int64),
            np.where(np.isnan(offset), self.layout.offset, offset),
            records["values"] * np.where(thousands, 1000, 1)[records["doubt"]],
        )

    def _dated_rows(self, block: list[list[str]], first_line: int) -> tuple[list[int], list[list[str]]]:
        width, place, codes = len(self.layout.headers), self.layout.date, self._codes
        lines, rows = [], []
        for line, row in enumerate(block, first_line):
            if len(row) < width:
                row = row + [""] * (width - len(row))
            if row[place] not in codes and not self._learn(row, line):
                continue
            if len(row) > width and "".join(row[width:]).strip():
                message = tr(
                    "It has more values than the header has columns. "
                    "With decimal commas, separate the columns with semicolons."
                )
                raise self._fault(line, message)
            if self.layout.clock is None or not row[self.layout.clock][:1].isalpha():
                lines.append(line)
                rows.append(row)
        return lines, rows

    def _learn(self, row: list[str], line: int) -> bool:
        """Note a row's date. False for a row of totals, a remark or a repeated header."""
        text = row[self.layout.date]
        if stamp := parse_stamp(text, serial=SUMMARY_WORDS.isdisjoint(words(row[0]))):
            self._codes[text] = len(self._stamps)
            self._stamps.append(stamp)
            self._places.append((line, text))
            return True
        if (
            text.strip()[:1].isdigit()
            and sum(bool(cell.strip()) for cell in row) > 1
            and parse_value(text) is None
        ):
            raise self._no_date(line, text)
        return False

    def _parsed(
        self, rows: list[list[str]], lines: list[int], column: int, parse: Callable[[str], object]
    ) -> np.ndarray:
        texts = [row[column] for row in rows]
        codes = {text: code for code, text in enumerate(dict.fromkeys(texts))}
        found = []
        for text in codes:
            try:
                found.append(parse(text))
            except InputError as error:
                raise self._fault(lines[texts.index(text)], str(error)) from error
        return np.array(found, float)[list(map(codes.__getitem__, texts))]

    def _clock(self, text: str) -> float:
        if self.layout.counted and is_count(text):
            return self._value(text, learn=False)[0]
        if not self.layout.counted and (clock := parse_clock(text)) is not None:
            return clock
        raise InputError(
            tr("'{text}' is not a time of day. Write it like the others.").format(text=text[:40])
        )

    def _value(self, text: str, learn: bool = True) -> tuple[float, int]:
        found = parse_value(text)
        if found is None:
            raise InputError(
                tr("'{text}' is not a number. Write it like 2.5 or 2,5.").format(text=text.strip()[:40])
            )
        value, mark, doubtful = found
        if learn and mark and not doubtful:
            self._decimal_marks.add(mark)
        self._has_hundreds |= learn and not mark and abs(value) >= 100
        return value, MARKS.index(mark) if doubtful else 0

    @cached_property
    def _times(self) -> np.ndarray:
        """(stamps, 3): midnight, clock and offset."""
        loose = [stamp for stamp in self._stamps if stamp.either_way]
        day_first, month_first = (sum(stamp[at] > 12 for stamp in loose) for at in (1, 2))
        # A spreadsheet set to another country converts the dates that it can, the wrong way round.
        converted = len(loose) < len(self._stamps) and all(max(stamp[1:3]) > 12 for stamp in loose)
        if loose and (converted or not day_first + month_first):
            message = tr("In {file}, day and month cannot be told apart. Write the dates like 2025-09-21.")
            raise InputError(message.format(file=self.path))
        times = np.empty((len(self._stamps), 3))
        for code, (year, first, second, either_way, clock, offset) in enumerate(self._stamps):
            month, day = (second, first) if either_way and day_first >= month_first else (first, second)
            try:
                times[code] = 86400 * (date(year, month, day).toordinal() - EPOCH), clock, offset
            except ValueError as error:
                raise self._no_date(*self._places[code]) from error
        return times

    def _no_date(self, line: int, text: str) -> InputError:
        message = tr("'{text}' is not a date. Write it like 2025-09-21 14:00.")
        return self._fault(line, message.format(text=text.strip()[:40]))

    def _fault(self, line: int, problem: str) -> InputError:
        return InputError(
            tr("{file}, line {line}: {problem}").format(file=self.path, line=line, problem=problem)
        )
