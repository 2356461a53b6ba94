"""The panels of a district, tile by tile."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...base.i18n import tr
from ...base.progress import Progress
from ...geo.grid import Raster
from ...geo.planes import Plane
from ...solar.sky.series import Sky
from ...tiling.tiles import Tile, by_tile
from ..district import District
from ..energy.modules import Module
from ..energy.settings import Cooling
from ..energy.yields import YieldModel
from ..planes.stage import DistrictRoofs
from ..status import Status
from ..suitable import rectangles
from .layout import lay_out
from .records import Array, Mounting, Panel, System, numbered
from .settings import Facing, LayoutSettings, Packing, RestingSide


def panel_systems(
    district: District,
    roofs: DistrictRoofs,
    suitable: Sequence[Plane],
    cut: Sequence[rectangles.Rectangle],
    dsm: Raster,
    sky: Sky,
    settings: LayoutSettings,
    modules: Sequence[Module],
    reach: float,
    progress: Progress,
    roof_loads: Mapping[int, float] | None = None,
) -> list[System]:
    """The system of each building with a suitable area. Shade comes from up to `reach` metres away."""
    progress.info(tr("Laying out the panels."))
    boxes = by_tile((rectangle.as_plane() for rectangle in cut), roofs.owners)
    tiles = boxes if settings.packing is Packing.RECTANGLES else by_tile(suitable, roofs.owners)
    shared = {
        "sky": sky,
        "site": district.site,
        "settings": settings,
        "modules": modules,
        "reach": reach,
    }
    loads, yield_model = roof_loads or {}, YieldModel(sky, settings.system_losses)

    def own(tile: Tile) -> dict[str, Any]:
        limits = {s.building_id: loads[s.building_id] for s in tiles[tile] if s.building_id in loads}
        return {
            "surfaces": tiles[tile],
            "rectangles": boxes[tile],
            "dsm": dsm,
            "roof_loads": limits,
            "yield_model": yield_model,
        }

    systems = district.records(
        "panels",
        lay_out,
        tiles,
        own,
        shared,
        progress,
        kinds=(System, Array, Panel, Status, Mounting, Facing, RestingSide, Cooling),
        also=sorted(loads.items()) or None,
    )
    return numbered(sorted(systems, key=lambda system: system.building_id), progress)
