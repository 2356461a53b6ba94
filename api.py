"""Heliotect for plain Python. What `__all__` names keeps working in later releases; nothing else need."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, is_dataclass
from enum import Enum
from pathlib import Path
from typing import Any

import numpy as np
from shapely import Geometry

from .core import standalone
from .core.chain.district import Workshop
from .core.chain.result import Building
from .core.chain.rooftop import rooftop_chain
from .core.chain.settings import RooftopSettings
from .core.errors import Cancelled, HeliotectError, InputError
from .core.geometry import scaled
from .core.grid import Bounds
from .core.irradiation.settings import IrradiationSettings
from .core.lidar.cloud import Cloud, CloudPaths
from .core.lidar.settings import SurfaceSettings
from .core.progress import Progress
from .core.pv.module_table import read_modules
from .core.pv.modules import Module
from .core.pv.records import Array, Panel
from .core.pv.settings import LayoutSettings
from .core.report.page import write_page
from .core.report.rooftop import rooftop_report
from .core.roofs.colour.library import ColourLibrary
from .core.roofs.colour.settings import MaskSettings
from .core.roofs.planes.settings import PlaneSettings
from .core.roofs.records import Plane
from .core.roofs.rectangles import Rectangle
from .core.roofs.settings import RectangleSettings, SuitableSettings
from .core.sky.settings import SkySettings
from .core.tiling.folder import RunFolder
from .core.units import HeightUnit

__all__ = [
    "Cancelled",
    "HeliotectError",
    "InputError",
    "IrradiationSettings",
    "LayoutSettings",
    "MaskSettings",
    "Module",
    "PlaneSettings",
    "RectangleSettings",
    "RooftopPotential",
    "RooftopSettings",
    "SuitableSettings",
    "SurfaceSettings",
    "read_modules",
    "rooftop_potential",
]


@dataclass(frozen=True)
class RooftopPotential:
    """Records have the fields of the QGIS layers of the same name, and a shapely `geometry` in `crs`.

    `warnings` are what the log would show, such as that a clear sky gives an upper bound.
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
    progress: Callable[[float], bool | None] | None = None,
) -> RooftopPotential:
    """The whole chain, as the algorithm `rooftoppotential` runs it.

    `point_cloud` is a LAS or LAZ file, a folder of them, or a list. `crs` is needed where they state none,
    and `height_unit` ("metres", "feet" or "us_feet") where they do not state that.
    `footprints` are shapely polygons in the cloud's CRS. `orthophoto` is an 8-bit RGB array, north row
    first, with its (west, south, east, north) in that CRS; `colours` is a library from `roofcolours`.
    The sky is `weather`, a file, else `monthly_ghi` in kWh/m² a day, else clear.
    `report` is the HTML file to write. `tile_folder` keeps finished tiles for a later run, and `client`
    is a Dask client. `progress` gets the finished share, and cancels by returning True.
    """
    warnings: list[str] = []
    log = Progress(progress, on_warning=warnings.append)
    settings = settings or RooftopSettings()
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
    folder = RunFolder(Path(tile_folder) if tile_folder else None)
    try:
        result = rooftop_chain(
            cloud,
            sky,
            settings,
            footprints=footprints,
            photo=standalone.photo_raster(*orthophoto, site) if orthophoto else None,
            colours=ColourLibrary.load(Path(colours)) if colours else None,
            workshop=Workshop(folder, client),
            progress=log,
        )
    finally:
        folder.close()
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
