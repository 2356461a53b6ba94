"""Finding a series' header and its columns of time, below any title and on any sheet."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from .cells import parse_clock, parse_offset, parse_stamp, parse_value, words

# So many rows with a date in one column begin the series; fewer may be lines about the meter.
RUN = 4
TIME_WORDS = {
    "time",
    "timestamp",
    "datetime",
    "date",
    "fecha",
    "datum",
    "zeit",
    "zeitstempel",
    "horodate",
    "data",
}
HOUR_WORDS = {"hora", "hour", "heure", "ora", "stunde", "uur", "hr", "h", "time"}
END_WORDS = {"end", "ending", "to", "until", "fin", "final", "hasta", "bis", "ende", "tot"}
UNIT_CELL = re.compile(
    r"[(\[].*[)\]]|[km]?wh?(/.*)?|.*/(m2|m²|s|h|[km]wh)|(°|º|deg ?)?[cfk]|[-–%]|[dmyh:/. -]{5,}|utc|"
)


@dataclass(frozen=True)
class Layout:
    """`date` and `clock` are columns. A `counted` clock holds each step's number in its day.

    `start` is the first row of data, from 0, and `notes` the cells above the header.
    """

    headers: list[str]
    notes: list[str]
    start: int
    example: list[str]
    date: int
    clock: int | None
    counted: bool

    def named(self, names: Collection[str]) -> list[int]:
        """The columns, other than the time's, with one of these words in their header."""
        found = (place for place, header in enumerate(self.headers) if any(w in names for w in words(header)))
        return [place for place in found if place not in (self.date, self.clock)]

    @property
    def time_words(self) -> list[str]:
        """The words in the headers of the time."""
        return words(self.headers[self.date]) + (
            [] if self.clock is None else words(self.headers[self.clock])
        )

    @property
    def says_end(self) -> bool:
        """Whether the header says that a time ends its step."""
        return not END_WORDS.isdisjoint(self.time_words)

    @property
    def offset(self) -> float:
        """Seconds ahead of UTC where the header states them, else NaN."""
        header = f"{self.headers[self.date]} {'' if self.clock is None else self.headers[self.clock]}"
        found = re.search(r"(?<![a-z])(utc|gmt)(?![a-z])( ?[-+−][\d:]+)?", header.lower())
        return parse_offset(found[0]) if found else math.nan


def layouts(head: Sequence[list[str]]) -> Iterator[Layout]:
    """Each way to read a sheet's first rows as a header above dated rows, the likeliest first."""
    rows = [
        (index, [cell.replace("\ufeff", "").strip() for cell in cells]) for index, cells in enumerate(head)
    ]
    rows = [(index, cells) for index, cells in rows if any(cells) and not _is_comment(cells)]
    for at in range(1, len(rows) - RUN + 1):
        run = [cells for _, cells in rows[at : at + RUN]]
        # A row of totals, or of units, may stand between the header and the data.
        for above in range(at - 1, max(at - 4, -1), -1):
            headers = rows[above][1]
            if _dated(run[0]) & _dated(headers) or len(headers) < 2:
                continue
            if above + 1 < at and all(UNIT_CELL.fullmatch(cell.lower()) for cell in rows[above + 1][1]):
                pairs = zip_longest(headers, rows[above + 1][1], fillvalue="")
                headers = [f"{name} {unit}".strip() for name, unit in pairs]
            elif (
                above
                and all(UNIT_CELL.fullmatch(cell.lower()) for cell in headers)
                and len(rows[above - 1][1]) > 1
            ):
                continue
            if time := _time_columns(headers, run):
                notes = [cell for cells in head[: rows[above][0]] for cell in cells if cell.strip()]
                example = max(run, key=lambda cells: sum(parse_value(cell) is not None for cell in cells))
                yield Layout(headers, notes, rows[at][0], example, *time)
        if all(_dated(run[0]) & _dated(cells) for cells in run):
            return


def _is_comment(cells: list[str]) -> bool:
    return cells[0].startswith("#") and not any(cells[1:])


def _dated(cells: list[str]) -> set[int]:
    return {place for place, cell in enumerate(cells) if parse_stamp(cell)}


def _time_columns(headers: list[str], run: list[list[str]]) -> tuple[int, int | None, bool] | None:
    columns = list(zip_longest(*run, fillvalue=""))[: len(headers)]
    names = [set(words(header)) for header in headers]

    def where(test: Callable[[int, str], object], faults: int = 0) -> list[int]:
        found = [
            place
            for place, cells in enumerate(columns)
            if sum(not test(place, cell) for cell in cells) <= faults
        ]
        return sorted(found, key=lambda place: not END_WORDS.isdisjoint(names[place]))

    dates = where(lambda place, cell: parse_stamp(cell, serial=not TIME_WORDS.isdisjoint(names[place])))
    for place in dates:
        if len({stamp.clock for cell in columns[place] if (stamp := parse_stamp(cell, serial=True))}) > 1:
            return place, None, False
    if not dates:
        return None
    date = next((place for place in dates if TIME_WORDS & names[place]), dates[0])
    # One bad cell is reported with its line later on.
    counts = where(lambda place, cell: names[place] & HOUR_WORDS and is_count(cell), faults=1)
    clocks = where(
        lambda place, cell: parse_clock(cell) is not None and (":" in cell or names[place] & HOUR_WORDS), 1
    )
    if counts:
        return date, counts[0], True
    return date, clocks[0] if clocks else None, False


def is_count(text: str) -> bool:
    """Whether a cell can number the hours, or the quarters, of a day."""
    value = parse_value(text)
    return value is not None and value[0] in range(101)
