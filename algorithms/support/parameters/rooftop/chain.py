"""The options of every stage of the whole chain."""

from __future__ import annotations

from .....core.options.rooftop import STAGES
from .....core.rooftop.settings import RooftopSettings
from ...framework.run import Run
from ..group import read_group
from .layout import read_layout, read_module_choice
from .money import read_money_if_priced
from .rules import read_rules


def read_settings(run: Run) -> RooftopSettings:
    stages = {name: read_group(run, group) for name, group in STAGES.items()}
    stages["layout"] = read_layout(run)
    return RooftopSettings(
        **stages, modules=read_module_choice(run), rules=read_rules(run), money=read_money_if_priced(run)
    ).resolved()
