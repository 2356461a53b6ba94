"""What a user says about the sky."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from enum import Enum
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from ...base.checks import check_range
from ...base.errors import InputError
from ...base.i18n import tr

if TYPE_CHECKING:
    from pandas import DataFrame

PVGIS = "https://re.jrc.ec.europa.eu/api/v5_3/"


class DiffuseModel(Enum):
    PEREZ = "perez"
    REINDL = "reindl"
    HAY = "hay"
    ISOTROPIC = "isotropic"


class Reply(NamedTuple):
    """A server's answer. `failure` says what went wrong, or is empty."""

    status: int | None
    content: bytes
    failure: str


@dataclass(frozen=True)
class Download:
    """How to get a typical year from PVGIS. It is kept in `folder`, by default the user's cache.

    `place` is the latitude and longitude to ask for, by default the site's. With `hills`, the year allows for
    the terrain's shade. `get` fetches an address, by default through requests.
    """

    address: str = PVGIS
    folder: Path | None = None
    place: tuple[float, float] | None = None
    hills: bool = True
    get: Callable[[str], Reply] | None = field(default=None, compare=False, repr=False)


@dataclass(frozen=True)
class SkySettings:
    """The first that is given: weather, a download, or twelve daily means of global irradiation in kWh/m².

    With none, the sky is clear. `weather` is a file, or a DataFrame with pvlib's columns. `horizon` is a file
    with the skyline of distant hills.
    """

    weather: Path | DataFrame | None = None
    monthly_ghi: tuple[float, ...] = ()
    monthly_temperature: tuple[float, ...] = ()
    albedo: float = 0.2
    horizon: Path | None = None
    download: Download | None = None

    def __post_init__(self) -> None:
        check_range(tr("The albedo"), self.albedo, 0, 1)
        # Scripts pass texts, lists and arrays.
        for name in ("weather", "horizon"):
            if not hasattr(given := getattr(self, name), "columns"):
                object.__setattr__(self, name, Path(given) if given else None)
        for name in ("monthly_ghi", "monthly_temperature"):
            object.__setattr__(self, name, tuple(map(float, getattr(self, name))))
        if self.weather is None and self.download is None:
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
