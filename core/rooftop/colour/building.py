"""One building: the parts of its footprint that the photo shows not to be bare roof."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import shapely
from shapely import Geometry, Polygon

from ...base.progress import Progress
from ...geo.grid import Raster, grown
from .learning import learn_roof, shadows, stains
from .library.roof_types import ColourLibrary
from .masks.bits import Bits, pack, unpack
from .masks.patches import shrink
from .masks.runs import burn
from .matching import Sizes, matching_mask, passed_tests, side_by_side
from .obstacles import obstacle_pixels, obstacle_polygons
from .settings import MaskSettings
from .shift import find_shift
from .tones import commonest_material, to_tones
from .view import View, read_view

MARGIN_M = 2.0
STRIP_ROWS = 256


@dataclass(frozen=True)
class Classification:
    """`matched` is the share of the judged pixels that is roof. `view` is None with nothing judged."""

    obstacles: list[Polygon] = field(default_factory=list)
    matched: float = 1.0
    view: View | None = None

    def judged_share(self, area: Polygon) -> float:
        """The share of an area that the photo covers, 0 to 1."""
        if self.view is None:
            return 0.0
        grid = self.view.grid
        on_photo = shapely.box(*grid.bounds)
        share = 1.0 if on_photo.contains(area) else area.intersection(on_photo).area / area.area
        if not self.view.covered.all():
            covered = self.view.covered[burn(area, grid)]
            share *= covered.mean() if covered.size else 1.0
        return round(float(share), 3)


class RoofClassifier:
    def __init__(self, photo: Raster, library: ColourLibrary | None, settings: MaskSettings) -> None:
        self._photo, self._settings = photo, settings
        self._regions = library.regions if library else []
        self._boxes = np.array([region.boxes(settings.deviations) for region in self._regions])

    def classification(
        self, footprint: Geometry, planes: Sequence[Polygon], progress: Progress
    ) -> Classification:
        """The obstacles within one footprint, in ground metres."""
        settings = self._settings
        view = read_view(
            self._photo, grown(footprint.bounds, MARGIN_M + settings.shift_m), progress.part(0, 0.2)
        )
        if view is None:
            return Classification()
        if settings.shift_m and min(view.grid.shape) > 1:
            east, north = find_shift(view, planes or [footprint], settings.shift_m, progress.part(0.2, 0.3))
            view = view.moved(-east, -north)
        whole = burn(footprint, view.grid)
        inside = whole & view.covered
        if not inside.any():
            return Classification()
        view = view.smoothed(settings.smoothing_m)
        zones, edges = _zones(planes, inside, view, progress.part(0.3, 0.4))
        if self._regions:
            roof, sunlit = self._by_library(view, inside, footprint.area, progress.part(0.4, 1))
        else:
            roof, sunlit = learn_roof(view, inside, zones, progress.part(0.4, 1))
        if settings.keep_shadows:
            roof |= shadows(view, inside & ~roof, edges, sunlit)
        obstacles = obstacle_pixels(inside & ~roof, whole, view.grid, settings.hole_m2)
        matched = 1 - np.count_nonzero(obstacles & inside) / np.count_nonzero(inside)
        return Classification(obstacle_polygons(obstacles, view.grid, footprint), matched, view)

    def _by_library(
        self, view: View, inside: np.ndarray, footprint_m2: float, progress: Progress
    ) -> tuple[np.ndarray, list[np.ndarray]]:
        """The pixels of `inside` that are roofing, and its commonest tone."""
        roof = self._matching(view, footprint_m2, progress) & inside
        if not roof.any():
            return roof, []
        material = commonest_material(to_tones(view.rgb[:, roof]))
        if self._settings.keep_obstacles:
            roof |= stains(view, inside & ~roof, material)
        return roof, [material.tone]

    def _matching(self, view: View, footprint_m2: float, progress: Progress) -> np.ndarray:
        # A shed has no patch as large as a house must have.
        blob_m2 = min(self._settings.blob_m2, footprint_m2 / 4)
        sizes = Sizes.of(replace(self._settings, blob_m2=blob_m2), view.grid)
        covered, (rows, columns) = pack(view.covered)[:, None], view.grid.shape
        strips = [slice(top, top + STRIP_ROWS) for top in range(0, rows, STRIP_ROWS)]
        passed = (
            side_by_side(passed_tests(view.rgb[:, strip], self._boxes) & covered[strip])
            for strip in progress.part(0, 0.3).each(strips)
        )
        keep_obstacles = self._settings.keep_obstacles
        mask = matching_mask(Bits(passed, STRIP_ROWS), columns, sizes, keep_obstacles, progress.part(0.3, 1))
        return unpack(mask.rows(0, rows), columns)


def _zones(
    planes: Sequence[Polygon], inside: np.ndarray, view: View, progress: Progress
) -> tuple[list[np.ndarray], np.ndarray]:
    """Each plane's pixels as flat indices, and the pixels at or beyond the edge of a plane."""
    zones, interior = [], np.zeros_like(inside)
    for plane in progress.each(planes):
        mask = burn(plane, view.grid) & inside
        if mask.any():
            zones.append(np.flatnonzero(mask))
            interior |= shrink(mask, 1)
    return zones, ~(interior if zones else shrink(inside, 1))
