"""The outlines and the roof planes of a district, tile by tile."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import shapely
from shapely import Geometry

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import Progress
from ...geo.grid import Bounds, grown, overlaps
from ...geo.planes import Plane
from ...geo.polygons import bounds_of, polygons_of
from ...geo.site import Site
from ...geo.solids import SolidRoofs
from ...io.lidar.points import BUILDING
from ...io.lidar.survey import Survey, SurveyIndex
from ...tiling.codec import digest
from ...tiling.tiles import Tile, by_tile
from ..classify.stage import ROUGH, classified, needs_classes
from ..district import District
from ..records import Face, Footprint, clear_planes_of
from ..status import Status
from .area import near_area, neighbourhood, tiles_near_area, touching
from .city import city_footprints, city_roofs
from .find import CONTEXT_M, find_planes
from .outlines.clusters import outline_tile
from .outlines.footprints import clean_footprints
from .roof import House, Roof, house_by_house
from .rough import without_rough_cells
from .settings import AttachedHouses, PlaneSettings

# A building is analysed whole. This is a square kilometre at 20 points/m².
MAX_BUILDING_POINTS = 20_000_000


@dataclass(frozen=True)
class DistrictRoofs:
    """Every building in order, the tile of each that the cloud reaches, and all their faces.

    `planes` are the parts of the faces that are clear of obstacles. `neighbours` are those of the buildings
    just outside the area, which only cast shade.
    """

    footprints: list[Footprint]
    statuses: dict[int, Status]
    owners: dict[int, Tile]
    faces: list[Face]
    planes: list[Plane]
    neighbours: list[Plane] = field(default_factory=list)


def roof_planes(
    district: District,
    drawn: Sequence[Geometry | None] | None,
    settings: PlaneSettings,
    progress: Progress,
    *,
    with_neighbours: bool = False,
) -> DistrictRoofs:
    """Within the footprints that were `drawn`, or else the city model's or outlines of the roof points.

    `with_neighbours` also finds the planes just outside an area, without which its irradiation is not
    exactly that of a full run.
    """
    survey, area = district.survey, district.sources.area
    if district.city is None and needs_classes(district, settings.roof_classes, drawn is not None):
        survey = classified(district, settings.roof_classes, progress.part(0, 0.3))
        settings, progress = replace(settings, roof_classes=(BUILDING,)), progress.part(0.3, 1)
    if drawn is not None:
        footprints = _cleaned(district, drawn, progress.part(0, 0.05))
        settings = replace(settings, attached_houses=AttachedHouses.TOGETHER)
    elif district.city is not None:
        footprints = city_footprints(district.city, progress.part(0, 0.2))
    else:
        footprints = _outlined(district, survey, settings, with_neighbours, progress.part(0, 0.2))
    if area is not None:
        footprints = near_area(district, footprints, area, with_neighbours, progress)
    progress = progress.part(0.2 if drawn is None else 0.05, 1)
    if district.city is not None:
        found = _from_city(district, district.city, footprints, drawn is not None, settings, progress)
    else:
        found = _from_points(district, survey, footprints, settings, progress)
    return found if area is None else _within(found, area)


def _from_points(
    district: District,
    survey: Survey,
    footprints: list[Footprint],
    settings: PlaneSettings,
    progress: Progress,
) -> DistrictRoofs:
    progress.info(tr("Finding the roof planes of {count:,} buildings.").format(count=len(footprints)))
    usable = [footprint for footprint in footprints if not footprint.geometry.is_empty]
    statuses = {footprint.building_id: footprint.status for footprint in footprints}
    reached, index = [], survey.index
    for item in progress.part(0, 0).each(usable):
        if not overlaps(item.geometry.bounds, index.bounds):
            statuses[item.building_id] = Status.OUTSIDE_CLOUD
        elif _too_large(item, index, progress):
            statuses[item.building_id] = Status.FAILED
        else:
            reached.append(item)
    owners = district.tiling.owners(reached)
    tiles = by_tile(reached, owners)
    roofs = district.records(
        "planes",
        _planes_of_tile,
        tiles,
        lambda tile: {
            "survey": survey,
            "footprints": tiles[tile],
            "cells": district.sources.surface is not None,
        },
        {"site": district.site, "settings": settings},
        progress,
        kinds=(Roof, House, Face, Plane, Status),
        also=_digest(reached),
    )
    if any(roof.houses for roof in roofs):
        found = {key: Roof(key, status) for key, status in statuses.items()}
        found.update({roof.building_id: roof for roof in roofs})
        footprints, roofs = house_by_house(footprints, [found[item.building_id] for item in footprints])
        statuses = {}
        owners = district.tiling.owners([item for item in footprints if not item.geometry.is_empty])
    return _gathered(district, footprints, statuses, owners, roofs, progress)


def _from_city(
    district: District,
    city: SolidRoofs,
    footprints: list[Footprint],
    drawn: bool,
    settings: PlaneSettings,
    progress: Progress,
) -> DistrictRoofs:
    usable = [footprint for footprint in footprints if not footprint.geometry.is_empty]
    owners, tree = district.tiling.owners(usable), shapely.STRtree([plane.geometry for plane in city.planes])
    tiles = by_tile(usable, owners)

    def own(tile: Tile) -> dict[str, Any]:
        near = [city.planes[index] for index in np.unique(tree.query([f.geometry for f in tiles[tile]])[1])]
        feet = {p.building_id: city.feet[p.building_id] for p in near if p.building_id in city.feet}
        return {"city": SolidRoofs(near, feet), "footprints": tiles[tile]}

    shared = {"drawn": drawn, "site": district.site, "settings": settings}
    kinds = Roof, Face, Plane, Status
    roofs = district.records(
        "planes", city_roofs, tiles, own, shared, progress, kinds=kinds, also=_digest(usable)
    )
    statuses = {footprint.building_id: footprint.status for footprint in footprints}
    return _gathered(district, footprints, statuses, owners, roofs, progress)


def _digest(footprints: Sequence[Footprint]) -> str:
    return digest(
        f"{item.building_id} {item.status.value}".encode() + item.geometry.wkb for item in footprints
    )


def _gathered(
    district: District,
    footprints: list[Footprint],
    statuses: dict[int, Status],
    owners: dict[int, Tile],
    roofs: list[Roof],
    progress: Progress,
) -> DistrictRoofs:
    roofs.sort(key=lambda roof: roof.building_id)
    statuses.update({roof.building_id: roof.status for roof in roofs})
    found = ((face, roof.building_id) for roof in progress.part(1, 1).each(roofs) for face in roof.faces)
    faces = [face.numbered(number, building) for number, (face, building) in enumerate(found, 1)]
    planes = clear_planes_of(faces, district.site, progress.part(1, 1))
    return DistrictRoofs(footprints, statuses, owners, faces, planes)


def _within(roofs: DistrictRoofs, area: Geometry) -> DistrictRoofs:
    footprints = touching(roofs.footprints, area)
    statuses = {item.building_id: roofs.statuses[item.building_id] for item in footprints}
    return DistrictRoofs(
        footprints,
        statuses,
        {key: tile for key, tile in roofs.owners.items() if key in statuses},
        [face for face in roofs.faces if face.whole.building_id in statuses],
        [plane for plane in roofs.planes if plane.building_id in statuses],
        [plane for plane in roofs.planes if plane.building_id not in statuses],
    )


def box_around(footprints: Sequence[Footprint], margin: float) -> Bounds:
    """The bounds of the footprints, with `margin` metres more."""
    return grown(bounds_of(item.geometry for item in footprints), margin)


def _cleaned(district: District, drawn: Sequence[Geometry | None], progress: Progress) -> list[Footprint]:
    footprints = clean_footprints(drawn, progress)
    usable = [footprint for footprint in footprints if not footprint.geometry.is_empty]
    if not usable:
        raise InputError(tr("The footprints hold no usable polygon. Choose another layer, or none."))
    district.check_overlap(tr("the footprints"), box_around(usable, 0))
    return footprints


def _outlined(
    district: District, survey: Survey, settings: PlaneSettings, with_neighbours: bool, progress: Progress
) -> list[Footprint]:
    found = dict(survey.index.class_counts)
    if not found.keys() & set(settings.roof_classes):
        message = tr(
            "{file} has no building points (class {wanted}); its classes are {found}. "
            "Add footprints, or name the class that holds the roofs."
        )
        wanted = ", ".join(f"{code:g}" for code in settings.roof_classes)
        raise InputError(message.format(file=district.name, wanted=wanted, found=", ".join(map(str, found))))
    progress.info(tr("Outlining the buildings from their points."))

    def outlined(progress: Progress, **where: Geometry) -> list[Geometry]:
        return district.records(
            "outlines",
            outline_tile,
            tiles_near_area(district),
            lambda tile: {"survey": survey, "tiling": district.tiling, "tile": tile, **where},
            {"settings": settings},
            progress,
            also=digest(shape.wkb for shape in where.values()) if where else None,
        )

    if (area := district.sources.area) is None:
        outlines = outlined(progress)
    else:
        outlines = outlined(progress.part(0, 0.6), near=area)
        if with_neighbours and (chosen := [outline for outline in outlines if outline.intersects(area)]):
            outlines += outlined(progress.part(0.6, 1), near=neighbourhood(district, chosen), done=area)
    # From north to south, so that the numbers do not depend on the tiles.
    outlines.sort(key=lambda outline: (-outline.bounds[3], outline.bounds[0]))
    # Outlines of neighbouring clusters may touch once they are straightened.
    return clean_footprints(outlines, progress.part(1, 1))


def _areas(footprint: Footprint) -> list[Bounds]:
    """Where its points are read: part by part, since one feature's parts may lie a town apart."""
    return [grown(part.bounds, CONTEXT_M) for part in polygons_of(footprint.geometry)]


def _too_large(footprint: Footprint, index: SurveyIndex, progress: Progress) -> bool:
    west, south, east, north = index.bounds
    boxes = np.clip(_areas(footprint), (west, south) * 2, (east, north) * 2)
    count = index.density * (boxes[:, 2:] - boxes[:, :2]).prod(axis=1).sum()
    if min(count, index.count) <= MAX_BUILDING_POINTS:
        return False
    message = tr(
        "Building {id} spans more than the limit of {limit:,} points, and is left out. "
        "If it is a district or a plot, use the footprints of its buildings."
    )
    progress.warn(message.format(id=footprint.building_id, limit=MAX_BUILDING_POINTS))
    return True


def _planes_of_tile(
    survey: Survey,
    footprints: Sequence[Footprint],
    cells: bool,
    site: Site,
    settings: PlaneSettings,
    progress: Progress,
) -> list[Roof]:
    areas = [area for footprint in footprints for area in _areas(footprint)]
    points = survey.points(areas, progress.part(0, 0.02))
    if not cells:
        return find_planes(points, footprints, site, settings, progress.part(0.02, 1))
    roofs = find_planes(
        points, footprints, site, replace(settings, roof_classes=(BUILDING, ROUGH)), progress.part(0.02, 0.9)
    )
    rough = points[points.classification == ROUGH]
    return without_rough_cells(roofs, rough, survey.spacing, settings, progress.part(0.9, 1))
