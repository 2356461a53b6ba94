"""What a layout saves, and when it pays back."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.base.i18n import noop
from .support.framework.base import Algorithm, Group
from .support.framework.run import Run
from .support.layers.self_consumption import self_consumption_outputs, write_self_consumption
from .support.parameters.builders import vector_input
from .support.parameters.rooftop.given_layout import given_layout_parameters
from .support.parameters.rooftop.money import money_parameters, read_money


class SelfConsumption(Algorithm):
    title = noop("Self-consumption and payback")
    section = Group.ROOFTOP
    about = noop(
        "Sets the output of a layout against each building's consumption, hour by hour and with any battery, "
        "and gives the savings, the cost, the payback, the net present value and the CO₂ avoided.\n"
        "It needs a weather file or monthly means, a price, and a meter file or a yearly consumption. "
        "It can also choose how many panels pay, and share one system among several buildings."
    )
    keywords = noop("solar, PV, self-consumption, battery, savings, payback, bill, meter, collective")

    def declare(self) -> Iterator[Any]:
        yield from given_layout_parameters()
        yield vector_input(
            "FOOTPRINTS",
            noop("Building footprints"),
            noop(
                "Each panel then belongs to the nearest, and the results keep their fields. Without them, a "
                "building is the outline of the panels with one 'building_id'."
            ),
            optional=True,
        )
        yield from money_parameters()
        yield from self_consumption_outputs()

    def compute(self, run: Run) -> None:
        from ..core.rooftop.economics.job import self_consumption
        from .support.io.layouts import read_layout
        from .support.io.vectors import read_features

        money, given = read_money(run), read_layout(run)
        drawn = read_features(run, "FOOTPRINTS", given.frame)
        found = self_consumption(
            given.layout,
            given.sky,
            given.site,
            given.settings,
            money,
            given.modules,
            given.dsm,
            drawn,
            run.progress,
        )
        write_self_consumption(run, found, given, drawn)
