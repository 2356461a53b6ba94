"""A drawn layout as the records of systems, whose yields are still to be found."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from ...base.i18n import tr
from ...base.progress import Progress
from ...base.ragged import clusters, indices_by
from ...geo.grid import Raster, grown
from ...geo.polygons import bounds_of
from ...geo.site import Site, check_overlap
from ...io.features import Features
from ..energy.loads import added_load
from ..energy.modules import Module
from ..energy.power import DEFAULT_GAMMA_PDC
from ..energy.settings import Cooling
from ..layout.arrays import ARRAY_LINK_M
from ..layout.records import Array, Mounting, Panel, System
from ..layout.settings import Facing, RestingSide
from ..status import Status
from .frames import Frames
from .heights import stand
from .output import plan_of
from .table import PanelTable, listed, read_panels


def drawn_systems(
    layout: Features, site: Site, modules: Sequence[Module], dsm: Raster | None, progress: Progress
) -> list[System]:
    """One for each `building_id`, in order; without that field all panels are building 1."""
    if dsm is not None and any(layout.geometries):
        check_overlap(
            layout.name, bounds_of(layout.geometries), tr("the surface model"), dsm.grid.bounds, site
        )
    table = read_panels(layout, site, progress)
    _log_modules(table, modules, progress)
    frames, on_roof, in_3d = stand(table, site, dsm, progress)
    progress(0)
    shapes, array = frames.in_3d(shapely.force_2d(table.shape)), _arrays(table, frames, on_roof)
    _, first = np.unique(array, return_index=True)
    array_ids, panel_ids = _unique(table.array_id[first])[array], _unique(table.panel_id)

    def panel(row: int) -> Panel:
        mounting = table.mounting[row] or (Mounting.COPLANAR if on_roof[row] else Mounting.RACK)
        # Layers in 3D that name no mounting are those of the first release, which cooled all panels alike.
        close = on_roof[row] and (table.mounting[row] is not None or not in_3d[row])
        return Panel(
            panel_id=int(panel_ids[row]),
            array_id=int(array_ids[row]),
            building_id=int(table.building_id[row]),
            module=table.module[row],
            watts=float(table.watts[row]),
            tilt=float(table.tilt[row]),
            azimuth=float(table.azimuth[row]),
            kwh_year=math.nan,
            shade_loss=math.nan,
            rank=0,
            geometry=shapes[row],
            mounting=mounting,
            cooling=table.cooling[row] or (Cooling.CLOSE if close else Cooling.OPEN),
        )

    systems = []
    for rows in progress.each(indices_by(table.building_id)):
        panels = tuple(map(panel, rows))
        arrays = tuple(_described(panels, frames.take(rows), array_ids[rows], site))
        systems.append(System(panels[0].building_id, Status.OK, arrays, panels))
    return systems


def _log_modules(table: PanelTable, modules: Sequence[Module], progress: Progress) -> None:
    names, default = set(table.module), f"{100 * DEFAULT_GAMMA_PDC:.2f}"
    if unknown := sorted(names - {module.name for module in modules} - {""}):
        message = tr(
            "These modules are not in the table of modules, so they lose {default} % per °C: {names}. "
            "Give the table with which the layout was made."
        )
        progress.warn(message.format(names=listed(unknown), default=default.lstrip("-")))
    if "" in names:
        message = tr("Panels that name no module lose {default} % per °C, as older modules do.")
        progress.info(message.format(default=default.lstrip("-")))


def _unique(given: np.ndarray) -> np.ndarray:
    """The given numbers, and new ones for those that are missing or repeated."""
    kept = np.zeros(len(given), bool)
    kept[np.unique(given, return_index=True)[1]] = True
    kept &= np.isfinite(given)
    return np.where(kept, given, given[kept].max(initial=0) + (~kept).cumsum()).astype(np.int64)


def _arrays(table: PanelTable, frames: Frames, on_roof: np.ndarray) -> np.ndarray:
    """Labels of like panels that share an `array_id`, or have none and stand together."""
    keys = (table.building_id, np.nan_to_num(table.array_id, nan=-1), table.module, table.watts, on_roof)
    seen: dict[tuple, int] = {}
    faces = table.tilt.round(1), table.azimuth.round(1)
    kind = np.array([seen.setdefault(key, len(seen)) for key in zip(*keys, *faces)])
    loose = np.flatnonzero(np.isnan(table.array_id))
    plans = table.shape[loose]
    reach = np.maximum(ARRAY_LINK_M, 3 * frames.depth * frames.slope * ~on_roof)[loose]
    one, other = loose[shapely.STRtree(plans).query(shapely.box(*grown(shapely.bounds(plans).T, reach)))]
    leader = np.unique(kind, return_index=True)[1][kind]
    named = np.flatnonzero(np.isfinite(table.array_id))
    alike = kind[one] == kind[other]
    return clusters(len(kind), np.r_[one[alike], named], np.r_[other[alike], leader[named]])


def _described(panels: Sequence[Panel], frames: Frames, array: np.ndarray, site: Site) -> Iterator[Array]:
    for rows in indices_by(array):
        first, own = panels[rows[0]], frames.take(rows)
        length = own.depth[0] * math.hypot(1, own.slope[0])
        steps = np.diff(np.sort((own.foot - own.foot[0])[:, :2] @ own.back[0]))
        steps = steps[steps > own.depth[0] / 2]
        yield Array(
            array_id=first.array_id,
            building_id=first.building_id,
            mounting=first.mounting,
            module=first.module,
            resting_side=RestingSide.SHORT if own.width[0] < length else RestingSide.LONG,
            facing=_facing(first, site),
            tilt=first.tilt,
            azimuth=first.azimuth,
            row_pitch_m=round(float(np.median(steps)), 3) if len(steps) else math.nan,
            panels=len(rows),
            kwp=len(rows) * first.watts / 1000,
            kwh_year=math.nan,
            monthly_kwh=(),
            geometry=plan_of([panels[row] for row in rows]),
            load_kg_m2=float(
                added_load(
                    first.mounting is Mounting.COPLANAR, first.mounting is Mounting.EAST_WEST, first.tilt
                )
            ),
        )


def _facing(panel: Panel, site: Site) -> Facing:
    if panel.mounting is not Mounting.RACK:
        return Facing.ASPECT if panel.mounting is Mounting.COPLANAR else Facing.EAST_WEST
    off = abs((panel.azimuth - site.equator_azimuth + 180) % 360 - 180)
    return Facing.EQUATOR if off < 0.5 else Facing.ALPHA if off <= 45 else Facing.BETA
