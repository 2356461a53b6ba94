import importlib.util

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
collect_ignore = [] if importlib.util.find_spec("qgis") else ["plugin"]
