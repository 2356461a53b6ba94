"""The layer of a shell roof."""

from __future__ import annotations

from ..base.i18n import noop
from .declaration import POLYGON_Z, Field, Layer, Style
from .roofs import AREA, ASPECT, SLOPE

FACETS = Layer(
    "SHELL",
    noop("Shell roof"),
    noop("The roof's facets in 3D, with the sun, the water and the stresses on each."),
    POLYGON_Z,
    (
        Field("facet_id", int, noop("Facet")),
        SLOPE,
        ASPECT,
        AREA,
        Field("kwh_m2", float, noop("Irradiation over the period (kWh/m²)")),
        Field("shade_loss", float, noop("Lost to shade (%)")),
        Field("floor_kwh_m2", float, noop("Irradiation of the floor beneath (kWh/m²)")),
        Field("pond_mm", float, noop("Depth of standing water (mm)")),
        Field("deflection_mm", float, noop("Deflection (mm)")),
        Field("tension_mpa", float, noop("Greatest tension (MPa)")),
        Field("compression_mpa", float, noop("Greatest compression (MPa)")),
    ),
    Style("irradiation", "kwh_m2", in_3d=True),
)
