import json
from dataclasses import replace

import numpy as np
import pytest

from heliotect.core.base.errors import InputError
from heliotect.core.solar.shading.terrain import with_terrain_horizon
from heliotect.core.solar.sky.components import split_irradiance
from heliotect.core.solar.sky.horizon_files import read_horizon
from helpers.data import shared
from helpers.scenes import GREENSBORO, greensboro_sky, raster

# A hill of 20.5° in the east, at every 45° from north.
HILL = [0, 0, 20.5, 0, 0, 0, 0, 0]
FROM_SOUTH = list(zip(range(-180, 181, 45), [*HILL, 0]))


@pytest.mark.parametrize(
    "text",
    [
        "Latitude (deg.): 45.000\nLongitude (deg.): 8.000\n\n"
        "A\t\tH_hor\t\tA_sun(w)\t\tH_sun(w)\t\tA_sun(s)\t\tH_sun(s)\n"
        + "".join(f"{a:.1f}\t\t{h:.1f}\t\t-180.0\t\t0.0\t\t-180.0\t\t0.0\n" for a, h in FROM_SOUTH)
        + "\nA: Azimuth (0 = S, 90 = W, -90 = E) (degree)",
        json.dumps({"outputs": {"horizon_profile": [{"A": a, "H_hor": h} for a, h in FROM_SOUTH]}}),
        "\n".join(map(str, HILL)),
        ", ".join(map(str, HILL)),
        "Acimut;Elevación\n" + "\n".join(f"{45 * k};{h}".replace(".", ",") for k, h in enumerate(HILL)),
    ],
)
def test_each_kind_of_file_puts_the_hill_in_the_east(tmp_path, text):
    (tmp_path / "horizon.txt").write_text(text, encoding="cp1252")
    assert read_horizon(tmp_path / "horizon.txt")[::45] == tuple(HILL)


def test_pvlibs_copy_of_a_pvgis_horizon_counts_from_north():
    assert read_horizon(shared("weather/test_read_pvgis_horizon.csv"))[::90] == (9.9, 10.3, 4.6, 0)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "{}",
        "0,5\n10,5\n20,5\n30,95\n40,5,3",
        "90;5\n100;5\n110;5\n120;5",
        "1\n2\n3\n200",
        "1\n2\nn/a\n4\n5",
    ],
)
def test_other_files_are_refused_by_name(tmp_path, text):
    (tmp_path / "odd.csv").write_text(text)
    with pytest.raises(InputError, match=r"odd\.csv"):
        read_horizon(tmp_path / "odd.csv")


def test_a_ring_of_hills_hides_the_low_sun_and_its_share_of_the_sky():
    sky = greensboro_sky().in_months([3])
    free, hidden = split_irradiance(sky), split_irradiance(replace(sky, far_horizon=(30.0,) * 8))
    assert np.array_equal(hidden.beam, np.where(sky.zenith > 60, 0, free.beam))
    assert hidden.isotropic == pytest.approx(0.75 * free.isotropic)
    assert not hidden.horizon.any()


@pytest.mark.parametrize("convergence", [0, 20])
def test_a_ridge_in_the_terrain_stands_at_its_true_azimuth_and_elevation(convergence):
    heights = np.full((201, 201), 100.0)
    heights[:, 160:165] = 100 + 10 + 1000
    heights[:, 120:125] = np.nan
    site = replace(GREENSBORO, convergence=convergence)
    sky = with_terrain_horizon(greensboro_sky(), raster(heights, 50), (4925, 4925, 5125, 5125), site)
    assert sky.far_horizon[90 + convergence] == pytest.approx(np.degrees(np.arctan(1000 / 2990)), abs=0.2)
    assert np.argmax(sky.far_horizon) == pytest.approx(90 + convergence, abs=7)
    assert sky.far_horizon[270] == 0


def test_a_terrain_model_of_another_place_is_refused():
    with pytest.raises(InputError, match="do not overlap"):
        with_terrain_horizon(greensboro_sky(), raster(np.zeros((9, 9)), 50), (900, 900, 950, 950), GREENSBORO)
