"""What an irradiation raster records of its sky and its period, for the stages that read it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

from ..base.errors import InputError
from ..base.i18n import tr
from ..solar.shading.settings import IrradiationSettings

if TYPE_CHECKING:
    from ..solar.sky.series import Sky

FORMAT_VERSION = "1"
YEARLY_TOTAL = "yearly_total"
STEEPEST = "HELIOTECT_STEEPEST_SLOPES"


def sky_metadata(sky: Sky, settings: IrradiationSettings) -> dict[str, str]:
    """The tags of any raster of this sky and period."""
    return {
        "HELIOTECT_FORMAT": FORMAT_VERSION,
        "HELIOTECT_CONTENT": "other",
        "HELIOTECT_SKY": sky.kind.value,
        "HELIOTECT_SKY_LABEL": sky.label,
        "HELIOTECT_DAYS": f"{settings.first_day}-{settings.last_day}",
    }


def sky_note(sky: Sky, settings: IrradiationSettings) -> str:
    """A sentence on the period and the sky."""
    if settings.daily_mean:
        note = tr("Daily mean of days {first} to {last}. Sky: {sky}.")
    else:
        note = tr("Total of days {first} to {last}. Sky: {sky}.")
    return note.format(first=settings.first_day, last=settings.last_day, sky=sky.label)


def unit_of(total: str, settings: IrradiationSettings) -> str:
    """The unit of a total, or of its daily mean."""
    return f"{total}/d" if settings.daily_mean else total


def irradiation_metadata(sky: Sky, settings: IrradiationSettings) -> dict[str, str]:
    """The tags of the global irradiation, with what the suitable areas need of a whole year's sky."""
    from ..rooftop.suitable.light import steepest_slopes
    from ..solar.sky.best_plane import best_plane

    metadata = sky_metadata(sky, settings)
    if settings.is_yearly_total:
        metadata.update(HELIOTECT_CONTENT=YEARLY_TOTAL, HELIOTECT_BEST_PLANE=repr(best_plane(sky)))
        metadata[STEEPEST] = " ".join(map(repr, steepest_slopes(sky)))
    return metadata


def check_yearly(name: str, metadata: Mapping[str, str]) -> None:
    """Refuse a raster of ours that is not a whole year's total."""
    if metadata.get("HELIOTECT_CONTENT", YEARLY_TOTAL) != YEARLY_TOTAL:
        message = tr(
            "{name} is not the total irradiation of a whole year. "
            "Compute the irradiation again for days 1 to 365, without the daily mean."
        )
        raise InputError(message.format(name=name))
