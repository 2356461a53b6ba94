"""The settings of all the chain's stages."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..base.errors import InputError
from ..base.i18n import tr
from ..solar.shading.settings import IrradiationSettings
from .colour.settings import MaskSettings
from .energy.modules import BUILT_IN, Module
from .layout.settings import LayoutSettings
from .planes.settings import PlaneSettings
from .rules import Rules, following
from .suitable.settings import RectangleSettings, SuitableSettings
from .surface.settings import SurfaceSettings


@dataclass(frozen=True)
class RooftopSettings:
    """`rules` decides the settings that are left unset; any that is set overrides its rule."""

    surface: SurfaceSettings = field(default_factory=SurfaceSettings)
    planes: PlaneSettings = field(default_factory=PlaneSettings)
    irradiation: IrradiationSettings = field(default_factory=IrradiationSettings)
    mask: MaskSettings = field(default_factory=MaskSettings)
    suitable: SuitableSettings = field(default_factory=SuitableSettings)
    rectangles: RectangleSettings = field(default_factory=RectangleSettings)
    layout: LayoutSettings = field(default_factory=LayoutSettings)
    modules: tuple[Module, ...] = BUILT_IN
    rules: Rules = Rules.PUBLISHED

    def __post_init__(self) -> None:
        if self.rules not in list(Rules):
            raise InputError(tr("The rules must be Rules.PUBLISHED or Rules.CURRENT_PRACTICE."))
        object.__setattr__(self, "rules", Rules(self.rules))

    def resolved(self) -> RooftopSettings:
        """The same settings, with all that was left unset taken from the rules."""
        return following(self, self.rules)
