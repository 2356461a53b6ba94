"""What a user says about consumption, prices and costs."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from pathlib import Path

from ...base.checks import check_range
from ...base.errors import InputError
from ...base.i18n import noop, tr
from ...io.profiles import Profile

# In euros: what a kWp of a small system costs, and a kWh of battery.
TYPICAL_COST, BATTERY_COST = 1200.0, 600.0
# In any currency, a price at which this many kWh would pay for a kWp is in cents or for each MWh.
ABSURD_KWH = 600.0


class Billing(str, Enum):
    """The values are stored in layers."""

    EXPORTS_PAID = "exports_paid"
    MONTHLY_CREDIT = "monthly_credit"
    NET_METERING = "net_metering"


BILLING_LABELS = {
    Billing.EXPORTS_PAID: noop("Exports paid"),
    Billing.MONTHLY_CREDIT: noop("Monthly credit, capped"),
    Billing.NET_METERING: noop("Yearly net metering"),
}
PROFILE_LABELS = {
    Profile.HOME: noop("Home"),
    Profile.OFFICE: noop("Office"),
    Profile.SHOP: noop("Shop"),
    Profile.PLANT: noop("Plant"),
}


@dataclass(frozen=True)
class MoneySettings:
    """Prices are for each kWh, in any one currency. Rates and shares of the cost are percentages.

    `consumption` and `hourly_prices` are files. A name that ends in `_field` is that of a field of the
    buildings. `shares` lists the members of a shared system, as in "1: 50; 2: 30; 7: 20".
    """

    consumption: Path | None = None
    yearly_kwh: float | None = None
    profile: Profile = Profile.HOME
    price: float | None = None
    export_price: float = 0.0
    billing: Billing = Billing.EXPORTS_PAID
    cost_per_kwp: float | None = None
    battery_kwh: float = 0.0
    sizing: bool = False
    hourly_prices: Path | None = None
    yearly_kwh_field: str = ""
    profile_field: str = ""
    meter_field: str = ""
    shares: str = ""
    time_zone: str = ""
    battery_cost: float = BATTERY_COST
    battery_efficiency: float = 90.0
    battery_kw: float | None = None
    lifetime: int = 25
    discount_rate: float = 4.0
    price_rise: float = 0.0
    ageing: float = 0.5
    upkeep: float = 1.0
    inverter_cost: float = 10.0
    renewal_year: int = 15
    co2_factor: float = 0.25
    currency: str = ""

    def __post_init__(self) -> None:
        # Scripts pass texts.
        for name in ("consumption", "hourly_prices"):
            object.__setattr__(self, name, Path(getattr(self, name)) if getattr(self, name) else None)
        for name, kind in (("profile", Profile), ("billing", Billing)):
            if getattr(self, name) not in (codes := [member.value for member in kind]) + list(kind):
                message = tr("The setting '{name}' must be one of these: {codes}.")
                raise InputError(message.format(name=name, codes=", ".join(codes)))
            object.__setattr__(self, name, kind(getattr(self, name)))
        if self.price is None and self.hourly_prices is None:
            raise InputError(tr("Give the price of a kWh from the grid, or a file of prices by the hour."))
        if self.consumption is None and self.yearly_kwh is None and not self.yearly_kwh_field:
            raise InputError(
                tr(
                    "Savings depend on the consumption. Give a meter file, or the kWh that are used in a "
                    "year."
                )
            )
        self._check_ranges()
        for price in (self.price or 0.0, self.export_price):
            self.check_price(price)
        if self.cost_per_kwp is not None and 0 < self.cost_per_kwp < TYPICAL_COST / 100:
            raise InputError(tr("The cost is for each kWp, not for each W: write 1200, not 1.2."))

    def check_price(self, price: float) -> None:
        """Refuse a price that can only be in another unit."""
        if price * ABSURD_KWH >= max(self.cost_per_kwp or 0.0, TYPICAL_COST):
            message = tr(
                "A price of {price:g} for each kWh would pay for the panels within months. Write 0.25 for "
                "25 cents, or for 250 a MWh. In a currency of small units, give the cost per kWp in it too."
            )
            raise InputError(message.format(price=price))

    def _check_ranges(self) -> None:
        for name, value in (
            (tr("The yearly consumption"), self.yearly_kwh),
            (tr("The price"), self.price),
            (tr("The export price"), self.export_price),
            (tr("The cost per kWp"), self.cost_per_kwp),
            (tr("The battery's capacity"), self.battery_kwh),
            (tr("The battery's cost"), self.battery_cost),
            (tr("The battery's power"), self.battery_kw),
        ):
            if value is not None:
                check_range(name, value, 0)
        check_range(tr("The battery's efficiency in per cent"), self.battery_efficiency, 30, 100)
        check_range(tr("The lifetime"), self.lifetime, 1, 50)
        check_range(tr("The discount rate"), self.discount_rate, 0, 50)
        check_range(tr("The yearly rise of prices"), self.price_rise, -20, 20)
        check_range(tr("The yearly ageing"), self.ageing, 0, 5)
        check_range(tr("The yearly upkeep"), self.upkeep, 0, 20)
        check_range(tr("The cost of a new inverter"), self.inverter_cost, 0, 100)
        check_range(tr("The year of renewal"), self.renewal_year, 1, 50)
        check_range(tr("The CO₂ factor in kg per kWh"), self.co2_factor, 0, 2)
        if self.lifetime % 1 or self.renewal_year % 1:
            raise InputError(tr("The lifetime and the year of renewal must be whole numbers."))
