import numpy as np
import pytest
from geomdl import NURBS, operations
from hypothesis import given
from hypothesis import strategies as st

from heliotect.core.shell.geometry.nurbs import Surface
from heliotect.core.shell.geometry.splines import SplineSpace, projection

U, V = (axis.ravel() for axis in np.meshgrid(np.linspace(0, 1, 8), np.linspace(0, 1, 7)))


@st.composite
def spaces(draw):
    degree = draw(st.integers(1, 5))
    knots = draw(st.lists(st.integers(1, 15), max_size=4, unique=True))
    return SplineSpace(
        degree, tuple(k / 16 for k in sorted(knots) for _ in range(draw(st.integers(1, degree))))
    )


@st.composite
def surfaces(draw):
    u, v, random = draw(spaces()), draw(spaces()), np.random.default_rng(draw(st.integers(0, 999)))
    return Surface(
        u, v, random.uniform(-10, 10, (u.count, v.count, 3)), random.uniform(0.2, 5, (u.count, v.count))
    )


def peer(surface):
    other = NURBS.Surface()
    other.degree_u, other.degree_v = surface.u.degree, surface.v.degree
    weights = surface.weights.reshape(-1, 1)
    other.set_ctrlpts(
        np.c_[surface.points.reshape(-1, 3) * weights, weights].tolist(), *surface.weights.shape
    )
    other.knotvector_u, other.knotvector_v = surface.u.knots.tolist(), surface.v.knots.tolist()
    return other


def assert_close(found, expected):
    np.testing.assert_allclose(found, expected, rtol=0, atol=1e-9)


@given(surfaces())
def test_agrees_with_geomdl(surface):
    assert_close(surface(U, V), peer(surface).evaluate_list(np.c_[U, V].tolist()))


@given(surfaces())
def test_insertion_gives_geomdls_control_points(surface):
    other = operations.insert_knot(peer(surface), [0.3, 0.7], [1, 1])
    ours = surface.with_knots([0.3], [0.7])
    assert_close(ours.points.reshape(-1, 3), other.ctrlpts)
    assert_close(ours.weights.ravel(), other.weights)


@given(surfaces())
def test_insertion_refinement_and_elevation_keep_the_shape(surface):
    elevated = surface.with_degrees(surface.u.degree + 1, surface.v.degree + 2)
    for changed in (surface.with_knots([0.3, 0.41], [0.9]), surface.refined(), elevated):
        assert changed.weights.size > surface.weights.size
        assert_close(changed(U, V), surface(U, V))


@given(surfaces())
def test_removal_and_reduction_undo_them(surface):
    degrees = surface.u.degree, surface.v.degree
    removed = surface.with_knots([0.3], [0.9]).without_knots([0.3], [0.9])
    reduced = surface.with_degrees(degrees[0] + 1, degrees[1] + 1).with_degrees(*degrees)
    for back in (removed, reduced):
        assert (back.u, back.v) == (surface.u, surface.v)
        assert_close(back.points, surface.points)


def test_reduction_gives_the_nearest_curve_through_both_ends():
    # Of the quadratics through the ends of t³, 1.5 t² - 0.5 t is the nearest.
    assert_close(projection(SplineSpace(3), SplineSpace(2)) @ [0, 0, 0, 1], [0, -0.25, 1])


def test_weights_give_an_exact_cylinder():
    points = np.array([[[x, y, z] for y in (0, 5)] for x, z in ((1, 0), (1, 1), (0, 1))], float)
    weights = np.outer([1, 0.5**0.5, 1], [1, 1])
    x, _, z = Surface(SplineSpace(2), SplineSpace(1), points, weights)(U, V).T
    assert_close(np.hypot(x, z), 1)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: SplineSpace.uniform(3, 3), "more control points"),
        (lambda: SplineSpace(2, (0.5, 0.5, 0.5)), "repeated"),
        (lambda: SplineSpace(2, (1.0,)), "between 0 and 1"),
        (lambda: Surface(SplineSpace(1), SplineSpace(1), np.ones((2, 2, 3)), np.zeros((2, 2))), "positive"),
        (lambda: Surface(SplineSpace(2), SplineSpace(1), np.ones((2, 2, 3)), np.ones((2, 2))), "3 by 2"),
    ],
)
def test_an_unsound_definition_is_refused(make, message):
    with pytest.raises(ValueError, match=message):
        make()
