"""Pyramids of picture tiles: the photo, the irradiation, and the buildings as seen from afar."""

from __future__ import annotations

import io
import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import shapely
from PIL import Image, ImageColor, ImageDraw, features
from scipy import ndimage

from ...base.progress import Progress
from ...geo.grid import Raster, grown
from ...geo.polygons import polygons_of
from ..palette import Ramp
from .data import DataFiles
from .projection import TILE_PIXELS, Tile, WebProjection

Draw = Callable[[Tile], "Image.Image | None"]

MAX_ZOOM = 21
# At the finest zoom. More would outgrow the usual limits of a web host.
MAX_TILES = 15_000
OVERVIEW_PIXEL_M = 1.5
PHOTO_MARGIN_M = 60.0
IRRADIATION_SAMPLE = 200  # roofs


class Pictures:
    """Writes tiles around the `outlines`, which are on the map. Each method returns what the page needs."""

    def __init__(self, files: DataFiles, outlines: np.ndarray, projection: WebProjection) -> None:
        self._files, self._outlines, self._projection = files, outlines, projection
        self._boxes, self._tree = shapely.bounds(outlines), shapely.STRtree(outlines)
        west, south, east, north = shapely.total_bounds(outlines)
        self.min_zoom = max(self._zoom_for(max(east - west, north - south, 100) / TILE_PIXELS) - 1, 0)

    def overview(self, colours: Sequence[str], progress: Progress) -> dict[str, Any]:
        """Each building in its colour, for views with too many to draw one by one."""
        fills = [ImageColor.getcolor(colour, "RGBA") for colour in colours]

        def draw(tile: Tile) -> Image.Image:
            return self._filled(tile, "RGBA", fills.__getitem__)

        return self._pyramid("overview", OVERVIEW_PIXEL_M, 0, draw, progress, bold=True)

    def photo(self, photo: Raster, progress: Progress) -> dict[str, Any]:
        """From uint8 RGBA."""

        def draw(tile: Tile) -> Image.Image | None:
            values = self._sampled(photo, tile)
            return None if values is None else Image.fromarray(values.astype(np.uint8))

        return self._pyramid("photo", photo.grid.dx, PHOTO_MARGIN_M, draw, progress)

    def irradiation(self, raster: Raster, progress: Progress) -> dict[str, Any]:
        """On the roofs alone, from kWh/m². `high` is the top of the colour scale."""
        some = self._outlines[:: 1 + len(self._outlines) // IRRADIATION_SAMPLE]
        boxes = shapely.bounds(shapely.transform(some, self._projection.to_ground))
        highest = max(np.nanmax(raster.read(tuple(box))[0], initial=0.0) for box in boxes)
        ramp = Ramp("irradiation", 0, max(100 * math.ceil(highest / 100), 100))
        colours = np.array([ImageColor.getrgb(ramp(v)) for v in np.linspace(0, ramp.high, 256)], np.uint8)

        def draw(tile: Tile) -> Image.Image | None:
            values = self._sampled(raster, tile)
            if values is None:
                return None
            levels = np.clip(np.nan_to_num(values) * 255 / ramp.high, 0, 255).astype(np.uint8)
            alpha = np.asarray(self._filled(tile, "L", lambda _: 255)) * np.isfinite(values)
            return Image.fromarray(np.dstack([colours[levels], alpha.astype(np.uint8)]))

        return {**self._pyramid("irradiation", raster.grid.dx / 3, 0, draw, progress), "high": ramp.high}

    def _zoom_for(self, pixel_m: float) -> int:
        return min(round(math.log2(self._projection.pixel_m(0) / pixel_m) + 0.2), MAX_ZOOM)

    def _pyramid(
        self, name: str, pixel_m: float, margin: float, draw: Draw, progress: Progress, bold: bool = False
    ) -> dict[str, Any]:
        boxes, top = self._boxes + np.array([-1, -1, 1, 1]) * margin, self.min_zoom
        levels = {top: self._projection.tiles_of(boxes, top)}
        while top < self._zoom_for(pixel_m):
            if len(finer := self._projection.tiles_of(boxes, top + 1)) > MAX_TILES:
                break
            top += 1
            levels[top] = finer
        ending = "webp" if features.check("webp") and not bold else "png"
        written: list[Tile] = []
        drawn = iter(progress.each(levels[top]))

        def make(tile: Tile) -> Image.Image | None:
            zoom, column, row = tile
            if tile not in levels[zoom]:
                return None
            if zoom == top:
                next(drawn)
                image = draw(tile)
            else:
                places = [(i, j) for i in (0, 1) for j in (0, 1)]
                image = _halved(
                    {p: make((zoom + 1, 2 * column + p[0], 2 * row + p[1])) for p in places}, bold
                )
            if image is None or image.getchannel("A").getbbox() is None:
                return None
            stored = io.BytesIO()
            image.save(stored, ending, quality=80, method=1, compress_level=6)
            self._files.write_bytes(f"{name}/{zoom}/{column}_{row}.{ending}", stored.getvalue())
            written.append(tile)
            return image

        for tile in sorted(levels[self.min_zoom]):
            make(tile)
        return {"ending": ending, "maxZoom": top, "rows": _runs(written)}

    def _filled(self, tile: Tile, mode: str, fill: Callable[[int], Any]) -> Image.Image:
        bounds, pixel = self._projection.bounds_of(tile), self._projection.pixel_m(tile[0])
        image = Image.new(mode, (TILE_PIXELS, TILE_PIXELS))
        canvas, found = ImageDraw.Draw(image), self._tree.query(shapely.box(*bounds))
        # The largest first, so that its courtyard does not wipe out a building within.
        for index in found[np.argsort(-shapely.area(self._outlines[found]), kind="stable")]:
            for part in polygons_of(self._outlines[index]):
                for number, ring in enumerate((part.exterior, *part.interiors)):
                    points = (shapely.get_coordinates(ring) - (bounds[0], bounds[3])) / (pixel, -pixel)
                    canvas.polygon(points.ravel().tolist(), fill=0 if number else fill(index))
        return image

    def _sampled(self, raster: Raster, tile: Tile) -> np.ndarray | None:
        """The raster's values at the tile's pixels; 0 beyond a photo, and NaN beyond any other."""
        west, _, _, north = self._projection.bounds_of(tile)
        side = self._projection.pixel_m(tile[0]) * TILE_PIXELS
        corners = self._projection.to_ground(
            np.array([[west, north], [west + side, north], [west, north - side]])
        )
        steps = (np.arange(TILE_PIXELS) + 0.5) / TILE_PIXELS
        across, down = corners[1:] - corners[0]
        points = corners[0] + steps[None, :, None] * across + steps[:, None, None] * down
        box = (*points.min(axis=(0, 1)), *points.max(axis=(0, 1)))
        values, grid = raster.read(grown(box, 2 * raster.grid.dx))
        if not values.size:
            return None
        places = [(grid.north - points[..., 1]) / grid.dy - 0.5, (points[..., 0] - grid.west) / grid.dx - 0.5]
        if values.ndim == 2:
            return ndimage.map_coordinates(values, places, order=0, mode="grid-constant", cval=np.nan)
        return np.dstack(
            [ndimage.map_coordinates(band, places, order=1) for band in np.moveaxis(values, 2, 0)]
        )


def _halved(quarters: dict[tuple[int, int], Image.Image | None], bold: bool) -> Image.Image:
    whole = Image.new("RGBA", (2 * TILE_PIXELS, 2 * TILE_PIXELS))
    for (column, row), image in quarters.items():
        if image is not None:
            whole.paste(image, (column * TILE_PIXELS, row * TILE_PIXELS))
    half = whole.reduce(2)
    if bold:
        # Else houses fade away as they shrink below a pixel.
        half.putalpha(half.getchannel("A").point(lambda alpha: min(255, alpha * 3 // 2)))
    return half


def _runs(tiles: list[Tile]) -> dict[str, list[int]]:
    """By "zoom/row": the first and last column of each run of tiles, so that the page asks for no other."""
    rows: defaultdict[str, list[int]] = defaultdict(list)
    for zoom, column, row in sorted(tiles):
        runs = rows[f"{zoom}/{row}"]
        if runs and runs[-1] == column - 1:
            runs[-1] = column
        else:
            runs += [column, column]
    return rows
