"""The money of a district, tile by tile."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...base.i18n import tr
from ...base.progress import Progress
from ...geo.grid import Raster
from ...tiling.codec import digest, file_digest
from ...tiling.tiles import Tile, by_tile
from ..district import District
from ..layout.records import System
from ..planes.stage import DistrictRoofs
from ..production.output import Conditions
from ..production.stage import SYSTEM_KINDS
from ..status import Status
from .appraisal import Appraised, appraise
from .demand import Demand, Row
from .records import Account, Appraisal, LoadSource, Sums
from .schemes import Scheme, schemes_of
from .summary import summarised

NOT_THERE = (Status.NO_GEOMETRY, Status.DUPLICATE, Status.OUTSIDE_CLOUD)


def priced_systems(
    district: District,
    roofs: DistrictRoofs,
    systems: Sequence[System],
    dsm: Raster,
    conditions: Conditions,
    demand: Demand,
    rows: Sequence[Row],
    progress: Progress,
) -> tuple[list[System], Appraisal]:
    """The systems after sizing and clipping, and their appraisal. `rows` are the footprints' fields."""
    progress.info(tr("Balancing each hour, and pricing it."))
    buildings: Mapping[int, Row] = {
        key: rows[key - 1] if rows else {}
        for key in (footprint.building_id for footprint in roofs.footprints)
        if roofs.statuses[key] not in NOT_THERE
    }
    caveats: list[str] = []
    schemes, names = schemes_of(systems, buildings, demand, caveats, last_id=len(roofs.footprints))
    tiles = by_tile((scheme for scheme in schemes if scheme.systems), roofs.owners)
    shared = {"conditions": conditions, "tariff": demand.tariff}
    settings, loads = demand.settings, demand.loads

    def own(tile: Tile) -> dict[str, Any]:
        consumers = (consumer for scheme in tiles[tile] for consumer, _ in scheme.members)
        given = loads.portable(consumers) if district.elsewhere else loads
        return {"schemes": tiles[tile], "dsm": dsm, "loads": given, "settings": settings}

    inputs = (
        {
            name: value
            for name, value in vars(settings).items()
            if name not in ("consumption", "hourly_prices")
        },
        settings.consumption and file_digest(settings.consumption),
        loads.profiles,
        digest(repr((scheme.building_id, scheme.members)).encode() for scheme in schemes),
    )
    kinds = (*SYSTEM_KINDS, Appraised, Account, Sums, LoadSource)
    parts = district.records("money", _tile, tiles, own, shared, progress, kinds=kinds, also=inputs)
    rest = [scheme for scheme in schemes if not scheme.systems]
    parts += _tile(rest, dsm=None, loads=loads, settings=settings, progress=progress.part(1, 1), **shared)
    demand.close()
    return summarised(systems, parts, names, demand, caveats, progress)


def _tile(schemes: Sequence[Scheme], **given: Any) -> list[Appraised]:
    """Without the hours, which would make memory grow with the area."""
    return [appraise(schemes, **given)[0]]
