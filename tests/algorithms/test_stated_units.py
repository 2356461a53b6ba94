import pytest

from heliotect import api
from helpers.clouds import hamlet, write_las_in_feet_under_a_metric_code
from helpers.qgis_io import rows, run


def test_feet_under_a_metric_code_give_the_true_roofs(tmp_path):
    path = write_las_in_feet_under_a_metric_code(tmp_path / "feet.las", hamlet(density=2))
    planes = rows(run("roofplanes", POINT_CLOUD=path, PLANES="TEMPORARY_OUTPUT")["PLANES"])
    for found in (planes, map(vars, api.rooftop_potential(path).planes)):
        # The hamlet's three flat roofs, and its gable of 18 × 12 m at 30°.
        assert sum(plane["area_m2"] for plane in found) == pytest.approx(640 + 249, rel=0.1)
