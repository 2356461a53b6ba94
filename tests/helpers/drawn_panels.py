"""Layouts as a user would draw or edit them."""

import math

import shapely
from shapely import affinity

from heliotect.core.io.features import Features
from heliotect.core.rooftop.energy.modules import BUILT_IN
from heliotect.core.rooftop.energy.settings import YieldSettings
from heliotect.core.rooftop.production.job import panel_yield
from helpers.layouts import SITE, valencia_sky

WIDTH, LENGTH = 1.134, 1.762


def drawn(rows=1, columns=1, pitch=2.2, tilt=30.0, azimuth=180.0, at=(0.0, 0.0), **fields):
    """Features of 450 W panels in plan, row by row from the front."""
    depth = LENGTH * math.cos(math.radians(tilt))
    corners = [(column * (WIDTH + 0.02), row * pitch) for row in range(rows) for column in range(columns)]
    plans = [
        affinity.rotate(shapely.box(x, y, x + WIDTH, y + depth), 180 - azimuth, (0, 0)) for x, y in corners
    ]
    return [
        {
            "watts": 450.0,
            "tilt": tilt,
            "azimuth": azimuth,
            **fields,
            "geometry": affinity.translate(plan, *at),
        }
        for plan in plans
    ]


def as_features(systems):
    """What the layer PANELS holds."""
    return [
        {key: getattr(value, "value", value) for key, value in vars(panel).items()}
        for system in systems
        for panel in system.panels
    ]


def as_layout(features):
    rows = [{key: value for key, value in feature.items() if key != "geometry"} for feature in features]
    return Features("drawn", rows, [feature["geometry"] for feature in features])


def yields(features, dsm=None, sky=None, site=SITE, modules=BUILT_IN, log=None, **settings):
    given = as_layout(features), sky or valencia_sky(), site, YieldSettings(**settings), modules, dsm
    return panel_yield(*given, *[log] * (log is not None))


def panel_kwh(found):
    return [panel.kwh_year for system in found.systems for panel in system.panels]
