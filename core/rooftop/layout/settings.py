"""What a user says about the layout of panels."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ...base.checks import check_range, check_types
from ...base.errors import InputError
from ...base.i18n import tr
from ..energy.settings import SYSTEM_LOSSES, Cooling, YieldSettings, check_losses
from ..rules import Rules, by_rules

MAX_TILT = 80.0
MAX_TILTS = 20


class Packing(str, Enum):
    POLYGONS = "polygons"
    RECTANGLES = "rectangles"


class RestingSide(str, Enum):
    """The side of a module that runs along the row: short is portrait, long is landscape."""

    SHORT = "short"
    LONG = "long"


class Facing(str, Enum):
    """Alpha is the roof's side nearest the equator's direction, and beta the next nearest.

    Panels that lie on a pitched roof face its aspect, which is no choice.
    """

    ALPHA = "alpha"
    BETA = "beta"
    EQUATOR = "equator"
    EAST_WEST = "east_west"
    ASPECT = "aspect"


@dataclass(frozen=True)
class LayoutSettings:
    """Lengths are metres, `system_losses` is a percentage and `min_yield` is kWh per kWp and year.

    `packing` tells the caller which surfaces to pass. With no `row_pitch`, `coplanar_gap` or `min_yield`,
    `rules` and the site decide. With no `resting_sides`, racks are in landscape and other panels either way.
    `max_kwp` is for each building, and `max_roof_load` is in kg/m².
    """

    packing: Packing = Packing.POLYGONS
    system_losses: float = SYSTEM_LOSSES
    max_rack_slope: float = by_rules(12.0, 5.0)
    tilts: tuple[float, ...] = by_rules((25.0, 30.0, 35.0, 40.0, 45.0), (10.0, 15.0))
    facings: tuple[Facing, ...] = by_rules(
        (Facing.ALPHA, Facing.BETA, Facing.EQUATOR), (Facing.ALPHA, Facing.BETA, Facing.EAST_WEST)
    )
    resting_sides: tuple[RestingSide, ...] | None = by_rules((RestingSide.SHORT, RestingSide.LONG), None)
    east_west_tilt: float = 10.0
    row_pitch: float | None = None
    coplanar_gap: float | None = by_rules(None, 0.02)
    column_gap: float = 0.02
    aisle_width: float = by_rules(0.0, 1.0)
    aisle_spacing: float = by_rules(20.0, 40.0)
    min_array_panels: int = by_rules(2, 4)
    min_yield: float | None = None
    align_rows: bool = True
    mix_modules: bool = False
    coplanar_cooling: Cooling = by_rules(Cooling.OPEN, Cooling.CLOSE)  # noqa: RUF009
    dc_ac_ratio: float | None = None
    max_kwp: float | None = None
    max_roof_load: float | None = None
    rules: Rules = by_rules(Rules.PUBLISHED, Rules.CURRENT_PRACTICE)  # noqa: RUF009

    def __post_init__(self) -> None:
        check_types(self)
        check_losses(self.system_losses, self.dc_ac_ratio)
        check_range(tr("The steepest roof for racks"), self.max_rack_slope, 0, 30)
        check_range(tr("The number of tilts"), len(self.tilts), 1, MAX_TILTS)
        for tilt in (*self.tilts, self.east_west_tilt):
            check_range(tr("The tilt"), tilt, 0, MAX_TILT)
        if (
            (self.resting_sides is not None and not self.resting_sides)
            or not self.facings
            or Facing.ASPECT in self.facings
        ):
            raise InputError(tr("Choose at least one resting side and one direction for the racks."))
        if self.row_pitch is not None:
            check_range(tr("The row pitch"), self.row_pitch, 0.1, 50)
        if self.coplanar_gap is not None:
            check_range(tr("The gap between rows"), self.coplanar_gap, 0, 10)
        check_range(tr("The gap between columns"), self.column_gap, 0, 1)
        check_range(tr("The width of the aisles"), self.aisle_width, 0, 10)
        check_range(tr("The distance between aisles"), self.aisle_spacing, 2, 1000)
        check_range(tr("The number of panels in an array"), self.min_array_panels, 1)
        if self.min_yield is not None:
            check_range(tr("The lowest yield"), self.min_yield, 0, 3000)
        if self.max_kwp is not None:
            check_range(tr("The largest system in kWp"), self.max_kwp, 0.01)
        if self.max_roof_load is not None:
            check_roof_load(self.max_roof_load)

    @property
    def practice(self) -> bool:
        """Whether panels stand in tidy blocks, as under current practice."""
        return self.rules == Rules.CURRENT_PRACTICE

    def yields(self, shadow_distance: float) -> YieldSettings:
        """The settings of the yield of the finished layout."""
        return YieldSettings(self.system_losses, self.dc_ac_ratio, shadow_distance)


def check_roof_load(load: float) -> None:
    """Refuse kg/m² that cannot be a limit."""
    check_range(tr("The roof's load limit in kg/m²"), load, 0)
