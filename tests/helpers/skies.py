"""Loading a weather file, editing one, and summing its sky on planes."""

import numpy as np

from heliotect.core.base.progress import Progress
from heliotect.core.solar.sky.components import split_irradiance
from heliotect.core.solar.sky.settings import SkySettings
from heliotect.core.solar.sky.source import make_sky
from helpers.references.ray_caster import unit


def load(weather, site, log=None):
    """The sky and its warnings. The other lines go to `log`."""
    warnings, log = [], [] if log is None else log
    progress = Progress(on_info=log.append, on_warning=warnings.append)
    return make_sky(SkySettings(weather=weather), site, progress), warnings


def on_plane(sky, tilt, azimuth):
    light, normal = split_irradiance(sky), unit(tilt, azimuth)
    facing = np.maximum(unit(sky.zenith, sky.azimuth) @ normal, 0)
    watts = (light.beam + light.circumsolar) * facing + light.horizon * light.horizon_factor(tilt)
    watts += light.isotropic * (1 + normal[2]) / 2 + light.ground * (1 - normal[2]) / 2
    return watts @ sky.hours / 1000


def sums(sky):
    return [on_plane(sky, *plane) for plane in ((0, 0), (60, 90), (60, 270))]


def edited(tmp_path, source, change, encoding="utf-8"):
    path = tmp_path / f"año típico{source.suffix}"
    path.write_text(change(source.read_text(encoding="latin-1")), encoding=encoding)
    return path


def epw_rows(change):
    """An edit of an EPW's rows, as lists of fields."""

    def edit(text):
        lines = text.splitlines()
        return "\n".join(
            lines[:8] + [",".join(row) for row in change([line.split(",") for line in lines[8:]])]
        )

    return edit
