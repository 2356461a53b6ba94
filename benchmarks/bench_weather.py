"""Monthly means against the weather that they came from, and the cost of reading many meters."""

from __future__ import annotations

import tempfile
import time
import tracemalloc
from pathlib import Path

import numpy as np
from measure import data, report

from heliotect.core.base.year import MONTH_LENGTHS, Year
from heliotect.core.geo.site import Site
from heliotect.core.io.meters.clock import Clock
from heliotect.core.io.meters.consumption import read_meters
from heliotect.core.io.profiles import Profile, standard_profile
from heliotect.core.rooftop.economics.balance import Battery, balance
from heliotect.core.solar.sky.series import Sky
from heliotect.core.solar.sky.settings import SkySettings
from heliotect.core.solar.sky.source import make_sky
from helpers.drawn_panels import drawn, yields
from helpers.meter_files import distributor, household
from helpers.scenes import GREENSBORO, TMY3

YEARS = {
    "weather/ESP_Granada.084190_SWEC.epw": Site(37.18, -3.78),
    "weather/FRA_AR_Lyon-Bron.AP.074800_TMYx.2004-2018.epw": Site(45.73, 4.94),
    "weather/TRY2015_507931060546_Jahr.dat": Site(50.79, 6.05),
    "weather/solaranywhere_burlington_2021_tmy3.csv": Site(44.47, -73.2),
    "weather/tmy_37.116_14.561_2005_2020.csv": Site(37.12, 14.56),
    "weather/tmy_45.000_8.000_2005_2023.csv": Site(45, 8),
    "weather/tmy_47.360_2.080_2005_2020.csv": Site(47.36, 2.08),
    "weather/zonaD3.met": Site(40.68, -4.13),
    "meter/weather.csv": Site(35.05, -106.54),
}
# The profile, the yield as a share of the consumption, and the battery's kWh for each MWh of yield.
CASES = [
    *((Profile.HOME, size, 0) for size in (0.3, 0.6, 1, 2)),
    *((Profile.OFFICE, size, 0) for size in (0.5, 1)),
    (Profile.HOME, 1, 1),
]


def shares(sky: Sky, site: Site, yearly_kwh: float | None = None) -> tuple[np.ndarray, float]:
    made = yields(drawn(), None, sky, site=site).pv_kwh
    yearly_kwh, found = yearly_kwh or made.sum(), []
    for profile, size, battery in CASES:
        load = standard_profile(profile, Clock(sky.year, site)) * yearly_kwh / size
        flows = balance(made[None], load, Battery(battery * yearly_kwh / 1000, efficiency=0.9))
        found.append(100 * flows.self_kwh.sum() / made.sum())
    return np.array(found), yearly_kwh


def monthly_means() -> None:
    years = {TMY3: GREENSBORO, TMY3.with_name("703165TY.csv"): Site(55.3, -160.5)}
    errors = []
    for path, site in {**years, **{data(name): site for name, site in YEARS.items()}}.items():
        weather = make_sky(SkySettings(weather=path), site)
        means = np.bincount(weather.month - 1, weather.ghi * weather.hours) / MONTH_LENGTHS / 1000
        expected, yearly_kwh = shares(weather, site)
        found, _ = shares(make_sky(SkySettings(monthly_ghi=means), site), site, yearly_kwh)
        errors.append(np.abs(found - expected))
        report(f"Self-consumed share, worst case: {path.name[:28]}", errors[-1].max(), "points", at_most=3)
    report("The mean of all cases", np.mean(errors), "points")
    report(f"Cases within 3 points, of {np.size(errors)}", np.count_nonzero(np.array(errors) <= 3), "")


def many_meters() -> None:
    header, *rows = distributor(household(), "{0}")
    year, clock = "\n".join(rows) + "\n", Clock(Year(), Site(39.47, -0.34))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "meters.csv"
        for count in (10, 100):
            path.write_text(f"{header}\n" + "".join(year.format(meter) for meter in range(count)))
            start = time.process_time()
            with read_meters(path, clock):
                report(f"Reading {count} meters", time.process_time() - start, "s")
            tracemalloc.start()
            with read_meters(path, clock):
                report("The most memory taken", tracemalloc.get_traced_memory()[1] / 1e6, "MB")
            tracemalloc.stop()


if __name__ == "__main__":
    monthly_means()
    many_meters()
