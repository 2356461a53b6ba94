"""Roof planes from a point cloud, a surface model or a city model."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.base.i18n import noop, tr
from ..core.layers.buildings import ROOFED_BUILDINGS
from ..core.layers.roofs import PLANES
from ..core.options.survey import PLANE_OPTIONS
from ..core.rooftop.rules import following
from ..core.rooftop.surface.settings import SurfaceSettings
from .support.framework.base import Algorithm, Group
from .support.framework.run import Run
from .support.parameters.builders import layer_output
from .support.parameters.group import group_parameters, read_group
from .support.parameters.rooftop.cloud import long_run_parameters, source_parameters
from .support.parameters.rooftop.rules import read_rules, rules_parameter


class RoofPlanes(Algorithm):
    title = noop("Roof planes")
    section = Group.STAGES
    keywords = noop("lidar,roof,plane,slope,aspect,segmentation,building")
    about = noop(
        "Splits each roof into planes, with their slope, aspect and area. Chimneys, parapets and overhanging "
        "trees are noted for the later stages. Each building gets a status, which says why if it has none."
    )

    def declare(self) -> Iterator[Any]:
        yield from source_parameters()
        yield rules_parameter()
        yield from group_parameters(PLANE_OPTIONS)
        yield from long_run_parameters()
        yield layer_output(PLANES)
        yield layer_output(ROOFED_BUILDINGS, optional=True)

    def compute(self, run: Run) -> None:
        from ..core.rooftop.district import District
        from ..core.rooftop.planes.stage import roof_planes
        from ..core.rooftop.result import area_by_building, log_statuses
        from .support.io.clouds import read_tile_options
        from .support.io.sinks import write_layer
        from .support.io.sources import read_sources
        from .support.io.surfaces import write_faces
        from .support.io.vectors import read_features

        settings = following(read_group(run, PLANE_OPTIONS), read_rules(run))
        sources, frame, city = read_sources(run)
        footprints = read_features(run, "FOOTPRINTS", frame)
        drawn = footprints.geometries if footprints else None
        chosen, tiles = sources.selection(drawn, settings.roof_classes, 0), read_tile_options(run)
        district = District(sources, SurfaceSettings.cell_size, tiles, run.progress.part(0, 0.2), chosen)
        roofs = roof_planes(district, drawn, settings, run.progress.part(0.2, 1))

        areas = area_by_building(face.whole for face in roofs.faces)
        buildings = (
            {**vars(item), "status": roofs.statuses[item.building_id], "roof_m2": areas[item.building_id]}
            for item in roofs.footprints
        )
        write_layer(run, ROOFED_BUILDINGS, buildings, frame, carried=footprints or city)
        write_faces(run, roofs.faces, frame)
        log_statuses(roofs.statuses.values(), run.progress)
        message = tr("{count:,} roof planes, {area:,.0f} m² in all.")
        run.progress.info(message.format(count=len(roofs.faces), area=sum(areas.values())))
