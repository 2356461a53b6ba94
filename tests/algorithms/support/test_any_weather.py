"""Weather as users bring it, to every algorithm that takes a sky."""

import re

import pytest
from qgis.core import QgsProcessingException

from helpers.data import VALENCIA_GHI
from helpers.jobs import JOBS, algorithm
from helpers.qgis_io import Log
from helpers.scenes import TMY3
from helpers.weather_years import greensboro

SUNLIT = [name for name, (_, settings) in JOBS.items() if "MONTHLY_GHI" in settings]
DAYS = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)


def test_no_algorithm_is_left_out():
    assert [name for name in JOBS if algorithm(name).parameterDefinition("WEATHER")] == SUNLIT


@pytest.mark.parametrize("name", SUNLIT)
def test_three_formats_of_one_year_agree_and_warn_of_the_distance(jobs, name):
    figures = []
    for ending in ("csv", "json", "epw"):
        log, weather = Log(), greensboro(f"pvgis.{ending}")
        figures.append(jobs.figure(name, log, WEATHER=weather, MONTHLY_GHI=None))
        # The great circle from 39.47° N 0.36° W to 36.1° N 79.95° W is 6,760 km.
        assert any(re.search(r"67[56]\d km", warning) for warning in log.warnings), log.warnings
    assert figures[1:] == pytest.approx([figures[0]] * 2, rel=0.002)


@pytest.mark.parametrize("name", SUNLIT)
def test_part_of_a_year_is_refused(jobs, tmp_path, name):
    (tmp_path / "enero.csv").write_text("\n".join(TMY3.read_text().splitlines()[: 2 + 744]))
    with pytest.raises(QgsProcessingException, match=r"enero\.csv.*only 744 of"):
        jobs.run(name, WEATHER=tmp_path / "enero.csv", MONTHLY_GHI=None)


@pytest.mark.parametrize("name", SUNLIT)
def test_an_in_plane_series_is_refused(jobs, name):
    series = greensboro("in_plane.csv")
    with pytest.raises(QgsProcessingException, match=r"in_plane.*tilted plane"):
        jobs.run(name, WEATHER=series, MONTHLY_GHI=None)


@pytest.mark.parametrize("name", SUNLIT)
def test_monthly_totals_with_decimal_commas_give_what_daily_means_do(jobs, name):
    typed = "; ".join(f"{mean * days:.2f}".replace(".", ",") for mean, days in zip(VALENCIA_GHI, DAYS))
    assert jobs.figure(name, MONTHLY_GHI=typed) == pytest.approx(jobs.clean(name), rel=1e-3)
