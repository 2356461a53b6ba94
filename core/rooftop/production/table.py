"""The fields and polygons of a layout that a user has edited or drawn, checked."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from typing import Any

import numpy as np
import shapely

from ...base.columns import Columns
from ...base.errors import InputError
from ...base.i18n import tr
from ...base.ids import Id, Ids
from ...base.progress import Progress
from ...geo.directions import direction
from ...geo.polygons import polygons_of
from ...geo.site import Site
from ...io.features import Features
from ...io.text import parse_number
from ..energy.modules import WATTS_PER_M2_RANGE
from ..energy.settings import Cooling
from ..layout.records import Mounting

NEEDED = ("watts", "tilt", "azimuth")
MAX_TILT = 89.0
NAMED = 10
BLANK = ("", "nan", "<NA>")
# Of the smaller panel: less is the round-off of a format, or a slip of the hand.
OVERLAP_SHARE = 0.02
ANGLE_TOLERANCE = 5.0


@dataclass(frozen=True)
class PanelTable(Columns):
    """`label` names a panel in messages. What is not given is None, or NaN among numbers."""

    label: np.ndarray
    shape: np.ndarray
    watts: np.ndarray
    tilt: np.ndarray
    azimuth: np.ndarray
    panel_id: np.ndarray
    array_id: np.ndarray
    building_id: np.ndarray
    module: np.ndarray
    mounting: np.ndarray
    cooling: np.ndarray


def listed(labels: Iterable[Any]) -> str:
    """The first few, and how many more there are."""
    names = [str(label) for label in labels]
    text = ", ".join(names[:NAMED])
    return (
        text
        if len(names) <= NAMED
        else tr("{some} and {count} more").format(some=text, count=len(names) - NAMED)
    )


def filled_in(row: Mapping[str, Any]) -> dict[str, Any]:
    """A feature's fields that have a value, by their names in lower case."""
    found = {str(key).lower(): v for key, v in row.items() if v is not None and str(v).strip() not in BLANK}
    # A shapefile cuts names at ten letters.
    return {"building_id": found["building_i"], **found} if "building_i" in found else found


def with_small_ids(layout: Features) -> tuple[Features, dict[int, Id]]:
    """The layout with each `building_id` as a small number, and by those the user's own, if they differ."""
    values = [filled_in(row).get("building_id") for row in layout.attributes]
    ids = Ids.of([value for value in values if value is not None])
    numbers = iter(ids.numbers)
    rows = [
        row if v is None else {**row, "building_id": next(numbers)}
        for row, v in zip(layout.attributes, values)
    ]
    return replace(layout, attributes=rows), ids.given


def read_panels(layout: Features, site: Site, progress: Progress) -> PanelTable:
    """One row for each polygon of a layout `with_small_ids`. Refuses missing values and overlaps."""
    if not layout.attributes:
        raise InputError(tr("{name} has no features. Choose another layer.").format(name=layout.name))
    present = {str(key).lower() for row in layout.attributes for key in row}
    if missing := [field for field in NEEDED if field not in present]:
        message = tr(
            "{name} lacks these fields: {fields}. Each panel needs its power in W, its tilt in degrees, "
            "and its azimuth in degrees from north."
        )
        raise InputError(message.format(name=layout.name, fields=", ".join(missing)))
    rows = [filled_in(row) for row in progress.each(layout.attributes)]
    fields = _Fields(layout.name, rows)
    parts = [polygons_of(geometry) for geometry in progress.part(1, 1).each(layout.geometries)]
    fields.refuse(
        [len(part) != 1 or not part[0].is_valid or part[0].area < 1e-3 for part in parts],
        tr("Each panel must be one valid polygon. Split, redraw or delete these: {panels}."),
    )
    table = PanelTable(
        label=fields.labels,
        shape=np.array([part[0] for part in parts], object),
        watts=fields.numbers("watts", lambda watts: watts > 0, tr("more than 0")),
        tilt=fields.numbers("tilt", lambda tilt: (tilt >= 0) & (tilt <= MAX_TILT), f"0 … {MAX_TILT:g}"),
        azimuth=fields.numbers(
            "azimuth", lambda azimuth: abs(azimuth - 180) <= 180, tr("0 … 360, with south at 180")
        ),
        panel_id=fields.ids("panel_id"),
        array_id=fields.ids("array_id"),
        building_id=fields.ids("building_id"),
        module=np.array([str(row.get("module", "")).strip() for row in rows], object),
        mounting=fields.codes("mounting", Mounting),
        cooling=fields.codes("cooling", Cooling),
    )
    if any("building_id" in row for row in rows):
        message = tr("The field 'building_id' is empty for these panels: {panels}.")
        fields.refuse(np.isnan(table.building_id), message)
    progress(1)
    _refuse_overlaps(table, layout.name)
    progress(1)
    _warn_of_slips(table, site, progress)
    return replace(table, azimuth=table.azimuth % 360, building_id=np.nan_to_num(table.building_id, nan=1))


class _Fields:
    def __init__(self, name: str, rows: Sequence[Mapping[str, Any]]) -> None:
        self._name, self._rows = name, rows
        ids = self.ids("panel_id").tolist()
        counts, labels = Counter(ids), []
        for place, (key, row) in enumerate(zip(ids, rows), 1):
            # A copy keeps the number of its original, so the feature's own number tells them apart.
            feature = tr("feature {number}").format(number=row.get("fid", place))
            labels.append(feature if np.isnan(key) else f"{key:.0f}" + f" ({feature})" * (counts[key] > 1))
        self.labels = np.array(labels, object)

    def refuse(self, faulty: Any, message: str, **values: str) -> None:
        if np.any(faulty):
            panels = listed(self.labels[np.asarray(faulty)])
            raise InputError(f"{self._name}: {message.format(panels=panels, **values)}")

    def numbers(self, field: str, allowed: Callable[[np.ndarray], np.ndarray], limits: str) -> np.ndarray:
        values = self._parsed(field)
        message = tr("The field '{field}' is empty or no number for these panels: {panels}.")
        self.refuse(np.isnan(values), message, field=field)
        message = tr("The field '{field}' must be {limits}. It is not for these panels: {panels}.")
        self.refuse(~allowed(values), message, field=field, limits=limits)
        return values

    def ids(self, field: str) -> np.ndarray:
        values = self._parsed(field)
        return np.where((values % 1 == 0) & (abs(values) < 2**31), values, np.nan)

    def codes(self, field: str, kind: type[Enum]) -> np.ndarray:
        members = {member.value: member for member in kind}
        given = [str(row.get(field, "")).strip().lower() for row in self._rows]
        message = tr("The field '{field}' must be {limits}. It is not for these panels: {panels}.")
        unknown = [bool(code) and code not in members for code in given]
        self.refuse(unknown, message, field=field, limits=" / ".join(members))
        return np.array([members.get(code) for code in given], object)

    def _parsed(self, field: str) -> np.ndarray:
        values = np.full(len(self._rows), np.nan)
        for index, row in enumerate(self._rows):
            if field in row:
                try:
                    values[index] = parse_number(str(row[field]))
                except InputError:
                    continue
        return values


def _refuse_overlaps(table: PanelTable, name: str) -> None:
    plans = shapely.force_2d(table.shape)
    one, other = shapely.STRtree(plans).query(plans, "intersects")
    one, other = one[one < other], other[one < other]
    smaller = np.minimum(shapely.area(plans[one]), shapely.area(plans[other]))
    real = shapely.area(shapely.intersection(plans[one], plans[other])) > OVERLAP_SHARE * smaller
    if real.any():
        pair = tr("{one} and {other}")
        pairs = sorted(zip(one[real], other[real]))
        names = listed(pair.format(one=table.label[a], other=table.label[b]) for a, b in pairs)
        message = tr("{name}: These panels overlap: {pairs}. Move or delete one of each pair.")
        raise InputError(message.format(name=name, pairs=names))


def _warn_of_slips(table: PanelTable, site: Site, progress: Progress) -> None:
    density = table.watts * np.cos(np.radians(table.tilt)) / shapely.area(table.shape)
    low, high = WATTS_PER_M2_RANGE
    if (odd := (density < low) | (density > high)).any():
        message = tr(
            "Modules give {low:g} to {high:g} W per m², but these panels do not: {panels}. "
            "Check their size, and that 'watts' is in W."
        )
        progress.warn(message.format(low=low, high=high, panels=listed(table.label[odd])))

    points, panel = shapely.get_coordinates(table.shape, include_z=True, return_index=True)
    points -= points[panel.searchsorted(panel)]
    sides = np.cross(points, np.roll(points, -1, axis=0))
    normal = np.column_stack([np.bincount(panel, side) for side in sides.T])
    normal = normal / np.linalg.norm(normal, axis=1, keepdims=True)
    cosine = abs((normal * direction(table.tilt, site.grid_azimuth(table.azimuth))).sum(axis=1))
    if (turned := (abs(normal[:, 2]) < 1 - 1e-6) & (cosine < np.cos(np.radians(ANGLE_TOLERANCE)))).any():
        message = tr(
            "The corners of these panels do not fit their 'tilt' and 'azimuth': {panels}. "
            "The fields are used, so if you have turned a panel, change its azimuth too."
        )
        progress.warn(message.format(panels=listed(table.label[turned])))
