import pytest

from helpers.clouds import hamlet, write_las


@pytest.fixture(scope="session")
def hamlet_laz(tmp_path_factory):
    return write_las(tmp_path_factory.mktemp("hamlet") / "hamlet.laz", hamlet())
