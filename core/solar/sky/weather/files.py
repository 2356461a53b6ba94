"""Telling a weather file's format from its content, whatever the file is called."""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path

from ....base.errors import InputError
from ....base.i18n import tr
from ....base.progress import SILENT, Progress
from ....geo.site import Site
from ....io.text import read_text
from . import formats, pvgis
from .hourly import Weather
from .table import read_table_weather

HEAD_LETTERS = 8000
# Each format's reader, by what its first lines hold.
READERS: dict[str, Callable[[str, str, Progress], Weather]] = {
    r'(?im)^"?location"?[,;\t|](?s:.*)\n"?(data|comments|design)': formats.epw,
    r'(?s)\A\{(?!.*H_hor).*"inputs"': pvgis.pvgis_json,
    r'(?s)Latitude.*\n"?time\W.{0,200}G[bd]?\([hi]\)': pvgis.pvgis_csv,
    r"Date \(MM/DD/YYYY\)\W+Time \(HH:MM\)\W+(ETR|GHI)": formats.tmy3,
    r"(?is)latitude.*time zone.*\byear\W+month\W+day\W+hour\b": formats.nsrdb,
    r"RW\s+HW\s+MM\s+DD\s+HH": formats.dwd,
    r"(?m)^[ \t]*(-?[\d.,]+[ \t;]+){3}-?[\d.,]+[\s;]+1[ \t;]+1[ \t;]+1[ \t;]": formats.cte,
}


def read_weather(path: Path, site: Site, progress: Progress = SILENT) -> Weather:
    """The year in a file of any known format. A plain table is taken to be the site's own."""
    text = read_text(path)
    if _reader(text) is None and (weather := read_table_weather(path, site, progress)):
        return weather
    return parse_weather(text, path.name, progress)


def parse_weather(text: str, name: str, progress: Progress = SILENT) -> Weather:
    """The year in a text of one of the formats that state their place."""
    reader = _reader(text)
    if reader is None:
        message = tr(
            "{file} is not a weather file that Heliotect reads. Use an EPW, a TMY3, a file from PVGIS, "
            "NSRDB, CTE or DWD, or a table with the columns 'time' and 'ghi'."
        )
        raise InputError(message.format(file=name))
    try:
        return reader(text.lstrip(), name, progress)
    except InputError:
        raise
    except (
        ValueError,
        LookupError,
        TypeError,
        AttributeError,
        OverflowError,
        RecursionError,
        StopIteration,
    ) as error:
        message = tr(
            "{file} is damaged or has been edited ({reason}). Download it again, and use it unchanged."
        )
        reason = str(error).partition("\n")[0][:80] or tr("its header")
        raise InputError(message.format(file=name, reason=reason)) from error


def _reader(text: str) -> Callable[[str, str, Progress], Weather] | None:
    head = text.lstrip()[:HEAD_LETTERS]
    return next((reader for mark, reader in READERS.items() if re.search(mark, head)), None)
