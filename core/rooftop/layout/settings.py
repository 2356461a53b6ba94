"""What a user says about the layout of panels."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ...base.checks import check_range
from ...base.errors import InputError
from ...base.i18n import tr
from ..energy.settings import SYSTEM_LOSSES, Cooling, check_losses
from ..rules import by_rules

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

    `packing` tells the caller which surfaces to pass. With no `row_pitch` or `coplanar_gap` rows keep
    the IDAE distance; with no `min_yield` the limit is half of what an open, level panel gives.
    """

    packing: Packing = Packing.POLYGONS
    system_losses: float = SYSTEM_LOSSES
    max_rack_slope: float = 12.0
    tilts: tuple[float, ...] = (25.0, 30.0, 35.0, 40.0, 45.0)
    facings: tuple[Facing, ...] = (Facing.ALPHA, Facing.BETA, Facing.EQUATOR)
    resting_sides: tuple[RestingSide, ...] = (RestingSide.SHORT, RestingSide.LONG)
    east_west_tilt: float = 10.0
    row_pitch: float | None = None
    coplanar_gap: float | None = None
    column_gap: float = 0.02
    aisle_width: float = 0.0
    aisle_spacing: float = 20.0
    min_array_panels: int = by_rules(2, 4)
    min_yield: float | None = None
    align_rows: bool = True
    mix_modules: bool = False
    coplanar_cooling: Cooling = by_rules(Cooling.OPEN, Cooling.CLOSE)  # noqa: RUF009
    dc_ac_ratio: float | None = None

    def __post_init__(self) -> None:
        check_losses(self.system_losses, self.dc_ac_ratio)
        check_range(tr("The steepest roof for racks"), self.max_rack_slope, 0, 30)
        check_range(tr("The number of tilts"), len(self.tilts), 1, MAX_TILTS)
        for tilt in (*self.tilts, self.east_west_tilt):
            check_range(tr("The tilt"), tilt, 0, MAX_TILT)
        if not self.resting_sides or not self.facings or Facing.ASPECT in self.facings:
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
