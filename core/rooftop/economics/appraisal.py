"""From systems and their users to accounts, one system at a time, so that no building's hours are kept."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...base.progress import Progress
from ...base.year import HOURS
from ...geo.grid import Raster
from ..layout.records import System
from ..production.output import Conditions, Output, Production
from ..status import Status
from .balance import Battery, Flows, balance
from .bills import Tariff
from .demand import Consumer, Loads
from .finance import cash_flow, present_value, system_cost
from .records import SIZE_SHARES, Account, Sums
from .schemes import Scheme
from .settings import MoneySettings
from .sizing import values_by_size

# Where the user gives no power: a home battery fills or empties in about two hours.
BATTERY_HOURS = 2.0


@dataclass(frozen=True)
class Appraised:
    """`systems` are only those whose panels or yields are new."""

    systems: tuple[System, ...]
    accounts: tuple[Account, ...]
    sums: Sums


def appraise(
    schemes: Sequence[Scheme],
    conditions: Conditions,
    dsm: Raster | None,
    loads: Loads,
    tariff: Tariff,
    settings: MoneySettings,
    progress: Progress,
) -> tuple[Appraised, Flows]:
    """The accounts of the schemes' members, and the sum of their flows (8760,)."""
    ledger = _Ledger(loads, tariff, settings)
    built = [scheme for scheme in schemes if scheme.systems]
    changed: list[System] = []
    groups = [scheme.systems for scheme in built]
    for index, output in Production(conditions, dsm).outputs(groups, progress) if groups else ():
        scheme, count = built[index], len(output)
        if scheme.members:
            count = ledger.size(scheme, output, progress.part(0, 0))
        systems, pv = output.built(count)
        ledger.enter(scheme, pv, output.kwp(np.array([count])))
        if count < len(output) or conditions.settings.dc_ac_ratio or math.isnan(scheme.systems[0].kwh_year):
            changed += (s if s.panels else replace(s, status=Status.UNPROFITABLE) for s in systems)
    for scheme in progress.part(1, 1).each([scheme for scheme in schemes if not scheme.systems]):
        ledger.enter(scheme, np.zeros(HOURS), np.zeros(1))
    flows = Flows(*ledger.hours)
    return Appraised(tuple(changed), tuple(ledger.accounts), Sums.of(flows, ledger.by_size)), flows


class _Ledger:
    def __init__(self, loads: Loads, tariff: Tariff, settings: MoneySettings) -> None:
        self._loads, self._tariff, self._settings = loads, tariff, settings
        self.accounts: list[Account] = []
        self.hours, self.by_size = np.zeros((4, HOURS)), np.zeros((2, len(SIZE_SHARES)))

    def size(self, scheme: Scheme, output: Output, progress: Progress) -> int:
        """How many panels are built."""
        value = partial(self._values, scheme, output, progress)
        counts, values = values_by_size(len(output), value, search=self._settings.sizing)
        self.by_size += [
            np.interp(SIZE_SHARES * len(output), counts, y) for y in (output.kwp(counts), values)
        ]
        return int(counts[values.argmax()]) if self._settings.sizing else len(output)

    def enter(self, scheme: Scheme, pv: np.ndarray, kwp: np.ndarray) -> None:
        """Add the accounts of a system of one size (1,)."""
        cost, battery_cost = (float(value[0]) for value in self._costs(kwp))
        battery_kwh = self._settings.battery_kwh * bool(kwp[0])
        for consumer, share, flows in self._flows(scheme, pv[None], battery_kwh):
            hours = np.vstack(list(vars(flows).values()))
            self.hours += hours
            account = Account(
                building_id=consumer.building_id,
                load_from=consumer.source,
                share=100 * share if scheme.shared else math.nan,
                paid_kwp=share * float(kwp[0]),
                battery_kwh=share * battery_kwh,
                **dict(zip(vars(flows), hours.sum(axis=1).tolist())),
                savings=float(self._tariff.savings(flows)[0]) if share * kwp[0] else 0.0,
                cost=share * cost,
                battery_cost=share * battery_cost,
            )
            self.accounts.append(account)

    def _values(self, scheme: Scheme, output: Output, progress: Progress, counts: np.ndarray) -> np.ndarray:
        savings = np.zeros(len(counts))
        for _, _, flows in self._flows(scheme, output.hourly(counts), self._settings.battery_kwh):
            progress(0)
            savings += self._tariff.savings(flows)
        return present_value(
            cash_flow(savings, *self._costs(output.kwp(counts)), self._settings), self._settings
        )

    def _flows(
        self, scheme: Scheme, pv: np.ndarray, battery_kwh: float
    ) -> Iterator[tuple[Consumer, float, Flows]]:
        """Each member is billed alone, with its share of the output and of the battery."""
        settings = self._settings
        kw = battery_kwh / BATTERY_HOURS if settings.battery_kw is None else settings.battery_kw
        for consumer, share in scheme.members:
            battery = Battery(share * battery_kwh, share * kw, settings.battery_efficiency / 100)
            yield consumer, share, balance(share * pv, self._loads.hourly(consumer), battery)

    def _costs(self, kwp: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The whole cost, and the battery's part of it."""
        battery = self._settings.battery_kwh * self._settings.battery_cost * (kwp > 0)
        return system_cost(kwp, self._settings) + battery, battery
