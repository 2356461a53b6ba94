import pytest

from headless import start_qgis


@pytest.fixture(scope="session", autouse=True)
def _qgis():
    start_qgis()


@pytest.fixture(scope="session")
def jobs(tmp_path_factory):
    from helpers.jobs import Jobs

    return Jobs(tmp_path_factory.mktemp("jobs"))
