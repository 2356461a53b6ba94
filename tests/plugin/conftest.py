import pytest

from headless import start_qgis


@pytest.fixture(scope="session", autouse=True)
def _qgis():
    start_qgis()
