"""Where on Earth the work is, and how map coordinates relate to the ground."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from ..base.checks import check_range
from ..base.errors import InputError
from ..base.i18n import tr
from ..base.numbers import number
from .grid import Bounds, overlaps

TROPIC_LATITUDE = 23.44
# NIMA TR8350.2, in metres.
WGS84_RADIUS = 6378137.0
WGS84_ECCENTRICITY_SQUARED = 0.00669437999014
# National grids stay this close to their nominal unit, and surveyors take them at face value.
NOMINAL_SCALE_TOLERANCE = 0.0025
# One scale serves both axes, so a projection may stretch one direction only this much more.
MAX_STRETCH = 0.03
# Within this, north turns by a hundredth of a degree. The shift keeps its edges off those of map sheets.
ANCHOR_M, ANCHOR_SHIFT = 2000.0, 0.185
# Countries stretch one zone over all their land: Norway's reaches 500 km beyond its area of use.
USUAL_OUTSIDE_KM, MAX_OUTSIDE_KM = 550.0, 1500.0
# A district is less than a degree wide, and more than a metre.
MAX_SPAN_DEGREES = 0.5
# A layer that spans more map units than this may have a stray feature, and is placed by its median.
STRAY_SPAN = 200_000


@dataclass(frozen=True)
class Site:
    """Ground metres, core's coordinates, are map coordinates times `metres_per_unit`.

    Their y axis is still the grid's north, whose true azimuth is `convergence`. With no
    `altitude`, in metres, the clear sky looks one up.
    """

    latitude: float
    longitude: float = 0.0
    altitude: float | None = None
    convergence: float = 0.0
    metres_per_unit: float = 1.0

    def __post_init__(self) -> None:
        check_range(tr("The latitude"), self.latitude, -90, 90)
        check_range(tr("The longitude"), self.longitude, -180, 180)

    @property
    def equator_azimuth(self) -> float:
        """Degrees from true north: 180 in the northern hemisphere, else 0."""
        return 180.0 if self.latitude >= 0 else 0.0

    def true_azimuth(self, grid_azimuth: Any) -> Any:
        """Degrees from true north, for degrees from the grid's."""
        return (grid_azimuth + self.convergence) % 360

    def grid_azimuth(self, true_azimuth: Any) -> Any:
        """Degrees from the grid's north, for degrees from true north."""
        return (true_azimuth - self.convergence) % 360

    def at_height(self, typical_height: float) -> Site:
        """With the altitude rounded, so that a cloud and its surface model get the same sky."""
        return replace(self, altitude=50.0 * round(typical_height / 50))

    def moved_to(self, longitude: float, latitude: float) -> Site:
        """The same scale and north, at a place close by."""
        return replace(self, latitude=latitude, longitude=_wrapped(longitude))

    @classmethod
    def from_crs(cls, crs: Any, x: float, y: float) -> Site:
        """The site at a point of a projected CRS. For use outside QGIS, where pyproj is safe."""
        import pyproj

        try:
            source = pyproj.CRS.from_user_input(crs)
        except pyproj.exceptions.CRSError as error:
            raise unknown_crs(str(crs)) from error
        if not source.is_projected:
            raise not_projected(source.name)
        transformer = pyproj.Transformer.from_crs(source, "EPSG:4326", always_xy=True)
        unit = source.axis_info[0].unit_conversion_factor
        return cls.from_projection(transformer.transform, x, y, unit, source.name)

    @classmethod
    def from_projection(
        cls,
        to_lonlat: Callable[[float, float], tuple[float, float]],
        x: float,
        y: float,
        unit: float,
        name: str,
    ) -> Site:
        """Measure scale and north at a point. `unit` is the CRS's nominal unit in metres."""
        step = 10 / unit
        origin, along_x, along_y = to_lonlat(x, y), to_lonlat(x + step, y), to_lonlat(x, y + step)
        if not all(abs(lon) <= 360 and abs(lat) <= 90 for lon, lat in (origin, along_x, along_y)):
            raise outside_crs(name, x, y)
        (xe, xn), (ye, yn) = _east_north(origin, along_x), _east_north(origin, along_y)
        # Any linear map is a scaled turn plus a scaled mirror image; the second is the distortion.
        turn, mirror = math.hypot(xe + yn, ye - xn) / 2, math.hypot(xe - yn, ye + xn) / 2
        if not 2 * mirror < MAX_STRETCH * turn:
            raise InputError(
                tr(
                    "The CRS {name} distorts shapes at this place. Check that it is the data's true CRS, "
                    "and reproject the data to a local one, such as its UTM zone."
                ).format(name=name)
            )
        scale = turn / step
        return cls(
            latitude=origin[1],
            longitude=_wrapped(origin[0]),
            convergence=math.degrees(math.atan2(ye - xn, xe + yn)),
            metres_per_unit=unit if abs(scale / unit - 1) < NOMINAL_SCALE_TOLERANCE else scale,
        )


def anchor(x: float, y: float, unit: float) -> tuple[float, float]:
    """A fixed point nearby to measure a site at, so that the layers of one district share it exactly."""
    step = ANCHOR_M / unit
    return (round(x / step - ANCHOR_SHIFT) + ANCHOR_SHIFT) * step, (
        round(y / step - ANCHOR_SHIFT) + ANCHOR_SHIFT
    ) * step


def check_place(
    name: str,
    point: tuple[float, float],
    lonlat: tuple[float, float],
    area_of_use: Bounds | None,
    span: float = math.inf,
) -> list[str]:
    """Refuse a point that cannot belong to the projected CRS `name`. Returns a warning if it hardly can.

    `area_of_use` is in degrees, and `span` is the data's width in map units.
    """
    kilometres = 0.0 if area_of_use is None else _kilometres_outside(*lonlat, area_of_use)
    values = {"x": point[0], "y": point[1], "name": name, "distance": number(kilometres, 0)}
    if abs(point[0]) <= 180 and abs(point[1]) <= 90 and (kilometres or 0 < span < MAX_SPAN_DEGREES):
        message = tr(
            "The coordinates ({x:.4f}, {y:.4f}) look like degrees or a local drawing, and cannot belong to "
            "the CRS {name}. Give the data's true CRS."
        )
        raise InputError(message.format(**values))
    message = tr(
        "The coordinates ({x:.0f}, {y:.0f}) lie {distance} km outside the area of use of the CRS {name}, so "
        "the sun would be that of another place. Check the CRS, and whether x lacks its zone number."
    )
    if kilometres > MAX_OUTSIDE_KM:
        raise InputError(message.format(**values))
    return [message.format(**values)] if kilometres > USUAL_OUTSIDE_KM else []


def _kilometres_outside(longitude: float, latitude: float, area: Bounds) -> float:
    west, south, east, north = area
    inside = east - west >= 360 or (longitude - west) % 360 <= (east - west) % 360
    aside = 0.0 if inside else min(abs(_wrapped(longitude - edge)) for edge in (west, east))
    degrees = math.hypot(aside * math.cos(math.radians(latitude)), max(south - latitude, latitude - north, 0))
    return math.radians(degrees) * WGS84_RADIUS / 1000


def utm_code(longitude: float, latitude: float) -> str:
    """The EPSG code of a place's UTM zone."""
    return f"EPSG:{(32601 if latitude >= 0 else 32701) + int((longitude + 180) % 360 // 6)}"


def unknown_crs(name: str) -> InputError:
    """The error for a CRS that cannot be resolved."""
    message = tr("The CRS {name} is not known. Give the data's CRS, for example EPSG:25830.")
    return InputError(message.format(name=name[:80]))


def not_projected(name: str) -> InputError:
    """The error for a CRS in degrees."""
    message = tr(
        "The data's CRS, {name}, is in degrees or is not a map projection. "
        "Reproject the data to a projected CRS, such as its UTM zone."
    )
    return InputError(message.format(name=name))


def outside_crs(name: str, x: float, y: float) -> InputError:
    """The error for a point that the CRS cannot place on Earth."""
    message = tr("The point ({x:.0f}, {y:.0f}) lies outside the CRS {name}. Give the data's true CRS.")
    return InputError(message.format(x=x, y=y, name=name))


def _wrapped(longitude: float) -> float:
    return (longitude + 180) % 360 - 180


def _east_north(origin: tuple[float, float], point: tuple[float, float]) -> tuple[float, float]:
    """Metres from one longitude and latitude to another close by."""
    latitude = math.radians(origin[1])
    flattening = 1 - WGS84_ECCENTRICITY_SQUARED * math.sin(latitude) ** 2
    east_radius = WGS84_RADIUS / math.sqrt(flattening) * math.cos(latitude)
    north_radius = WGS84_RADIUS * (1 - WGS84_ECCENTRICITY_SQUARED) / flattening**1.5
    return (
        math.radians(_wrapped(point[0] - origin[0])) * east_radius,
        math.radians(point[1] - origin[1]) * north_radius,
    )


def check_overlap(first_name: str, first: Bounds, second_name: str, second: Bounds, site: Site) -> None:
    """Refuse two inputs that lie apart. Bounds are ground metres; the message has map coordinates."""
    if overlaps(first, second):
        return
    message = tr(
        "{first} and {second} do not overlap: the first covers {first_extent}, the second {second_extent}. "
        "Check that they show the same place and that each has the right CRS."
    )
    first_extent, second_extent = (
        "x {:.0f} … {:.0f}, y {:.0f} … {:.0f}".format(
            *(bounds[i] / site.metres_per_unit for i in (0, 2, 1, 3))
        )
        for bounds in (first, second)
    )
    raise InputError(
        message.format(
            first=first_name, second=second_name, first_extent=first_extent, second_extent=second_extent
        )
    )
