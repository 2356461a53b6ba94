"""The mask of a whole photo, with no footprints, in bounded memory."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import SILENT, Progress
from ...base.threads import map_threads
from ...geo.grid import Grid, Raster, Window
from .areas import RoofArea
from .edits import NOTHING, Drawn
from .library.roof_types import ColourLibrary
from .masks.bits import WORD, WORD_BITS, Bits, combined, pack, unpack, words_for
from .masks.blobs import keep_blobs
from .masks.outlines import trace_bands
from .masks.runs import burn, burn_packed
from .matching import TESTS, Sizes, matching_mask, passed_tests, side_by_side
from .pixels import area_in_pixels, check_pixel_size, median, median_radius, read_padded
from .settings import MaskSettings

MAX_SIDE = 100_000
WINDOW_PIXELS = 4_000_000
# Colours are tested in pieces that fit the processor's cache.
PIECE_PIXELS = 130_000
# A strip of packed masks holds this many times a window's pixels.
STRIP_WINDOWS = 4
NO_BUILDING = 0


@dataclass(frozen=True)
class PhotoMask:
    roof: Bits
    grid: Grid

    def window(self, window: Window) -> np.ndarray:
        """The boolean mask of a window."""
        rows, columns = window
        return unpack(self.roof.rows(rows.start, rows.stop), columns.stop)[:, columns]

    def areas(self, progress: Progress = SILENT) -> Iterator[RoofArea]:
        """Yield the mask's polygons, in ground metres."""
        for polygon in trace_bands(self.roof, self.grid, progress):
            yield RoofArea(NO_BUILDING, polygon.area, 1.0, polygon)


def burner(areas: Iterable[RoofArea], grid: Grid) -> Callable[[Window], np.ndarray]:
    """A function that gives the areas' pixels in any window of a grid."""
    tree = shapely.STRtree([area.geometry for area in areas])

    def in_window(window: Window) -> np.ndarray:
        part = grid.part(window)
        return burn(tree.geometries[tree.query(shapely.box(*part.bounds))], part)

    return in_window


def check_photo_size(grid: Grid) -> None:
    """Refuse a photo too large to mask as a whole."""
    if max(grid.shape) > MAX_SIDE:
        message = tr(
            "The orthophoto has {columns} × {rows} pixels, and the limit for a mask is {limit} each way. "
            "Clip it to the area of interest."
        )
        raise InputError(message.format(columns=grid.columns, rows=grid.rows, limit=MAX_SIDE))


def mask_photo(
    photo: Raster,
    library: ColourLibrary,
    settings: MaskSettings,
    progress: Progress = SILENT,
    *,
    add: Drawn = NOTHING,
    remove: Drawn = NOTHING,
    window_pixels: int = WINDOW_PIXELS,
) -> PhotoMask:
    """The pixels that have a library's colours. `window_pixels` sets the memory used, not the result."""
    grid = photo.grid
    check_pixel_size(grid)
    check_photo_size(grid)
    boxes = np.array([region.boxes(settings.deviations) for region in library.regions])
    band = max(window_pixels // grid.columns // math.ceil(len(boxes) / 16), 1)
    radius = median_radius(settings.smoothing_m, grid)
    bands = [slice(top, min(top + band, grid.rows)) for top in range(0, grid.rows, band)]
    tests = Bits(
        (_test_band(photo, rows, radius, boxes, step) for rows, step in progress.part(0, 0.5).parts(bands)),
        strip=max(STRIP_WINDOWS * window_pixels // (grid.columns * len(boxes) * TESTS), 1),
    )
    sizes = Sizes.of(settings, grid)
    roof = matching_mask(tests, grid.columns, sizes, settings.keep_obstacles, progress.part(0.5, 0.9))
    roof.strip = band
    roof = _filled(roof, grid, settings.hole_m2, progress.part(0.9, 0.95))
    roof = keep_blobs(roof, area_in_pixels(settings.min_area_m2, grid), progress=progress.part(0.95, 0.99))
    if add or remove:
        roof = Bits(_edited(roof, grid, add, remove, progress.part(0.99, 1)), band)
    if not any(roof.rows(*rows).any() for rows in roof.strips):
        progress.warn(tr("No roof has the library's colours. Add samples on this orthophoto."))
    return PhotoMask(roof, grid)


def _test_band(photo: Raster, rows: slice, radius: int, boxes: np.ndarray, progress: Progress) -> np.ndarray:
    height, width = rows.stop - rows.start, photo.grid.columns
    band = read_padded(photo, (rows, slice(0, width)), radius)
    across = max(PIECE_PIXELS // height // WORD_BITS, 1) * WORD_BITS

    def test_piece(left: int) -> np.ndarray:
        planes = band[:, :, left : left + across + 2 * radius]
        covered = planes[3, radius : radius + height, radius : planes.shape[2] - radius] > 0
        return passed_tests(median(planes[:3], radius), boxes) & pack(covered)[:, None]

    passed = np.zeros((height, len(boxes) * TESTS, words_for(width)), WORD)
    lefts = range(0, width, across)
    for left, piece in zip(lefts, map_threads(test_piece, lefts, progress)):
        passed[:, :, left // WORD_BITS :][:, :, : piece.shape[2]] = piece
    return side_by_side(passed)


def _filled(roof: Bits, grid: Grid, hole_m2: float, progress: Progress) -> Bits:
    everything = pack(np.ones((1, grid.columns), bool))
    others = combined(lambda block: block ^ everything, roof, progress=progress.part(0, 0.1))
    others = keep_blobs(others, area_in_pixels(hole_m2, grid), progress=progress.part(0.1, 0.9))
    return combined(lambda block: block ^ everything, others, progress=progress.part(0.9, 1))


def _edited(roof: Bits, grid: Grid, add: Drawn, remove: Drawn, progress: Progress) -> Iterator[np.ndarray]:
    for top, bottom in progress.each(roof.strips):
        part = grid.part((slice(top, bottom), slice(0, grid.columns)))
        added, removed = (burn_packed(drawn.near(part.bounds), part, roof.words) for drawn in (add, remove))
        yield (roof.rows(top, bottom) | added) & ~removed
