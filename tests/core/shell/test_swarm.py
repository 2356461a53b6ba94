import numpy as np
import pytest
from scipy.optimize import rosen

from heliotect.core.shell.search.swarm import minimise
from heliotect.core.shell.settings import THESIS_SWARM, SwarmSettings


@pytest.mark.parametrize("seed", range(10))
def test_finds_rosenbrocks_minimum(seed):
    random, settings = np.random.default_rng(seed), SwarmSettings(iterations=1000)
    start = random.uniform(-5, 10, (settings.particles, 2))
    found = minimise(lambda positions: rosen(positions.T), start, (-5, 10), settings, random)
    assert found.cost < 1e-6
    assert np.abs(found.position - 1).max() < 1e-6
    assert np.all(np.diff(found.history) <= 0)


def test_a_step_follows_the_published_rule():
    start, seen = np.arange(10.0).reshape(5, 2), []

    def cost(positions):
        seen.append(positions.copy())
        return (positions**2).sum(axis=1)

    minimise(cost, start, (-99, 99), THESIS_SWARM, np.random.default_rng(3))
    r2 = np.random.default_rng(3).random((2, 5, 2))[1]
    assert seen[1] == pytest.approx(start + 0.5 * 1.4 * r2 * (start[0] - start))
    assert np.shape(seen) == (11, 5, 2)


def test_stays_within_its_bounds():
    random = np.random.default_rng(0)
    found = minimise(
        lambda x: x[:, 0] - x[:, 1], random.uniform(1, 2, (30, 2)), (1, 2), SwarmSettings(), random
    )
    assert found.position.tolist() == [1, 2]
