"""A result in words, the same in the log, the layer's metadata and the report."""

from __future__ import annotations

import numpy as np

from ..base.i18n import tr
from ..base.numbers import number, percent
from .result import Front, ShellResult, change_from
from .settings import Goal, Material, Measure, Period, ShellSettings, Supports, Target

# A smaller gain is within the errors of any sky model.
MIN_GAIN = 0.001
MAX_MESH_ERROR = 0.02
# From a quarter of the elements. What further elements would add is about a third of this.
MAX_DEFLECTION_CHANGE = 0.25
# In thicknesses. Beyond it the changed shape carries the load in another way.
MAX_LINEAR_DEFLECTION = 0.5
# About the tensile strength of ordinary concrete.
CRACKING_MPA = 3.0


def sun_unit(settings: ShellSettings) -> str:
    """The six instants are a sum of powers, as they were published."""
    return "kW" if settings.period is Period.SIX_INSTANTS else "kWh"


def score_label(settings: ShellSettings) -> str:
    """What the score counts."""
    return {
        Target.ROOF: tr("Sun on the roof"),
        Target.FLOOR: tr("Sun on the floor"),
        Target.SEASONS: tr("Summer sun let in + winter sun kept out"),
    }[settings.target]


def score_unit(settings: ShellSettings) -> str:
    """That of `sun_unit`, perhaps per m²."""
    unit = sun_unit(settings)
    return f"{unit}/m²" if settings.measure is Measure.PER_M2 else unit


def beats_flat(result: ShellResult) -> bool:
    """By more than the facets could account for."""
    change = change_from(result.flat.score, result.finer_score)
    finer_gain = -change if result.settings.goal is Goal.MINIMISE else change
    return min(result.gain_over(result.flat), finer_gain) >= MIN_GAIN


def disappoints(result: ShellResult) -> bool:
    """Whether a search for the sun alone found nothing better than the flat roof."""
    return result.front is None and not beats_flat(result)


def comparison_with_flat(result: ShellResult) -> str:
    """How the optimum compares with the flat roof."""
    score, flat = (
        f"{written(shape.score)} {score_unit(result.settings)}" for shape in (result.best, result.flat)
    )
    gain, label = percent(result.gain_over(result.flat), 1), score_label(result.settings)
    text = _comparison(result).format(gain=gain, score=score, flat=flat, label=label)
    if not result.flat.keeps_limits:
        text += " " + tr("A flat roof at the height of the supports does not keep the limits.")
    settings = result.settings
    sheds = beats_flat(result) and settings.goal is Goal.MINIMISE and settings.target is Target.ROOF
    if sheds and settings.supports is Supports.CORNERS:
        text += " " + tr(
            "Sun that passes under a raised edge is not counted: for shade beneath, count the floor's sun."
        )
    return text


def _comparison(result: ShellResult) -> str:
    less, target = result.settings.goal is Goal.MINIMISE, result.settings.target
    if result.front is not None:
        return tr("{label}: {score} with the chosen member of the front, against {flat} with a flat roof.")
    if not beats_flat(result):
        if target is Target.ROOF:
            return tr(
                "The optimum is no better than a flat roof: it takes {score}, and the flat roof {flat}."
            )
        return tr("The optimum is no better than a flat roof. {label}: {score} against {flat}.")
    if target is Target.SEASONS:
        return tr("The optimum is {gain} better than a flat roof. {label}: {score} against {flat}.")
    if target is Target.FLOOR:
        if less:
            return tr(
                "The optimum lets {gain} less sun onto the floor than a flat roof: {score} against {flat}."
            )
        return tr("The optimum lets {gain} more sun onto the floor than a flat roof: {score} against {flat}.")
    if less:
        return tr("The optimum takes {gain} less sun than a flat roof: {score} against {flat}.")
    return tr("The optimum takes {gain} more sun than a flat roof: {score} against {flat}.")


def floor_notes(result: ShellResult) -> list[str]:
    """The floor's sun over the period, and in each season that is aimed at."""
    best, flat, unit = result.best, result.flat, sun_unit(result.settings)
    text = tr(
        "With open sides, the floor gets {best} {unit}: {flat} under a flat roof, and {open} with no roof."
    )
    amounts = {"best": best.floor_kwh, "flat": flat.floor_kwh, "open": result.open_floor_kwh}
    notes = [text.format(unit=unit, **{name: written(kwh) for name, kwh in amounts.items()})]
    if result.settings.target is Target.SEASONS:
        texts = (
            tr("In summer (months {months}) it gets {best} kWh, against {flat} under a flat roof."),
            tr("In winter (months {months}) it gets {best} kWh, against {flat} under a flat roof."),
        )
        for season, months in enumerate(result.settings.seasons(result.site.latitude)):
            ours, theirs = (
                result.mesh.plan_areas @ roof.season_floor_kwh_m2[season] for roof in (best, flat)
            )
            listed = ", ".join(map(str, months))
            notes.append(texts[season].format(months=listed, best=written(ours), flat=written(theirs)))
    return notes


def water_note(result: ShellResult) -> str:
    """Whether the roof holds rain."""
    ponds, slope = result.best.ponds, number(result.settings.min_slope)
    if ponds:
        text = tr(
            "Rain stands on {area} m² of the roof, up to {depth} mm deep: {weight} kg of water that the "
            "analysis leaves out. Ask for a roof that drains, or plan an outlet there."
        )
        depth, weight = 1000 * ponds.facet_depth_m.max(), 1000 * ponds.volume_m3
        return text.format(area=number(ponds.outline.area), depth=number(depth, 0), weight=number(weight))
    if result.settings.drains:
        text = tr(
            "Water runs from every point to an edge, at {slope}° or more except on crowns and ridges. "
            "That holds for the shape as drawn, before it deflects."
        )
        return text.format(slope=slope)
    text = tr(
        "The facets hold no pond, but drainage was not asked for: {share} of the plan slopes under {slope}°."
    )
    mesh = result.mesh
    slopes = np.degrees(np.arctan(np.hypot(*(matrix @ result.best.heights for matrix in mesh.gradient))))
    share = np.average(slopes < result.settings.min_slope, weights=mesh.plan_areas)
    return text.format(share=percent(float(share)), slope=slope)


def structure_note(result: ShellResult) -> str:
    """The weight and the deflection, with what they are good for."""
    text = tr(
        "At {thickness} mm thick the shell weighs {weight} kg. Under that and {load} kN/m² it deflects by "
        "{deflection} mm; a flat slab, by {flat} mm. "
        "The analysis serves form finding: it is no check of buckling or of a building code."
    )
    asked = result.settings.structure
    is_concrete = asked.material is Material.CONCRETE and asked.modulus is None
    if is_concrete and result.best.structure.tension_mpa > CRACKING_MPA:
        text += " " + tr("Concrete cracks under this shell's tension, and then deflects more.")
    return text.format(
        thickness=number(1000 * asked.thickness),
        load=number(asked.load),
        weight=number(result.best.weight_kg),
        deflection=number(result.best.structure.deflection_mm),
        flat=number(result.flat.structure.deflection_mm),
    )


def front_note(result: ShellResult, front: Front) -> str:
    """Which member the outputs hold."""
    if len(front.members) == 1:
        return tr("One shape is the best in every objective, so the front has only that member.")
    text = tr(
        "The front has {count} members: 1 is the best for the sun, {stiffest} the stiffest "
        "and {knee} the knee. The results are those of member {chosen}."
    )
    knee = front.knee + 1
    return text.format(
        count=len(front.members),
        stiffest=front.stiffest + 1,
        knee=knee,
        chosen=result.settings.member or knee,
    )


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
    if settings.target is Target.SEASONS:
        text += " " + tr("The optimum's score counts only the summer and the winter.")
    return text.format(sky=result.sky_label, months=", ".join(f"{m:g}" for m in sorted(set(settings.months))))


def caveats(result: ShellResult) -> list[str]:
    """What a reader must know before trusting the figures."""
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
    if result.best.ponds:
        found.append(water_note(result))
    return found + _structure_caveats(result)


def _structure_caveats(result: ShellResult) -> list[str]:
    found, deflection = [], result.best.structure.deflection_mm
    if deflection > MAX_LINEAR_DEFLECTION * 1000 * result.settings.structure.thickness:
        text = tr(
            "The shell deflects by {deflection} mm, over half its thickness: too much for a linear analysis "
            "to hold. Make it thicker, support its edges, or trade sun for stiffness."
        )
        found.append(text.format(deflection=number(deflection)))
    change = abs(change_from(deflection, result.coarser_deflection_mm))
    if change > MAX_DEFLECTION_CHANGE:
        text = tr(
            "The deflection changes by {change} on a quarter of the finite elements, "
            "so the figures of the structure are only rough for this shape."
        )
        found.append(text.format(change=percent(change)))
    return found


def written(score: float) -> str:
    """With four significant digits at least, so that a small gain shows."""
    return number(score, max(4 - len(str(int(score))), 0))


def _spreads_thinner(result: ShellResult) -> bool:
    sheds = result.settings.goal is Goal.MINIMISE and result.settings.target is Target.ROOF
    return sheds and result.best.total_kwh > result.flat.total_kwh
