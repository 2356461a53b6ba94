"""Meter files, of one building or of many, as a year of hourly kWh for each meter."""

from __future__ import annotations

import re
import tempfile
import threading
from array import array
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import IO

import numpy as np

from ...base.errors import InputError
from ...base.i18n import noop, tr
from ...base.numbers import number
from ...base.progress import SILENT, Progress
from ...base.year import HOURS
from ..series.cells import HOUR
from ..series.reader import Readings, Series, open_series
from ..series.zones import Zone
from .clock import Clock
from .columns import MeterColumns, drawn_columns, meter_columns
from .true_time import Steps, true_steps
from .whole_year import clock_times, whole_year

# No country's clocks are further than this from its sun, in hours.
MAX_CLOCK_AHEAD = 4
REPEATED = noop("{file} repeats {count} rows. Each time is counted once.")
FILLED = noop("{file} lacks {count} hours, which were filled in from like days.")
GENERATES = noop(
    "In {file}, {count} of the meters seem to have panels behind them already. Only what they draw from "
    "the grid is counted, so the results are those of further panels."
)
NO_SUMMER_TIME = noop(
    "The times in {file} do not change to summer time, so they are taken as standard time all year. "
    "If they are UTC, give UTC as the time zone."
)
FAR = noop("The clock of {file} is hours away from the site's. Check that it is this site's meter.")


class Meters:
    """`ids` are in the file's order; a file without an id column has the one id "".

    `clock_times` (8760,) is what the first meter's clock showed at each hour, in seconds since 1970.
    """

    def __init__(self, store: IO[bytes]) -> None:
        self._store, self._lock = store, threading.Lock()
        self._rows: dict[str, int] = {}
        self._by_key: dict[str, list[str]] = defaultdict(list)
        self.clock_times = np.zeros(0, np.int64)

    @property
    def ids(self) -> tuple[str, ...]:
        return tuple(self._rows)

    def hourly(self, meter: str) -> np.ndarray:
        """(8760,): kWh drawn from the grid in each hour of the clock's year."""
        with self._lock:
            self._store.seek(8 * HOURS * self._rows[meter])
            return np.frombuffer(self._store.read(8 * HOURS)).copy()

    def find(self, value: object) -> str | None:
        """The id that a building's field names, however a spreadsheet or a layer spells it."""
        if str(value) in self._rows:
            return str(value)
        alike = self._by_key.get(_key(str(value)), [])
        return alike[0] if len(alike) == 1 else None

    def _add(self, meter: str, hourly: np.ndarray) -> None:
        self._rows[meter] = len(self._rows)
        self._by_key[_key(meter)].append(meter)
        self._store.write(hourly.tobytes())


@contextmanager
def read_meters(
    path: Path, clock: Clock, progress: Progress = SILENT, id_column: str = ""
) -> Iterator[Meters]:
    """The meters of a CSV or XLSX file, kept in a temporary file until the block ends.

    Of several meters, one that cannot be used is left out with a warning.
    """
    with tempfile.TemporaryFile() as store:
        meters = Meters(store)
        with open_series(Path(path), drawn_columns) as series, tempfile.TemporaryFile() as scratch:
            if series is None:
                message = tr(
                    "{file} is not a meter file that Heliotect reads. It needs a header row, a column with "
                    "the date and time, and one with kWh, Wh, kW or W in its header."
                )
                raise InputError(message.format(file=path))
            with naming(path):
                columns = meter_columns(series.layout, id_column)
            _fill(meters, series, columns, scratch, clock, progress)
        yield meters


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """Put the file before any `InputError` raised in the block."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{path}: {error}") from error


def _fill(
    meters: Meters,
    series: Series,
    columns: MeterColumns,
    scratch: IO[bytes],
    clock: Clock,
    progress: Progress,
) -> None:
    zone = cache(lambda: clock.zone(progress, columns.usual_zone(clock.site)))
    pieces, kind = _by_meter(series, columns, scratch, progress.part(0, 0.7))
    notes: Counter[str] = Counter()
    refused, total = [], 0.0
    for meter in progress.part(0.7, 1).each(pieces):
        readings = series.readings(np.frombuffer(_gathered(scratch, pieces[meter]), kind))
        try:
            steps, hourly, found = _year(readings, series.layout.counted, columns, zone, clock)
        except InputError as error:
            refused.append((meter, error))
            continue
        if not meters.ids:
            meters.clock_times = clock_times(steps, clock)
        meters._add(meter, hourly)
        notes.update(found)
        total += hourly.sum()
    if not meters.ids:
        with naming(series.path):
            raise refused[0][1]
    if refused:
        message = tr("In {file}, {count} meters are left out: {ids}. The first of them: {problem}")
        ids = ", ".join(meter for meter, _ in refused[:10])
        progress.warn(
            message.format(file=series.path.name, count=len(refused), ids=ids, problem=refused[0][1])
        )
    for note, count in (+notes).items():
        progress.warn(tr(note).format(file=series.path.name, count=count))
    message = tr("Consumption from {file}: {total} kWh a year. Meters: {count}.")
    progress.info(message.format(file=series.path.name, total=number(total, 0), count=len(meters.ids)))


def _by_meter(
    series: Series, columns: MeterColumns, scratch: IO[bytes], progress: Progress
) -> tuple[dict[str, array[int]], np.dtype]:
    """Write the records, and return where each meter's lie, as pairs of place and size; and their type."""
    pieces: dict[str, array[int]] = {}
    label, last = columns.label, ""
    for records, labels in series.blocks([columns.drawn, *columns.generated], label, progress):
        # A column "id" may only number the rows.
        if not pieces and len(set(labels)) == len(labels) < 2 * len(np.unique(records[["stamp", "clock"]])):
            label = None
        rows: dict[str, list[int]] = defaultdict(list)
        for row, text in enumerate(labels if label is not None else [""] * len(records)):
            # Merged cells hold the id in their first row only.
            last = text.strip() or last
            rows[last].append(row)
        for meter, chosen in rows.items():
            pieces.setdefault(meter, array("q")).extend(
                (scratch.tell(), scratch.write(records[chosen].tobytes()))
            )
    return pieces, records.dtype


def _gathered(scratch: IO[bytes], pieces: array[int]) -> bytes:
    parts = []
    for place, size in zip(pieces[::2], pieces[1::2]):
        scratch.seek(place)
        parts.append(scratch.read(size))
    return b"".join(parts)


def _year(
    readings: Readings, counted: bool, columns: MeterColumns, zone: Callable[[], Zone], clock: Clock
) -> tuple[Steps, np.ndarray, dict[str, int]]:
    """One meter's steps, its hourly kWh, and the count for each warning."""
    steps = true_steps(readings, zone, counted=counted, ends=columns.ends, official=columns.spanish)
    drawn = steps.values[:, 0]
    changes = np.diff(drawn[np.isfinite(drawn)])
    if np.count_nonzero(changes > 0) > 100 * (1 + np.count_nonzero(changes < 0)):
        raise InputError(tr("Its values only rise, like a meter's dial. Give the energy used in each step."))
    power = np.maximum(drawn, 0) * columns.scale * (1 if columns.is_power else HOUR / steps.lengths)
    hourly, filled = whole_year(steps, power, clock)
    generates = (drawn < 0).any() or (steps.values[:, 1:] > 0).any() or _idle_at_noon(hourly, clock)
    from_sun = (steps.ahead[0] / HOUR - clock.site.longitude / 15 + 12) % 24 - 12
    notes = {REPEATED: steps.repeated, FILLED: filled, GENERATES: int(generates)}
    far = bool(steps.ahead[0]) and abs(from_sun) > MAX_CLOCK_AHEAD
    return steps, hourly, {**notes, NO_SUMMER_TIME: int(steps.without_summer_time), FAR: int(far)}


def _idle_at_noon(hourly: np.ndarray, clock: Clock) -> bool:
    """Only panels bring a meter to a standstill on many middays, and hardly ever at night."""
    noon = round(11.5 + clock.year.utc_offset - clock.site.longitude / 15)
    idle = (hourly.reshape(-1, 24) == 0).mean(axis=0)
    return bool(idle[noon % 24] > 0.2 + 2 * idle[(noon + 12) % 24])


def _key(text: str) -> str:
    """Without case, spaces, leading zeros, a spreadsheet's ".0", or the two signs that may end a CUPS."""
    text = re.sub(r"^0*(\d+)(\.0*)?$", r"\1", "".join(text.split()).upper())
    return text[:20] if re.fullmatch(r"ES\d{16}[A-Z]{2}\d[A-Z]", text) else text
