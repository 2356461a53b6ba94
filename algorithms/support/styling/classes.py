"""Dividing a layer's features into coloured classes, from the values that it holds."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.core import QgsExpression

from ....core.base.i18n import tr
from ....core.base.numbers import COMPASS, number
from ....core.report.classes import class_limits
from ....core.report.palette import SERIES, Ramp, colour
from ....core.rooftop.status import STATUS_LABELS
from ....core.siteplan.facades.status import BLOCK_LABELS
from ..framework.compat import plain
from .catalogue import Look

# Degrees. The aspect of a flatter plane is mostly noise.
FLAT_SLOPE = 5.0
STATUS_FIELD = "status"


@dataclass(frozen=True)
class Shade:
    """One class: a `value`, or the numbers from `value` to `up_to`."""

    label: str
    colour: str
    value: Any
    up_to: float | None = None


@dataclass(frozen=True)
class Classes:
    """`source` is a field's name or an expression. A value on a limit belongs to the earlier class."""

    source: str
    shades: list[Shade]
    title: str = ""

    @property
    def graduated(self) -> bool:
        return self.shades[0].up_to is not None


def classify(layer: Any, field: str, look: Look) -> Classes | None:
    """None where one colour will do: without that field, or without a value in it."""
    index = layer.fields().indexOf(field)
    if index < 0:
        return None
    if look.ramp == "aspect":
        return _by_compass(layer, field)
    values = [plain(value) for value in layer.uniqueValues(index)]
    known = [value for value in values if value is not None]
    if not known:
        return None
    if layer.fields().at(index).isNumeric():
        # An alias ends with its unit in brackets.
        unit = "".join(re.findall(r"\((\D+)\)$", layer.attributeDisplayName(index)))
        found = _by_size(field, np.array(known, dtype=float), look, unit, has_gaps=len(known) < len(values))
        return replace(found, title=layer.attributeAlias(index))
    return _by_code(field, sorted(known))


def status_labels() -> dict[str, str]:
    roofs = {status.value: tr(label) for status, label in STATUS_LABELS.items()}
    return roofs | {status.value: tr(label) for status, label in BLOCK_LABELS.items()}


def _by_compass(layer: Any, field: str) -> Classes:
    aspect, sector = QgsExpression.quotedColumnRef(field), 360 / len(COMPASS)
    flat = f"{aspect} IS NULL" + (f' OR "slope" <= {FLAT_SLOPE}' if "slope" in layer.fields().names() else "")
    ramp = Ramp("aspect", 0, len(COMPASS))
    return Classes(
        f"if({flat}, -1, floor({aspect} / {sector} + 0.5) % {len(COMPASS)})",
        [Shade(tr("Flat"), colour("flat"), -1), *(Shade(tr(n), ramp(i), i) for i, n in enumerate(COMPASS))],
    )


def _by_code(field: str, codes: list[str]) -> Classes:
    labels = status_labels() if field == STATUS_FIELD else {}
    ordered = [code for code in labels if code in codes] + [code for code in codes if code not in labels]
    shades = [Shade(labels.get(code, code), SERIES[i % len(SERIES)], code) for i, code in enumerate(ordered)]
    return Classes(field, shades)


def _by_size(field: str, values: np.ndarray, look: Look, unit: str, *, has_gaps: bool) -> Classes:
    source, grey = field, []
    if has_gaps:
        # A graduated renderer would leave those features out of the map.
        gap = math.floor(values.min()) - 1
        source = f"coalesce({QgsExpression.quotedColumnRef(field)}, {gap})"
        grey.append(Shade(tr("No value"), colour("flat"), gap, gap))
    if look.by_quantiles and values.min() == 0:
        grey.append(Shade(number(0), colour("flat"), 0, 0))
        values = values[values > 0]
    limits = class_limits(values, look.by_quantiles) if len(values) else []
    pairs, labels = list(zip(limits, limits[1:])), _written(limits)
    ramp = Ramp(look.ramp, 0, len(pairs) - 1)
    spans = [low if low == high else f"{low} – {high}" for low, high in zip(labels, labels[1:])]
    shades = [Shade(f"{spans[i]} {unit}".strip(), ramp(i), *pair) for i, pair in enumerate(pairs)]
    return Classes(source, grey + shades)


def _written(limits: list[float]) -> list[str]:
    """With more decimals where two limits would otherwise read the same."""
    for decimals in (None, 1, 2, 3):
        labels = [number(limit, decimals) for limit in limits]
        if len(set(labels)) == len(set(limits)):
            return labels
    return [number(limit) for limit in limits]
