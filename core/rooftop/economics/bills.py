"""What a year's flows take off the bill."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.year import by_month
from .balance import Flows
from .settings import Billing


@dataclass(frozen=True)
class Tariff:
    """`buy` and `sell` (8760,) are the prices of a kWh from the grid and to it."""

    buy: np.ndarray
    sell: np.ndarray
    billing: Billing

    def savings(self, flows: Flows) -> np.ndarray:
        """(...): the bill without panels less the bill with them, for flows (..., 8760)."""
        avoided, exported = flows.self_kwh @ self.buy, flows.export_kwh
        if self.billing is Billing.EXPORTS_PAID:
            return avoided + exported @ self.sell
        imported = flows.import_kwh
        if self.billing is Billing.MONTHLY_CREDIT:
            cap = np.maximum(by_month(imported * self.buy), 0)
            return avoided + np.minimum(by_month(exported * self.sell), cap).sum(axis=-1)
        # A netted kWh cancels an average import, and any other is paid as an average export.
        imports, exports = (np.maximum(kwh.sum(axis=-1), 1e-12) for kwh in (imported, exported))
        netted = np.minimum(imports, exports)
        return (
            avoided + imported @ self.buy * netted / imports + exported @ self.sell * (1 - netted / exports)
        )
