"""Heliotect for plain Python. What `__all__` names keeps working in later releases; nothing else need."""

from ..core.base.errors import Cancelled, HeliotectError, InputError
from ..core.rooftop.colour.settings import MaskSettings
from ..core.rooftop.energy.modules import Module
from ..core.rooftop.layout.settings import LayoutSettings
from ..core.rooftop.planes.settings import PlaneSettings
from ..core.rooftop.rules import Rules
from ..core.rooftop.settings import RooftopSettings
from ..core.rooftop.suitable.settings import RectangleSettings, SuitableSettings
from ..core.rooftop.surface.settings import SurfaceSettings
from ..core.solar.shading.settings import IrradiationSettings
from .io.tables import read_modules
from .jobs.irradiation import irradiation
from .jobs.layouts import panel_yield, self_consumption
from .jobs.rooftop import RooftopPotential, rooftop_potential
from .jobs.shell import shell_roof
from .jobs.siteplan import facade_exposure, site_plan
from .jobs.solarmap import solar_map
from .result import Result

__all__ = [
    "Cancelled",
    "HeliotectError",
    "InputError",
    "IrradiationSettings",
    "LayoutSettings",
    "MaskSettings",
    "Module",
    "PlaneSettings",
    "RectangleSettings",
    "Result",
    "RooftopPotential",
    "RooftopSettings",
    "Rules",
    "SuitableSettings",
    "SurfaceSettings",
    "facade_exposure",
    "irradiation",
    "panel_yield",
    "read_modules",
    "rooftop_potential",
    "self_consumption",
    "shell_roof",
    "site_plan",
    "solar_map",
]
