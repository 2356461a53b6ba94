"""Heliotect for plain Python. What `__all__` names keeps working in later releases; nothing else need."""

from ..core.base.errors import Cancelled, HeliotectError, InputError
from ..core.rooftop.colour.settings import MaskSettings
from ..core.rooftop.energy.module_table import read_modules
from ..core.rooftop.energy.modules import Module
from ..core.rooftop.layout.settings import LayoutSettings
from ..core.rooftop.planes.settings import PlaneSettings
from ..core.rooftop.rules import Rules
from ..core.rooftop.settings import RooftopSettings
from ..core.rooftop.suitable.settings import RectangleSettings, SuitableSettings
from ..core.rooftop.surface.settings import SurfaceSettings
from ..core.solar.shading.settings import IrradiationSettings
from .rooftop import RooftopPotential, rooftop_potential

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
    "RooftopPotential",
    "RooftopSettings",
    "Rules",
    "SuitableSettings",
    "SurfaceSettings",
    "read_modules",
    "rooftop_potential",
]
