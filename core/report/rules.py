"""The rules of a rooftop run, in words."""

from __future__ import annotations

from ..base.i18n import tr
from ..base.numbers import number, percent
from ..rooftop.layout.search.designs import LOWEST_MIDWINTER_SUN
from ..rooftop.layout.search.preference import NEAR_TIE
from ..rooftop.layout.settings import Facing, LayoutSettings
from ..rooftop.rules import SHARE_OF_BEST, SHARE_OF_LEVEL
from ..rooftop.settings import RooftopSettings


def rules_in_words(settings: RooftopSettings) -> list[tuple[str, str]]:
    """Labels and sentences, true to the settings that were used: a rule that was overridden is not stated."""
    layout, suitable = settings.layout, settings.suitable
    name = tr("Current practice") if layout.practice else tr("Published method")
    edges = tr("{pitched} m on pitched roofs and {flat} m on flat ones.")
    rows = [
        (tr("Rules"), name),
        (
            tr("Modules tried"),
            ", ".join(module.name for module in settings.modules[:10]) + "…" * (len(settings.modules) > 10),
        ),
        (tr("Flat roofs"), _racks(layout)),
        (tr("Distance between racks"), _rack_distance(layout)),
        (tr("Faces and panels kept"), " ".join(_kept(settings))),
        (
            tr("Free along the edges"),
            edges.format(pitched=_plain(suitable.edge_setback), flat=_plain(suitable.flat_edge_setback)),
        ),
        (tr("Arrays"), _arrays(layout)),
    ]
    if suitable.practice:
        rows.append((tr("Left free"), tr("Terraces, balconies, stair and lift heads, and small sheds.")))
    loads = tr("Taken from typical values. It screens roofs, and is no structural check.")
    return [*rows, (tr("Added load"), loads)]


def _plain(value: float) -> str:
    return number(value, len(f"{value:g}".partition(".")[2]))


def _racks(layout: LayoutSettings) -> str:
    kinds = []
    if set(layout.facings) - {Facing.EAST_WEST}:
        kinds.append(
            tr("Rows tilted {tilts}.").format(tilts=", ".join(f"{_plain(t)}°" for t in layout.tilts))
        )
    if Facing.EAST_WEST in layout.facings:
        kinds.append(tr("East–west pairs tilted {tilt}°.").format(tilt=_plain(layout.east_west_tilt)))
    steeper = tr("Above a slope of {slope}°, panels lie in the roof's plane.")
    return " ".join([*kinds, steeper.format(slope=_plain(layout.max_rack_slope))])


def _rack_distance(layout: LayoutSettings) -> str:
    if layout.row_pitch is not None:
        return tr("{pitch} m from front to front.").format(pitch=_plain(layout.row_pitch))
    if not layout.practice:
        return tr("The IDAE rule for the latitude.")
    text = tr("The shadow of the noon sun in midwinter, taken to be at least {altitude}° high.")
    return text.format(altitude=_plain(LOWEST_MIDWINTER_SUN))


def _kept(settings: RooftopSettings) -> list[str]:
    layout, suitable, said = settings.layout, settings.suitable, []
    if suitable.aspect_from is not None and suitable.aspect_to is not None:
        text = tr("Flat roofs, and aspects from {first}° to {last}°.")
        said.append(text.format(first=_plain(suitable.aspect_from), last=_plain(suitable.aspect_to)))
    elif not suitable.practice:
        said.append(tr("Flat roofs, and faces from east to west by way of the equator."))
    if suitable.cuts_by_irradiation:
        said.append(tr("Roof with too little irradiation is left out."))
    if layout.min_yield is not None:
        said.append(
            tr("A panel must yield {least} kWh/kWp in its shade.").format(least=_plain(layout.min_yield))
        )
    elif layout.practice:
        text = tr(
            "In its shade, a panel must yield {best} of what the best unshaded one would, "
            "or {level} of a level one."
        )
        said.append(text.format(best=percent(SHARE_OF_BEST), level=percent(SHARE_OF_LEVEL)))
    return said


def _arrays(layout: LayoutSettings) -> str:
    if not layout.practice:
        return tr("At least {count} panels. The most energy wins.").format(count=layout.min_array_panels)
    text = tr(
        "Blocks of at least {count} panels, with their columns in line. "
        "A fixed preference decides among layouts within {share} of the most energy."
    )
    return text.format(count=layout.min_array_panels, share=percent(NEAR_TIE))
