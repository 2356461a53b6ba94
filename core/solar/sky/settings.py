"""What a user says about the sky."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum
from pathlib import Path

from ...base.checks import check_range
from ...base.errors import InputError
from ...base.i18n import tr


class DiffuseModel(Enum):
    PEREZ = "perez"
    REINDL = "reindl"
    HAY = "hay"
    ISOTROPIC = "isotropic"


@dataclass(frozen=True)
class SkySettings:
    """A weather file, else twelve daily means of global irradiation in kWh/m², else a clear sky.

    `horizon` is a file with the skyline of distant hills.
    """

    weather: Path | None = None
    monthly_ghi: tuple[float, ...] = ()
    monthly_temperature: tuple[float, ...] = ()
    albedo: float = 0.2
    horizon: Path | None = None

    def __post_init__(self) -> None:
        check_range(tr("The albedo"), self.albedo, 0, 1)
        # Scripts pass texts, lists and arrays.
        for name in ("weather", "horizon"):
            object.__setattr__(self, name, Path(getattr(self, name)) if getattr(self, name) else None)
        for name in ("monthly_ghi", "monthly_temperature"):
            object.__setattr__(self, name, tuple(map(float, getattr(self, name))))
        if self.weather is None:
            _check_months(tr("The sunlight"), self.monthly_ghi, 0, math.inf)
            _check_months(tr("The air temperature in °C"), self.monthly_temperature, -70, 45)


def _check_months(name: str, values: tuple[float, ...], low: float, high: float) -> None:
    if len(values) not in (0, 12):
        message = tr(
            "{name} has {count} monthly values, but needs 12, from January to December. "
            "Separate them with semicolons, as in 2,8; 3,5; 4,8."
        )
        raise InputError(message.format(name=name, count=len(values)))
    for month, value in enumerate(values, 1):
        check_range(tr("{name} of month {month}").format(name=name, month=month), value, low, high)
