"""Slow, plain references for irradiation: pvlib hour by hour, and a ray for each hour and patch of sky."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
import pvlib
from scipy.ndimage import map_coordinates

ALBEDO = 0.2
# Degrees of sky that the horizon's brightening fills.
BAND = 6.5
RAYS_PER_HOUR = 4
GOLDEN = (5**0.5 - 1) / 2


@dataclass(frozen=True)
class Hours:
    """A weather file as pvlib reads it, with the sun where it stands at each row's time."""

    latitude: float
    longitude: float
    table: pd.DataFrame
    rays: np.ndarray

    def on_plane(self, tilt, azimuth):
        """kWh/m² a year on an unshaded plane."""
        t = self.table
        light = pvlib.irradiance.get_total_irradiance(
            tilt, azimuth, t.zenith, t.azimuth, t.dni, t.ghi, t.dhi, t.extra, albedo=ALBEDO, model="perez"
        )
        return light["poa_global"].sum() / 1000


def read_hours(path, late_minutes=0):
    """An EPW of hour-ending means, a TMY3, or a PVGIS CSV."""
    if path.suffix == ".epw":
        with open(path, encoding="latin-1") as file:
            table, place = pvlib.iotools.read_epw(file)
        minutes = 30
    elif path.name.startswith("tmy_"):
        table, meta = pvlib.iotools.read_pvgis_tmy(path, map_variables=True)
        place = meta["inputs"]
        minutes = 60 * place.get("irradiance time offset", 0)
    else:
        table, place = pvlib.iotools.read_tmy3(path, map_variables=True)
        minutes = -30
    times = table.index + pd.Timedelta(minutes=minutes + late_minutes)
    sun = pvlib.solarposition.get_solarposition(times, place["latitude"], place["longitude"])
    # Rays at the same minute of every hour would draw bands, so each day casts at other minutes.
    minute = np.arange(len(times)) // 24 * GOLDEN + np.arange(RAYS_PER_HOUR)[:, None] / RAYS_PER_HOUR
    rays = []
    for share in minute % 1 - 0.5:
        moments = times + pd.to_timedelta(share, unit="h")
        seen = pvlib.solarposition.ephemeris(moments, place["latitude"], place["longitude"])
        rays.append(unit(np.minimum(seen.zenith.to_numpy(), 89.5), seen.azimuth.to_numpy()))
    table = table[["ghi", "dni", "dhi"]].reset_index(drop=True)
    table = table.assign(
        zenith=sun.apparent_zenith.to_numpy(),
        azimuth=sun.azimuth.to_numpy(),
        extra=np.asarray(pvlib.irradiance.get_extra_radiation(times)),
    )
    return Hours(place["latitude"], place["longitude"], table, np.array(rays))


def unit(zenith, azimuth):
    zenith, azimuth = np.broadcast_arrays(np.radians(zenith), np.radians(azimuth))
    return np.stack([np.sin(zenith) * np.sin(azimuth), np.sin(zenith) * np.cos(azimuth), np.cos(zenith)], -1)


def clears_surface(heights, cell, row, column, rays):
    """Whether rays from a cell's centre clear the surface beyond that cell, bilinear between centres."""
    level = np.hypot(rays[:, 0], rays[:, 1])
    right, down, climb = rays[:, 0] / level, -rays[:, 1] / level, rays[:, 2] / level * cell
    clear, flying = np.ones(len(rays), bool), np.arange(len(rays))
    start, top, first = heights[row, column], heights.max(), 1.0
    while len(flying):
        stride = min(max(first / 25, 0.1), 1.0)
        cells = first + stride * np.arange(8)[:, None]
        r, c, z = row + cells * down[flying], column + cells * right[flying], start + cells * climb[flying]
        ground = map_coordinates(heights, [r, c], order=1, cval=-1e9)
        hit = (ground > z + 1e-4).any(axis=0)
        clear[flying[hit]] = False
        flying = flying[~hit & (z[-1] < top) & (ground[-1] > -1e8)]
        first += 8 * stride
    return clear


def clears_walls(walls, height, rays):
    """Whether rays from a floor clear endless walls, each given by its azimuth and its distance."""
    clear = np.ones(len(rays), bool)
    for azimuth, distance in walls:
        clear &= rays[:, 2] * distance > height * (rays @ unit(90, azimuth))
    return clear


def cast_year(hours, clears, tilt=0.0, azimuth=180.0, fineness=RAYS_PER_HOUR):
    """kWh/m² a year at one point. `clears(rays)` says which reach the sky; `fineness` is rays an hour."""
    t = hours.table[(hours.table.zenith < 90) & (hours.table.ghi > 0)]
    zenith, bearing, ghi, dni, dhi, extra = (
        t[name].to_numpy() for name in ("zenith", "azimuth", "ghi", "dni", "dhi", "extra")
    )
    mass = pvlib.atmosphere.get_relative_airmass(zenith)
    parts = pvlib.irradiance.perez(
        tilt, azimuth, dhi, dni, extra, zenith, bearing, mass, return_components=True
    )
    parts = {name.removeprefix("poa_"): np.nan_to_num(part) for name, part in parts.items()}
    normal, sun = unit(tilt, azimuth), unit(zenith, bearing)

    def passing(rays, energy):
        return energy[energy > 0] @ clears(rays[energy > 0])

    def open_share(rays):
        weights = np.maximum(rays @ normal, 0)
        return passing(rays, weights) / weights.sum()

    count = 1000 * fineness
    spiral, turns = (np.arange(count) + 0.5) / count, np.arange(count) * 360 * GOLDEN
    dome, band = (
        unit(np.degrees(np.arccos(spiral)), turns),
        unit(90 - BAND * spiral[::10], turns[: count // 10]),
    )
    direct = dni * np.maximum(sun @ normal, 0) + parts["circumsolar"]
    total = (
        np.mean([passing(rays[t.index], direct) for rays in hours.rays[:fineness]])
        + parts["isotropic"].sum() * open_share(dome)
        + parts["horizon"].sum() * open_share(band)
        + ALBEDO * ghi.sum() * (1 - normal[2]) / 2 * open_share(dome)
    )
    return total / 1000
