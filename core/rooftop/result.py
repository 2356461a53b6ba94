"""What the chain found, building by building."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from shapely import Geometry

from ..base.i18n import tr
from ..base.numbers import number
from ..base.progress import Progress
from ..geo.grid import Raster
from ..geo.planes import Plane
from ..solar.sky.series import Sky
from .district import District
from .economics.records import Appraisal
from .layout.records import System
from .planes.city import city_caveats
from .planes.stage import DistrictRoofs
from .records import Face
from .settings import RooftopSettings
from .status import STATUS_LABELS, Status
from .suitable.rectangles import Rectangle

NO_ENERGY = (0.0,) * 12

# Below this, a chimney of half a square metre is likely to get no point, and chance decides small faces.
SPARSE_PER_M2 = 2.0


@dataclass(frozen=True)
class Building:
    """Areas are measured on the slope. A building without panels has a `status` that says why."""

    building_id: int
    status: Status
    roof_m2: float
    usable_m2: float
    panels: int
    kwp: float
    kwh_year: float
    monthly_kwh: tuple[float, ...]
    geometry: Geometry


@dataclass(frozen=True)
class Rooftops:
    """The rasters are read from the district's folder, so they last as long as that does."""

    district: District
    sky: Sky
    dsm: Raster
    irradiation: Raster | None
    faces: list[Face]
    planes: list[Plane]
    suitable: list[Plane]
    funnel: tuple[float, ...]
    rectangles: list[Rectangle]
    systems: list[System]
    buildings: list[Building]
    caveats: list[str]
    settings: RooftopSettings
    appraisal: Appraisal | None = None


def buildings_of(
    roofs: DistrictRoofs, suitable: Sequence[Plane], systems: Sequence[System]
) -> list[Building]:
    """One record for each footprint, in order."""
    roof_area, usable_area = area_by_building(face.whole for face in roofs.faces), area_by_building(suitable)
    system_of = {system.building_id: system for system in systems}
    buildings = []
    for footprint in roofs.footprints:
        key = footprint.building_id
        status, system = roofs.statuses[key], system_of.get(key)
        if system is not None:
            status = status if system.status is Status.OK else system.status
        elif roof_area[key]:
            status = Status.TOO_SMALL if usable_area[key] else Status.NOT_SUITABLE
        buildings.append(
            Building(
                building_id=key,
                status=status,
                roof_m2=roof_area[key],
                usable_m2=usable_area[key],
                panels=len(system.panels) if system else 0,
                kwp=system.kwp if system else 0.0,
                kwh_year=system.kwh_year if system else 0.0,
                monthly_kwh=tuple(system.monthly_kwh) if system else NO_ENERGY,
                geometry=footprint.geometry,
            )
        )
    return buildings


def area_by_building(planes: Iterable[Plane]) -> defaultdict[int, float]:
    """m² on the slope, by `building_id`."""
    areas: defaultdict[int, float] = defaultdict(float)
    for plane in planes:
        areas[plane.building_id] += plane.area_m2
    return areas


def caveats_of(district: District, *, has_photo: bool) -> list[str]:
    """What a reader must know of the sources before quoting the totals."""
    if district.city is not None:
        return list(city_caveats(district, district.city, has_photo=has_photo))
    if district.survey.index.density >= SPARSE_PER_M2:
        return []
    unsteady = tr(
        "The survey is so coarse that one building's panels can be off by well over 10 %. Quote totals only."
    )
    return [unsteady] if has_photo else [_missed_obstacles(district), unsteady]


def _missed_obstacles(district: District) -> str:
    if (surface := district.sources.surface) is not None:
        message = tr(
            "With cells of {size} m the surface model misses most chimneys and vents, so some panels will "
            "not fit. Add an orthophoto to find them."
        )
        return message.format(size=number(surface.heights.grid.dx, 1))
    message = tr(
        "With {density} points per m² the cloud misses most chimneys and vents, so some panels will not fit. "
        "Add an orthophoto to find them."
    )
    return message.format(density=number(district.survey.index.density, 1))


def log_statuses(statuses: Iterable[Status], progress: Progress) -> None:
    """Log how many buildings have each status."""
    for status, count in Counter(statuses).most_common():
        say = progress.warn if status in (Status.UNCLASSIFIED, Status.FAILED) else progress.info
        say(tr("Buildings: {count:,} × {status}").format(count=count, status=tr(STATUS_LABELS[status])))
