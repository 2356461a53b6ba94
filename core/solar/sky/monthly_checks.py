"""Checks on typed monthly values, whose unit and hemisphere are easily mistaken."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...base.errors import InputError
from ...base.i18n import noop, tr
from ...base.progress import Progress
from .monthly import daily_extraterrestrial
from .sun import DAYS, MONTH_LENGTHS, month_of

# A year's sum on the ground over that outside the atmosphere. The dullest and the sunniest climates
# lie inside, and the bounds differ by less than a factor of 3.6, so that kWh and MJ never both fit.
CLEARNESS = (0.24, 0.83)
MAX_MONTH_CLEARNESS = 0.92
# kWh/m² a day that twilight and rounding may add to a month of polar night.
TWILIGHT = 0.06
# Each unit, and the kWh/m² a day that 1 of it means. Mean W/m² are left out: they look like monthly kWh/m².
OTHER_UNITS = (
    (noop("monthly totals in kWh/m²"), 1 / MONTH_LENGTHS),
    (noop("daily means in Wh/m²"), 1 / 1000),
    (noop("daily means in MJ/m²"), 1 / 3.6),
    (noop("monthly totals in MJ/m²"), 1 / 3.6 / MONTH_LENGTHS),
    (noop("monthly totals in Wh/m²"), 1 / 1000 / MONTH_LENGTHS),
)


def daily_means(values: Sequence[float], latitude: float, progress: Progress) -> np.ndarray:
    """Twelve daily means in kWh/m², converted from another unit where only that one fits the latitude."""
    given = np.asarray(values, float)
    outside = np.bincount(month_of(DAYS) - 1, daily_extraterrestrial(latitude, DAYS)) / MONTH_LENGTHS
    means = given
    if not _plausible(given, outside):
        fitting = [
            (unit, given * factor) for unit, factor in OTHER_UNITS if _plausible(given * factor, outside)
        ]
        if len(fitting) != 1:
            message = tr(
                "The monthly means of sunlight do not fit latitude {latitude:.1f}°. Give each month's daily "
                "mean on the horizontal in kWh/m²: here their average should be between "
                "{low:.1f} and {high:.1f}."
            )
            low, high = np.mean(outside) * np.array(CLEARNESS)
            raise InputError(message.format(latitude=latitude, low=low, high=high))
        unit, means = fitting[0]
        message = tr("The monthly values were read as {unit}, which gives {total:.0f} kWh/m² a year.")
        progress.warn(message.format(unit=tr(unit), total=means @ MONTH_LENGTHS))
    _check_months(means, outside, latitude)
    return means


def _plausible(means: np.ndarray, outside: np.ndarray) -> bool:
    return bool(CLEARNESS[0] <= (means @ MONTH_LENGTHS) / (outside @ MONTH_LENGTHS) <= CLEARNESS[1])


def _check_months(means: np.ndarray, outside: np.ndarray, latitude: float) -> None:
    # Near the tropics a rainy summer can be darker than the winter, so only a strong contrast counts.
    summer = outside > np.median(outside)
    if outside.max() > 1.7 * outside.min() and means[~summer].sum() > 1.3 * means[summer].sum():
        message = tr(
            "The monthly means of sunlight are higher in winter than in summer at latitude {latitude:.1f}°. "
            "Check that they run from January to December, and are for this hemisphere."
        )
        raise InputError(message.format(latitude=latitude))
    for month, (mean, most) in enumerate(zip(means, outside), 1):
        if mean > MAX_MONTH_CLEARNESS * most + TWILIGHT:
            message = tr(
                "The sunlight of month {month}, {mean:.2f} kWh/m² a day, is too much for latitude "
                "{latitude:.1f}°, where {most:.2f} reach the top of the atmosphere. "
                "Give values for the horizontal, from January on."
            )
            raise InputError(message.format(month=month, mean=mean, latitude=latitude, most=most))
        if mean == 0 and most > 1:
            raise InputError(
                tr("The sunlight of month {month} is 0. Give a value for every month.").format(month=month)
            )
