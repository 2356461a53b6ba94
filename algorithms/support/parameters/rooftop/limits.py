"""The parameters with which a user steers the layout: where not to build, and what a roof can carry."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from .....core.base.errors import InputError
from .....core.base.i18n import noop, tr
from .....core.io.text import parse_number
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
    """The one limit of all roofs; None where there is none, or a field's name."""
    try:
        return parse_number(run.text(ROOF_LOAD.name))
    except InputError:
        return None


def read_roof_loads(run: Run, features: Features | None, ids: Iterable[int]) -> dict[int, float]:
    """Each building's limit, where a field is named. `ids` are the features' `building_id`."""
    from .....core.rooftop.layout.roof_loads import roof_loads_of

    field = run.text(ROOF_LOAD.name)
    if not field or read_roof_load(run) is not None:
        return {}
    if features is None:
        message = tr("The load limit '{field}' is not a number. To take it from a field, add footprints.")
        raise InputError(message.format(field=field))
    return roof_loads_of(field, features.attributes, ids, features.name, run.progress)
