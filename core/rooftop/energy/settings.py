"""What a user says about the way from light to power."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ...base.checks import check_range
from ...base.errors import InputError
from ...base.i18n import tr
from ...solar.shading.settings import MAX_SHADOW_DISTANCE, SHADOW_DISTANCE

SYSTEM_LOSSES = 14.0  # per cent, as PVGIS takes them


class Cooling(str, Enum):
    """Air passes freely behind a panel, or it lies close to a roof. The values are stored in layers."""

    OPEN = "open"
    CLOSE = "close"


@dataclass(frozen=True)
class YieldSettings:
    """`system_losses` is a percentage, and shade comes from up to `shadow_distance` metres away.

    `dc_ac_ratio` is a building's kWp for each kW of its inverters. With none, nothing is clipped.
    """

    system_losses: float = SYSTEM_LOSSES
    dc_ac_ratio: float | None = None
    shadow_distance: float = SHADOW_DISTANCE

    def __post_init__(self) -> None:
        check_losses(self.system_losses, self.dc_ac_ratio)
        check_range(tr("The shadow distance"), self.shadow_distance, 0, MAX_SHADOW_DISTANCE)


def check_losses(system_losses: float, dc_ac_ratio: float | None) -> None:
    """Refuse losses or a ratio that no system has."""
    check_range(tr("The share of system losses"), system_losses, 0, 90)
    if 0 < system_losses < 1:
        raise InputError(tr("The system losses are a percentage: write 14 for 14 %, not 0.14."))
    if dc_ac_ratio is not None:
        check_range(tr("The DC/AC ratio"), dc_ac_ratio, 0.5, 5)
