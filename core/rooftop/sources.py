"""What a district's roofs and shade come from: a point cloud, a surface model or a city model."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Union

import numpy as np
import shapely
from shapely import Geometry

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.ids import as_id
from ..base.progress import Progress
from ..geo.grid import Bounds, Raster, grown, hull
from ..geo.polygons import bounds_of, enclosed, valid_area
from ..geo.site import Site, check_overlap
from ..geo.solids import SolidRoofs, has_heights, roofs_of
from ..io.features import Features
from ..io.lidar.cloud import PlacedCloud
from ..io.lidar.reading import Selection
from ..io.lidar.survey import nothing_near_area

# The fields that say which building a face belongs to: ours, CityGML's, and the Dutch and Swiss registers'.
ID_FIELDS = ("building_id", "building_i", "gml_parent_id", "parent_id", "bag_id", "identificatie", "egid")
# Metres that a building whose outline is not known yet may reach beyond the area.
UNKNOWN_BUILDING_M = 150.0
# Metres read beyond the shadow distance, for filling gaps; and at least, for finding the ground.
GAP_MARGIN_M, MIN_MARGIN_M = 50.0, 150.0


@dataclass(frozen=True)
class SurfaceRaster:
    """A user's surface model, in metres. `doubts` are those of `geo.heights.doubts_about`."""

    name: str
    heights: Raster
    doubts: tuple[str, ...] = ()


@dataclass(frozen=True)
class CityModel:
    """Buildings as polygons in 3D, in ground metres, and each feature's attributes if there are any."""

    name: str
    geometries: Sequence[Geometry | None]
    attributes: Sequence[Mapping[str, Any]] = ()

    def __post_init__(self) -> None:
        if not any(map(has_heights, self.geometries)):
            message = tr(
                "{name} has no polygons with heights, so it is no city model. "
                "Give it as footprints, beside a point cloud or a surface model."
            )
            raise InputError(message.format(name=self.name))

    def roofs(self, site: Site, within: Bounds | None, progress: Progress) -> SolidRoofs:
        """The roofs of all the features, or of those that reach `within`."""
        shapes = np.array([item if has_heights(item) else None for item in self.geometries], object)
        if within is not None:
            shapes[~shapely.intersects(shapely.envelope(shapes), shapely.box(*within))] = None
            if shapely.is_missing(shapes).all():
                raise nothing_near_area(self.name)
        keys = [_building_of(row) for row in self.attributes] or [None] * len(shapes)
        found = roofs_of(shapes.tolist(), keys, site, progress, always_join=True)
        if not found.planes:
            message = tr("{name} has walls or floors, but no roofs. Choose the layer that holds the roofs.")
            raise InputError(message.format(name=self.name))
        return found


@dataclass(frozen=True)
class Sources:
    """The roofs are the `city` model's, else found in the `cloud` or the `surface`. All of them cast shade.

    With an `area`, in ground metres as all else, only the buildings that touch it are designed.
    """

    site: Site
    cloud: PlacedCloud | None = None
    surface: SurfaceRaster | None = None
    city: CityModel | None = None
    area: Geometry | None = None

    def __post_init__(self) -> None:
        if self.cloud is not None and self.surface is not None:
            raise InputError(tr("Give a point cloud or a surface model, not both. The cloud shows more."))
        if self.city is None and self._survey is None:
            raise no_source()
        if self.city is not None and (survey := self._survey) is not None:
            check_overlap(self.city.name, _bounds(self.city.geometries), *survey, self.site)
        if self.area is not None:
            object.__setattr__(self, "area", valid_area(enclosed(self.area)))
            if self.area.is_empty:
                raise InputError(tr("The area holds no polygon. Draw one, select one, or leave it empty."))
            # A cloud's header may understate its extent.
            if self.cloud is None or all(header.sure_bounds for header in self.cloud.cloud.headers):
                check_overlap(*self._main, tr("the area"), self.area.bounds, self.site)

    @classmethod
    def of(cls, source: Source) -> Sources:
        """The same, or those of a cloud alone."""
        return source if isinstance(source, Sources) else cls(source.site, cloud=source)

    @classmethod
    def with_layers(
        cls,
        site: Site,
        cloud: PlacedCloud | None,
        surface: SurfaceRaster | None,
        city: Features | None,
        area: Features | None,
    ) -> Sources:
        """With the city model and the area as a front has read them."""
        model = None if city is None else CityModel(city.name, city.geometries, city.attributes)
        whole = area and shapely.union_all([valid_area(enclosed(item)) for item in area.geometries])
        return cls(site, cloud, surface, model, whole)

    @property
    def name(self) -> str:
        """Of the source that the roofs come from."""
        return self._main[0]

    def selection(
        self, footprints: Sequence[Geometry | None] | None, roof_classes: tuple[int, ...], reach: float
    ) -> Selection:
        """What must be read for the area's buildings, and for the shade from up to `reach` metres away."""
        if self.area is None:
            return Selection(roof_classes)
        known = footprints if footprints is not None else self.city.geometries if self.city else []
        boxes = shapely.envelope(np.array(known, object))
        near = hull([self.area.bounds, *shapely.bounds(boxes[shapely.intersects(boxes, self.area)]).tolist()])
        margin = max(reach + GAP_MARGIN_M, MIN_MARGIN_M) + (UNKNOWN_BUILDING_M if footprints is None else 0)
        return Selection(roof_classes, grown(near, margin))

    @property
    def _survey(self) -> tuple[str, Bounds] | None:
        if self.cloud is not None:
            west, south, east, north = (edge * self.site.metres_per_unit for edge in self.cloud.cloud.bounds)
            return self.cloud.cloud.name, (west, south, east, north)
        return None if self.surface is None else (self.surface.name, self.surface.heights.grid.bounds)

    @property
    def _main(self) -> tuple[str, Bounds]:
        found = self._survey if self.city is None else (self.city.name, _bounds(self.city.geometries))
        if found is None:
            raise no_source()
        return found


Source = Union[Sources, PlacedCloud]


def no_source() -> InputError:
    """The error for a job without any of the three."""
    message = tr("There is nothing to find roofs in. Give a point cloud, a surface model or a city model.")
    return InputError(message)


def _bounds(geometries: Sequence[Geometry | None]) -> Bounds:
    return bounds_of(item for item in geometries if item is not None)


def _building_of(attributes: Mapping[str, Any]) -> object:
    row = {key.lower(): value for key, value in attributes.items() if value not in (None, "")}
    # A building of CityJSON is whole, even if it has one face.
    return next((as_id(row[key]) for key in ("city_id", *ID_FIELDS) if key in row), None)
