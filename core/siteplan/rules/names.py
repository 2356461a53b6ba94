"""The rules that a plan can break, and how each is put to the user."""

from __future__ import annotations

from collections.abc import Iterable
from enum import Enum

from ...base.i18n import noop, tr
from ..settings import PlotSettings


class Rule(Enum):
    PLOT = noop("the plot's boundary")
    SETBACK = noop("the setback of {setback:g} m")
    NO_BUILD = noop("the no-build areas")
    NEIGHBOURS = noop("the ground that existing buildings take up")
    OVERLAP = noop("the ban on buildings that overlap")
    DISTANCE = noop("the minimum distance of {min_distance:g} m")
    ANGLES = noop("the allowed angles")
    NEIGHBOUR_LOSS = noop("the limit of {max_neighbour_loss:g} % on a neighbour's loss")
    SUN_HOURS = noop("the {min_sun_hours:g} hours of sun for each new building")
    NEIGHBOUR_HOURS = noop("the {min_sun_hours:g} hours of sun that the neighbours keep")


def in_words(rules: Iterable[Rule], settings: PlotSettings) -> str:
    """The rules with their values, as a part of a sentence."""
    return "; ".join(tr(rule.value).format(**vars(settings)) for rule in rules)
