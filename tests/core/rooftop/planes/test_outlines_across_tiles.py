import numpy as np
import pytest

from heliotect.core.base.progress import SILENT, Progress
from heliotect.core.rooftop.planes.settings import PlaneSettings
from heliotect.core.rooftop.planes.stage import roof_planes
from helpers.clouds import added, district, write_las


@pytest.fixture
def hall(tmp_path):
    """200 × 6 m, far longer than a tile and its first margin."""
    x, y = np.meshgrid(np.arange(0.25, 200, 0.5), np.arange(0.25, 6, 0.5))
    return district(write_las(tmp_path / "hall.las", added(x, y, 8.0, 6)), tile_cells=32)


def test_a_hall_across_many_tiles_is_one_building(hall):
    (footprint,) = roof_planes(hall, None, PlaneSettings(), SILENT).footprints
    assert footprint.geometry.area == pytest.approx(1200, rel=0.03)


def test_a_warning_names_its_tile(hall):
    def work(progress):
        progress.warn("odd")
        return []

    warnings = []
    hall.records("odd", work, [(0, 0), (0, 1)], lambda _: {}, {}, Progress(on_warning=warnings.append))
    assert warnings == ["In tile 0_0: odd", "In tile 0_1: odd"]
