"""What a user says about the sky."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from pathlib import Path

from ..checks import check_range
from ..i18n import tr


class DiffuseModel(Enum):
    PEREZ = "perez"
    REINDL = "reindl"
    HAY = "hay"
    ISOTROPIC = "isotropic"


@dataclass(frozen=True)
class SkySettings:
    """A weather file, else twelve daily means of global irradiation in kWh/m², else a clear sky."""

    weather: Path | None = None
    monthly_ghi: tuple[float, ...] = ()
    monthly_temperature: tuple[float, ...] = ()
    albedo: float = 0.2

    def __post_init__(self) -> None:
        check_range(tr("The albedo"), self.albedo, 0, 1)
