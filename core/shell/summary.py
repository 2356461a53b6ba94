"""A result in words, the same in the log, the layer's metadata and the report."""

from __future__ import annotations

from ..base.i18n import tr
from ..base.numbers import number, percent
from .result import ShellResult
from .settings import Goal, Measure, Period, ShellSettings, Supports

# A smaller gain is within the errors of any sky model.
MIN_GAIN = 0.001
MAX_MESH_ERROR = 0.02


def score_unit(settings: ShellSettings) -> str:
    """The six instants are a sum of powers, as they were published."""
    unit = "kW" if settings.period is Period.SIX_INSTANTS else "kWh"
    return f"{unit}/m²" if settings.measure is Measure.PER_M2 else unit


def beats_flat(result: ShellResult) -> bool:
    """By more than the facets could account for."""
    change = result.finer_score / result.flat.score - 1
    finer_gain = -change if result.settings.goal is Goal.MINIMISE else change
    return min(result.gain_over(result.flat), finer_gain) >= MIN_GAIN


def comparison_with_flat(result: ShellResult) -> str:
    """How the optimum compares with the flat roof."""
    if not beats_flat(result):
        text = tr("The optimum is no better than a flat roof: it takes {score}, and the flat roof {flat}.")
    elif result.settings.goal is Goal.MINIMISE:
        text = tr("The optimum takes {gain} less sun than a flat roof: {score} against {flat}.")
    else:
        text = tr("The optimum takes {gain} more sun than a flat roof: {score} against {flat}.")
    score, flat = (
        f"{written(shape.score)} {score_unit(result.settings)}" for shape in (result.best, result.flat)
    )
    text = text.format(gain=percent(result.gain_over(result.flat), 1), score=score, flat=flat)
    if not result.flat.keeps_limits:
        text += " " + tr("A flat roof at the height of the supports does not keep the limits.")
    settings = result.settings
    if beats_flat(result) and settings.goal is Goal.MINIMISE and settings.supports is Supports.CORNERS:
        text += " " + tr(
            "Sun that passes under a raised edge is not counted: to close it, support the edges."
        )
    return text


def sky_note(result: ShellResult) -> str:
    """Names the sky and the period."""
    settings = result.settings
    if settings.period is Period.SIX_INSTANTS:
        text = tr(
            "Sky: {sky}. The sum of six instants: 9:00, 12:00 and 15:00 solar time on 1 January and 1 July, "
            "from the mean days of those months. Each counts as one hour."
        )
    elif settings.period is Period.MONTHS:
        text = tr("Sky: {sky}. The sum over these months: {months}.")
    else:
        text = tr("Sky: {sky}. The sum over a whole year.")
    return text.format(sky=result.sky_label, months=", ".join(f"{m:g}" for m in sorted(set(settings.months))))


def caveats(result: ShellResult) -> list[str]:
    """What a reader must know before trusting the score."""
    found = []
    if result.mesh_error > MAX_MESH_ERROR:
        text = tr(
            "The score changes by {change} on four times as many facets, so the facets are too coarse "
            "for this shape. Use more facets, or fewer control points."
        )
        found.append(text.format(change=percent(result.mesh_error, 1)))
    if result.settings.measure is Measure.PER_M2 and beats_flat(result) and _spreads_thinner(result):
        found.append(
            tr(
                "The shell takes less sun per m² only because it is larger: in total it takes more than "
                "a flat roof. To keep heat out, minimise the total."
            )
        )
    return found


def written(score: float) -> str:
    """With four significant digits at least, so that a small gain shows."""
    return number(score, max(4 - len(str(int(score))), 0))


def _spreads_thinner(result: ShellResult) -> bool:
    return result.settings.goal is Goal.MINIMISE and result.best.total_kwh > result.flat.total_kwh
