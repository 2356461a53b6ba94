from dataclasses import replace

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation

from heliotect.core.base.errors import InputError
from heliotect.core.shell.geometry.net import Net
from heliotect.core.shell.geometry.plan import make_plan
from heliotect.core.shell.search.baselines import arched
from heliotect.core.shell.settings import Fixity, Material, ShellSettings, StructureSettings, Supports
from heliotect.core.shell.structure.analysis import ELEMENTS, Analysis
from heliotect.core.shell.structure.elements import Elements, Section
from heliotect.core.shell.structure.solver import Loads, Solver
from helpers.references.shell_cases import NAVIER, SCORDELIS_LO, mesh_over, navier, scordelis_lo
from helpers.shells import CANOPY, L_PLAN, THESIS_SITE

SQUARE = shapely.box(0, 0, 5, 5)


def net_over(plan, supports=Supports.CORNERS, **structure):
    return Net(
        make_plan(plan, THESIS_SITE),
        ShellSettings(supports=supports, structure=StructureSettings(**structure)),
    )


def slab(plan, supports, **structure):
    net = net_over(plan, supports, **structure)
    return Analysis(net, ELEMENTS)(np.zeros(len(net)), net.samples)


def test_the_scordelis_lo_roof_converges():
    errors = [abs(scordelis_lo(count) / SCORDELIS_LO - 1) for count in (100, 400, ELEMENTS)]
    assert errors == sorted(errors, reverse=True)
    assert errors[-1] < 0.03


def test_navier_s_plate_converges():
    errors = [abs(navier(count) / NAVIER - 1) for count in (8, 32, 128, 512)]
    assert errors == sorted(errors, reverse=True)
    assert errors[-1] < 0.002


# Timoshenko and Woinowsky-Krieger, for ν = 0.3: the deflection in q a⁴ / D, and the greatest moment in q a².
@pytest.mark.parametrize(
    ("supports", "fixity", "deflection", "moment"),
    [
        (Supports.EDGES, Fixity.PINNED, 0.00406, 0.0479),
        (Supports.EDGES, Fixity.CLAMPED, 0.00126, None),
        (Supports.CORNERS, Fixity.PINNED, 0.0255, 0.1527),
    ],
)
def test_a_steel_slab_in_the_user_s_units(supports, fixity, deflection, moment):
    found = slab(SQUARE, supports, thickness=0.05, material=Material.STEEL, load=2, fixity=fixity)
    load, rigidity = 2000 + 7850 * 9.81 * 0.05, 210e9 * 0.05**3 / (12 * 0.91)
    assert found.deflection_mm == pytest.approx(1000 * deflection * load * 5**4 / rigidity, rel=0.02)
    assert found.bending_share == pytest.approx(1)
    assert found.facet_deflection_mm.max() == found.deflection_mm
    if moment:
        stress = 6 * moment * load * 5**2 / 0.05**2 / 1e6
        assert (found.tension_mpa, found.compression_mpa) == pytest.approx((stress, stress), rel=0.04)


def test_a_round_slab_on_a_trimmed_plan():
    found = slab(shapely.Point(0, 0).buffer(4, 32), Supports.EDGES, modulus=10, poisson=0.25, density=500)
    load, rigidity = 1000 + 500 * 9.81 * 0.1, 10e9 * 0.1**3 / (12 * (1 - 0.25**2))
    assert found.deflection_mm == pytest.approx(1000 * load * 4**4 / 64 / rigidity * 5.25 / 1.25, rel=0.02)
    energy = np.pi * load**2 * 4**6 / 384 / rigidity * 7.25 / 1.25
    assert found.strain_energy_j == pytest.approx(energy, rel=0.02)


def test_a_parabolic_vault_carries_an_even_load_in_compression():
    mesh = mesh_over(10, 2, 400)
    x = mesh.points[:, 0]
    held = np.zeros((len(x), 6), bool)
    held[np.abs(x) > 5 - 1e-6, :3] = True
    solver = Solver(mesh.points, mesh.triangles, held, Section(0.05, 3e10, 0), Loads(in_plan=1000))
    found = solver.solve(2 * (1 - x**2 / 25))
    thrust = 1000 * 10**2 / (8 * 2)
    assert found.reactions[x < -4.999].sum(axis=0) == pytest.approx([2 * thrust, 0, 10_000], rel=0.01, abs=1)
    assert found.bending_share < 0.05
    crown = np.abs(mesh.centres[:, 0]) < 0.3
    assert found.stresses[crown, 2:].mean() == pytest.approx(-thrust / 0.05, rel=0.02)


def test_a_dome_pushes_its_corners_as_statics_says():
    net = net_over(SQUARE, thickness=0.02, density=10)
    found = Analysis(net, ELEMENTS)(arched(net)[0] / 2, net.samples)
    rise = net.surface(arched(net)[0] / 2)(0.5, 0.5)[2] - 3
    # Across the middle, q a³ / 8 is taken by two supports, on an arm between the edges' rise and the crown's.
    at_crown = np.sqrt(2) * 5**3 / 16 / rise
    assert at_crown < found.thrust_kn < 2.1 * at_crown
    assert found.compression_mpa > found.tension_mpa


@settings(max_examples=25, deadline=None)
@given(st.integers(0, 10**6))
def test_only_rigid_movements_cost_no_energy(seed):
    generator = np.random.default_rng(seed)
    corners = Rotation.random(random_state=seed).apply(np.eye(3) + generator.uniform(-0.3, 0.3, (3, 3)))
    elements = Elements(corners[None], Section(0.1, 1.0, 0.3))
    shift, turn = generator.normal(size=(2, 3))
    rigid = np.c_[shift + np.cross(turn, corners), np.tile(turn, (3, 1))]
    assert elements.energies(rigid.reshape(1, -1)).sum() < 1e-25
    assert np.linalg.matrix_rank(elements.rows[0], 1e-8) == 12


def test_the_gradient_is_that_of_the_energy():
    net = net_over(L_PLAN)
    analysis, (rises, way) = Analysis(net, 150), np.random.default_rng(1).normal(size=(2, len(net)))
    change = (analysis.energy(rises + 1e-4 * way)[0] - analysis.energy(rises - 1e-4 * way)[0]) / 2e-4
    assert analysis.gradient(rises, analysis.energy(rises)[1]) @ way == pytest.approx(change, rel=1e-3)


def test_an_absurdly_slender_shell_is_still_solved():
    assert slab(shapely.box(0, 0, 1900, 10), Supports.CORNERS, thickness=0.002).deflection_mm > 1e6


def test_turning_the_plan_changes_nothing():
    nets = [net_over(plan) for plan in (CANOPY, shapely.affinity.rotate(CANOPY, 30))]
    first, second = (Analysis(net, 200).energy(arched(net)[0])[0] for net in nets)
    assert first == pytest.approx(second, rel=1e-6)


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"thickness": 80}, "in metres is 80"),
        ({"modulus": 30_000}, "in GPa"),
        ({"poisson": 0.5}, "Poisson"),
        ({"load": -1}, "load"),
    ],
)
def test_a_value_in_the_wrong_unit_is_refused(changes, named):
    with pytest.raises(InputError, match=named):
        replace(StructureSettings(), **changes)
