"""The parameters with which a user steers the layout: where not to build, and what a roof can carry."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from .....core.base.i18n import noop
from .....core.options.layout import ROOF_LOAD
from ...framework.run import Run
from ...io.frame import Frame
from ..builders import vector_input
from ..group import option_parameter

if TYPE_CHECKING:
    from ...io.vectors import Features


def keep_out_parameter() -> Any:
    return vector_input(
        "KEEP_OUT",
        noop("Areas to keep free"),
        noop("Polygons on which no panel may stand, such as terraces, protected roofs or planned works."),
        optional=True,
    )


def read_keep_out(run: Run, frame: Frame) -> list[Any] | None:
    from ...io.vectors import read_features

    features = read_features(run, "KEEP_OUT", frame)
    return None if features is None else features.geometries


def roof_load_parameter() -> Any:
    return option_parameter(ROOF_LOAD, "")


def read_roof_load(run: Run) -> float | None:
    from .....core.rooftop.layout.roof_loads import load_limit

    return load_limit(run.text(ROOF_LOAD.name))


def read_roof_loads(run: Run, features: Features | None, ids: Iterable[int]) -> dict[int, float]:
    from .....core.rooftop.layout.roof_loads import loads_by_field

    return loads_by_field(run.text(ROOF_LOAD.name), features, ids, run.progress)
