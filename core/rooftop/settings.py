"""The settings of all the chain's stages."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..base.checks import check_types, wrong_value
from ..base.i18n import tr
from ..solar.shading.settings import IrradiationSettings
from .colour.settings import MaskSettings
from .economics.settings import MoneySettings
from .energy.modules import BUILT_IN, CURRENT, Module
from .energy.settings import YieldSettings
from .layout.settings import LayoutSettings, Packing
from .planes.settings import PlaneSettings
from .rules import Rules, by_rules, following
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
    modules: tuple[Module, ...] = by_rules(BUILT_IN, CURRENT)
    rules: Rules = Rules.PUBLISHED
    money: MoneySettings | None = None

    def __post_init__(self) -> None:
        check_types(self)
        if not all(isinstance(module, Module) for module in self.modules):
            raise wrong_value("modules", self.modules, tr("a list of Module, as read_modules gives it"))

    @property
    def needs_irradiation(self) -> bool:
        """Whether the panels depend on the irradiation raster."""
        return self.resolved().suitable.cuts_by_irradiation

    @property
    def needs_rectangles(self) -> bool:
        """Whether the panels depend on the rectangles."""
        layout = self.resolved().layout
        return not layout.practice or layout.packing is Packing.RECTANGLES

    @property
    def yields(self) -> YieldSettings:
        """Those that the yield of a finished layout depends on."""
        return self.layout.yields(self.irradiation.shadow_distance)

    def resolved(self) -> RooftopSettings:
        """The same settings, with all that was left unset taken from the rules."""
        return following(self, self.rules)
