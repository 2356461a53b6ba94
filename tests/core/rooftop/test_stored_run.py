"""tiles_format_1.zip is a tile folder as format 1 wrote it. Keep it, and add one for each format."""

import shutil
from pathlib import Path

import numpy as np
import pytest

from heliotect.core.rooftop.chain import rooftop_chain
from heliotect.core.rooftop.district import TileOptions
from heliotect.core.rooftop.settings import RooftopSettings
from heliotect.core.solar.sky.settings import SkySettings
from heliotect.core.tiling.folder import RunFolder
from helpers.clouds import VALENCIA, X0, Y0, hamlet, placed, write_las
from helpers.places import photo_raster


def house(tmp_path, folder):
    bounds = (X0 + 2, Y0 + 30, X0 + 28, Y0 + 50)
    cloud = placed(write_las(tmp_path / "house.las", hamlet(density=2).within(bounds)))
    photo = photo_raster(np.full((100, 130, 3), 150, np.uint8), bounds, VALENCIA)
    tile_options = TileOptions(RunFolder(folder))
    return rooftop_chain(cloud, SkySettings(), RooftopSettings(), photo=photo, tile_options=tile_options)


def test_every_stage_of_format_1_is_read(tmp_path):
    stored, folder = tmp_path / "stored", tmp_path / "tiles"
    shutil.unpack_archive(Path(__file__).with_name("tiles_format_1.zip"), stored)
    RunFolder(stored)
    # Fingerprints change with the method and with pvlib, so the stored tiles go under today's.
    # The stored outlines then give the later stages other fingerprints again.
    replaced = set()
    for _ in range(2):
        house(tmp_path, folder)
        for path in {path for path in folder.glob("*-*/") if path.is_dir()} - replaced:
            shutil.copytree(next(stored.glob(f"{path.name.split('-')[0]}-*")), path, dirs_exist_ok=True)
            replaced.add(path)
    assert len({path.name.split("-")[0] for path in replaced}) == 9
    before = {path: path.stat().st_mtime_ns for path in folder.glob("*/*.json.gz")}

    (building,) = house(tmp_path, folder).buildings
    assert {path: path.stat().st_mtime_ns for path in folder.glob("*/*.json.gz")} == before
    # The house measures 18 × 12 m, with slopes of 30°.
    assert building.roof_m2 == pytest.approx(18 * 12 / np.cos(np.radians(30)), rel=0.1)
    assert building.panels > 20
