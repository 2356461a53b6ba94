import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from heliotect.core.geo.solids import roofs_of
from helpers.clouds import VALENCIA, X0, Y0
from helpers.houses import FACE_M2, FORMS, RIDGE, ROOF, SOLID, block, shapes, triangles


def roofs(features, turn=0):
    return roofs_of(shapes(features, turn), [None] * len(features), VALENCIA).planes


@given(st.sampled_from(list(FORMS)), st.floats(0, 360))
def test_a_house_has_two_faces_in_any_form_and_at_any_turn(form, turn):
    found, plain = roofs(FORMS[form], turn), roofs([ROOF], turn)
    assert [(p.slope, p.area_m2, p.z_max) for p in found] == [
        pytest.approx((30, FACE_M2, RIDGE), abs=0.03)
    ] * 2
    assert sorted(np.cos(np.radians(p.aspect + turn)) for p in found) == pytest.approx([-1, 1])
    assert len({plane.building_id for plane in found}) == 1
    assert [plane.geometry for plane in found] == [plane.geometry for plane in plain]


@given(
    st.lists(
        st.tuples(*[st.integers(0, 8)] * 2, *[st.integers(1, 6)] * 2, st.integers(2, 9)),
        min_size=1,
        max_size=4,
    )
)
def test_overlapping_solids_leave_the_highest_surface(boxes):
    found = roofs([SOLID, *(block(x, y, x + w, y + d, top + 0.3) for x, y, w, d, top in boxes)])
    x, y = np.mgrid[0.37:14:0.5, 0.19:14:0.5]
    expected = np.where((x < 12) & (y < 10), RIDGE - abs(y - 5) * np.tan(np.radians(30)), 0)
    for west, south, width, depth, top in boxes:
        on = (x > west) & (x < west + width) & (y > south) & (y < south + depth)
        expected[on] = np.maximum(expected[on], top + 0.3)
    covered = [
        shapely.contains_xy(p.geometry, x + X0, y + Y0) * p.height_at(x + X0, y + Y0, VALENCIA) for p in found
    ]
    assert sum(covered) == pytest.approx(expected, abs=0.01)


def test_a_fine_mesh_with_rounded_corners_is_one_face():
    def corner(x, y):
        return x / 2, y / 2, 6 + y / 2 * np.tan(np.radians(30))

    squares = [
        [corner(x, y), corner(x + 1, y), corner(x + 1, y + 1), corner(x, y + 1)]
        for x, y in np.ndindex(24, 10)
    ]
    (face,) = roofs([triangles(squares)], 23)
    assert (face.slope, face.area_m2) == pytest.approx((30, FACE_M2), abs=0.03)
    assert shapely.get_num_coordinates(face.geometry) == 5


def test_a_floor_without_a_roof_over_it_is_no_roof():
    assert [plane.slope for plane in roofs([SOLID[:-1]])] == pytest.approx([30], abs=0.01)


def test_neighbours_in_one_plane_stay_two_buildings():
    found = roofs([block(0, 0, 5, 8, 6), block(5, 0, 9, 8, 6)])
    assert [(plane.building_id, plane.area_m2) for plane in found] == [(1, 40), (2, 32)]
