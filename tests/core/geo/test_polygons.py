import pytest
from shapely import MultiPolygon, Polygon, box

from heliotect.core.geo.polygons import common_area


def test_outlines_that_nearly_coincide_keep_their_area():
    # The face of a hipped roof, for which GEOS 3.13's plain intersection gives two points.
    corners = [
        (-9.99372749387458, -6),
        (-3.985754986753255, -0.0048614207405984),
        (3.969491746182629, -0.0048614207405984),
        (10, -5.9994998911957635),
    ]
    face = Polygon([*corners, (10, -6)])
    opened = face.buffer(-0.25, join_style="mitre").buffer(0.25, join_style="mitre")
    assert common_area(opened, face).area == pytest.approx((20 + 8) / 2 * 6, rel=0.005)


def test_a_shared_edge_is_no_area():
    found = common_area(MultiPolygon([box(0, 0, 1, 1), box(2, 0, 4, 1)]), box(1, 0, 3, 1))
    assert found.equals(box(2, 0, 3, 1))
