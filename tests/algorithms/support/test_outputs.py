"""What every algorithm promises about the files that it writes."""

import csv
import resource
import signal
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
import shapely
from osgeo import gdal
from qgis.core import QgsProcessingException

from helpers.clouds import hamlet, hamlet_footprints, write_las
from helpers.jobs import JOBS, outputs_of, taking
from helpers.qgis_io import Log, as_layer, memory_layer, read_tiff, rows, run

WRITERS = [name for name, (files, _) in JOBS.items() if files]


@pytest.fixture(scope="module")
def cloud(tmp_path_factory):
    return write_las(tmp_path_factory.mktemp("cloud") / "año <1> & más.laz", hamlet(density=2))


@pytest.fixture
def full_disk():
    """Files of this process cannot grow beyond the size that is set."""
    limits, handler = resource.getrlimit(resource.RLIMIT_FSIZE), signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    yield lambda size: resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    signal.signal(signal.SIGXFSZ, handler)


@pytest.mark.parametrize("percent", [20, 96, 100])
def test_a_cancel_leaves_the_old_files_and_no_new_one(cloud, tmp_path, percent):
    (tmp_path / "dsm.tif").write_text("last week's")
    outputs = {"DSM": tmp_path / "dsm.tif", "PANELS": tmp_path / "panels.shp", "REPORT": tmp_path / "r.html"}
    footprints = memory_layer(hamlet_footprints()[3:])
    assert (
        run("rooftoppotential", Log(cancel_at=percent), POINT_CLOUD=cloud, FOOTPRINTS=footprints, **outputs)
        == {}
    )
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("dsm.tif", "last week's")]


@pytest.mark.parametrize(
    ("algorithm", "output", "name"), [("surfacemodel", "DSM", "a.tif"), ("roofplanes", "PLANES", "a.gpkg")]
)
def test_a_full_disk_gets_a_message_and_leaves_no_file(cloud, tmp_path, full_disk, algorithm, output, name):
    # The kept tiles need no writing, so it is the output that meets the limit.
    given = {"POINT_CLOUD": cloud, "TILE_FOLDER": tmp_path / "tiles"}
    run(algorithm, **given, **{output: "TEMPORARY_OUTPUT"})
    full_disk(8000)
    with pytest.raises(QgsProcessingException, match=rf"(?s){name} could not be written.*disk space"):
        run(algorithm, **given, **{output: tmp_path / name})
    assert [path.name for path in tmp_path.iterdir()] == ["tiles"]


def assert_a_full_disk_leaves_no_file(jobs, full_disk, folder, name, key, ending):
    jobs.run(name, **{key: folder / "whole" / f"a.{ending}"})
    size = max(path.stat().st_size for path in (folder / "whole").iterdir())
    # Many a writer misses the error of the last write, as the file closes.
    for room in (size // 2, size - 30):
        full_disk(room)
        with pytest.raises(QgsProcessingException, match="disk space"):
            jobs.run(name, **{key: folder / "cut" / f"a.{ending}"})
        assert not list((folder / "cut").iterdir())


@pytest.mark.parametrize("name", WRITERS)
def test_no_algorithm_leaves_a_file_on_a_full_disk(jobs, tmp_path, full_disk, name):
    last = outputs_of(name)[-1]
    assert_a_full_disk_leaves_no_file(
        jobs, full_disk, tmp_path, name, last.name(), last.defaultFileExtension()
    )


@pytest.mark.parametrize(
    "ending", ["shp", "geojson", "csv", "gml", "kml", "fgb", "sqlite", "dxf", "asc", "img"]
)
def test_no_format_is_left_cut_off_on_a_full_disk(jobs, tmp_path, full_disk, ending):
    name, key = ("irradiation", "IRRADIATION") if ending in ("asc", "img") else ("rectangles", "RECTANGLES")
    assert_a_full_disk_leaves_no_file(jobs, full_disk, tmp_path, name, key, ending)
    assert not [entry for entry in gdal.ReadDir("/vsimem/") or () if entry.startswith("heliotect")]


@pytest.mark.parametrize("name", WRITERS)
@pytest.mark.parametrize("percent", [0, 100])
def test_no_algorithm_leaves_a_file_after_a_cancel(jobs, tmp_path, name, percent):
    files = {d.name(): tmp_path / f"{d.name()}.{d.defaultFileExtension()}" for d in outputs_of(name)}
    assert jobs.run(name, Log(cancel_at=percent), **files) == {}
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(("name", "key"), taking(".gpkg", ".tif"))
def test_no_algorithm_overwrites_its_input(jobs, name, key):
    path = Path(jobs.inputs(name)[key])
    before = path.read_bytes()
    with pytest.raises(QgsProcessingException, match=f"{path.name} is given both for"):
        jobs.run(name, **{outputs_of(name)[0].name(): path})
    assert path.read_bytes() == before


@pytest.mark.parametrize("ending", ["shp", "geojson", "gml", "fgb", "sqlite", "dxf"])
def test_every_format_holds_every_panel(jobs, tmp_path, ending):
    log = Log()
    found = jobs.run("panellayout", log, PANELS=tmp_path / f"año 1.{ending}")
    panels = rows(found["PANELS"])
    assert len(panels) == found["PANEL_COUNT"] > 100
    if ending == "dxf":
        assert any("only the shapes" in warning for warning in log.warnings)
        assert (
            min(shapely.get_coordinates(row["geometry"], include_z=True)[:, 2].min() for row in panels) > 4.9
        )
    else:
        assert sum(row["kwh_year"] for row in panels) == pytest.approx(found["TOTAL_KWH"])


def test_a_geopackage_written_in_batches_is_whole_and_indexed(jobs, tmp_path, monkeypatch):
    whole = rows(jobs.run("panellayout", PANELS=tmp_path / "whole.gpkg")["PANELS"])
    monkeypatch.setattr("heliotect.algorithms.support.io.sinks.BATCH", 50)
    layer = as_layer(jobs.run("panellayout", PANELS=tmp_path / "año 1.gpkg")["PANELS"])
    assert len(whole) > 150
    assert rows(layer) == whole
    assert "monthly means" in layer.metadata().abstract()
    assert layer.extent().toRectF().getCoords() == pytest.approx(
        shapely.total_bounds([row["geometry"] for row in whole]), abs=1e-3
    )
    with closing(sqlite3.connect(tmp_path / "año 1.gpkg")) as database:
        assert database.execute('select count(*) from "rtree_año 1_geom"').fetchone() == (len(whole),)


def test_an_output_may_replace_neither_an_input_nor_another_output(cloud, tmp_path):
    planes = run("roofplanes", POINT_CLOUD=cloud, PLANES=tmp_path / "a.gpkg")["PLANES"]
    before = (tmp_path / "a.gpkg").read_bytes()
    for source in (planes, as_layer(planes), f"{planes}|layername=a"):
        with pytest.raises(QgsProcessingException, match=r"a\.gpkg is given both for"):
            run("roofplanes", POINT_CLOUD=cloud, FOOTPRINTS=source, PLANES=tmp_path / "." / "a.gpkg")
    with pytest.raises(QgsProcessingException, match="Choose another output file"):
        run("roofplanes", POINT_CLOUD=cloud, PLANES=tmp_path / "b.gpkg", BUILDINGS=tmp_path / "b.gpkg")
    assert (tmp_path / "a.gpkg").read_bytes() == before
    assert not list(tmp_path.glob(".*"))


def test_other_formats_are_written_whole(cloud, tmp_path):
    folder = tmp_path / "new folder"
    assert len(rows(run("roofplanes", POINT_CLOUD=cloud, PLANES=folder / "a.shp")["PLANES"])) == 5
    assert read_tiff(run("surfacemodel", POINT_CLOUD=cloud, DSM=folder / "b.asc")["DSM"])[
        0
    ].max() == pytest.approx(24, abs=0.1)
    assert not list(folder.glob("*.tif"))


def test_a_footprint_s_fields_come_through_as_text_and_without_clashes(cloud, tmp_path):
    names = ["=1+1", "Peña & <b>", None, "-2"]
    footprints = memory_layer(hamlet_footprints(), name=names, fid=[7, 7, 7, 7], Status=list("abcd"))
    given = {"POINT_CLOUD": cloud, "FOOTPRINTS": footprints, "PLANES": "TEMPORARY_OUTPUT"}
    found = rows(run("roofplanes", **given, BUILDINGS=tmp_path / "b.gpkg")["BUILDINGS"])
    assert [(row["name"], row["source_fid"], row["source_Status"], row["status"]) for row in found] == [
        (name, 7, letter, "ok") for name, letter in zip(names, "abcd")
    ]
    run("roofplanes", **given, BUILDINGS=tmp_path / "b.csv")
    with (tmp_path / "b.csv").open(encoding="utf-8-sig") as file:
        assert [row["name"] for row in csv.DictReader(file)][:2] == ["'=1+1", "Peña & <b>"]


def test_the_report_shows_a_file_s_name_as_text_and_not_its_folder(cloud, tmp_path):
    footprints = memory_layer(hamlet_footprints()[3:])
    found = run(
        "rooftoppotential",
        POINT_CLOUD=cloud,
        FOOTPRINTS=footprints,
        REPORT=tmp_path / "r.html",
        PANELS=tmp_path / "p.gpkg",
    )
    html = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "año &lt;1&gt; &amp; más.laz" in html
    assert "<1>" not in html
    assert str(cloud.parent) not in html
    assert "upper bound" in as_layer(found["PANELS"]).metadata().abstract()
