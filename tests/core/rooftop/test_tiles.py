import json
import os
import signal
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest

from heliotect.core.base.errors import Cancelled, HeliotectError, InputError
from heliotect.core.base.progress import Progress
from heliotect.core.rooftop.chain import rooftop_chain
from heliotect.core.rooftop.district import TileOptions
from heliotect.core.rooftop.layout.settings import LayoutSettings
from heliotect.core.rooftop.rules import Rules
from heliotect.core.rooftop.settings import RooftopSettings
from heliotect.core.solar.sky.settings import SkySettings
from heliotect.core.tiling.folder import RunFolder
from heliotect.core.tiling.runner import connect
from heliotect.core.tiling.workers import Workers
from helpers.clouds import hamlet, hamlet_footprints, placed, write_las
from helpers.data import ROOT, VALENCIA_GHI
from helpers.processes import children
from helpers.rooftops import assert_same_buildings

# 24 m: every building of the hamlet crosses a tile's edge, and the tower's shadow two.
SMALL_TILES = 48

KILLED_RUN = """
import os, signal, sys
from pathlib import Path
sys.path[:0] = sys.argv[3:]
from test_tiles import Progress, chain
crash = Progress(lambda done: done > 0.52 and os.kill(os.getpid(), signal.SIGKILL))
chain(sys.argv[1], Path(sys.argv[2]), progress=crash)
"""


def chain(
    cloud,
    folder=None,
    client=None,
    tiles=SMALL_TILES,
    ghi=VALENCIA_GHI,
    settings=None,
    workers=None,
    **inputs,
):
    tile_options = TileOptions(RunFolder(folder), client, tiles, Workers(workers))
    sky = SkySettings(monthly_ghi=ghi)
    return rooftop_chain(
        placed(cloud), sky, settings or RooftopSettings(), tile_options=tile_options, **inputs
    )


def assert_same(first, second):
    assert_same_buildings(first.buildings, second.buildings, rel=1e-6)
    assert [plane.area_m2 for plane in first.planes] == pytest.approx(
        [plane.area_m2 for plane in second.planes]
    )
    np.testing.assert_allclose(first.irradiation.read()[0], second.irradiation.read()[0], rtol=1e-4)


def finished(folder):
    return {path: path.stat().st_mtime_ns for path in folder.glob("*/*.json.gz")}


@pytest.fixture(scope="module")
def untiled(hamlet_laz):
    result = chain(hamlet_laz, tiles=None)
    assert len(result.district.tiling.tiles) == 1
    assert [building.panels > 0 for building in result.buildings] == [True] * 4
    return result


def test_a_killed_run_resumes_to_the_untiled_result(hamlet_laz, untiled, tmp_path):
    paths = [str(ROOT / "tests"), os.path.dirname(__file__)]
    killed = subprocess.run([sys.executable, "-c", KILLED_RUN, hamlet_laz, tmp_path, *paths], check=False)
    assert killed.returncode == -signal.SIGKILL
    before = finished(tmp_path)
    assert 0 < len(list(tmp_path.glob("irradiation-*/*.json.gz"))) < 9
    damaged = min(tmp_path.glob("planes-*/*.json.gz"))
    damaged.write_bytes(damaged.read_bytes()[:40])
    del before[damaged]

    resumed = chain(hamlet_laz, tmp_path)
    assert len(resumed.district.tiling.tiles) == 9
    assert_same(resumed, untiled)
    assert before.items() < finished(tmp_path).items()

    # Now every record comes from the folder.
    before = finished(tmp_path)
    again = chain(hamlet_laz, tmp_path)
    assert (again.systems, again.rectangles, again.suitable) == (
        resumed.systems,
        resumed.rectangles,
        resumed.suitable,
    )
    assert finished(tmp_path) == before


def test_workers_give_the_same_panels_and_a_small_site_starts_none(hamlet_laz, untiled, tmp_path):
    before, results, started = children(), [], []
    for workers in (None, 2):
        seen = set()
        watch = Progress(lambda done, seen=seen: seen.update(children()) if 0.4 < done < 0.5 else None)
        results.append(chain(hamlet_laz, tmp_path / str(workers), workers=workers, progress=watch))
        started.append(len(seen - before))
        assert children() == before
    assert started[0] == 0 < 2 <= started[1]
    assert results[0].systems == results[1].systems
    assert_same(results[1], untiled)
    # A folder keeps the size of its tiles, whatever today's choice would be.
    stored = finished(tmp_path / "2")
    assert chain(hamlet_laz, tmp_path / "2", tiles=None).systems == results[1].systems
    assert finished(tmp_path / "2") == stored


def test_current_practice_makes_only_what_is_asked_for_and_the_raster_while_we_write(hamlet_laz, tmp_path):
    def run(folder, **options):
        settings = RooftopSettings(rules=Rules.CURRENT_PRACTICE)
        return chain(hamlet_laz, tmp_path / folder, settings=settings, with_rectangles=False, **options)

    lean = run("a", with_irradiation=False)
    assert (lean.irradiation, lean.rectangles) == (None, [])
    assert not {"irradiation", "rectangles"} & set(lean.district.seconds)
    full, written, before = run("a"), [], children()
    assert len(list(tmp_path.glob("a/panels-*"))) == 1, "the panels do not depend on the raster"
    shared_out = run("b", workers=2, meanwhile=written.append)
    assert children() == before
    assert [(found.irradiation, found.systems) for found in written] == [(None, lean.systems)]
    assert np.array_equal(shared_out.irradiation.read()[0], full.irradiation.read()[0], equal_nan=True)


def test_a_stale_tile_is_never_used(tmp_path):
    cloud, folder, footprints = tmp_path / "a.las", tmp_path / "tiles", hamlet_footprints()[2:3]
    points = hamlet(density=2)
    write_las(cloud, points)

    def run(**changes):
        return chain(cloud, folder, tiles=None, **{"footprints": footprints, **changes}).buildings[0]

    first = run()
    lossless = RooftopSettings(layout=LayoutSettings(system_losses=0))
    assert run(settings=lossless).kwh_year == pytest.approx(first.kwh_year / 0.86, rel=0.02)
    assert len(list(folder.glob("irradiation-*"))) == 1, "what a setting does not touch is kept"
    assert run(ghi=tuple(0.8 * value for value in VALENCIA_GHI)).kwh_year < 0.9 * first.kwh_year
    assert run(footprints=hamlet_footprints()[3:]).roof_m2 == pytest.approx(64, rel=0.1)

    # The same size and the same date, but the roof has sunk into the ground.
    stamp = cloud.stat()
    write_las(cloud, replace(points, z=np.minimum(points.z, 1)))
    os.utime(cloud, ns=(stamp.st_atime_ns, stamp.st_mtime_ns))
    assert cloud.stat().st_size == stamp.st_size
    assert run().status.value == "too_low"


def test_a_changed_photo_is_looked_at_again(hamlet_laz, tmp_path):
    from helpers.clouds import VALENCIA, X0, Y0
    from helpers.places import photo_raster

    pixels = np.random.default_rng(0).normal(150, 3, (320, 320, 3)).astype(np.uint8)
    areas = []
    for _ in range(2):
        photo = photo_raster(pixels, (X0, Y0, X0 + 64, Y0 + 64), VALENCIA)
        result = chain(hamlet_laz, tmp_path, tiles=None, footprints=hamlet_footprints()[2:3], photo=photo)
        areas.append(result.buildings[0].usable_m2)
        pixels[245:260, 70:85] = (20, 60, 220)
    assert areas[1] < areas[0] - 8


def test_a_district_given_as_a_footprint_is_left_out_with_the_limit(hamlet_laz, monkeypatch):
    # The hamlet has 24,600 points, and the tower with its surroundings 4,100.
    monkeypatch.setattr("heliotect.core.rooftop.planes.stage.MAX_BUILDING_POINTS", 10_000)
    tower, warnings = hamlet_footprints()[3], []
    result = chain(
        hamlet_laz, footprints=[tower.buffer(500), tower], progress=Progress(on_warning=warnings.append)
    )
    assert [building.status.value for building in result.buildings] == ["failed", "ok"]
    assert "Building 1 spans more than the limit of 10,000 points" in warnings[0]


def test_a_folder_from_a_newer_release_is_left_alone(tmp_path):
    (tmp_path / "heliotect-run.json").write_text(json.dumps({"format": 2}))
    with pytest.raises(InputError, match="newer Heliotect"):
        RunFolder(tmp_path)
    assert len(list(tmp_path.iterdir())) == 1


@pytest.mark.parametrize(
    "stage", ["points", "surface", "outlines", "planes", "irradiation", "suitable", "rectangles", "panels"]
)
def test_every_stage_can_be_cancelled_before_its_only_tile_is_done(hamlet_laz, tmp_path, stage):
    calls = []

    def cancel(_):
        calls.extend(tmp_path.glob(f"{stage}-*"))
        # The first two come from the loops over the tiles, not from the stage's own work.
        return len(calls) > 2

    with pytest.raises(Cancelled):
        chain(hamlet_laz, tmp_path, tiles=None, progress=Progress(cancel))
    assert not list(tmp_path.glob(f"{stage}-*/*.json.gz"))


def test_a_cluster_gives_the_same_also_when_a_worker_is_killed(hamlet_laz, untiled):
    distributed = pytest.importorskip("distributed")
    options = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    with distributed.LocalCluster(**options) as cluster, connect(cluster.scheduler_address) as client:
        workers = client.run(os.getpid)
        victims = [min(workers.values())]

        def kill_one(done):
            if done > 0.48 and victims:
                os.kill(victims.pop(), signal.SIGKILL)

        result = chain(hamlet_laz, client=client, progress=Progress(kill_one))
        assert not victims
        assert set(client.nthreads()) != set(workers)
        assert not any(client.run(lambda: "qgis" in sys.modules or "osgeo" in sys.modules).values())
        assert any(client.run(lambda: "heliotect.core.rooftop.layout.layout" in sys.modules).values())
    assert_same(result, untiled)


def test_an_address_that_is_none_gets_a_message():
    pytest.importorskip("distributed")
    with pytest.raises(HeliotectError, match="No Dask scheduler answers at nonsense://127"):
        connect("nonsense://127.0.0.1")
