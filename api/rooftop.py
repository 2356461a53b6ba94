"""The rooftop chain for plain Python."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, is_dataclass
from enum import Enum
from pathlib import Path
from typing import Any

import numpy as np
from shapely import Geometry

from ..core.base.progress import Progress
from ..core.geo.grid import Bounds
from ..core.geo.planes import Plane
from ..core.geo.polygons import scaled
from ..core.geo.units import HeightUnit
from ..core.io.lidar.cloud import Cloud, CloudPaths
from ..core.report.page import write_page
from ..core.report.rooftop import rooftop_report
from ..core.rooftop.chain import rooftop_chain
from ..core.rooftop.colour.library.roof_types import ColourLibrary
from ..core.rooftop.district import TileOptions
from ..core.rooftop.layout.records import Array, Panel
from ..core.rooftop.result import Building
from ..core.rooftop.settings import RooftopSettings
from ..core.rooftop.suitable.rectangles import Rectangle
from ..core.solar.sky.settings import SkySettings
from ..core.tiling.folder import RunFolder
from ..core.tiling.workers import Workers
from . import standalone


@dataclass(frozen=True)
class RooftopPotential:
    """Records have the fields of the QGIS layers of the same name, and a shapely `geometry` in `crs`.

    `warnings` are what the log would show, such as that a clear sky gives an upper bound.
    There are `rectangles` only where the panels are laid by them, as under the published rules.
    """

    crs: str
    sky: str
    panel_count: int
    total_kwp: float
    total_kwh: float
    buildings: tuple[Building, ...]
    planes: tuple[Plane, ...]
    suitable: tuple[Plane, ...]
    rectangles: tuple[Rectangle, ...]
    arrays: tuple[Array, ...]
    panels: tuple[Panel, ...]
    warnings: tuple[str, ...]


def rooftop_potential(
    point_cloud: CloudPaths,
    *,
    crs: Any = None,
    height_unit: str = "from_file",
    footprints: Sequence[Geometry | None] | None = None,
    orthophoto: tuple[np.ndarray, Bounds] | None = None,
    colours: str | Path | None = None,
    weather: str | Path | None = None,
    monthly_ghi: Sequence[float] = (),
    monthly_temperature: Sequence[float] = (),
    albedo: float = SkySettings.albedo,
    settings: RooftopSettings | None = None,
    report: str | Path | None = None,
    tile_folder: str | Path | None = None,
    client: Any = None,
    workers: int | None = None,
    progress: Callable[[float], bool | None] | None = None,
) -> RooftopPotential:
    """The whole chain, as the algorithm `rooftoppotential` runs it.

    `point_cloud` is a LAS or LAZ file, a folder of them, or a list. `crs` is needed where they state none,
    and `height_unit` ("metres", "feet" or "us_feet") where they do not state that.
    `footprints` are shapely polygons in the cloud's CRS. `orthophoto` is an 8-bit RGB array, north row
    first, with its (west, south, east, north) in that CRS; `colours` is a library from `roofcolours`.
    The sky is `weather`, a file, else `monthly_ghi` in kWh/m² a day, else clear.
    `report` is the HTML file to write. `tile_folder` keeps finished tiles for a later run, and `client`
    is a Dask client. Without one, `workers` processes share a large area: by default one for each core.
    `progress` gets the finished share, and cancels by returning True.
    """
    warnings: list[str] = []
    log = Progress(progress, on_warning=warnings.append)
    settings = (settings or RooftopSettings()).resolved()
    sky = SkySettings(
        weather=Path(weather) if weather else None,
        monthly_ghi=tuple(map(float, monthly_ghi)),
        monthly_temperature=tuple(map(float, monthly_temperature)),
        albedo=albedo,
    )
    cloud, found = standalone.place(Cloud.open(point_cloud, log.part(0, 0)), crs, HeightUnit(height_unit))
    site = cloud.site
    if footprints is not None:
        footprints = [None if item is None else scaled(item, site.metres_per_unit) for item in footprints]
    tile_options = TileOptions(
        RunFolder(Path(tile_folder) if tile_folder else None), client, workers=Workers(workers)
    )
    try:
        result = rooftop_chain(
            cloud,
            sky,
            settings,
            footprints=footprints,
            photo=standalone.photo_raster(*orthophoto, site) if orthophoto else None,
            colours=ColourLibrary.load(Path(colours)) if colours else None,
            with_irradiation=False,
            with_rectangles=False,
            tile_options=tile_options,
            progress=log,
        )
    finally:
        tile_options.close()
    if report is not None:
        used = [("CRS", found.name), ("albedo", f"{albedo:g}"), *_described(settings)]
        write_page(Path(report), rooftop_report(result, settings.modules, used))

    def mapped(records: Any) -> tuple[Any, ...]:
        return standalone.in_map_units(records, site, found)

    panels = mapped(panel for system in result.systems for panel in system.panels)
    return RooftopPotential(
        crs=found.to_string(),
        sky=result.sky.label,
        panel_count=len(panels),
        total_kwp=sum(system.kwp for system in result.systems),
        total_kwh=sum(system.kwh_year for system in result.systems),
        buildings=mapped(result.buildings),
        planes=mapped(face.whole for face in result.faces),
        suitable=mapped(result.suitable),
        rectangles=mapped(result.rectangles),
        arrays=mapped(array for system in result.systems for array in system.arrays),
        panels=panels,
        warnings=tuple(warnings),
    )


def _described(settings: RooftopSettings) -> Iterator[tuple[str, str]]:
    def shown(value: Any) -> str:
        if isinstance(value, tuple):
            return "; ".join(map(shown, value))
        return str(value.value if isinstance(value, Enum) else value)

    for stage, group in vars(settings).items():
        if is_dataclass(group):
            yield from ((f"{stage}.{name}", shown(value)) for name, value in vars(group).items())
        elif stage == "rules":
            yield stage, shown(group)
