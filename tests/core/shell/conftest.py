import pytest

from heliotect.core.shell import optimise


@pytest.fixture
def few_elements(monkeypatch):
    """For tests that do not look at the structure, whose analysis would take most of their time."""
    monkeypatch.setattr(optimise, "ELEMENTS", 30)
    monkeypatch.setattr(optimise, "SEARCH_ELEMENTS", 30)
