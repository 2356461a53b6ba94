"""Our hours beside those of a meter and of NREL's PVWatts."""

import numpy as np
import pandas as pd
import pvlib

from heliotect.core.geo.site import Site
from heliotect.core.rooftop.energy.modules import Module
from heliotect.core.solar.sky.settings import SkySettings
from heliotect.core.solar.sky.source import make_sky
from helpers.drawn_panels import drawn, yields
from helpers.scenes import GREENSBORO, TMY3, greensboro_sky

ALBUQUERQUE = Site(35.05, -106.54, 1600.0)
# PVWatts's standard module.
PVWATTS_GAMMA = -0.0037


def hours_per_kwp(sky, site, tilt, azimuth, gamma_pdc, mounting="rack", **settings):
    """(8760,) kWh of a lone panel, with no system losses."""
    panel, module = (
        drawn(tilt=tilt, azimuth=azimuth, module="m", mounting=mounting),
        Module("m", 450, 1.762, 1.134, 0.03, gamma_pdc),
    )
    return yields(panel, sky=sky, site=site, modules=[module], system_losses=0, **settings).pv_kwh / 0.45


def against_the_meter(folder):
    """The excess over the valid hours of Sandia's array, and the RMSE without it, as shares."""
    sky = make_sky(SkySettings(weather=folder / "weather.csv"), ALBUQUERQUE)
    ours = pd.Series(
        3.9 * hours_per_kwp(sky, ALBUQUERQUE, 35, 180, -0.00258),
        pd.to_datetime(sky.year.iso_times(), utc=True),
    )
    table = pd.read_csv(folder / "output.csv").query("valid == 1")
    # The meter's stamps end their hour.
    ours = ours[pd.to_datetime(table["time"], utc=True) - pd.Timedelta(hours=1)].to_numpy()
    metered = table["dc_kwh"].to_numpy()
    ratio = ours.sum() / metered.sum()
    return ratio - 1, np.sqrt(np.mean((ours / ratio - metered) ** 2)) / metered.mean()


def pvwatts(tilt, azimuth, on_a_roof=False):
    """Hourly outputs of 1 kWp in Greensboro with no losses and no shade from other rows."""
    from PySAM import Pvwattsv8

    table, place = pvlib.iotools.read_tmy3(TMY3, coerce_year=2021, map_variables=True)
    middles = pd.date_range("2021-01-01 00:30", periods=8760, freq="h")
    names = {"dn": "dni", "df": "dhi", "gh": "ghi", "tdry": "temp_air", "wspd": "wind_speed"}
    model = Pvwattsv8.new()
    model.SolarResource.solar_resource_data = {
        "lat": place["latitude"],
        "lon": place["longitude"],
        "tz": place["TZ"],
        "elev": place["altitude"],
        **{name: getattr(middles, name).tolist() for name in ("year", "month", "day", "hour", "minute")},
        **{name: table[column].astype(float).tolist() for name, column in names.items()},
    }
    model.SolarResource.assign({"use_wf_albedo": 0, "albedo": [0.2] * 12})
    design = {"system_capacity": 1, "module_type": 0, "array_type": int(on_a_roof), "losses": 0, "gcr": 0.01}
    model.SystemDesign.assign({**design, "tilt": tilt, "azimuth": azimuth, "dc_ac_ratio": 1})
    model.execute()
    return {name: np.array(getattr(model.Outputs, name)) for name in ("dc", "poa", "tpoa", "tcell")}


def against_pvwatts(tilt, azimuth, on_a_roof=False):
    """The yearly excess and the RMSE without it in daylight, as shares, and our delay in minutes."""
    theirs = pvwatts(tilt, azimuth, on_a_roof)["dc"] / 1000
    ours = hours_per_kwp(
        greensboro_sky(), GREENSBORO, tilt, azimuth, PVWATTS_GAMMA, "coplanar" if on_a_roof else "rack"
    )
    ratio, lit, hour = ours.sum() / theirs.sum(), theirs > 0, np.arange(8760) % 24
    rmse = np.sqrt(np.mean((ours / ratio - theirs)[lit] ** 2)) / theirs[lit].mean()
    return ratio - 1, rmse, 60 * (np.average(hour, weights=ours) - np.average(hour, weights=theirs))
