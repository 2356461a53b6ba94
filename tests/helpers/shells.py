"""The published shell case, and a slow, plain ray caster to check the shell's shadows against."""

from dataclasses import replace

import numpy as np
import pvlib
import shapely

from heliotect.core.geo.directions import direction
from heliotect.core.geo.site import Site
from heliotect.core.shell.geometry.mesh import make_mesh
from heliotect.core.shell.geometry.plan import make_plan
from heliotect.core.shell.irradiation.exposure import Exposure
from heliotect.core.shell.irradiation.period import period_irradiation, period_sky
from heliotect.core.shell.settings import Period, ShellSettings, SwarmSettings
from heliotect.core.solar.sky.monthly import mean_day_sky, monthly_sky
from heliotect.core.solar.sky.settings import DiffuseModel

THESIS_SITE = Site(7 + 8 / 60)
THESIS_PLAN = shapely.box(0, 0, 6, 4)
THESIS = ShellSettings(period=Period.SIX_INSTANTS, facets=24)
QUICK = replace(THESIS, swarm=SwarmSettings(particles=8, iterations=3), points_u=4, points_v=4)
CANOPY = shapely.box(0, 0, 12, 8)
L_PLAN = shapely.Polygon([(0, 0), (12, 0), (12, 5), (6, 5), (6, 10), (0, 10)])


def even_year(site=THESIS_SITE, daily=4.0):
    return monthly_sky(site.latitude, [daily] * 12, (), 0.2)


def six_instants():
    return period_sky(even_year(), THESIS_SITE, THESIS)


def exposure_of(outline, facets, sky, site=THESIS_SITE, model=DiffuseModel.REINDL):
    return Exposure(make_mesh(make_plan(outline, site), facets), period_irradiation(sky, site, model))


def on_plane(exposure, tilt, azimuth):
    normal = direction(tilt, azimuth)
    return exposure((10 - exposure.mesh.points @ normal[:2] / normal[2])[:, None])


def tilted_plane(day):
    """The day's kWh/m² on the thesis's plane: tilted 20°, facing 30° west of south."""
    hours = np.arange(0.05, 24, 0.1)
    sky = mean_day_sky(THESIS_SITE.latitude, np.full(240, day), hours, np.full(240, 4.0), 0.1, 0.2)
    return on_plane(exposure_of(THESIS_PLAN, 24, sky), 20, 210).kwh_m2.mean()


def folds(points, depth=0.9):
    """Heights of deep, skew folds with slopes of up to 65°."""
    x, y = points.T
    return 4 + depth * np.sin(2.2 * x + 0.9 * y) + 0.4 * np.cos(1.7 * y)


def ray_cast(corners, sky, *, samples=4, sky_rays=150):
    """kWh/m² on triangles (n, 3, 3), with and without shade: Reindl's terms from pvlib, times the share
    of rays from samples² points of each triangle that hit no other."""
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    normals /= np.linalg.norm(normals, axis=1, keepdims=True)
    tilt = np.degrees(np.arccos(normals[:, 2:]))
    aspect = np.degrees(np.arctan2(normals[:, :1], normals[:, 1:2]))
    terms = pvlib.irradiance.get_total_irradiance(
        *(tilt, aspect, sky.zenith, sky.azimuth, sky.dni, sky.ghi, sky.dhi, sky.dni_extra),
        albedo=sky.albedo,
        model="reindl",
    )
    cos_zenith = np.maximum(np.cos(np.radians(sky.zenith)), 0.01745)
    circumsolar = terms["poa_direct"] * sky.dhi / sky.dni_extra / cos_zenith
    from_sun, from_sky = terms["poa_direct"] + circumsolar, terms["poa_sky_diffuse"] - circumsolar

    suns = _towards(np.radians(sky.zenith), np.radians(sky.azimuth))
    sunlit = np.column_stack([_clear(corners, sun, samples) for sun in suns])
    index = np.arange(sky_rays) + 0.5
    rays = _towards(np.arccos(index / sky_rays), index * np.pi * (3 - np.sqrt(5)))
    weights = np.maximum(normals @ rays.T, 0)
    seen = np.column_stack([_clear(corners, ray, 2) for ray in rays])
    open_sky = (weights * seen).sum(axis=1, keepdims=True) / weights.sum(axis=1, keepdims=True)
    shaded = from_sun * sunlit + (from_sky + terms["poa_ground_diffuse"]) * open_sky
    return shaded @ sky.hours / 1000, terms["poa_global"] @ sky.hours / 1000


def _towards(zenith, azimuth):
    return np.column_stack(
        [np.sin(zenith) * np.sin(azimuth), np.sin(zenith) * np.cos(azimuth), np.cos(zenith)]
    )


def _clear(corners, ray, samples):
    """The share of each triangle's sample points from which the ray meets no triangle."""
    cells = [
        (i + third, j + third)
        for third in (1 / 3, 2 / 3)
        for i in range(samples)
        for j in range(samples)
        if i + j + 2 * third < samples
    ]
    first, edges = corners[:, 0], corners[:, 1:] - corners[:, :1]
    points = (first[:, None] + np.array(cells) / samples @ edges).reshape(-1, 3)
    # Solve point + t ray = first + a edge1 + b edge2, for every point and every triangle.
    inverse = np.linalg.inv(np.concatenate([edges, np.broadcast_to(-ray, (len(corners), 1, 3))], axis=1))
    a, b, t = (points @ column.T - (first * column).sum(axis=1) for column in inverse.transpose(2, 0, 1))
    hit = ((a >= 0) & (b >= 0) & (a + b <= 1) & (t > 1e-7)).any(axis=1)
    return 1 - hit.reshape(len(corners), -1).mean(axis=1)
