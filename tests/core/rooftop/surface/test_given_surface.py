import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from heliotect.core.geo.grid import Grid, Raster
from heliotect.core.rooftop.classify.ground import CELL_M, bare_cells
from heliotect.core.rooftop.classify.roofs import roof_mask
from heliotect.core.rooftop.surface.given import resampled


@given(st.sampled_from([0.1, 0.3, 0.5, 1.0, 2.0]), st.integers(-9, 9), st.integers(-9, 9))
def test_a_model_keeps_its_place_on_the_district_s_grid(cell, left, up):
    source, grid = (
        Grid(left * 0.37 + 0.013, up * 0.41 + 0.017, cell, cell, 30, 40),
        Grid(-2, 2, 0.5, 0.5, 20, 24),
    )
    values = np.random.default_rng(0).random(source.shape, np.float32)
    expected = np.full(grid.shape, np.nan, np.float32)
    fine, coarse = (source, grid) if cell < 0.5 else (grid, source)
    x, y = fine.centres()
    for row, column in np.ndindex(fine.shape):
        under = coarse.cell_of(x[column], y[row])
        if 0 <= under[0] < coarse.rows and 0 <= under[1] < coarse.columns:
            old, new = ((row, column), under) if cell < 0.5 else (under, (row, column))
            expected[new] = np.fmax(expected[new], values[old])
    np.testing.assert_array_equal(resampled(Raster(values, source), grid), expected)


@pytest.mark.parametrize(
    "land", [lambda x, y: 0 * x, lambda x, y: 0.4 * x, lambda x, y: 30 * np.exp(-(x**2 + y**2) / 6000)]
)
def test_a_hall_is_not_ground_and_a_hill_is(land):
    x, y = np.mgrid[-150:150:CELL_M, -150:150:CELL_M]
    heights, hall = land(x, y), (abs(y - 95) < 40) & (abs(x) < 30)
    heights[hall] = heights[hall].max() + 7
    bare = np.isfinite(bare_cells(heights.astype(np.float32)))
    assert not bare[hall].any()
    assert bare[~hall].mean() > 0.98


def test_a_house_that_steps_down_by_its_annexes_is_not_ground():
    rings = np.abs(np.mgrid[-40:41, -40:41]).max(axis=0)
    heights = 1.05 * np.maximum(6 - rings, 0, dtype=np.float32)
    bare = np.isfinite(bare_cells(heights))
    assert not bare[heights > 2].any()
    assert bare[heights == 0].all()


def test_water_filled_from_the_trees_is_no_roof_and_an_exactly_level_roof_is():
    x, y = (axis.ravel() for axis in np.mgrid[0:30:0.5, 0:12:0.5])
    crowns = np.random.default_rng(0).uniform(6, 14, len(x))
    z = np.where(y < 4, crowns, crowns[(x // 3).astype(int)])
    xyz = np.vstack([np.c_[x, y, z], np.c_[x, y + 20, 0 * x + 6]])
    found = roof_mask(xyz, np.zeros(len(xyz), bool), 0.5, cells=True)
    assert not found[: len(x)].any()
    assert found[len(x) :].all()
