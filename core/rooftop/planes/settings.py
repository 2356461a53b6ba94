"""What a user says about roof planes. Every other scale follows the measured point density."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ...base.checks import check_range, check_types
from ...base.errors import InputError
from ...base.i18n import tr
from ...io.lidar.points import BUILDING
from ..rules import by_rules

MAX_CLASS = 255


class AttachedHouses(str, Enum):
    """What houses that share a wall become, where there are no footprints."""

    TOGETHER = "together"
    APART = "apart"


@dataclass(frozen=True)
class PlaneSettings:
    """Heights are metres above the ground around the building; areas are m² on the slope."""

    roof_classes: tuple[int, ...] = (BUILDING,)
    min_roof_height: float = 2.0
    min_plane_area: float = 2.0
    obstacle_height: float = 0.2
    attached_houses: AttachedHouses = by_rules(AttachedHouses.TOGETHER, AttachedHouses.APART)  # noqa: RUF009

    def __post_init__(self) -> None:
        check_types(self)
        if not self.roof_classes or any(code not in range(MAX_CLASS + 1) for code in self.roof_classes):
            raise InputError(tr("The roof classes must be whole numbers from 0 to 255, such as 6."))
        # A dialog's list of numbers arrives as floats.
        object.__setattr__(self, "roof_classes", tuple(int(code) for code in self.roof_classes))
        check_range(tr("The minimum roof height"), self.min_roof_height, 0, 1000)
        check_range(tr("The minimum plane area"), self.min_plane_area, 0)
        check_range(tr("The obstacle height"), self.obstacle_height, 0.05, 1000)
