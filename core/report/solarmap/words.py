"""All that the site says, in each of its languages."""

from __future__ import annotations

from typing import Any

from ...base.i18n import catalogue, noop
from ...base.numbers import MARKS
from ...rooftop.status import STATUS_LABELS, Status
from ...solar.sky.series import SkyKind

WORDS = {
    "title": noop("Solar map"),
    "search": noop("Search by address or id"),
    "searchById": noop("Search by id"),
    "noMatch": noop("No building matches. Try fewer words."),
    "moreMatches": noop("{count} more. Type more to narrow the list."),
    "welcome": noop("Find your roof: search for it, or click it on the map."),
    "keys": noop("Map. The arrow keys move it, + and − zoom, and Enter picks the roof in the middle."),
    "zoomIn": noop("Zoom in"),
    "zoomOut": noop("Zoom out"),
    "legend": noop("Legend and layers"),
    "potential": noop("Energy (kWh a year)"),
    "noPanels": noop("No panels"),
    "photo": noop("Orthophoto"),
    "irradiation": noop("Sunlight (kWh/m² a year)"),
    "building": noop("Building {id}"),
    "unknown": noop("This map has no building {id}."),
    "missing": noop("A part of the map could not be loaded. Check the connection, and reload the page."),
    "back": noop("Close"),
    "withPanels": noop("Buildings with panels"),
    "panels": noop("Panels"),
    "power": noop("Power"),
    "energy": noop("Energy a year"),
    "slider": noop("The best {count} of {all} panels"),
    "byMonth": noop("Energy by month (kWh)"),
    "monthsScaled": noop("The months are in the same proportions as for all the panels."),
    "months": noop("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec"),
    "savings": noop("Savings in the first year"),
    "payback": noop("Payback"),
    "years": noop("years"),
    "never": noop("Not within its lifetime"),
    "cost": noop("Cost of the system"),
    "moneyForAll": noop(
        "Savings and payback hold only for all {all} panels, so they are not shown for fewer."
    ),
    "assumptions": noop("Assumptions"),
    "weather": noop("Weather"),
    "survey": noop("Survey"),
    "price": noop("Price of a kWh bought"),
    "export_price": noop("Price of a kWh exported"),
    "hourly_prices": noop("mean of the prices by hour"),
    "billing": noop("Billing"),
    "exports_paid": noop("Each exported kWh is paid for"),
    "monthly_credit": noop("Exports are credited, up to each month's bill"),
    "net_metering": noop("Exports are netted against the year's use"),
    "battery_kwh": noop("Battery"),
    "lifetime": noop("Lifetime"),
    "load_from": noop("Consumption"),
    "meter": noop("From the building's meter"),
    "field": noop("The building's yearly figure, on a standard profile"),
    "number": noop("A typical figure, the same for every building"),
    "upperBound": noop("These figures are an upper bound: they take the sky to be clear all year."),
    "caveat": noop(
        "This is an estimate from an aerial survey, with the shade of the buildings and trees that it saw. "
        "Roofs and trees may have changed since. It does not check the roof's strength or state, panels "
        "that are already there, the grid connection or permits. Have an installer visit before you decide."
    ),
    "print": noop("Print this roof"),
    "link": noop("Link to this roof"),
    "plan": noop("Plan of the roof and its panels"),
    "north": noop("N"),
    "madeWith": noop("Made with Heliotect."),
}
NOT_SURVEYED = noop(
    "The survey does not show this roof, which may be newer than it. It may well suit panels."
)
NOT_ANALYSED = noop("This roof could not be analysed. That says nothing against panels: ask an installer.")
# Why a roof has no panels, for its owner. Any other status keeps its label.
REASONS = {
    Status.NO_GEOMETRY: NOT_ANALYSED,
    Status.DUPLICATE: noop("This roof is counted with another building that overlaps it on the map."),
    Status.OUTSIDE_CLOUD: noop("This building lies outside the area that was surveyed."),
    Status.NO_POINTS: NOT_SURVEYED,
    Status.PARTLY_COVERED: noop("The survey shows only a part of this roof, so there may be room for more."),
    Status.TOO_LOW: noop("This building is too low to be counted as a roof, or is newer than the survey."),
    Status.NO_PLANES: noop("This roof is too curved or too broken up for us to lay panels on it."),
    Status.NOT_SUITABLE: noop("This roof gets too little sun, or is too steep or too cluttered, for panels."),
    Status.TOO_SMALL: noop("The free part of this roof is too small for a group of panels."),
    Status.LOW_YIELD: noop("Panels would fit on this roof, but would get too little sun to be worth it."),
    Status.TOO_HEAVY: noop("Panels would weigh more than the limit that was assumed for this roof."),
    Status.UNPROFITABLE: noop("Panels would fit on this roof, but would not pay at the prices assumed."),
    Status.FAILED: NOT_ANALYSED,
}
NO_REASON = noop("No panels are proposed for this roof.")
SKIES = {
    SkyKind.CLEAR: noop("A clear sky all year"),
    SkyKind.MONTHLY: noop("The usual sunlight of each month"),
    SkyKind.WEATHER: noop("A year of hourly weather"),
}


def site_words(sky: SkyKind | None) -> dict[str, Any]:
    """By language code: the words, the reasons by status, the number marks, and the sky's name."""
    return {language: _words(language, sky) for language in MARKS}


def _words(language: str, sky: SkyKind | None) -> dict[str, Any]:
    def translated(text: str) -> str:
        return catalogue(language).get(text, text)

    reasons = {"": NO_REASON} | {
        status.value: REASONS.get(status, label)
        for status, label in STATUS_LABELS.items()
        if status not in (Status.OK, Status.UNCLASSIFIED)
    }
    return {
        **{key: translated(text) for key, text in WORDS.items()},
        "reasons": {status: translated(text) for status, text in reasons.items()},
        "marks": MARKS[language],
        "sky": translated(SKIES[sky]) if sky in SKIES else "",
    }
