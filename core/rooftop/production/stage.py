"""The clipping of a district's inverters, tile by tile."""

from __future__ import annotations

from ...base.progress import Progress
from ...geo.grid import Raster
from ...tiling.tiles import by_tile
from ..district import District
from ..energy.settings import Cooling
from ..layout.records import Array, Mounting, Panel, System
from ..layout.settings import Facing, RestingSide
from ..planes.stage import DistrictRoofs
from ..status import Status
from .job import clipped
from .output import Conditions

SYSTEM_KINDS = (System, Array, Panel, Status, Mounting, Facing, RestingSide, Cooling)


def clipped_systems(
    district: District,
    roofs: DistrictRoofs,
    systems: list[System],
    dsm: Raster,
    conditions: Conditions,
    progress: Progress,
) -> list[System]:
    """The systems, less what their inverters cannot pass."""
    if conditions.settings.dc_ac_ratio is None:
        return systems
    tiles = by_tile(systems, roofs.owners)
    done = district.records(
        "clipping",
        clipped,
        tiles,
        lambda tile: {"systems": tiles[tile], "dsm": dsm},
        {"conditions": conditions},
        progress,
        kinds=SYSTEM_KINDS,
    )
    return sorted(done, key=lambda system: system.building_id)
