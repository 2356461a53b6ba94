import pytest
from qgis.core import QgsApplication

from helpers.background import assert_runs_twice_in_the_background
from helpers.jobs import JOBS


@pytest.mark.parametrize("name", JOBS)
def test_it_runs_twice_as_a_task(name, jobs):
    assert_runs_twice_in_the_background(name, jobs.inputs(name))


def test_no_algorithm_is_left_out():
    provider = QgsApplication.processingRegistry().providerById("heliotect")
    # The download's task runs beside its own server.
    assert {algorithm.name() for algorithm in provider.algorithms()} == {*JOBS, "downloadweather"}
