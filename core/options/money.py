"""The options of consumption, prices and costs."""

from __future__ import annotations

from ..base.i18n import noop
from ..rooftop.economics.settings import BILLING_LABELS, PROFILE_LABELS, MoneySettings
from .option import Option, OptionGroup

MONEY_OPTIONS = OptionGroup(
    MoneySettings,
    Option(
        "YEARLY_KWH",
        noop("Or each building's consumption (kWh a year)"),
        noop(
            "Spread over the hours by a standard profile. It serves every building with no meter and no "
            "field."
        ),
        advanced=False,
    ),
    Option(
        "PROFILE",
        noop("Standard profile"),
        noop("The German BDEW's, on the site's clock. It overstates the self-consumption of a single home."),
        choices=tuple(PROFILE_LABELS.values()),
        advanced=False,
        optional=True,
    ),
    Option(
        "PRICE",
        noop("Price of a kWh from the grid"),
        noop(
            "With taxes and without fixed charges, such as 0.25. Savings and payback need it, or prices "
            "by the hour."
        ),
        advanced=False,
    ),
    Option(
        "EXPORT_PRICE",
        noop("Price of an exported kWh"),
        noop("What you are paid or credited for a surplus, such as 0.06."),
        advanced=False,
        optional=True,
    ),
    Option(
        "BILLING",
        noop("Billing"),
        noop(
            "A monthly credit cannot exceed the cost of that month's imports, as in Spain. With net "
            "metering, "
            "exports cancel the year's imports at the full price, and the rest gets the export price."
        ),
        choices=tuple(BILLING_LABELS.values()),
        advanced=False,
        optional=True,
    ),
    Option(
        "COST_PER_KWP",
        noop("Installed cost per kWp"),
        noop(
            "Without the battery, and after any subsidy. Left empty, it is assumed in euros: 1,600 at 3 kWp, "
            "1,200 at 10, 900 at 100 and 750 at 1,000."
        ),
        advanced=False,
    ),
    Option(
        "BATTERY_KWH",
        noop("Battery (kWh)"),
        noop("The usable capacity for each system. It stores surplus only, and never trades with the grid."),
        advanced=False,
        optional=True,
    ),
    Option(
        "SIZING",
        noop("Keep only the panels that pay"),
        noop(
            "Each building gets the number of its best panels with the highest net present value, which "
            "may be none."
        ),
        advanced=False,
        optional=True,
    ),
    Option(
        "SHARES",
        noop("Shares of one system"),
        noop(
            "For collective self-consumption: each member's building number or meter, and its share, as in "
            "1: 50; 2: 30; 7: 20. The panels on those buildings are one system, and each member is billed "
            "alone."
        ),
    ),
    Option(
        "TIME_ZONE",
        noop("Time zone"),
        noop(
            "Of the clock in meter and price files, such as Europe/Madrid. Left empty, the file or the "
            "site tells it."
        ),
    ),
    Option("CURRENCY", noop("Currency"), noop("A label, such as € or USD. Nothing is converted.")),
    Option(
        "BATTERY_COST",
        noop("Cost of a kWh of battery"),
        noop("Installed. The default is in euros."),
        optional=True,
    ),
    Option(
        "BATTERY_EFFICIENCY",
        noop("Battery efficiency (%)"),
        noop("The share of what goes in that comes out again."),
        optional=True,
    ),
    Option(
        "BATTERY_KW",
        noop("Battery power (kW)"),
        noop("Left empty, the battery fills or empties in two hours."),
    ),
    Option(
        "LIFETIME",
        noop("Lifetime (years)"),
        noop("Savings and costs are counted for this long."),
        optional=True,
    ),
    Option(
        "DISCOUNT_RATE",
        noop("Discount rate (%)"),
        noop("Above inflation. It affects the net present value, and not the payback."),
        optional=True,
    ),
    Option(
        "PRICE_RISE", noop("Yearly rise of prices (%)"), noop("Of energy, above inflation."), optional=True
    ),
    Option("AGEING", noop("Yearly loss of output (%)"), noop("Savings fall with it."), optional=True),
    Option(
        "UPKEEP",
        noop("Yearly upkeep (% of the cost)"),
        noop("Cleaning, insurance and repairs."),
        optional=True,
    ),
    Option(
        "INVERTER_COST",
        noop("New inverter (% of the panels' cost)"),
        noop("Paid once, in the year of renewal."),
        optional=True,
    ),
    Option(
        "RENEWAL_YEAR",
        noop("Year of renewal"),
        noop("The inverter and any battery are bought again in this year, if it is before the last."),
        optional=True,
    ),
    Option(
        "CO2_FACTOR",
        noop("CO₂ of the grid (kg/kWh)"),
        noop(
            "The default is about the European Union's mean. Grids range from 0.02 to 0.9, so give your own."
        ),
        optional=True,
    ),
)

# Each names a field of the footprints.
MONEY_FIELD_OPTIONS = OptionGroup(
    MoneySettings,
    Option(
        "YEARLY_KWH_FIELD",
        noop("Field with the consumption (kWh a year)"),
        noop("A field of the footprints. It serves the buildings that have no meter."),
    ),
    Option(
        "PROFILE_FIELD",
        noop("Field with the standard profile"),
        noop("A field of the footprints that holds home, office, shop or plant."),
    ),
    Option(
        "METER_FIELD",
        noop("Field with the meter's id"),
        noop("A field of the footprints, such as the CUPS. Left empty, meters are matched to 'building_id'."),
    ),
)
