"""Users' own fields reach the outputs, and their files survive them."""

import json
import os
import stat
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
import shapely
from osgeo import ogr
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingException, QgsVectorLayer
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, QTime

from heliotect.plugin import HeliotectPlugin
from helpers.clouds import X0, Y0, hamlet_footprints
from helpers.houses import ROOF, shapes, write_geojson
from helpers.jobs import OUT, SKY, write_geopackage
from helpers.qgis_io import Log, memory_layer, read_tiff, rows, run


@pytest.mark.parametrize("ids", [["0001001YJ2700A", "007"], [5_000_000_001, 5_000_000_002]])
def test_ids_of_any_kind_pass_through_the_stages(tmp_path, ids):
    roofs = [shapely.box(X0 + x, Y0, X0 + x + 8, Y0 + 8) for x in (0, 20, 40)]
    given = write_geojson(tmp_path / "a.geojson", roofs, building_id=[*ids, ids[0]], plane_id=[*ids, ids[1]])
    areas = run("suitableareas", PLANES=given, SUITABLE=tmp_path / "areas.gpkg")["SUITABLE"]
    panels = rows(run("panellayout", SURFACES=areas, PANELS=tmp_path / "panels.gpkg", **SKY)["PANELS"])
    owners = {((row["geometry"].centroid.x - X0) // 20, row["building_id"]) for row in panels}
    assert owners == {(0, ids[0]), (1, ids[1]), (2, ids[0])}


def test_a_roof_in_3d_keeps_its_id(tmp_path):
    given = write_geojson(tmp_path / "a.geojson", shapes([ROOF]), building_id=["way/41"])
    assert {
        row["building_id"] for row in rows(run("rectangles", SUITABLE=given, RECTANGLES=OUT)["RECTANGLES"])
    } == {"way/41"}


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_objects_and_lists_are_carried_as_text(jobs, tmp_path, suffix):
    values = {"tags": {"levels": 2, "name": "Peña"}, "uses": ["shop", "home"], "floors": [1, 2]}
    given = write_geojson(
        tmp_path / "a.geojson", hamlet_footprints()[:1], **{k: [v] for k, v in values.items()}
    )
    (row,) = rows(jobs.run("roofplanes", FOOTPRINTS=given, BUILDINGS=tmp_path / f"b.{suffix}")["BUILDINGS"])
    assert {key: json.loads(row[key]) if isinstance(row[key], str) else row[key] for key in values} == values


def test_binary_and_times_are_carried_as_text_where_the_format_has_none(jobs, tmp_path):
    layer = QgsVectorLayer(
        "Polygon?crs=EPSG:25830&field=scan:binary&field=seen:datetime&field=at:time&field=built:date",
        "a",
        "memory",
    )
    feature, day, noon = QgsFeature(layer.fields()), QDate(1974, 5, 2), QTime(12, 30)
    feature.setAttributes([QByteArray(b"\x00\xff"), QDateTime(day, noon), noon, day])
    feature.setGeometry(QgsGeometry.fromWkt(hamlet_footprints()[0].wkt))
    layer.dataProvider().addFeature(feature)
    found = {
        suffix: rows(
            jobs.run("roofplanes", FOOTPRINTS=layer, BUILDINGS=tmp_path / f"b.{suffix}")["BUILDINGS"]
        )[0]
        for suffix in ("shp", "gpkg")
    }
    assert [found["shp"][key] for key in ("scan", "seen", "at", "built")] == [
        "00ff",
        "1974-05-02T12:30:00",
        "12:30:00",
        day,
    ]
    assert [found["gpkg"][key] for key in ("scan", "at", "built")] == [
        QByteArray(b"\x00\xff"),
        "12:30:00",
        day,
    ]


def test_a_raster_does_not_wipe_out_a_geopackage(jobs, tmp_path):
    path, log = write_geopackage(tmp_path / "project.gpkg", memory_layer(hamlet_footprints())), Log()
    with pytest.raises(QgsProcessingException, match=r"project\.gpkg holds other layers \(project\)"):
        jobs.run("surfacemodel", log, DSM=path)
    assert not log.steps
    source = ogr.Open(str(path))
    assert source.GetLayer(0).GetFeatureCount() == 4
    for _ in range(2):
        assert read_tiff(jobs.run("surfacemodel", DSM=tmp_path / "own.gpkg")["DSM"])[0].size


def test_outputs_are_staged_in_a_folder_that_inherits_its_permissions(jobs, tmp_path):
    modes, log = set(), Log()
    log.progressChanged.connect(
        lambda _: modes.update(stat.S_IMODE(p.stat().st_mode) for p in tmp_path.glob(".heliotect*"))
    )
    jobs.run("surfacemodel", log, DSM=tmp_path / "a.tif")
    (tmp_path / "plain").mkdir()
    assert modes == {stat.S_IMODE((tmp_path / "plain").stat().st_mode)}


def test_a_file_that_is_held_open_is_refused_before_the_work(jobs, tmp_path, monkeypatch):
    held, log, replace = tmp_path / "shown.tif", Log(), os.replace
    held.write_text("an earlier result")

    def as_on_windows(source, target):
        if held in (Path(source), Path(target)):
            raise PermissionError(13, "The file is being used by another process")
        replace(source, target)

    monkeypatch.setattr(os, "replace", as_on_windows)
    with pytest.raises(QgsProcessingException, match=r"shown\.tif is open in QGIS.*Remove its layer"):
        jobs.run("surfacemodel", log, DSM=held)
    assert not log.steps


def test_without_the_modeler_s_dialog_the_menu_says_where_the_model_is(monkeypatch):
    monkeypatch.setitem(sys.modules, "processing.modeler.ModelerDialog", None)
    said = []
    bar = SimpleNamespace(pushInfo=lambda title, text: said.append(text))
    HeliotectPlugin(SimpleNamespace(messageBar=lambda: bar))._open_model("rooftop_stages")
    assert "rooftop_stages.model3" in said[0]
