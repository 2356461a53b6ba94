"""The CRS that a job works in, and its link to core's ground metres. The plugin asks QGIS instead."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import numpy as np
import pyproj
import shapely

from ...core.base.checks import check_range, is_number, wrong_value
from ...core.base.errors import InputError
from ...core.base.i18n import tr
from ...core.base.progress import Progress
from ...core.geo.site import Site, anchor, check_place, not_projected, outside_crs, unknown_crs, utm_code
from ...core.geo.units import height_unit_of
from ..arguments import about, is_blank

DEGREES = pyproj.CRS("EPSG:4326")


@dataclass(frozen=True)
class Frame:
    """Outputs are in `crs`, and inputs that state none are in `stated`. `middle` is in map coordinates."""

    crs: pyproj.CRS
    site: Site
    middle: tuple[float, float]
    stated: pyproj.CRS

    def lonlat(self, x: float, y: float) -> tuple[float, float]:
        """Of a point in map coordinates."""
        return lonlat(self.crs, x, y)

    def to_ground(self, shapes: Any, crs: pyproj.CRS | None, up: float | None = None) -> np.ndarray:
        """`up` is metres per unit of Z, if not the CRS's. A shape that cannot be projected becomes None."""
        crs, unit = crs or self.stated, self.site.metres_per_unit
        moved = _moved(shapes, transformer(horizontal(crs), self.crs), unit, up or height_unit(crs))
        lost = np.isinf(shapely.bounds(moved)).any(axis=1) | shapely.is_empty(moved)
        return np.where(lost, np.array(None), moved)

    def to_map(self, shapes: Any) -> np.ndarray:
        """From ground metres."""
        return _moved(shapes, None, 1 / self.site.metres_per_unit, 1 / crs_unit(self.crs))


def given_crs(value: Any) -> pyproj.CRS | None:
    """From the argument `crs`: anything that pyproj reads, or None."""
    with about("crs"):
        try:
            return None if is_blank(value) else pyproj.CRS.from_user_input(value)
        except (pyproj.exceptions.CRSError, TypeError, ValueError) as error:
            raise unknown_crs(str(value)) from error


def no_crs(name: str) -> InputError:
    return InputError(tr("{name} states no CRS. Give it as crs, for example EPSG:25830.").format(name=name))


def horizontal(crs: pyproj.CRS) -> pyproj.CRS:
    crs = crs.sub_crs_list[0] if crs.is_compound else crs
    return crs.source_crs if crs.is_bound and crs.source_crs else crs


def crs_unit(crs: pyproj.CRS) -> float:
    """In metres; 1 for a CRS in degrees, whose heights are metres."""
    return 1.0 if crs.is_geographic else crs.axis_info[0].unit_conversion_factor


def height_unit(crs: pyproj.CRS) -> float:
    return height_unit_of(crs.to_wkt()) or crs_unit(crs)


@lru_cache(maxsize=16)
def transformer(source: pyproj.CRS, target: pyproj.CRS) -> pyproj.Transformer | None:
    """None between equals."""
    try:
        return None if source == target else pyproj.Transformer.from_crs(source, target, always_xy=True)
    except pyproj.exceptions.ProjError as error:
        raise unknown_crs(source.name) from error


def lonlat(crs: pyproj.CRS, x: float, y: float) -> tuple[float, float]:
    to_degrees = transformer(horizontal(crs), DEGREES)
    longitude, latitude = to_degrees.transform(x, y) if to_degrees else (x, y)
    if not (abs(latitude) <= 90 and abs(longitude) <= 360):
        raise outside_crs(crs.name, x, y)
    return longitude, latitude


def frame_at(crs: pyproj.CRS, x: float, y: float, span: float, progress: Progress) -> Frame:
    """Work in this CRS, around this point of data `span` wide. For data that is not reprojected."""
    if not horizontal(crs).is_projected:
        raise not_projected(crs.name)
    _check_place(crs, x, y, span, progress)
    return _anchored(crs, x, y)


def frame_near(crs: pyproj.CRS, x: float, y: float, span: float, progress: Progress) -> Frame:
    """The same, but in the point's UTM zone where the CRS is in degrees or distorts."""
    if horizontal(crs).is_projected:
        _check_place(crs, x, y, span, progress)
        with suppress(InputError):
            return _anchored(crs, x, y)
    return replace(_utm_frame(*lonlat(crs, x, y)), stated=crs)


def located(value: Any) -> tuple[Frame, float, float]:
    """From the argument `location`: its UTM zone, and the point in ground metres."""
    if not (isinstance(value, (tuple, list)) and len(value) == 2 and all(map(is_number, value))):
        raise wrong_value("location", value, tr("a longitude and a latitude in degrees"))
    with about("location"):
        check_range(tr("The longitude"), value[0], -180, 180)
        check_range(tr("The latitude"), value[1], -90, 90)
    frame = _utm_frame(*value)
    return frame, frame.middle[0] * frame.site.metres_per_unit, frame.middle[1] * frame.site.metres_per_unit


def _utm_frame(longitude: float, latitude: float) -> Frame:
    crs = pyproj.CRS(utm_code(longitude, latitude))
    middle = pyproj.Transformer.from_crs(DEGREES, crs, always_xy=True).transform(longitude, latitude)
    return Frame(crs, Site.from_crs(crs, *middle), middle, crs)


def _anchored(crs: pyproj.CRS, x: float, y: float) -> Frame:
    flat = horizontal(crs)
    return Frame(flat, Site.from_crs(flat, *anchor(x, y, crs_unit(flat))), (x, y), crs)


def _check_place(crs: pyproj.CRS, x: float, y: float, span: float, progress: Progress) -> None:
    flat = horizontal(crs)
    code = flat.to_epsg()
    area = (pyproj.CRS.from_epsg(code) if code else flat).area_of_use
    for warning in check_place(flat.name, (x, y), lonlat(flat, x, y), area and area.bounds, span or math.inf):
        progress.warn(warning)


def _moved(shapes: Any, projection: pyproj.Transformer | None, across: float, up: float) -> np.ndarray:
    moved = np.empty(len(shapes), object)
    moved[:] = shapes
    if projection is None and across == up == 1:
        return moved

    def move(points: np.ndarray) -> np.ndarray:
        x, y = projection.transform(*points.T[:2]) if projection else points.T[:2]
        return np.column_stack([x * across, y * across, *(points.T[2:] * up)])

    for has_z in (False, True):
        chosen = shapely.has_z(moved) == has_z
        moved[chosen] = shapely.transform(moved[chosen], move, include_z=has_z)
    return moved
