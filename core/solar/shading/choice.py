"""The sky of an irradiation map."""

from __future__ import annotations

from ...base.i18n import tr
from ...base.progress import Progress
from ...geo.site import Site
from ..sky.series import Sky
from ..sky.settings import SkySettings
from ..sky.source import make_sky, with_horizon_file
from .rsun import rsun_sky
from .settings import IrradiationSettings


def map_sky(chosen: SkySettings, site: Site, settings: IrradiationSettings, progress: Progress) -> Sky:
    """The user's sky, or r.sun's in its mode."""
    if not settings.rsun_compatible:
        return make_sky(chosen, site, progress)
    progress.warn(
        tr("As in r.sun, the sky is clear and any weather is ignored: the results are an upper bound.")
    )
    return with_horizon_file(rsun_sky(site, settings, chosen.albedo), chosen, progress)
