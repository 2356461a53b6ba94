"""The sunlight on every cell of a surface model."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack
from typing import TYPE_CHECKING, Any

from ..core.base.errors import InputError
from ..core.base.i18n import noop, tr
from ..core.geo.grid import Raster
from ..core.geo.heights import site_at
from ..core.geo.site import check_overlap
from ..core.options.sky import IRRADIATION_OPTIONS
from .support.framework.base import Algorithm, Group
from .support.framework.run import Run
from .support.io.frame import Frame
from .support.io.rasters import raster_frame, read_heights
from .support.layers.irradiation_outputs import open_outputs, output_parameters
from .support.parameters.builders import raster_input, vector_input
from .support.parameters.far_horizon import terrain_parameter, with_terrain
from .support.parameters.group import group_parameters, read_group
from .support.parameters.heights import height_unit_parameter, read_height_unit
from .support.parameters.sky import read_sky, sky_parameters

if TYPE_CHECKING:
    from shapely import Geometry

    from ..core.geo.planes import Plane


class Irradiation(Algorithm):
    title = noop("Solar irradiation")
    section = Group.STAGES
    about = noop(
        "Maps the sunlight, in kWh/m², that each cell of a surface model gets in a year or in a range "
        "of days. Buildings and trees block both the sun and the sky. Give a weather file or monthly means: "
        "without them the sky is always clear, and the result is an upper bound."
    )
    keywords = noop("radiation, insolation, sun, shadow, r.sun, sky view factor, hours of sun, DSM")

    def declare(self) -> Iterator[Any]:
        yield raster_input(
            "DSM",
            noop("Surface model"),
            noop("Heights of the ground, buildings and trees. It should include all that shades the site."),
        )
        yield from sky_parameters()
        yield vector_input(
            "PLANES",
            noop("Roof planes"),
            noop("Cells on these planes take their slope and aspect. Needed for a sparse point cloud."),
            optional=True,
        )
        yield vector_input(
            "ROOFS",
            noop("Compute only within"),
            noop("Polygons, such as footprints. Everything outside them still casts its shadow."),
            optional=True,
            advanced=True,
        )
        yield from group_parameters(IRRADIATION_OPTIONS)
        yield terrain_parameter()
        yield height_unit_parameter()
        yield from output_parameters()

    def compute(self, run: Run) -> None:
        from ..core.solar.shading.choice import map_sky
        from ..core.solar.shading.raster import check_size, irradiation_blocks

        settings, frame = read_group(run, IRRADIATION_OPTIONS), raster_frame(run, "DSM")
        dsm = read_heights(run, "DSM", frame, read_height_unit(run))
        if dsm is None:
            raise InputError(tr("{label} is missing. Choose a layer.").format(label=run.label("DSM")))
        check_size(dsm.grid, run.progress)
        site = site_at(frame.site, dsm)
        sky = with_terrain(run, map_sky(read_sky(run), site, settings, run.progress), frame, dsm.grid.bounds)
        planes, only = _planes(run, frame, dsm), _only(run, frame, dsm)
        with ExitStack() as sinks:
            outputs = open_outputs(run, sinks, dsm.grid, frame, sky, settings)
            for window, values in irradiation_blocks(
                dsm, sky, site, settings, outputs.bands, planes=planes, only=only, progress=run.progress
            ):
                outputs.write(window, values)
            outputs.check_not_empty(run.layer("RasterLayer", "DSM").name())


def _planes(run: Run, frame: Frame, dsm: Raster) -> list[Plane]:
    from ..core.solar.shading.roof_planes import matched_to_surface
    from .support.io.surfaces import read_planes

    planes = read_planes(run, "PLANES", frame)
    if not planes:
        return []
    _check_on_surface(run, "PLANES", [plane.geometry for plane in planes], frame, dsm)
    return matched_to_surface(planes, dsm, frame.site, run.progress.part(0, 0))


def _only(run: Run, frame: Frame, dsm: Raster) -> list[Geometry] | None:
    from ..core.geo.polygons import valid_area
    from .support.io.vectors import read_features

    features = read_features(run, "ROOFS", frame)
    if features is None:
        return None
    areas = [area for area in map(valid_area, run.progress.part(0, 0).each(features.geometries)) if area.area]
    if not areas:
        raise InputError(tr("{name} has no features. Choose another layer.").format(name=features.name))
    _check_on_surface(run, "ROOFS", areas, frame, dsm)
    return areas


def _check_on_surface(run: Run, name: str, polygons: list[Geometry], frame: Frame, dsm: Raster) -> None:
    import shapely

    west, south, east, north = shapely.total_bounds(polygons)
    layer, surface = run.layer("Source", name).sourceName(), run.layer("RasterLayer", "DSM").name()
    check_overlap(layer, (west, south, east, north), surface, dsm.grid.bounds, frame.site)
