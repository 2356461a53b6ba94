"""Every request goes to a server that the test itself runs on the loopback address."""

from urllib.parse import parse_qsl

import laspy
import pyproj
import pytest
from qgis.core import QgsProcessingException

from helpers.background import assert_runs_twice_in_the_background
from helpers.pvgis_server import SEA, pvgis_server
from helpers.qgis_io import Log, run
from helpers.scenes import TMY3
from helpers.weather_years import greensboro


@pytest.fixture
def server(monkeypatch):
    with pvgis_server(monkeypatch) as server:
        yield server


def download(server, path, location="8,45 [EPSG:4326]"):
    return run(
        "downloadweather", LOCATION=location, URL=f"http://127.0.0.1:{server.server_port}/api/", WEATHER=path
    )


@pytest.mark.parametrize("kind", ["csv", "json", "epw"])
def test_it_asks_for_the_files_format_and_saves_the_reply_unchanged(server, tmp_path, kind):
    server.reply = 200, greensboro(f"pvgis.{kind}").read_bytes()
    path = tmp_path / f"año.{kind}"
    assert download(server, path)["WEATHER"] == str(path)
    (request,) = server.asked
    assert request.path == "/api/tmy"
    assert dict(parse_qsl(request.query)) == {"lat": "45.0000", "lon": "8.0000", "outputformat": kind}
    assert path.read_bytes() == server.reply[1]


@pytest.mark.parametrize("location", ["500000,0 [EPSG:25830]", "-3,0"])
def test_the_location_is_sent_in_degrees(server, tmp_path, location):
    download(server, tmp_path / "year.csv", location)
    query = dict(parse_qsl(server.asked[0].query))
    assert (float(query["lat"]), float(query["lon"])) == (0, -3)


def test_it_runs_twice_in_the_background(server):
    inputs = {"LOCATION": "8,45 [EPSG:4326]", "URL": f"http://127.0.0.1:{server.server_port}/api/"}
    assert_runs_twice_in_the_background("downloadweather", inputs)


def test_map_coordinates_without_a_crs_are_not_sent(server, tmp_path):
    with pytest.raises(QgsProcessingException, match="latitude"):
        download(server, tmp_path / "year.csv", "725000,4372000")
    assert not server.asked


@pytest.mark.parametrize(
    ("reply", "words"),
    [
        ((400, SEA), "Location over the sea"),
        ((429, b""), "busy"),
        ((529, b""), "busy"),
        ((500, b"<html>"), "failed"),
        ((None, b""), "failed"),
        ((200, b"<html>Sign in to the network</html>"), "not a whole weather file"),
        ((200, TMY3.read_bytes()[:50_000]), "not a whole weather file"),
    ],
    ids=["sea", "rate limit", "overloaded", "server error", "hung up", "portal", "cut off"],
)
def test_a_failure_is_explained_and_leaves_no_file(server, tmp_path, reply, words):
    server.reply = reply
    with pytest.raises(QgsProcessingException, match=words):
        download(server, tmp_path / "year.csv")
    assert not list(tmp_path.iterdir())


def test_the_main_dialog_downloads_only_when_ticked_and_only_once(server, jobs):
    given = {"URL": server.address, "MONTHLY_GHI": None, "MONTHLY_TEMPERATURE": None}
    from_file = jobs.figure("rooftoppotential", WEATHER=TMY3, **given)
    assert not server.asked
    assert jobs.figure("rooftoppotential", DOWNLOAD_WEATHER=True, **given) == from_file
    server.reply, log = (500, b""), Log()
    assert jobs.figure("rooftoppotential", log, DOWNLOAD_WEATHER=True, **given) == from_file
    assert not any("upper bound" in warning for warning in log.warnings)
    (request,) = server.asked
    # The middle of the cloud itself: a point of a coarser lattice might lie in the sea.
    with laspy.open(jobs.inputs("rooftoppotential")["POINT_CLOUD"]) as cloud:
        x, y, _ = (cloud.header.mins + cloud.header.maxs) / 2
    query = dict(parse_qsl(request.query))
    expected = pyproj.Transformer.from_crs(25830, 4326).transform(x, y)
    assert (float(query["lat"]), float(query["lon"])) == pytest.approx(expected, abs=0.001)


def test_the_main_dialog_stops_with_a_remedy_when_the_download_fails(server, jobs):
    server.reply = 500, b""
    with pytest.raises(QgsProcessingException, match=r"failed.*give a weather file"):
        jobs.run("rooftoppotential", DOWNLOAD_WEATHER=True, URL=server.address)
