"""A building's light as many equal parcels, so that a shadow is a set of bits and a union is an OR.

Each ray in plan carries eight parcels, one byte, that arrive at different heights and elevations.
It trades the exactness of `facades.rays` for shadows that can be stored and joined, thousands a second.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.progress import Progress
from ...base.ragged import first_rows
from ..facades.blocks import Solid
from ..facades.rays import TOUCHING, ShadingWalls, find_horizons
from ..facades.sectors import TANGENTS, SectorIrradiation
from ..facades.shading import GOLDEN, roof_points, sector_batches
from ..facades.walls import Strips

PER_RAY = 8
QUANTILES = 1024
CHUNK = 500_000  # pairs of a ray and a box that are tested at once


@dataclass(frozen=True)
class SampleRays:
    """Rays from `origins` along their `sector`; `z` and `tangent` are (rays, 8). Each parcel brings `kwh`."""

    origins: np.ndarray
    sector: np.ndarray
    z: np.ndarray
    tangent: np.ndarray
    kwh: float


class Sampler:
    """Draws parcels in proportion to the light, on a fixed lattice: no seed changes a plan's score."""

    def __init__(self, light: SectorIrradiation, with_roofs: bool) -> None:
        self.light, self.with_roofs = light, with_roofs
        shares = (np.arange(QUANTILES) + 0.5) / QUANTILES
        self._tangents = np.array(
            [
                [np.interp(shares * above[0], above[0] - above, TANGENTS) for above in table]
                for table in (light.wall, light.roof)
            ]
        )

    def draw(self, solid: Solid, strips: Strips, rays: int) -> SampleRays:
        """From a building's open walls, and from its roof if roofs count."""
        light, index = self.light, np.arange(rays)
        area = strips.length * (strips.top - strips.base)
        on_walls = area[:, None] * np.maximum(strips.normal @ light.directions.T, 0) * light.wall[:, 0]
        summed = np.cumsum(np.vstack([on_walls, self.with_roofs * solid.footprint.area * light.roof[:, 0]]))
        face, sector = np.divmod(np.searchsorted(summed, (index + 0.5) / rays * summed[-1]), len(light))
        along, up, steep = ((0.5 + index[:, None] * step) % 1 for step in (GOLDEN, 2**0.5, 3**0.5))

        on_roof, points = face == len(strips), roof_points(solid)
        origins = points[(along[:, 0] * len(points)).astype(int)]
        z = np.full((rays, PER_RAY), solid.height)
        wall, parcel = strips.select(face[~on_roof]), np.arange(PER_RAY)
        origins[~on_roof] = wall.start + along[~on_roof] * (wall.end - wall.start)
        z[~on_roof] = wall.base[:, None] + (wall.top - wall.base)[:, None] * (parcel + up[~on_roof]) / PER_RAY
        quantile = ((steep + 3 * parcel / PER_RAY) % 1 * QUANTILES).astype(int)
        tangent = self._tangents[on_roof.astype(int)[:, None], sector[:, None], quantile]
        return SampleRays(origins, sector, z, tangent, summed[-1] / (rays * PER_RAY))

    def behind_boxes(
        self, sampled: SampleRays, centres: np.ndarray, size: np.ndarray, axes: np.ndarray, progress: Progress
    ) -> np.ndarray:
        """(centres, rays) bytes: the parcels that a box of this size at each centre would stop."""
        origins, centres, half = sampled.origins @ axes.T, centres @ axes.T, size[:2] / 2
        directions = self.light.directions[sampled.sector] @ axes.T
        directions[np.abs(directions) < 1e-12] = 1e-12
        across = directions[:, ::-1] * (1, -1)
        middle, reach = (origins * across).sum(axis=1), np.abs(across) @ half
        stopped = np.zeros((len(centres), len(origins)), dtype=np.uint8)
        step = max(1, CHUNK // len(origins))
        for first in progress.each(range(0, len(centres), step)):
            box, ray = np.nonzero(np.abs(centres[first : first + step] @ across.T - middle) < reach)
            to_middle = (centres[first + box] - origins[ray]) / directions[ray]
            distance = (to_middle - half / np.abs(directions[ray])).max(axis=1)
            ahead = distance > -TOUCHING
            stopped[first + box[ahead], ray[ahead]] = _stopped(sampled, ray[ahead], distance[ahead], size[2])
        return stopped

    def behind_edges(
        self, sampled: SampleRays, shifts: np.ndarray, edges: ShadingWalls, progress: Progress
    ) -> np.ndarray:
        """(shifts, rays) bytes: the parcels that these walls stop, with the building moved by each shift."""
        stopped = np.zeros((len(shifts), len(sampled.sector)), dtype=np.uint8)
        corners = [bound(shifts, axis=0) + bound(sampled.origins, axis=0) for bound in (np.min, np.max)]
        edges, floor = edges.within_reach(np.array(corners), 0), sampled.z.min(axis=1)
        batches = sector_batches(self.light, stopped.size // len(self.light) + 1, edges) if len(edges) else []
        for sectors in progress.each(batches):
            rays = np.flatnonzero((sampled.sector >= sectors[0]) & (sampled.sector <= sectors[-1]))
            shift, ray = np.repeat(np.arange(len(shifts)), len(rays)), np.tile(rays, len(shifts))
            origins, which = shifts[shift] + sampled.origins[ray], sampled.sector[ray] - sectors[0]
            found = find_horizons(edges, origins, floor[ray], which, self.light.directions[sectors])
            bits = _stopped(sampled, ray[found.ray], found.distance, found.height[:, None])
            starts = first_rows(found.ray)
            stopped[shift[found.ray[starts]], ray[found.ray[starts]]] = np.bitwise_or.reduceat(bits, starts)
        return stopped


def as_words(masks: np.ndarray) -> np.ndarray:
    """Bytes as 64-bit words, which are eight times as quick to combine."""
    padded = np.pad(masks, [(0, 0)] * (masks.ndim - 1) + [(0, -masks.shape[-1] % 8)])
    return np.ascontiguousarray(padded).view(np.uint64)


def count_bits(words: np.ndarray) -> np.ndarray:
    """The set bits of each word, by adding neighbouring fields of 1, 2 and 4 bits, then all bytes."""
    u = np.uint64
    words = words - (words >> u(1) & u(0x5555555555555555))
    words = (words & u(0x3333333333333333)) + (words >> u(2) & u(0x3333333333333333))
    words += words >> u(4)
    words &= u(0x0F0F0F0F0F0F0F0F)
    words *= u(0x0101010101010101)
    words >>= u(56)
    return words


def _stopped(sampled: SampleRays, ray: np.ndarray, distance: np.ndarray, height: np.ndarray) -> np.ndarray:
    return np.packbits(sampled.z[ray] + distance[:, None] * sampled.tangent[ray] < height)
