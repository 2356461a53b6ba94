"""Every request goes to a server that the test itself runs on the loopback address."""

from dataclasses import replace

import pytest

from heliotect.core.base.errors import HeliotectError
from heliotect.core.base.progress import Progress
from heliotect.core.solar.sky.settings import Download, SkySettings
from heliotect.core.solar.sky.source import make_sky
from helpers.pvgis_server import SEA, pvgis_server
from helpers.scenes import GREENSBORO, TMY3, greensboro_sky
from helpers.skies import sums


@pytest.fixture
def server(monkeypatch, tmp_path):
    with pvgis_server(monkeypatch) as server:
        server.settings = SkySettings(download=Download(server.address, tmp_path / "kept"))
        yield server


def test_the_year_is_kept_and_fetched_again_only_if_damaged(server, tmp_path):
    for _ in range(2):
        assert sums(make_sky(server.settings, GREENSBORO)) == sums(greensboro_sky())
    assert [request.query for request in server.asked] == ["lat=36.1000&lon=-79.9500&outputformat=csv"]
    (kept,) = (tmp_path / "kept").iterdir()
    kept.write_bytes(kept.read_bytes()[:9000])
    make_sky(server.settings, GREENSBORO)
    assert kept.read_bytes() == TMY3.read_bytes()


@pytest.mark.parametrize(
    ("reply", "words"),
    [
        ((400, SEA), "over the sea"),
        ((529, b""), "busy"),
        ((None, b""), "failed"),
        ((200, b"<p>"), "not a whole"),
    ],
)
def test_a_failure_never_falls_back_to_another_sky(server, tmp_path, reply, words):
    server.reply = reply
    with pytest.raises(HeliotectError, match=f"{words}.*give a weather file"):
        make_sky(replace(server.settings, monthly_ghi=[4] * 12), GREENSBORO)
    assert not list(tmp_path.iterdir())


def test_hills_do_not_shade_twice(server, tmp_path):
    (tmp_path / "hills.txt").write_text("5\n" * 12)
    make_sky(replace(server.settings, horizon=tmp_path / "hills.txt"), GREENSBORO)
    assert server.asked[0].query.endswith("usehorizon=0")


def test_a_weather_file_wins_and_a_folder_that_cannot_be_made_only_warns(server, tmp_path):
    warnings = []
    make_sky(replace(server.settings, weather=TMY3), GREENSBORO, Progress(on_warning=warnings.append))
    assert not server.asked
    (tmp_path / "kept").touch()
    make_sky(server.settings, GREENSBORO, Progress(on_warning=warnings.append))
    assert "nothing is downloaded" in warnings[0]
    assert "could not be kept" in warnings[1]
