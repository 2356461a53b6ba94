"""The far horizon from a terrain model, for algorithms that have a surface model or a cloud."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ....core.base.i18n import noop
from ....core.geo.grid import Bounds
from ..framework.run import Run
from ..io.frame import Frame
from ..io.rasters import read_heights
from .builders import raster_input

if TYPE_CHECKING:
    from ....core.solar.sky.series import Sky


def terrain_parameter() -> Any:
    return raster_input(
        "TERRAIN",
        noop("Terrain model for the far horizon"),
        noop(
            "A coarse model of the hills around the site, in any CRS. They are seen from the site's middle."
        ),
        optional=True,
        advanced=True,
    )


def with_terrain(run: Run, sky: Sky, frame: Frame, bounds: Bounds) -> Sky:
    """The sky behind the hills of TERRAIN, if it is given. `bounds` are the site's."""
    from ....core.solar.shading.terrain import with_terrain_horizon

    terrain = read_heights(run, "TERRAIN", frame)
    if terrain is None:
        return sky
    return with_terrain_horizon(sky, terrain, bounds, frame.site, run.progress.part(0, 0))
