"""The surface model of a district, tile by tile."""

from __future__ import annotations

from ...base.i18n import tr
from ...base.progress import Progress
from ...geo.grid import Raster
from ..district import District
from .model import surface_of


def surface_model(district: District, progress: Progress) -> Raster:
    """Heights in metres on the district's grid."""
    progress.info(tr("Making the surface model."))
    return district.raster(
        "surface",
        surface_of,
        lambda tile: {"survey": district.survey, "grid": district.tiling.part(tile)},
        {},
        progress,
    )
