import math

import pyproj
import pytest

from heliotect.core.base.errors import InputError
from heliotect.core.geo.site import Site


def site_at(crs, longitude, latitude):
    return Site.from_crs(
        crs, *pyproj.Transformer.from_crs(4326, crs, always_xy=True).transform(longitude, latitude)
    )


@pytest.mark.parametrize(
    ("crs", "longitude", "latitude"),
    [
        (25830, -0.36, 39.47),
        (32733, 17.9, -33),
        (5514, 14.4, 50.1),
        (3413, 10, 78),
        (3857, 4.4, 52),
        (2263, -74, 40.7),
    ],
)
def test_north_and_scale_agree_with_proj(crs, longitude, latitude):
    site, factors = site_at(crs, longitude, latitude), pyproj.Proj(crs).get_factors(longitude, latitude)
    unit = pyproj.CRS(crs).axis_info[0].unit_conversion_factor
    assert (site.longitude, site.latitude) == pytest.approx((longitude, latitude), abs=1e-6)
    assert site.convergence == pytest.approx(factors.meridian_convergence, abs=0.01)
    assert site.metres_per_unit == pytest.approx(unit / math.sqrt(factors.areal_scale), rel=0.003)


def test_east_of_a_utm_meridian_the_grid_points_east_of_north():
    expected = math.degrees(math.atan(math.tan(math.radians(3)) * math.sin(math.radians(60))))
    site = site_at(32631, 6, 60)
    assert site.true_azimuth(0) == pytest.approx(expected, abs=0.01)
    assert site.metres_per_unit == 1


@pytest.mark.parametrize(
    ("crs", "x", "y", "cause"),
    [
        ("EPSG:4326", 1, 40, "in degrees"),
        ("EPSG:999999", 0, 0, "not known"),
        ("EPSG:4087", 0, 6e6, "distorts shapes"),
        ("EPSG:25830", 1e12, 1e12, "outside the CRS"),
    ],
)
def test_an_unusable_crs_is_refused(crs, x, y, cause):
    with pytest.raises(InputError, match=cause):
        Site.from_crs(crs, x, y)
