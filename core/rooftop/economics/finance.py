"""Costs, and what a system returns over its life."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from .settings import MoneySettings

# Typical costs in euros, by kWp. An assumption, which COST_PER_KWP replaces.
COST_CURVE = {3.0: 1600.0, 10.0: 1200.0, 100.0: 900.0, 1000.0: 750.0}


def system_cost(kwp: np.ndarray, settings: MoneySettings) -> np.ndarray:
    """The installed cost of systems of these sizes, without a battery."""
    if settings.cost_per_kwp is not None:
        return kwp * settings.cost_per_kwp
    sizes, rates = np.array(list(COST_CURVE.items())).T
    costs = sizes * rates
    # The line goes on below the smallest size: even one panel needs a scaffold and an electrician.
    small = costs[0] + (kwp - sizes[0]) * (costs[1] - costs[0]) / (sizes[1] - sizes[0])
    cost = np.where(kwp < sizes[0], small, np.maximum(np.interp(kwp, sizes, costs), kwp * rates[-1]))
    return cost * (kwp > 0)


def cash_flow(savings: Any, cost: Any, battery_cost: Any, settings: MoneySettings) -> np.ndarray:
    """(..., year from 0 to the lifetime), from the first year's savings. `cost` includes the battery's.

    Savings follow the output as it ages.
    """
    savings, cost, battery_cost = (
        np.asarray(value, float)[..., None] for value in (savings, cost, battery_cost)
    )
    years = np.arange(settings.lifetime + 1)
    income = savings * _output(settings) * (1 + settings.price_rise / 100) ** (years - 1.0)
    renewal = (cost - battery_cost) * settings.inverter_cost / 100 + battery_cost
    renewed = (years == settings.renewal_year) & (years < settings.lifetime)
    return income - cost * np.where(years, settings.upkeep / 100, 1) - renewal * renewed


def present_value(amounts: np.ndarray, settings: MoneySettings) -> Any:
    """The discounted sum (...) of yearly amounts (..., year from 0)."""
    return amounts @ (1 + settings.discount_rate / 100) ** -np.arange(settings.lifetime + 1.0)


def payback_years(flow: np.ndarray) -> float:
    """When the plain sum of a cash flow turns positive for good; NaN if it never does."""
    total = flow.cumsum()
    if total[-1] <= 0:
        return math.nan
    owing = np.flatnonzero(total < 0)
    return float(owing[-1] - total[owing[-1]] / flow[owing[-1] + 1]) if len(owing) else 0.0


def cost_per_kwh(kwh: float, cost: float, battery_cost: float, settings: MoneySettings) -> float:
    """The levelised cost: all discounted spending over the discounted output. NaN with no output."""
    spent = -present_value(cash_flow(0, cost, battery_cost, settings), settings)
    return float(spent / (kwh * present_value(_output(settings), settings))) if kwh > 0 else math.nan


def _output(settings: MoneySettings) -> np.ndarray:
    years = np.arange(settings.lifetime + 1)
    return (years > 0) * (1 - settings.ageing / 100) ** (years - 1.0)
