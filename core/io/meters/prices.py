"""Prices by the hour: a year of dated rows, or the 24 hours of a day."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.numbers import number
from ...base.progress import SILENT, Progress
from ..series.cells import DAY, HOUR, parse_clock, parse_value, words
from ..series.layout import HOUR_WORDS, Layout, is_count
from ..series.reader import Series, open_series
from ..sheets import read_sheets
from .clock import Clock
from .consumption import FILLED, NO_SUMMER_TIME, Meters, naming
from .true_time import true_steps
from .whole_year import SATURDAY, weekday, whole_year

PRICE = {"price", "precio", "prix", "preis", "prijs", "prezzo", "tariff", "tarifa", "pvpc", "buy", "compra"}
PRICE |= {"import", "value", "valor", "rate", "kwh", "mwh", "weekday", "weekdays", "laborable", "laborables"}
SELL = {
    "sell",
    "export",
    "venta",
    "excedente",
    "excedentes",
    "exportacion",
    "feed",
    "injection",
    "einspeisung",
}
WEEKEND = {"weekend", "weekends", "finde", "semana", "festivo", "festivos", "wochenende"}
CENTS = {"c", "ct", "cts", "cent", "cents", "centimos", "p", "pence", "rp"}
# In these, no tariff's usual price for a kWh comes near MAX_PRICE.
STRONG_CURRENCY = re.compile(r"€|£|eur|gbp|usd|chf", re.IGNORECASE)
MAX_PRICE = 3.0


@dataclass(frozen=True)
class Prices:
    """(8760,) each, for a kWh. `sell` is None where the file has no price for exports."""

    buy: np.ndarray
    sell: np.ndarray | None


def read_prices(
    path: Path, clock: Clock, progress: Progress = SILENT, meters: Meters | None = None
) -> Prices:
    """The prices in each hour of the clock's year. With `meters`, weekends are those of their own dates."""
    with open_series(Path(path), lambda layout: _columns(layout)[0]) as series:
        found = _dated(series, clock, progress) if series else _daily(Path(path), clock, progress, meters)
    prices = [_per_kwh(values, header, Path(path), progress) for header, values in found]
    message = tr("Prices from {file}: {price} for a kWh on average.")
    progress.info(message.format(file=Path(path).name, price=number(prices[0].mean())))
    return Prices(prices[0], prices[1] if len(prices) > 1 else None)


def _columns(layout: Layout) -> tuple[list[int], list[int], list[int]]:
    """Those of the price, of the price for exports, and of the price at weekends."""
    numeric = [place for place, cell in enumerate(layout.example) if cell and parse_value(cell)]
    buy, sell, weekend = (
        [p for p in layout.named(names) if p in numeric] for names in (PRICE, SELL, WEEKEND)
    )
    return [p for p in buy if p not in sell + weekend], sell, [p for p in weekend if p not in sell]


def _only(columns: list[int], layout: Layout, path: Path) -> list[int]:
    if len(columns) > 1:
        message = tr("In {file}, both '{first}' and '{second}' may be the price. Keep one such column.")
        raise InputError(
            message.format(file=path, first=layout.headers[columns[0]], second=layout.headers[columns[1]])
        )
    return columns


def _dated(series: Series, clock: Clock, progress: Progress) -> list[tuple[str, np.ndarray]]:
    layout = series.layout
    columns = [place for found in _columns(layout)[:2] for place in _only(found, layout, series.path)]
    readings = series.read(columns, progress)
    with naming(series.path):
        zone = cache(lambda: clock.zone(progress))
        steps = true_steps(readings, zone, counted=layout.counted, ends=layout.says_end)
        years = [whole_year(steps, values, clock) for values in steps.values.T]
    for note, count in (
        (FILLED, max(filled for _, filled in years)),
        (NO_SUMMER_TIME, steps.without_summer_time),
    ):
        if count:
            progress.warn(tr(note).format(file=series.path.name, count=count))
    return [(layout.headers[place], means) for place, (means, _) in zip(columns, years)]


def _daily(
    path: Path, clock: Clock, progress: Progress, meters: Meters | None
) -> list[tuple[str, np.ndarray]]:
    layout, rows = _day_table(path)
    buy, sell, weekend = (_only(found, layout, path) for found in _columns(layout))
    hours = np.array([_hour(cells[layout.date]) for cells in rows])
    values = {
        place: np.array(
            [(parse_value("".join(cells[place : place + 1])) or [np.nan])[0] for cells in rows], float
        )
        for place in buy + sell + weekend
    }
    # Hours 1 to 24 end their hour, as in Spain's tariffs.
    hours -= hours.min() == 1
    whole = sorted(hours) == list(range(24)) and not any(any(cells[len(layout.headers) :]) for cells in rows)
    if not whole or np.isnan(list(values.values())).any():
        message = tr("{file} needs one price for each of the 24 hours of a day, numbered 0 to 23 or 1 to 24.")
        raise InputError(message.format(file=path))
    utc = clock.utc_hours()
    wall = (
        meters.clock_times if meters and meters.clock_times.any() else utc + clock.zone(progress).offsets(utc)
    )
    row = np.argsort(hours)[(wall + HOUR // 2) % DAY // HOUR]
    year = {place: column[row] for place, column in values.items()}
    if weekend:
        year[buy[0]] = np.where(weekday(wall) >= SATURDAY, year[weekend[0]], year[buy[0]])
    return [(layout.headers[place], year[place]) for place in buy + sell]


def _day_table(path: Path) -> tuple[Layout, list[list[str]]]:
    for sheet in read_sheets(path):
        for at, (_, headers) in enumerate(sheet[:50]):
            hour = next(
                (place for place, header in enumerate(headers) if HOUR_WORDS & set(words(header))), None
            )
            if hour is None:
                continue
            rows = [cells for _, cells in sheet[at + 1 :] if len(cells) > hour and _hour(cells[hour]) >= 0]
            if rows and _columns(layout := Layout(headers, [], at + 1, rows[0], hour, None, True))[0]:
                return layout, rows
    message = tr(
        "{file} is not a table of prices that Heliotect reads. It needs a header row, a column 'price', "
        "and a column with either the date and time or the 24 hours of a day."
    )
    raise InputError(message.format(file=path))


def _hour(text: str) -> float:
    """-1 for a cell that is no hour."""
    if is_count(text):
        return float(text.replace(",", "."))
    clock = parse_clock(text)
    return -1 if clock is None else clock / HOUR


def _per_kwh(values: np.ndarray, header: str, path: Path, progress: Progress) -> np.ndarray:
    names = set(words(header))
    values = values / (1000 if "mwh" in names else 1) / (100 if names & CENTS or "¢" in header else 1)
    usual = float(np.median(values))
    if usual > MAX_PRICE:
        message = tr(
            "In {file}, '{column}' is about {price} for a kWh. If it is in cents or for a MWh, "
            "say so in its header, as in 'price (cents)' or 'price (EUR/MWh)'."
        ).format(file=path.name, column=header, price=number(usual))
        if STRONG_CURRENCY.search(header):
            raise InputError(message)
        progress.warn(message)
    return values
