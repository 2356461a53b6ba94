import importlib.util
from collections import Counter

import pytest
from hypothesis import HealthCheck, settings

pytest.register_assert_rewrite("helpers")

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=30,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")

# In a plain virtual environment only core's tests can run.
collect_ignore = [] if importlib.util.find_spec("qgis") else ["algorithms"]


@pytest.fixture(scope="session")
def hamlet_laz(tmp_path_factory):
    from helpers.clouds import hamlet, write_las

    return write_las(tmp_path_factory.mktemp("hamlet") / "hamlet.laz", hamlet())


def pytest_terminal_summary(terminalreporter):
    """A green run must not hide that the tests on real sites did not run."""
    skipped = terminalreporter.stats.get("skipped", [])
    reasons = Counter(report.longrepr[2].removeprefix("Skipped: ") for report in skipped)
    terminalreporter.write_sep("-", f"{len(skipped)} tests were skipped")
    for reason, count in reasons.most_common():
        terminalreporter.write_line(f"{count:5} because {reason}")
