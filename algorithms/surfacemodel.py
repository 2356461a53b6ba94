"""A surface model from a point cloud."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.base.i18n import noop
from ..core.options.survey import SURFACE_OPTIONS
from .support.framework.base import Algorithm, Group
from .support.framework.run import Run
from .support.layers.buildings import dsm_output, write_dsm
from .support.parameters.group import group_parameters, read_group
from .support.parameters.rooftop.cloud import cloud_parameters, long_run_parameters


class SurfaceModel(Algorithm):
    title = noop("Surface model")
    section = Group.STAGES
    keywords = noop("lidar,las,laz,dsm,height,raster,point cloud")
    about = noop(
        "Makes a raster of the highest point in each cell: roofs, trees and ground, all that casts shade. "
        "Noise, wires and birds are left out, and gaps are filled. Heights are in metres."
    )

    def declare(self) -> Iterator[Any]:
        yield from cloud_parameters()
        yield from group_parameters(SURFACE_OPTIONS, basic=True)
        yield from long_run_parameters()
        yield dsm_output()

    def compute(self, run: Run) -> None:
        from ..core.rooftop.district import District
        from ..core.rooftop.surface.stage import surface_model
        from .support.io.clouds import read_cloud, read_tile_options

        cell = read_group(run, SURFACE_OPTIONS).cell_size
        cloud, frame = read_cloud(run)
        district = District(cloud, cell, read_tile_options(run), run.progress.part(0, 0.5))
        dsm = surface_model(district, run.progress.part(0.5, 0.9))
        write_dsm(run, dsm, frame, run.progress.part(0.9, 1))
