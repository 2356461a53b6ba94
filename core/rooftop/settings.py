"""The settings of all the chain's stages."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..solar.shading.settings import IrradiationSettings
from .colour.settings import MaskSettings
from .energy.modules import BUILT_IN, Module
from .layout.settings import LayoutSettings
from .planes.settings import PlaneSettings
from .suitable.settings import RectangleSettings, SuitableSettings
from .surface.settings import SurfaceSettings


@dataclass(frozen=True)
class RooftopSettings:
    surface: SurfaceSettings = field(default_factory=SurfaceSettings)
    planes: PlaneSettings = field(default_factory=PlaneSettings)
    irradiation: IrradiationSettings = field(default_factory=IrradiationSettings)
    mask: MaskSettings = field(default_factory=MaskSettings)
    suitable: SuitableSettings = field(default_factory=SuitableSettings)
    rectangles: RectangleSettings = field(default_factory=RectangleSettings)
    layout: LayoutSettings = field(default_factory=LayoutSettings)
    modules: tuple[Module, ...] = BUILT_IN
