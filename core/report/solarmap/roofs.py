"""What is published about each building, from the layers of buildings and panels."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely
from shapely import Geometry

from ...base.errors import InputError
from ...base.i18n import catalogue, noop, tr
from ...base.numbers import MARKS
from ...base.progress import Progress
from ...geo.polygons import bounds_of
from ...geo.site import Site, check_overlap
from ...io.features import Features, no_features
from ...solar.sky.series import SkyKind
from .settings import MapSettings

MONTH_FIELDS = tuple(
    f"kwh_{month}"
    for month in ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
)
MONEY_FIELDS = ("savings", "payback_years", "cost")
ASSUMPTION_FIELDS = (
    *("price", "export_price", "hourly_prices", "billing", "battery_kwh", "lifetime", "currency"),
    "load_from",
)
# With the prices, each of these gives away how much a building consumes.
REVEALING_FIELDS = ("load_kwh", "self_kwh", "export_kwh", "savings", "payback_years", "npv")
# Eaves overhang a footprint, and cadastres are off by a metre or two.
PANEL_REACH_M = 5.0
SAME_YIELD = 0.005
SKY_LABELS = {
    SkyKind.CLEAR: noop("clear sky (an upper bound: real weather gives less)"),
    SkyKind.MONTHLY: noop("monthly means"),
    SkyKind.WEATHER: noop("weather file {file}"),
}


@dataclass(frozen=True)
class Roof:
    """`panels` are flat polygons, best first, with their `watts` and `kwh`. `facts` are ready for JSON."""

    id: str
    outline: Geometry
    panels: np.ndarray
    watts: np.ndarray
    kwh: np.ndarray
    facts: dict[str, Any]


def published_roofs(
    buildings: Features, panels: Features, settings: MapSettings, site: Site, progress: Progress
) -> list[Roof]:
    """One for each building that has a shape. Nothing of the layers reaches the site but through these."""
    drawn = [i for i, shape in enumerate(buildings.geometries) if shape is not None and shape.area > 0]
    if not drawn:
        raise no_features(buildings.name)
    rows = [buildings.attributes[i] for i in drawn]
    outlines = shapely.force_2d(np.array([buildings.geometries[i] for i in drawn], dtype=object))
    if panel_shapes := [shape for shape in panels.geometries if shape is not None]:
        check_overlap(buildings.name, bounds_of(outlines), panels.name, bounds_of(panel_shapes), site)
    _require(buildings, ["building_id", *filter(None, [settings.address_field]), *settings.fields])
    ids = _unique_ids(buildings.name, rows)
    shapes, watts, kwh, owners = _panels(panels, buildings.name, ids, outlines, progress)
    with_money = _may_show_money(rows, settings, progress)
    roofs, changed = [], []
    starts = owners.searchsorted(np.arange(len(ids) + 1))
    for index in progress.each(range(len(ids))):
        own, row = np.arange(starts[index], starts[index + 1]), rows[index]
        total, stated = kwh[own].sum(), _number(row.get("kwh_year"))
        as_stated = stated is None or abs(total - stated) <= SAME_YIELD * stated + 0.5 * len(own)
        if not as_stated:
            changed.append(ids[index])
        facts = _facts(row, settings, with_money and as_stated and total > 0)
        if not len(own) and stated:
            facts["status"] = ""
        roofs.append(Roof(ids[index], outlines[index], shapes[own], watts[own], kwh[own], facts))
    if changed:
        message = tr(
            "The panels of {count} buildings ({examples}) do not add up to the energy in {name}. "
            "The map shows the panels' own figures for them, and no savings."
        )
        progress.warn(
            message.format(count=len(changed), examples=", ".join(changed[:5]), name=buildings.name)
        )
    return roofs


def sky_of(buildings: Features, note: str) -> SkyKind | None:
    """From the field `sky`, else from a layer's description in any of our languages; the least real first."""
    stated = {text_of(row.get("sky")) for row in buildings.attributes}
    for kind, label in SKY_LABELS.items():
        written = (catalogue(language).get(label, label).partition("{")[0] for language in MARKS)
        if kind.value in stated or any(text in note for text in written):
            return kind
    return None


def _panels(
    layer: Features, buildings: str, ids: list[str], outlines: np.ndarray, progress: Progress
) -> tuple[np.ndarray, ...]:
    """Shapes, watts, kWh and the index of each one's building, by building and then by rank."""
    drawn = [i for i, shape in enumerate(layer.geometries) if shape is not None]
    if not drawn:
        return np.empty(0, object), np.empty(0), np.empty(0), np.empty(0, int)
    _require(layer, ["watts", "kwh_year"])
    rows = [layer.attributes[i] for i in drawn]
    shapes = np.array([layer.geometries[i] for i in drawn], dtype=object)
    watts, kwh, rank = (
        np.array([_number(row.get(name)) for row in rows], dtype=float)
        for name in ("watts", "kwh_year", "rank")
    )
    if blank := int((~(watts > 0) | ~(kwh >= 0)).sum()):
        message = tr("{count} panels of {name} have no watts or no kwh_year. Compute their yield first.")
        raise InputError(message.format(count=blank, name=layer.name))
    index_of = {key: index for index, key in enumerate(ids)}
    owners = np.array([index_of.get(text_of(row.get("building_id")), -1) for row in rows])
    # A panel's id is trusted only where it fits: copied panels and filtered buildings are common.
    middles = shapely.centroid(shapes)
    lost = np.flatnonzero((owners < 0) | (shapely.distance(middles, outlines[owners]) > PANEL_REACH_M))
    named = owners[lost] >= 0
    owners[lost] = -1
    found, under = shapely.STRtree(outlines).query(middles[lost], "intersects")
    owners[lost[found]] = under
    if (owners < 0).all() or named.sum() > len(rows) / 2:
        message = tr(
            "The panels of {panels} are not on the buildings of {buildings}. Choose layers of one run."
        )
        raise InputError(message.format(panels=layer.name, buildings=buildings))
    if left_out := int((owners < 0).sum()):
        message = tr("{count} panels are on none of the buildings of {name}, and are left out.")
        progress.warn(message.format(count=left_out, name=buildings))
    order = np.lexsort((-kwh, rank, owners))
    order = order[owners[order] >= 0]
    return shapes[order], watts[order], kwh[order], owners[order]


def _facts(row: Mapping[str, Any], settings: MapSettings, with_money: bool) -> dict[str, Any]:
    facts: dict[str, Any] = {"status": text_of(row.get("status"))}
    if settings.address_field:
        facts["address"] = text_of(row[settings.address_field])
    months = [_number(row.get(name)) or 0.0 for name in MONTH_FIELDS]
    if sum(months) > 0:
        facts["months"] = [round(value, 2) for value in months]
    if with_money and _number(row.get("savings")) is not None:
        facts["money"] = {name: _plain(row.get(name)) for name in (*MONEY_FIELDS, *ASSUMPTION_FIELDS)}
    if settings.fields:
        facts["fields"] = [_plain(row[name]) for name in settings.fields]
    return facts


def _may_show_money(rows: Sequence[Mapping[str, Any]], settings: MapSettings, progress: Progress) -> bool:
    own_loads = any(row.get("load_from") in ("meter", "field") for row in rows)
    if not own_loads or set(settings.fields) & set(REVEALING_FIELDS):
        return True
    progress.warn(
        tr(
            "Savings and payback are left out: they come from each building's own consumption, and would "
            "reveal it. To publish them, pick the field savings."
        )
    )
    return False


def _require(layer: Features, names: Sequence[str]) -> None:
    present = list(layer.attributes[0])
    for name in names:
        if name not in present:
            message = tr("{name} has no field {field}. Its fields are: {fields}.")
            raise InputError(message.format(name=layer.name, field=name, fields=", ".join(present)))


def _unique_ids(name: str, rows: Sequence[Mapping[str, Any]]) -> list[str]:
    ids = [text_of(row["building_id"]) for row in rows]
    if wrong := [key or "NULL" for key, count in Counter(ids).items() if count > 1 or not key]:
        message = tr("Each building of {name} needs a building_id of its own, for its link. Mend: {ids}.")
        raise InputError(message.format(name=name, ids=", ".join(wrong[:10])))
    return ids


def text_of(value: Any) -> str:
    """A field's value as text: 7.0 is "7", and a missing one is empty."""
    value = _plain(value)
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if value is None else str(value).strip()


def _plain(value: Any) -> Any:
    """None, a text, or a number that a browser keeps whole."""
    value = value.item() if isinstance(value, np.generic) else value
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    return value if value is None or (type(value) is int and abs(value) < 2**53) else str(value)


def _number(value: Any) -> float | None:
    try:
        return float(value) if math.isfinite(float(value)) else None
    except (TypeError, ValueError):
        return None
