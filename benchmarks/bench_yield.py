"""Hourly yields against NREL's PVWatts and against a metered array."""

from __future__ import annotations

from measure import data, report

from helpers.references.hourly_checks import against_pvwatts, against_the_meter


def main() -> None:
    for name, azimuth in (("south", 180), ("east", 90), ("west", 270)):
        for place, on_a_roof in (("rack", False), ("roof", True)):
            excess, rmse, minutes = against_pvwatts(30, azimuth, on_a_roof)
            report(f"30° {name}, on a {place}: the year above PVWatts's DC", 100 * excess, "%")
            report("  RMSE of the daylight hours, with that taken out", 100 * rmse, "%")
            report("  the day's output is later by", minutes, "minutes")
    excess, rmse = against_the_meter(data("meter"))
    report("The valid hours above the meter", 100 * excess, "%", at_most=7)
    report("  RMSE, with that taken out", 100 * rmse, "%", at_most=3.5)


if __name__ == "__main__":
    main()
