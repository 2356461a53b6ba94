"""Designing only the buildings that touch an area."""

import numpy as np
import pytest
import shapely
from qgis.core import QgsProcessingException

from helpers.clouds import X0, Y0, ground, hamlet, hamlet_footprints, write_las
from helpers.jobs import OUT, SKY
from helpers.qgis_io import memory_layer, read_tiff, rows, run

# A corner of the flat roof that the tower shades.
CORNER = shapely.box(X0 + 54, Y0 + 46, X0 + 60, Y0 + 52)


@pytest.mark.parametrize("with_footprints", [True, False])
def test_its_buildings_get_the_panels_of_the_full_run(hamlet_laz, with_footprints):
    given = {"POINT_CLOUD": hamlet_laz, "PANELS": OUT, "BUILDINGS": OUT, "IRRADIATION": OUT, **SKY}
    if with_footprints:
        given["FOOTPRINTS"] = memory_layer(hamlet_footprints(), name=list("abcd"))
    whole, part = (
        run("rooftoppotential", **given),
        run("rooftoppotential", AREA=memory_layer([CORNER]), **given),
    )
    (building,) = rows(part["BUILDINGS"])
    assert building["geometry"].area == pytest.approx(20 * 18, rel=0.03)
    assert building.get("name", "b") == "b"
    found, expected = (
        [
            (row["geometry"].wkt, row["kwh_year"])
            for row in rows(panels)
            if row["geometry"].intersects(building["geometry"])
        ]
        for panels in (part["PANELS"], whole["PANELS"])
    )
    assert [shape for shape, _ in found] == [shape for shape, _ in expected]
    assert part["TOTAL_KWH"] == pytest.approx(sum(kwh for _, kwh in expected), rel=1e-6)
    assert np.isfinite(read_tiff(part["IRRADIATION"])[0]).mean() < 0.2


def test_tiles_beyond_the_shadow_distance_are_not_read(tmp_path):
    write_las(tmp_path / "near.las", hamlet(2))
    far = ground(60)
    far.x[:] += 2000
    path = write_las(tmp_path / "far.las", far)
    path.write_bytes(path.read_bytes()[:-50_000])
    with pytest.raises(QgsProcessingException, match=r"far\.las is cut off"):
        run("roofplanes", POINT_CLOUD=tmp_path, PLANES=OUT)
    assert (
        len(rows(run("roofplanes", POINT_CLOUD=tmp_path, AREA=memory_layer([CORNER]), PLANES=OUT)["PLANES"]))
        == 1
    )


@pytest.mark.parametrize(
    ("area", "cause"),
    [
        (shapely.box(X0 + 28, Y0, X0 + 32, Y0 + 60), "No building touches the area"),
        (shapely.box(X0 + 900, Y0, X0 + 950, Y0 + 60), "and the area do not overlap"),
        (None, "The area holds no polygon"),
    ],
)
def test_an_area_without_buildings_gets_its_cause(hamlet_laz, area, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        run("roofplanes", POINT_CLOUD=hamlet_laz, AREA=memory_layer([area]), PLANES=OUT)
