"""The fast pixel routines, each against scipy, shapely or the standard library."""

import colorsys

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from scipy import ndimage

from heliotect.core.geo.grid import Grid
from heliotect.core.rooftop.colour.masks import outlines
from heliotect.core.rooftop.colour.masks.bits import Bits, closed, opened, pack, unpack
from heliotect.core.rooftop.colour.masks.blobs import keep_blobs
from heliotect.core.rooftop.colour.masks.runs import burn, runs_of
from heliotect.core.rooftop.colour.pixels import median, median_radius, to_hsv

seeds = st.integers(0, 10**6)


def random_mask(seed, blur=1.0):
    rng = np.random.default_rng(seed)
    shape = rng.integers(1, 50), rng.choice([1, 17, 63, 64, 65, 130])
    return ndimage.gaussian_filter(rng.normal(size=shape), blur) > rng.normal(0, 0.1)


def grid_of(mask):
    return Grid(500_000.0, 4_000_000.0, 0.25, 0.25, *mask.shape)


@pytest.mark.parametrize("radius", [1, 2])
def test_the_median_is_scipys(radius):
    planes = np.random.default_rng(1).integers(0, 256, (3, 40, 50), np.uint8)
    expected = ndimage.median_filter(planes, (1, 2 * radius + 1, 2 * radius + 1))
    assert (median(planes, radius) == expected[:, radius:-radius, radius:-radius]).all()


@pytest.mark.parametrize(
    ("metres", "pixel", "side"), [(1.25, 0.25, 5), (0.6, 0.2, 3), (0.6, 1, 1), (0, 0.2, 1)]
)
def test_the_medians_window_follows_the_pixel_size(metres, pixel, side):
    assert 2 * median_radius(metres, Grid(0, 0, pixel, pixel, 1, 1)) + 1 == side


def test_hsv_is_the_standard_librarys():
    rgb = np.random.default_rng(2).integers(0, 256, (3, 2000), np.uint8)
    expected = np.array([colorsys.rgb_to_hsv(*colour) for colour in rgb.T / 255]).T * [[256], [255], [255]]
    assert abs((to_hsv(rgb) - expected + 128) % 256 - 128).max() <= 0.501


@given(seeds, st.integers(1, 4))
def test_opening_and_closing_are_scipys(seed, radius):
    mask = np.pad(random_mask(seed), 2 * radius)
    for ours, scipys in ((opened, ndimage.binary_opening), (closed, ndimage.binary_closing)):
        assert (unpack(ours(pack(mask), radius), mask.shape[1]) == scipys(mask, iterations=radius)).all()


@given(seeds, st.integers(1, 60), st.integers(2, 80), st.booleans())
def test_blobs_are_scipys_in_strips_of_any_height(seed, strip, minimum, seeded):
    mask = random_mask(seed)
    counted = mask & (np.random.default_rng(seed).random(mask.shape) < 0.3) if seeded else mask
    labels, count = ndimage.label(mask)
    expected = mask & (np.bincount(labels[counted], minlength=count + 1) >= minimum)[labels]
    kept = keep_blobs(Bits([pack(mask)], strip), minimum, Bits([pack(counted)], strip) if seeded else None)
    assert (unpack(kept.rows(0, len(mask)), mask.shape[1]) == expected).all()


@given(seeds)
def test_burning_is_shapelys_point_in_polygon(seed):
    rng = np.random.default_rng(seed)
    area = shapely.make_valid(shapely.Polygon(rng.uniform(-5, 45, (12, 2))))
    grid = Grid(0, 30, 0.5, 0.4, 75, 64)
    x, y = np.meshgrid(*grid.centres())
    differs = burn(area, grid) != shapely.contains_xy(area, x, y)
    assert (shapely.distance(area.boundary, shapely.points(x[differs], y[differs])) < 1e-4).all()


@given(seeds, st.sampled_from([0, 1, 3]))
def test_outlines_are_valid_and_within_a_pixel(seed, blur):
    mask = random_mask(seed, blur)
    grid = grid_of(mask)
    polygons = outlines.trace(runs_of(pack(mask)), grid)
    assert len(polygons) == ndimage.label(mask)[1]
    assert all(polygon.geom_type == "Polygon" and polygon.is_valid for polygon in polygons)
    traced = shapely.contains_xy(shapely.union_all(polygons), *np.meshgrid(*grid.centres()))
    square = np.ones((3, 3))
    assert traced[ndimage.binary_erosion(mask, square)].all()
    assert not traced[~ndimage.binary_dilation(mask, square)].any()


@pytest.mark.parametrize("turn", [0, 3, 17, 45, 71])
def test_a_turned_rectangle_is_no_staircase(turn):
    grid = Grid(0, 60, 0.2, 0.2, 300, 300)
    rectangle = shapely.affinity.rotate(shapely.box(10, 20, 50, 40), turn)
    (polygon,) = outlines.trace(runs_of(pack(burn(rectangle, grid))), grid)
    assert len(polygon.exterior.coords) <= 12
    assert polygon.hausdorff_distance(rectangle) < 0.3


def test_outlines_cross_bands_whole_and_only_a_huge_one_is_cut(monkeypatch):
    mask = ndimage.gaussian_filter(np.random.default_rng(3).normal(size=(90, 90)), 2) > -0.05
    grid = grid_of(mask)
    at_once = outlines.trace(runs_of(pack(mask)), grid)
    monkeypatch.setattr(outlines, "BAND_ROWS", 10)
    banded = list(outlines.trace_bands(Bits([pack(mask)], 7), grid))
    assert sorted(polygon.wkb for polygon in banded) == sorted(polygon.wkb for polygon in at_once)
    monkeypatch.setattr(outlines, "MAX_RUNS", 100)
    cut = list(outlines.trace_bands(Bits([pack(mask)], 7), grid))
    assert len(cut) > len(at_once)
    assert shapely.area(cut).sum() == pytest.approx(mask.sum() * 0.25**2, rel=0.05)
