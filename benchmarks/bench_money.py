"""What sizing with a battery adds to the chain on Delft, and how memory grows with the buildings priced."""

from __future__ import annotations

import tempfile
import tracemalloc
from pathlib import Path
from typing import Any

from delft import delft_chain, delft_footprints, run_chain
from measure import data, report, seconds

from headless import start_qgis
from heliotect.core.rooftop.economics.job import self_consumption
from heliotect.core.rooftop.economics.settings import MoneySettings
from heliotect.core.rooftop.energy.settings import YieldSettings
from heliotect.core.rooftop.rules import Rules
from heliotect.core.rooftop.settings import RooftopSettings
from helpers.drawn_panels import as_layout, drawn
from helpers.scenes import GREENSBORO, greensboro_sky

PRICES = {"yearly_kwh": 5000, "price": 0.35, "export_price": 0.1, "battery_kwh": 3, "sizing": True}
MONEY = MoneySettings(**PRICES)
YEAR_KB = 8760 * 8 / 1000


def chain_seconds(settings: RooftopSettings) -> float:
    """The chain at its shortest, so that the money's share is at its largest."""
    lean = {"footprints": delft_footprints(), "with_irradiation": False, "with_rectangles": False}
    return seconds(lambda: delft_chain(settings, **lean))


def dialog_seconds(**money: Any) -> float:
    with tempfile.TemporaryDirectory() as folder:
        given = {"FOOTPRINTS": data("delft/footprints.sqlite"), **money}
        return seconds(lambda: run_chain(data("delft/lidar"), Path(folder), **given))


def peak_kilobytes(buildings: int) -> float:
    layout = as_layout(
        [panel for key in range(buildings) for panel in drawn(2, 4, at=(20 * key, 0), building_id=key)]
    )
    sky = greensboro_sky()
    tracemalloc.start()
    self_consumption(layout, sky, GREENSBORO, YieldSettings(), MONEY, ())
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1000


def main() -> None:
    for rules in Rules:
        plain, priced = (chain_seconds(RooftopSettings(rules=rules, money=money)) for money in (None, MONEY))
        report(f"Delft, {rules.value}: without money", plain, "s")
        report("  with sizing and a battery", priced / plain, "times", at_most=1.5)
    start_qgis()
    plain, priced = (
        dialog_seconds(),
        dialog_seconds(**{name.upper(): value for name, value in PRICES.items()}),
    )
    report("Through QGIS, with the outputs and the report: without money", plain, "s")
    report("  with sizing and a battery", priced / plain, "times", at_most=1.5)
    few, many = peak_kilobytes(50), peak_kilobytes(250)
    report("Peak memory for each further building of 8 panels", (many - few) / 200, "kB", at_most=YEAR_KB / 4)


if __name__ == "__main__":
    main()
