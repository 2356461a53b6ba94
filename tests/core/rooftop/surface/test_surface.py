import numpy as np
import pytest

from heliotect.core.base.errors import InputError
from heliotect.core.base.progress import SILENT
from heliotect.core.io.lidar.points import Points
from heliotect.core.rooftop.surface.settings import SurfaceSettings
from heliotect.core.rooftop.surface.stage import surface_model
from helpers.clouds import X0, Y0, added, district, ground, hamlet, scatter, write_las
from helpers.data import shared


def surface(tmp_path, *parts, **options):
    found = district(write_las(tmp_path / "a.las", Points.join(parts)), **options)
    return surface_model(found, SILENT).read()


def at(model, x, y):
    heights, grid = model
    return heights[grid.cell_of(X0 + x, Y0 + y)]


@pytest.mark.parametrize("cell", [0.5, 1.0, 4.0])
def test_each_cell_holds_its_highest_point(tmp_path, cell):
    points = hamlet()
    points = Points(*(np.round(axis, 3) for axis in (points.x, points.y, points.z)), points.classification)
    heights, grid = surface(tmp_path, points, cell=cell)
    highest = {}
    for x, y, z in zip(points.x, points.y, points.z):
        key = int((grid.north - y) // cell), int((x - grid.west) // cell)
        highest[key] = max(z, highest.get(key, z))
    assert [heights[key] for key in highest] == pytest.approx(list(highest.values()), abs=1e-3)
    assert np.isfinite(heights).all()


@pytest.mark.parametrize("density", [0.5, 12])
def test_birds_wires_and_low_echoes_leave_no_mark(tmp_path, density):
    strays = (
        added(10.2, 10.2, 30, 1),
        added([30, 30.3, 30.1], [8, 8.2, 8.5], 60, 5),
        added(np.arange(2, 38, 0.3), np.linspace(20, 26, 120), 9, 1),
        added(20.7, 33.1, -40, 1),
    )
    heights, _ = surface(tmp_path, ground(density=density, height=-2), *strays)
    assert heights == pytest.approx(np.full(heights.shape, -2))


def test_chimneys_and_bare_trees_stay(tmp_path):
    x, y = scatter(8, 2)
    model = surface(
        tmp_path, ground(), added(10.2, 10.2, 2.5, 1), added(30.2, 5.2, 6, 6), added(x + 20, y + 20, 12, 1)
    )
    assert (at(model, 10.2, 10.2), at(model, 30.2, 5.2)) == (2.5, 6)
    assert (at(model, x + 20, y + 20) == 12).mean() > 0.95


def test_water_takes_the_height_of_its_shore_and_not_of_the_trees_on_it(tmp_path):
    land = ground(height=1)
    x, y = scatter(40, 8)
    quay = (x > 9) & (x < 12)
    model = surface(tmp_path, land[abs(land.x - X0 - 20) > 8], added(x[quay], y[quay], 15, 5))
    assert (at(model, 10.5, 20), at(model, 15, 20), at(model, 20, 20)) == (15, 1, 1)


def test_far_from_any_point_is_no_data(tmp_path):
    model = surface(tmp_path, ground(10), added(*(axis + 200 for axis in scatter(10, 8)), 0, 2))
    assert np.isnan(at(model, 100, 100))
    assert at(model, 205, 205) == 0


def test_tiles_leave_no_seam():
    path = shared("delft/lidar/ahn3_cropped_2.laz")
    whole, tiled = (district(path, tile_cells=size) for size in (1024, 112))
    assert len(tiled.tiling.tiles) > 6
    np.testing.assert_array_equal(
        surface_model(tiled, SILENT).read()[0], surface_model(whole, SILENT).read()[0]
    )


def test_millimetre_cells_are_refused():
    with pytest.raises(InputError, match=r"between 0\.1 and 50"):
        SurfaceSettings(0.001)
