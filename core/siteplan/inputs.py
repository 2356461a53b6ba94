"""The layers and the sky of a site plan, checked, whichever front has read them."""

from __future__ import annotations

import shapely
from shapely import Geometry

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.progress import Progress
from ..geo.grid import Bounds
from ..geo.polygons import valid_area
from ..geo.site import Site, check_overlap
from ..io.features import Features
from ..solar.sky.clear import extraterrestrial_sky
from ..solar.sky.series import Sky
from ..solar.sky.settings import SkySettings
from ..solar.sky.source import make_sky, with_horizon_file

NEARBY = 10_000.0  # m


def plot_of(features: Features, progress: Progress) -> Geometry:
    """All the layer's polygons as one area."""
    plot = shapely.union_all([valid_area(shape) for shape in progress.each(features.geometries)])
    if plot.is_empty:
        raise InputError(tr("{name} has no polygon with an area. Draw the plot.").format(name=features.name))
    return plot


def is_around(features: Features, subject: str, bounds: Bounds, site: Site, progress: Progress) -> bool:
    """False, with a warning, for an empty layer. It refuses one that lies far from the `subject`."""
    if all(shape is None for shape in features.geometries):
        progress.warn(tr("{name} has no features, and is ignored.").format(name=features.name))
        return False
    west, south, east, north = features.bounds
    if max(west - bounds[2], south - bounds[3], bounds[0] - east, bounds[1] - north) > NEARBY:
        check_overlap(subject, bounds, features.name, features.bounds, site)
    return True


def facade_sky(settings: SkySettings, site: Site, extraterrestrial: bool, progress: Progress) -> Sky:
    """The user's sky, or else the beam outside the atmosphere."""
    if not extraterrestrial:
        return make_sky(settings, site, progress)
    if settings.weather is not None or settings.monthly_ghi:
        progress.warn(tr("The beam outside the atmosphere is used, and the weather is ignored."))
    sky = extraterrestrial_sky(site.latitude)
    progress.info(tr("Sky: {sky}").format(sky=sky.label))
    return with_horizon_file(sky, settings, progress)
