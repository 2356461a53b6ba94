"""The settings of all the chain's stages."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..irradiation.settings import IrradiationSettings
from ..lidar.settings import SurfaceSettings
from ..pv.modules import BUILT_IN, Module
from ..pv.settings import LayoutSettings
from ..roofs.colour.settings import MaskSettings
from ..roofs.planes.settings import PlaneSettings
from ..roofs.settings import RectangleSettings, SuitableSettings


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
