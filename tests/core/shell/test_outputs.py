import json
import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from geomdl import NURBS

from heliotect.core.base.errors import InputError
from heliotect.core.base.progress import Progress
from heliotect.core.geo.site import Site
from heliotect.core.report.shell import shell_report
from heliotect.core.shell import export
from heliotect.core.shell.optimise import optimise_shell
from heliotect.core.shell.settings import Measure, StructureSettings, Supports
from heliotect.core.shell.summary import caveats
from heliotect.core.solar.sky.clear import clear_sky
from helpers.shells import L_PLAN, QUICK, THESIS, THESIS_PLAN, THESIS_SITE, even_year


@pytest.fixture(scope="module")
def result():
    settings = replace(QUICK, points_u=5, weights_u=(1, 3, 0.5, 1, 2), floor_level=50, min_volume=280)
    return optimise_shell(L_PLAN, replace(THESIS_SITE, metres_per_unit=0.5), even_year(), settings)


def logged(site=THESIS_SITE, sky=None, **changes):
    lines, warnings = [], []
    progress = Progress(on_info=lines.append, on_warning=warnings.append)
    found = optimise_shell(
        THESIS_PLAN, site, sky or even_year(), replace(QUICK, **changes), progress=progress
    )
    return found, " ".join(lines), " ".join(warnings)


def test_facets_sum_to_the_score_and_stand_on_the_floor(result):
    facets = result.facets()
    assert sum(facet.area_m2 * facet.kwh_m2 for facet in facets) == pytest.approx(result.best.score)
    assert sum(facet.geometry.area for facet in facets) == pytest.approx(90)
    volume = sum(f.geometry.area * (np.array(f.geometry.exterior.coords)[:3, 2].mean() - 50) for f in facets)
    assert volume == pytest.approx(result.best.volume_m3)


def test_the_mesh_faces_up_and_holds_the_volume(result, tmp_path):
    export.write_obj(tmp_path / "a.obj", result)
    lines = [line.split() for line in (tmp_path / "a.obj").read_text().splitlines()]
    vertices, faces = (np.array([line[1:] for line in lines if line[0] == key], float) for key in "vf")
    a, b, c = vertices[faces.astype(int).T - 1]
    areas = np.cross(b - a, c - a)[:, 2] / 2
    assert areas.min() > 0
    assert areas @ (a + b + c)[:, 2] / 3 == pytest.approx(result.best.volume_m3, rel=1e-5)


def test_geomdl_rebuilds_the_surface_from_the_control_net(result, tmp_path):
    export.write_net(tmp_path / "a.json", result, "EPSG:2263")
    net = json.loads((tmp_path / "a.json").read_text())
    surface, weights = NURBS.Surface(), np.reshape(net["weights"], (-1, 1))
    surface.degree_u, surface.degree_v = net["degree_u"], net["degree_v"]
    points = np.c_[np.reshape(net["control_points"], (-1, 3)) * weights, weights]
    surface.set_ctrlpts(points.tolist(), *np.shape(net["weights"]))
    surface.knotvector_u, surface.knotvector_v = net["knots_u"], net["knots_v"]
    assert surface.evaluate_single((0.3, 0.6)) == pytest.approx(result.best.surface(0.3, 0.6))
    assert (net["version"], net["trimmed"], net["origin"]["floor_m"]) == (1, True, 50)
    assert net["origin"]["x"] == pytest.approx(2 * L_PLAN.centroid.x)


def test_the_thesis_s_case_gives_the_control_net_of_the_first_release(tmp_path):
    found = optimise_shell(THESIS_PLAN, THESIS_SITE, even_year(), THESIS)
    assert (found.best.score, found.flat.score) == pytest.approx((60.527512, 61.270776), rel=1e-6)
    export.write_net(tmp_path / "a.json", found, "EPSG:32618")
    stored = Path(__file__).with_name("control_net_version_1.json")
    new, old = (json.loads(path.read_text()) for path in (tmp_path / "a.json", stored))
    assert np.array(new.pop("control_points")) == pytest.approx(np.array(old.pop("control_points")), abs=0.01)
    assert new == old


def test_it_warns_where_a_linear_analysis_does_not_hold(result):
    thin = replace(result.settings, structure=StructureSettings(thickness=0.002))
    assert "over half its thickness" in " ".join(caveats(replace(result, settings=thin)))
    assert "only rough" in " ".join(caveats(replace(result, coarser_deflection_mm=0.0)))


def test_rhino_reads_the_exact_surface(result, tmp_path):
    rhino3dm = pytest.importorskip("rhino3dm")
    export.write_rhino(tmp_path / "a.3dm", result)
    model = rhino3dm.File3dm.Read(str(tmp_path / "a.3dm"))
    surface, outline = (item.Geometry for item in model.Objects)
    assert surface.IsValid
    assert outline.IsClosed
    assert model.Settings.ModelUnitSystem == rhino3dm.UnitSystem.Meters
    point = surface.PointAt(0.3, 0.6)
    assert pytest.approx(result.best.surface(0.3, 0.6), abs=1e-9) == [point.X, point.Y, point.Z]


def test_without_rhino3dm_the_remedy_is_named(result, tmp_path, monkeypatch):
    monkeypatch.setattr(export, "find_spec", lambda name: None)
    with pytest.raises(InputError, match=r"Install Python packages.*or skip"):
        export.write_rhino(tmp_path / "a.3dm", result)


def test_the_report_shows_the_rivals_and_the_sky():
    found, lines, warnings = logged()
    html = shell_report(found, [("Name", "<b>&")])
    for text in (html, lines):
        assert "less sun than a flat roof" in text
        assert "61.27 kW" in text
        assert "under a raised edge" in text
        assert "Sky: monthly means" in text
    assert not warnings
    for text in ("Random start", "Convergence", "in perspective", "&lt;b&gt;&amp;"):
        assert text in html
    assert not re.search(r"\b(nan|inf)\b", html)


@pytest.mark.parametrize("changes", [{}, {"min_volume": 80}], ids=["equal", "worse"])
def test_it_says_so_when_the_flat_roof_is_as_good(changes):
    found, _, warnings = logged(supports=Supports.EDGES, **changes)
    for text in (shell_report(found), warnings):
        assert "no better than a flat roof" in text
        assert ("does not keep the limits" in text) == bool(changes)


def test_a_clear_sky_is_called_an_upper_bound():
    site = Site(40, 0, 0)
    found, lines, _ = logged(site, clear_sky(site, 0.2))
    assert "upper bound" in lines
    assert "upper bound" in shell_report(found)


def test_it_warns_of_coarse_facets_and_of_a_gain_that_is_only_more_area(result):
    assert "too coarse" in caveats(replace(result, finer_score=1.03 * result.best.score))[0]
    assert "only because it is larger" in logged(measure=Measure.PER_M2)[2]
