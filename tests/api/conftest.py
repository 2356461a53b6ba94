import pytest

from helpers.example_files import write_example_files


@pytest.fixture(scope="session")
def files(tmp_path_factory):
    return write_example_files(tmp_path_factory.mktemp("files"))
