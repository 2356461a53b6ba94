"""Dates, times, numbers and headers, as utilities, loggers and spreadsheets write them."""

from __future__ import annotations

import math
import re
import unicodedata
from datetime import date, timedelta
from typing import NamedTuple

DAY = 86400
HOUR = 3600
YEARS = range(1900, 2200)
# How their names begin in English, Spanish, French, German, Italian, Dutch and Portuguese.
MONTHS = (
    "jan|ene|gen",
    "f[eé][bv]",
    "m[aä]a?r|mr[tz]",
    "a[pbv]r",
    "ma[yig]|mei",
    "jun|juin|giu",
    "jul|juil|lug",
    "aug|ago|ao[uû]",
    "se[pt]",
    "o[ckut]t",
    "nov",
    "d[eéi][cz]",
)
NAMED_OFFSETS = {"z": 0, "utc": 0, "gmt": 0, "cet": 1, "mez": 1, "cest": 2, "mesz": 2}
CLOCK = r"(\d\d?)[:.h](\d\d)(?:[:.](\d\d(?:[.,]\d+)?))?\s*(?:([ap])\.?\s?m\.?|h|uhr)?"
OFFSET = rf"({'|'.join(NAMED_OFFSETS)})?\s*(?:([-+])(\d\d?):?(\d\d)?)?"
DATE = (
    r"(\d{4}|\d\d?|[^\W\d]{3,10})(?:\W{1,2}| de |年)"
    r"(\d\d?|[^\W\d]{3,10})(?:\W{1,2}| de |月)(\d{4}|\d\d?)[.日]?"
)
STAMP = re.compile(rf"(?:[^\W\d]{{2,10}}\.?,? )??{DATE}(?:(?:[t_]|,?\s+)(?:{CLOCK}))?\s*{OFFSET}")
COMPACT = re.compile(r"^(\d{4})(\d\d)(\d\d)(?:[t:_ ]?(\d\d):?(\d\d):?(\d\d)?)?(?=$|[z+-])")
# Midnight at the day's end, as a spreadsheet holds 24:00.
NEXT_DAY = re.compile(r"^(?:1 day, |1900-01-01 )")
BLANKS = {"", "na", "nan", "null", "none", "nd", "sd", "nr"}
GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?")


class Stamp(NamedTuple):
    """`first` and `second` are month and day, unless `either_way`. `clock` and `offset` are seconds."""

    year: int
    first: int
    second: int
    either_way: bool
    clock: float
    offset: float


def parse_stamp(text: str, *, serial: bool = False) -> Stamp | None:
    """A date with or without its time. With `serial`, a spreadsheet's day number or Unix time too."""
    text = " ".join(text.lower().replace("\ufeff", "").strip("'\" ").split()).partition(" - ")[0]
    text = (
        COMPACT.sub(lambda m: f"{m[1]}-{m[2]}-{m[3]} {m[4] or 0}:{m[5] or '00'}:{m[6] or '00'}", text)
        if text[:2] in ("19", "20")
        else text
    )
    found = STAMP.fullmatch(text)
    if not found:
        return _serial(text) if serial else None
    a, b, c = found.group(1, 2, 3)
    year_first = a.isdecimal() and len(a) == 4
    year, first, second = (a, b, c) if year_first else (c, a, b)
    if not second.isdecimal():
        first, second = second, first
    month = int(first) if first.isdecimal() else _month(first)
    number = int(year) + (2000 if len(year) == 2 else 0)
    clock = _seconds(*found.group(4, 5, 6, 7)) if found[4] else 0.0
    if not (month and second.isdecimal() and number in YEARS and clock <= DAY + HOUR):
        return None
    either_way = not year_first and a.isdecimal() and b.isdecimal()
    return Stamp(number, month, int(second), either_way, clock, _offset(*found.group(8, 9, 10, 11)))


def parse_clock(text: str) -> float | None:
    """Seconds since midnight, from a column of its own. Of a span such as 08:00-09:00, its start."""
    text, next_day = NEXT_DAY.subn("", " ".join(text.lower().split()))
    found = re.fullmatch(
        rf"{CLOCK}(?: ?[-–] ?{CLOCK})?", re.sub(r"^(\d\d?) ?[-–] ?\d\d? ?h?$", r"\1:00", text)
    )
    clock = _seconds(*found.group(1, 2, 3, 4)) + DAY * next_day if found else math.inf
    return clock if clock <= DAY + HOUR else None


def parse_offset(text: str) -> float:
    """Seconds ahead of UTC for a text such as UTC, UTC+1 or -03:30; else NaN."""
    found = re.fullmatch(OFFSET, text.strip().lower().replace("−", "-"))
    return _offset(*found.groups()) if found else math.nan


def parse_value(text: str) -> tuple[float, str, bool] | None:
    """The number, NaN for a blank; its decimal mark; and whether that might mark thousands, as in 1,234."""
    text = (
        "".join(unicodedata.normalize("NFKC", text).split())
        .replace("−", "-")
        .replace("'", "")
        .replace("’", "")
    )
    grouped = GROUPED.fullmatch(text)
    doubtful = bool(grouped and not grouped[2] and text.count(grouped[1]) == 1)
    if grouped and not doubtful:
        text = text.replace(grouped[1], "")
    try:
        value = float(text.replace(",", "."))
    except ValueError:
        return (math.nan, "", False) if "".join(words(text)) in BLANKS else None
    mark = "," if "," in text else "." if "." in text else ""
    return None if math.isinf(value) else (value, mark, doubtful)


def words(header: str) -> list[str]:
    """In lower case and without accents: "Energía_kWh" is energia and kwh."""
    header = re.sub(r"(?<=[a-z]{3})(?=[A-Z][a-z]|[kK]W)(?<![a-z]k)", " ", header)
    plain = "".join(c for c in unicodedata.normalize("NFKD", header.lower()) if not unicodedata.combining(c))
    # "k Wh" must not pass for Wh, nor "kW h" for kW.
    plain = re.sub(r"(?<![^\W_])([km]?)[ _.·-]?w[ _.·/-]?(h?)(?![^\W_])", r" \1w\2 ", plain)
    return re.findall(r"[^\W_]+", plain)


def _month(name: str) -> int:
    return next((month for month, start in enumerate(MONTHS, 1) if re.match(start, name)), 0)


def _seconds(hour: str, minute: str, second: str | None, half: str | None) -> float:
    hours = int(hour) % 12 + 12 * (half == "p") if half else int(hour)
    within = 60 * int(minute) + float((second or "0").replace(",", "."))
    # A spreadsheet's times drift by fractions of a second.
    return HOUR * hours + 30 * round(within / 30) if within <= HOUR else math.inf


def _offset(name: str | None, sign: str | None, hours: str | None, minutes: str | None) -> float:
    if not sign:
        return HOUR * NAMED_OFFSETS[name] if name else math.nan
    seconds = HOUR * int(hours or 0) + 60 * int(minutes or 0)
    return math.nan if seconds > 14 * HOUR else -seconds if sign == "-" else seconds


def _serial(text: str) -> Stamp | None:
    try:
        number = float(text.replace(",", "."))
    except ValueError:
        return None
    if 30_000 < number < 80_000:
        origin, seconds, offset = date(1899, 12, 30), number * DAY, math.nan
    elif 5e8 < number < 5e9 or 5e11 < number < 5e12:
        origin, seconds, offset = date(1970, 1, 1), number / (1000 if number > 5e9 else 1), 0.0
    else:
        return None
    days, clock = divmod(30 * round(seconds / 30), DAY)
    day = origin + timedelta(days)
    return Stamp(day.year, day.month, day.day, False, clock, offset)
