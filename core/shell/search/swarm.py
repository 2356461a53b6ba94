"""A particle swarm with the constriction factor."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..settings import SwarmSettings

# The costs of many positions (count, variables) at once.
Cost = Callable[[np.ndarray], np.ndarray]


@dataclass(frozen=True)
class Found:
    """The best position, its cost, and the best cost at the start and after each iteration."""

    position: np.ndarray
    cost: float
    history: list[float]


def minimise(
    cost: Cost,
    start: np.ndarray,
    bounds: tuple[float, float],
    settings: SwarmSettings,
    generator: np.random.Generator,
) -> Found:
    """Minimise from the positions `start` (particles, variables), keeping each variable within bounds."""
    position, velocity = start, np.zeros_like(start)
    own_best, own_cost = start.copy(), cost(start)
    history = [float(own_cost.min())]
    for _ in range(settings.iterations):
        bests = own_best, own_best[own_cost.argmin()]
        position, velocity = fly(position, velocity, bests, bounds, settings, generator)
        costs = cost(position)
        better = costs < own_cost
        own_best[better], own_cost[better] = position[better], costs[better]
        history.append(float(own_cost.min()))
    return Found(own_best[own_cost.argmin()], history[-1], history)


def fly(
    position: np.ndarray,
    velocity: np.ndarray,
    bests: tuple[np.ndarray, np.ndarray],
    bounds: tuple[float, float],
    settings: SwarmSettings,
    generator: np.random.Generator,
) -> tuple[np.ndarray, np.ndarray]:
    """The next positions and velocities (particles, variables), pulled to own and leaders' `bests`."""
    own, shared = generator.random((2, *position.shape))
    velocity = settings.constriction * (
        velocity
        + settings.own_pull * own * (bests[0] - position)
        + settings.swarm_pull * shared * (bests[1] - position)
    )
    free = position + velocity
    position = np.clip(free, *bounds)
    # A particle that only stopped at a bound would soon hold the whole swarm there.
    velocity[position != free] *= -0.5
    return position, velocity
