"""What the appraisal hands on. Field names are those of the output layers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from typing import Any

import numpy as np

from ...base.year import MONTH_LENGTHS, by_month
from .balance import Flows
from .finance import cash_flow, cost_per_kwh, payback_years, present_value
from .settings import MoneySettings

# The weeks that a report shows begin on this day of January and of July.
WEEK_BEGINS, WEEK_HOURS = 15, 168
SIZE_SHARES = np.linspace(0, 1, 101)


class LoadSource(str, Enum):
    """Where a building's consumption comes from. The values are stored in layers."""

    METER = "meter"
    FIELD = "field"
    NUMBER = "number"


@dataclass(frozen=True)
class Account:
    """The first year of a building, or of several. A member of a shared system has its `share` (%) of it all.

    `cost` includes `battery_cost`. `paid_kwp` and `pv_kwh` are what that cost buys.
    """

    building_id: int
    load_from: LoadSource | None
    share: float
    paid_kwp: float
    battery_kwh: float
    pv_kwh: float
    load_kwh: float
    self_kwh: float
    export_kwh: float
    savings: float
    cost: float
    battery_cost: float

    def cash_flow(self, settings: MoneySettings, prices: float = 1.0) -> np.ndarray:
        """(year from 0,), with all prices of energy multiplied by `prices`."""
        return cash_flow(self.savings * prices, self.cost, self.battery_cost, settings)

    def figures(self, settings: MoneySettings) -> dict[str, Any]:
        """Its own fields, and those that follow from them. Shares are percentages, and NaN is no value."""
        flow = self.cash_flow(settings)
        return {
            **vars(self),
            "payback_years": payback_years(flow),
            "npv": float(present_value(flow, settings)),
            "cost_per_kwh": cost_per_kwh(self.pv_kwh, self.cost, self.battery_cost, settings),
            "cost_per_kwp": _ratio(self.cost - self.battery_cost, self.paid_kwp),
            "co2_kg": (self.self_kwh + self.export_kwh) * settings.co2_factor,
            "self_consumption": 100 * _ratio(self.self_kwh, self.pv_kwh),
            "self_sufficiency": 100 * _ratio(self.self_kwh, self.load_kwh),
        }


SUMMED = (
    "paid_kwp",
    "battery_kwh",
    "pv_kwh",
    "load_kwh",
    "self_kwh",
    "export_kwh",
    "savings",
    "cost",
    "battery_cost",
)


@dataclass(frozen=True)
class Sums:
    """What a report draws of some buildings, in little room. All of it adds up over buildings.

    `months`, `january` and `july` hold the fields of `Flows`, by month and by the hours of a week.
    `by_size` holds the kWp and the net present value at each of the `SIZE_SHARES` of every roof's panels.
    """

    months: tuple[tuple[float, ...], ...]
    january: tuple[tuple[float, ...], ...]
    july: tuple[tuple[float, ...], ...]
    by_size: tuple[tuple[float, ...], ...]

    @classmethod
    def of(cls, flows: Flows, by_size: np.ndarray) -> Sums:
        """From the hours (8760,) of the year."""
        hours = np.array(list(vars(flows).values()))
        starts = (24 * (MONTH_LENGTHS[:month].sum() + WEEK_BEGINS - 1) for month in (0, 6))
        weeks = (hours[:, start : start + WEEK_HOURS] for start in starts)
        return cls(*map(_nested, (by_month(hours), *weeks, by_size)))

    def __add__(self, other: Sums) -> Sums:
        return Sums(*(_nested(np.add(a, b)) for a, b in zip(vars(self).values(), vars(other).values())))


@dataclass(frozen=True)
class Appraisal:
    """`accounts` are those of the buildings whose consumption is known, by `building_id`.

    `full_sizes` are each roof's panels and kWp before sizing, and `names` those of members that are no
    building. Prices by the hour are given as their means. `caveats` must be read before a figure is quoted.
    """

    settings: MoneySettings
    price: float
    export_price: float
    accounts: dict[int, Account]
    full_sizes: dict[int, tuple[int, float]]
    names: dict[int, str]
    sums: Sums
    caveats: Sequence[str]

    @cached_property
    def total(self) -> Account:
        """All the accounts as one."""
        sums = {name: math.fsum(getattr(own, name) for own in self.accounts.values()) for name in SUMMED}
        return Account(0, None, math.nan, **sums)

    def fields(self, building_id: int) -> dict[str, Any]:
        """A building's figures, NaN where it has none, and the assumptions behind them."""
        settings, account = self.settings, self.accounts.get(building_id)
        panels, kwp = self.full_sizes.get(building_id, (0, 0.0))
        return {
            **(self._blank if account is None else account.figures(settings)),
            "building_id": building_id,
            "max_panels": panels,
            "max_kwp": kwp,
            "price": self.price,
            "export_price": self.export_price,
            "hourly_prices": int(settings.hourly_prices is not None),
            **{
                name: getattr(settings, name)
                for name in ("billing", "lifetime", "discount_rate", "co2_factor", "currency")
            },
        }

    @cached_property
    def _blank(self) -> dict[str, Any]:
        return {**dict.fromkeys(self.total.figures(self.settings), math.nan), "load_from": None}


def _ratio(part: float, whole: float) -> float:
    return part / whole if whole > 0 else math.nan


def _nested(values: np.ndarray) -> tuple[tuple[float, ...], ...]:
    return tuple(map(tuple, values.tolist()))
