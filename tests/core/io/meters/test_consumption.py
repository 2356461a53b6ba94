from datetime import datetime
from functools import cache

import numpy as np
import openpyxl
import pandas as pd
import pytest

from heliotect.core.base.errors import InputError
from heliotect.core.base.progress import Progress
from heliotect.core.base.year import Year
from heliotect.core.geo.site import Site
from heliotect.core.io.meters.clock import Clock
from heliotect.core.io.meters.consumption import read_meters
from helpers.meter_files import (
    CUPS,
    datadis,
    distributor,
    edistribucion,
    enedis,
    hourly_kwh,
    household,
    plain,
)

VALENCIA = Clock(Year(2022, 0), Site(39.47, -0.34))
YEAR = household()


@cache
def clean(clock=VALENCIA):
    return hourly_kwh(pd.DatetimeIndex(clock.year.utc_starts(), tz="UTC"))


def written(tmp_path, lines):
    path = tmp_path / "consumo año.csv"
    path.write_text("\n".join(lines), encoding="utf-8")
    return path


def read(tmp_path, lines, clock=VALENCIA):
    warnings = []
    path = written(tmp_path, lines) if isinstance(lines, list) else lines
    with read_meters(path, clock, Progress(on_warning=warnings.append)) as meters:
        (meter,) = meters.ids
        return meters.hourly(meter), " ".join(warnings)


def newest_first(lines):
    return lines[:1] + lines[:0:-1]


FILES = {
    "distributor": lambda: distributor(YEAR),
    "e-distribución": lambda: edistribucion(YEAR),
    "datadis, by the start": lambda: datadis(YEAR),
    "datadis, by the end": lambda: datadis(YEAR, "end"),
    "datadis, by the place": lambda: datadis(YEAR, "place"),
    "datadis, midnight as 00:00": lambda: [line.replace("24:00", "00:00") for line in datadis(YEAR)],
    "datadis, newest first": lambda: newest_first(datadis(YEAR)),
    "enedis, changing its step": lambda: (
        enedis(household(end="2025-10-01")) + enedis(household("2025-10-01", step="30min"))[3:]
    ),
    "offsets": lambda: plain(YEAR, form=None),
    "a unit in two words": lambda: plain(YEAR, "Time,K Wh"),
    "clock time": lambda: plain(YEAR),
    "quarters in kW, newest first": lambda: newest_first(
        plain(household(step="15min"), "time,load (kW)", factor=4)
    ),
    "Wh, month first": lambda: plain(YEAR, "Date,Usage [Wh]", "%m/%d/%Y %I:%M %p", 1000),
    "W with thousands marks": lambda: [
        "Zeit;W",
        *(f"{t:%d.%m.%y %H:%M};{1000 * v:,.0f}" for t, v in YEAR.items()),
    ],
    "UTC in the header": lambda: plain(YEAR.tz_convert("UTC"), "time (UTC),kWh"),
    "title and totals": lambda: ["Consumo en kWh", "", *distributor(YEAR), "", "Total;;;13.613,5;"],
    "numbered rows": lambda: [f"{row or 'id'},{line}" for row, line in enumerate(plain(YEAR))],
    "14 months": lambda: distributor(household("2024-11-01")),
    "summer to summer, with a leap day": lambda: distributor(household("2023-07-10", "2024-07-10")),
}


@pytest.mark.parametrize("name", FILES)
def test_every_kind_of_file_gives_the_clean_year_across_both_clock_changes(tmp_path, name):
    hourly, warnings = read(tmp_path, FILES[name]())
    np.testing.assert_allclose(hourly, clean())
    assert not warnings


def test_a_workbook_with_true_dates_reads_the_same(tmp_path):
    book = openpyxl.Workbook(write_only=True)
    book.create_sheet().append(["Notes"])
    sheet = book.create_sheet()
    header, *rows = (line.split(";") for line in distributor(YEAR))
    sheet.append(header[1:4])
    for _, day, hour, kwh, _ in rows:
        sheet.append([datetime.strptime(day, "%d/%m/%Y"), int(hour), float(kwh.replace(",", "."))])
    book.save(tmp_path / "meter.xlsx")
    assert read(tmp_path, tmp_path / "meter.xlsx")[0] == pytest.approx(clean())


@pytest.mark.parametrize(
    ("zone", "clock", "write"),
    [
        ("Atlantic/Canary", Clock(Year(2022, -1), Site(28.1, -15.4)), distributor),
        ("America/Santiago", Clock(Year(2021, -5), Site(-33.4, -70.6)), plain),
        ("America/Bogota", Clock(Year(2022, -5), Site(7.1, -73.1)), plain),
        ("UTC", Clock(Year(2022, 1), Site(52, 4.4), "utc"), plain),
    ],
)
def test_the_zone_comes_from_the_site_or_the_setting(tmp_path, zone, clock, write):
    hourly, warnings = read(tmp_path, write(household(zone=zone)), clock)
    assert hourly == pytest.approx(clean(clock))
    assert not warnings


def test_a_logger_without_summer_time_keeps_standard_time(tmp_path):
    hourly, warnings = read(tmp_path, plain(YEAR.tz_convert("Etc/GMT-1")))
    assert hourly == pytest.approx(clean())
    assert "standard time" in warnings


@pytest.mark.parametrize("write", [distributor, datadis, plain])
def test_repeated_rows_count_once(tmp_path, write):
    lines = write(YEAR)
    hourly, warnings = read(tmp_path, lines + lines[1:])
    assert hourly == pytest.approx(clean())
    assert "repeats" in warnings


def test_gaps_and_a_missing_month_are_filled_from_like_days(tmp_path):
    office = pd.Series(np.where(YEAR.index.weekday < 5, 1.0 + YEAR.index.hour, 0.5), YEAR.index)
    whole, _ = read(tmp_path, plain(office))
    kept = office[office.index.month != 6].drop(office.index[1000:1050])
    hourly, warnings = read(tmp_path, plain(kept))
    assert hourly == pytest.approx(whole)
    assert f"lacks {30 * 24 + 50} hours" in warnings


def test_a_blank_quarter_or_a_missing_row_is_not_taken_for_nothing_used(tmp_path):
    lines = enedis(household(step="30min"))
    lines[500] = lines[500].partition(";")[0] + ";"
    del lines[900]
    assert read(tmp_path, lines)[0] == pytest.approx(clean())


@pytest.mark.parametrize(
    "lines",
    [
        lambda: edistribucion(YEAR, exported="0,2"),
        lambda: plain(YEAR.mask(YEAR.index.hour == 13, -0.4)),
        lambda: plain(YEAR.mask((abs(YEAR.index.hour - 13) < 3) & (YEAR.index.day % 2 == 0), 0)),
    ],
)
def test_panels_behind_the_meter_get_a_warning(tmp_path, lines):
    hourly, warnings = read(tmp_path, lines())
    assert hourly.min() >= 0
    assert "panels behind" in warnings


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        (lambda: distributor(YEAR[: 24 * 270]), "only 270 days"),
        (lambda: plain(YEAR[: 24 * 12], form="%d/%m/%Y %H:%M"), "day and month"),
        (lambda: plain(YEAR[::24], form="%Y-%m-%d"), "more than an hour apart"),
        (lambda: plain(YEAR[:99], "time,consumption"), "names no unit"),
        (lambda: plain(YEAR.cumsum()), "only rise"),
        (lambda: plain(YEAR[:99]) + plain(2 * YEAR[:99])[1:], "building_id"),
        (lambda: [*plain(YEAR[:9]), "2025-01-02 00:00,much"], "line 11: 'much'"),
        (lambda: [*plain(YEAR[:9]), "2025-02-30 00:00,1"], "line 11: '2025-02-30"),
        (lambda: [*plain(YEAR[:9]), "2025-01-02 00:00,1,5"], "decimal commas"),
        (lambda: [line.replace(";2;", ";?;") for line in distributor(YEAR[:9])], "line 3: '\\?'"),
        (lambda: ["name,watts", "a,1"], "not a meter file"),
        (list, "not a meter file"),
    ],
)
def test_an_unusable_file_is_named_with_the_cause(tmp_path, lines, words):
    with pytest.raises(InputError, match=words) as error:
        read(tmp_path, lines())
    assert "consumo año" in str(error.value)


def test_an_unknown_time_zone_is_refused():
    with pytest.raises(InputError, match="Europe/Madrid"):
        Clock(VALENCIA.year, VALENCIA.site, "Europe/Valencia")


def district(count):
    rows = [line.split(",") for line in plain(YEAR)[1:]]
    lines = (
        f"{time},{meter},{float(kwh) * meter:.3f}" for time, kwh in rows for meter in range(1, count + 1)
    )
    return ["time,building_id,kWh", *lines]


def test_many_meters_are_told_apart_and_a_short_one_is_left_out(tmp_path):
    warnings = []
    lines = district(3) + [line.replace(",", ",new,") for line in plain(YEAR[:99])[1:]]
    lines += [line.replace(",", f",{CUPS},") for line in plain(YEAR)[1:]]
    with read_meters(written(tmp_path, lines), VALENCIA, Progress(on_warning=warnings.append)) as meters:
        assert meters.ids == ("1", "2", "3", CUPS)
        assert meters.hourly("3") == pytest.approx(3 * clean())
        assert [meters.find(value) for value in (2, 3.0, CUPS[:20].lower(), 4)] == ["2", "3", CUPS, None]
    assert "left out: new" in warnings[0]
