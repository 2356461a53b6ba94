"""Which parts of a roof are suitable, and how they are cut into rectangles."""

from __future__ import annotations

from dataclasses import dataclass

from ...base.checks import check_range, check_types
from ...base.errors import InputError
from ...base.i18n import tr
from ..rules import Rules, by_rules

MAX_MARGIN_M = 20.0


@dataclass(frozen=True)
class SuitableSettings:
    """Angles are degrees; lengths and areas are metres on the slope.

    The aspects run clockwise from `aspect_from` to `aspect_to`. Without them, or without
    `min_irradiation` in kWh/m², `rules` and the site decide.
    """

    min_irradiation: float | None = None
    flat_slope: float = 5.0
    max_suitable_slope: float = 60.0
    aspect_from: float | None = None
    aspect_to: float | None = None
    edge_setback: float = 0.3
    flat_edge_setback: float = by_rules(0.5, 0.6)
    obstacle_clearance: float = 0.3
    min_suitable_area: float = 2.0
    rules: Rules = by_rules(Rules.PUBLISHED, Rules.CURRENT_PRACTICE)  # noqa: RUF009

    def __post_init__(self) -> None:
        check_types(self)
        if self.min_irradiation is not None:
            check_range(tr("The least irradiation"), self.min_irradiation, 0)
        check_range(tr("The slope of a flat roof"), self.flat_slope, 0, 90)
        check_range(tr("The steepest suitable slope"), self.max_suitable_slope, 0, 90)
        aspects = [aspect for aspect in (self.aspect_from, self.aspect_to) if aspect is not None]
        for aspect in aspects:
            check_range(tr("The aspect"), aspect, 0, 360)
        if len(set(aspects)) == 1:
            raise InputError(
                tr("Give two different aspects, or neither. From 0 to 360 keeps every direction.")
            )
        for setback in (self.edge_setback, self.flat_edge_setback):
            check_range(tr("The setback from the edge"), setback, 0, MAX_MARGIN_M)
        check_range(tr("The clearance around obstacles"), self.obstacle_clearance, 0, MAX_MARGIN_M)
        check_range(tr("The smallest suitable area"), self.min_suitable_area, 0)

    @property
    def practice(self) -> bool:
        """Whether faces are judged by their light, and terraces left free, as under current practice."""
        return self.rules == Rules.CURRENT_PRACTICE

    @property
    def cuts_by_irradiation(self) -> bool:
        """Current practice leaves shade to each panel's own yield, unless a least irradiation is set."""
        return not self.practice or self.min_irradiation is not None


@dataclass(frozen=True)
class RectangleSettings:
    """In metres and m², on the slope.

    The published method has cells of 0.5 m and rectangles from 10 m², which leave out most small roofs.
    5 m² still holds two usual modules.
    """

    rectangle_cell: float = 0.25
    min_rectangle_area: float = 5.0
    min_rectangle_width: float = 1.0

    def __post_init__(self) -> None:
        check_types(self)
        check_range(tr("The cell of the rectangles' grid"), self.rectangle_cell, 0.1, 10)
        check_range(tr("The smallest rectangle"), self.min_rectangle_area, 0)
        check_range(tr("The narrowest rectangle"), self.min_rectangle_width, 0)
