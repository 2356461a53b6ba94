"""A surface model from a point cloud."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.i18n import noop
from .support.base import Algorithm, Group
from .support.building_layers import dsm_output, write_dsm
from .support.options.cloud import SURFACE_OPTIONS, cloud_parameters, long_run_parameters
from .support.run import Run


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
        yield from SURFACE_OPTIONS.parameters(basic=True)
        yield from long_run_parameters()
        yield dsm_output()

    def compute(self, run: Run) -> None:
        from ..core.chain.district import District
        from ..core.chain.roofs import surface_model
        from .support.clouds import read_cloud, read_workshop

        cell = SURFACE_OPTIONS.read(run).cell_size
        cloud, frame = read_cloud(run)
        district = District(cloud, cell, read_workshop(run), run.progress.part(0, 0.5))
        dsm = surface_model(district, run.progress.part(0.5, 0.9))
        write_dsm(run, dsm, frame, run.progress.part(0.9, 1))
