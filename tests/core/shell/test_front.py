import csv
import json
import zipfile
from dataclasses import replace
from itertools import permutations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from heliotect.core.base.errors import Cancelled, InputError
from heliotect.core.base.progress import SILENT, Progress
from heliotect.core.report.shell import shell_report
from heliotect.core.shell import export, optimise
from heliotect.core.shell.search import pareto
from heliotect.core.shell.settings import Goal, Supports, SwarmSettings, Target
from helpers.references.shell_cases import pond_on_facets
from helpers.shells import CANOPY, QUICK, THESIS_SITE, even_year

TRADED = replace(QUICK, trade_off=True, swarm=SwarmSettings(12, 8))
HASTY = {"polish": False, "swarm": SwarmSettings(10, 3)}


def optimised(progress=SILENT, **changes):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(optimise, "ELEMENTS", 96)
        patch.setattr(optimise, "SEARCH_ELEMENTS", 48)
        return optimise.optimise_shell(
            CANOPY, THESIS_SITE, even_year(), replace(TRADED, **changes), progress=progress
        )


@pytest.fixture(scope="module")
def result():
    return optimised(drains=True)


def table(result, folder):
    export.write_front(folder / "front.csv", result)
    return list(csv.DictReader((folder / "front.csv").read_text().splitlines()))


def dominated(costs):
    return any(all(x <= y for x, y in zip(a, b)) for a, b in permutations(costs, 2))


@given(st.lists(st.tuples(*[st.integers(0, 4)] * 3), min_size=1, max_size=12))
def test_the_undominated_are_those_that_brute_force_keeps(points):
    best = {a for a in points if not any(b != a and all(x <= y for x, y in zip(b, a)) for b in points)}
    assert sorted(points[at] for at in pareto.undominated(np.array(points))) == sorted(best)


def test_a_hyperbola_s_knee_is_its_vertex_and_thinning_keeps_its_ends():
    x = np.geomspace(0.1, 10, 41)
    costs = np.c_[x, 1000 / x]
    assert pareto.knee(costs) == 20
    assert pareto.thinned(costs, 3).tolist() == [0, 20, 40]


def test_the_front_runs_from_the_optimum_to_a_stiff_shell(result, tmp_path):
    rows, alone = table(result, tmp_path), optimised(drains=True, trade_off=False, seed=5)
    costs = [(float(row["sun_kwh"]), float(row["strain_energy_j"])) for row in rows]
    assert len(rows) >= 15
    assert not dominated(costs)
    assert costs[0][0] == pytest.approx(alone.best.score, rel=0.02)
    assert costs[-1][1] < min(alone.flat.structure.strain_energy_j / 3, costs[0][1] / 5)
    assert all(pond_on_facets(result.mesh, roof.heights) == 0 for roof in result.front.members)
    (knee,) = (row for row in rows if row["role"] == "knee")
    assert float(knee["weight_kg"]) == pytest.approx(250 * sum(facet.area_m2 for facet in result.facets()))
    assert (rows[0]["role"], rows[-1]["role"]) == ("sun", "stiffest")


def test_the_report_plots_it_and_draws_its_ends_and_knee(result):
    html, count = shell_report(result), len(result.front.members)
    assert html.count("<circle") == count
    for caption in ("1 · Best for the sun", f"{result.front.knee + 1} · Knee", f"{count} · Stiffest"):
        assert f"<figcaption>{caption}" in html


def test_any_member_can_be_exported_at_once_or_by_its_number(tmp_path):
    export.write_members(tmp_path / "all.zip", optimised(**HASTY))
    export.write_net(tmp_path / "second.json", optimised(member=2, **HASTY))
    with zipfile.ZipFile(tmp_path / "all.zip") as archive:
        first, second = (json.loads(archive.read(f"member_0{n}.json")) for n in (1, 2))
        assert archive.read("member_02.obj").count(b"\nf ") == 24
    assert first != second == json.loads((tmp_path / "second.json").read_text())


def test_weight_as_a_third_objective_with_the_most_sun(tmp_path):
    found = optimised(trade_weight=True, goal=Goal.MAXIMISE, **HASTY)
    rows = table(found, tmp_path)
    costs = [(-float(r["sun_kwh"]), float(r["strain_energy_j"]), float(r["weight_kg"])) for r in rows]
    assert not dominated(costs)
    assert dominated([cost[:2] for cost in costs])
    assert min(cost[2] for cost in costs) == pytest.approx(96 * 250)
    assert "Lightest" in shell_report(found)


def test_where_nothing_is_traded_the_front_is_one_roof():
    fixed_edges = {"supports": Supports.EDGES, "target": Target.FLOOR, "min_height": 3, **HASTY}
    assert "only that member" in shell_report(optimised(**fixed_edges))
    with pytest.raises(InputError, match="no member 2: the front ends at 1"):
        optimised(member=2, **fixed_edges)


def test_a_member_needs_the_trade_off():
    with pytest.raises(InputError, match="needs the trade-off"):
        replace(QUICK, member=3)


@pytest.mark.parametrize("share", [0.25, 0.4])
def test_it_can_be_cancelled(share):
    steps = []
    with pytest.raises(Cancelled):
        optimised(Progress(lambda done: steps.append(done) or done >= share))
    assert steps[-1] < share + 0.05
