"""The pixels under a point or a polygon that a user has put on a roof."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely
from shapely import Geometry

from ....base.progress import Progress
from ....geo.grid import Raster
from ....geo.polygons import valid_area
from ....io.features import Features
from ..masks.runs import burn
from ..pixels import median, median_radius, pixel_size, read_padded
from ..tones import commonest_material, spread_out, to_tones

POINT_RADIUS_M = 0.6
MAX_SAMPLE_PIXELS = 2000
BLOCK = 512
# A colour that fills less of a polygon than this is something on the roof.
MIN_COLOUR_SHARE = 0.15


# In order of preference, without case, accents or separators.
TYPE_FIELDS = ("rooftype", "tipocubierta", "tipotejado", "type", "tipo")
REGION_FIELDS = ("region", "colour", "color")


@dataclass(frozen=True)
class Sample:
    """Points or polygons on bare roof. Without a `region`, the sample joins one of a like colour."""

    geometry: Geometry | None
    roof_type: str = ""
    region: str = ""


def samples_of(features: Features) -> list[Sample]:
    """One for each feature, named by its fields."""
    return [
        Sample(geometry, _text_in(row, TYPE_FIELDS), _text_in(row, REGION_FIELDS))
        for geometry, row in zip(features.geometries, features.attributes)
    ]


def sampled_colours(
    sample: Sample, photo: Raster, smoothing_m: float, progress: Progress
) -> list[np.ndarray]:
    """The sample's pixels, as uint8 (3, n) for each colour in it; none where there is no photo.

    A polygon for a named region is taken whole. Otherwise chimneys and the like are left out, since
    one stray pixel would widen the region's range.
    """
    colours = []
    for part in shapely.get_parts(sample.geometry):
        is_polygon = part.area > 0 or part.geom_type == "Polygon"
        if not np.isfinite(shapely.get_coordinates(part)).all():
            continue
        area = valid_area(part) if is_polygon else part.buffer(max(POINT_RADIUS_M, pixel_size(photo.grid)))
        rgb = _pixels_in(area, photo, smoothing_m, progress)
        if rgb.size and is_polygon and sample.region:
            colours.append(rgb)
        elif rgb.size:
            colours += list(_main_colours(rgb))[: None if is_polygon else 1]
    return colours


def _pixels_in(area: Geometry, photo: Raster, smoothing_m: float, progress: Progress) -> np.ndarray:
    found = [np.empty((3, 0), np.uint8)]
    if area.is_empty:
        return found[0]
    radius = median_radius(smoothing_m, photo.grid)

    step = max(int(area.area / pixel_size(photo.grid) ** 2 / MAX_SAMPLE_PIXELS / 10), 1)
    for window in progress.each(list(photo.grid.blocks(BLOCK, photo.grid.window(area.bounds)))):
        inside = burn(area, photo.grid.part(window))
        if inside.any():
            planes = median(read_padded(photo, window, radius), radius)
            found.append(planes[:3, inside & (planes[3] > 0)][:, ::step].copy())
    rgb = np.concatenate(found, axis=1)
    return rgb[:, spread_out(rgb.shape[1], MAX_SAMPLE_PIXELS)] if rgb.size else rgb


def _main_colours(rgb: np.ndarray) -> Iterator[np.ndarray]:
    """The commonest colour, then any other that is common."""
    total = rgb.shape[1]
    while rgb.size:
        tones = to_tones(rgb)
        members = commonest_material(tones).matches(tones)
        if (rgb.shape[1] < total and members.sum() < MIN_COLOUR_SHARE * total) or not members.any():
            return
        yield rgb[:, members]
        rgb = rgb[:, ~members]


def _text_in(row: dict[str, Any], names: tuple[str, ...]) -> str:
    plain = {
        "".join(filter(str.isalnum, unicodedata.normalize("NFKD", key))).lower(): value
        for key, value in row.items()
    }
    return next((str(plain[name]).strip() for name in names if plain.get(name) is not None), "")
