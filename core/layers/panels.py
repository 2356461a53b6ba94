"""The layers of panels and arrays."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any

from ..base.i18n import noop, tr
from .declaration import MULTIPOLYGON, POLYGON_Z, TABLE, Field, Layer, Style
from .roofs import BUILDING_ID, PLANE_ID

if TYPE_CHECKING:
    from ..rooftop.layout.records import System
    from ..solar.sky.series import Sky

MONTH_FIELDS = (
    Field("kwh_jan", float, noop("January (kWh)")),
    Field("kwh_feb", float, noop("February (kWh)")),
    Field("kwh_mar", float, noop("March (kWh)")),
    Field("kwh_apr", float, noop("April (kWh)")),
    Field("kwh_may", float, noop("May (kWh)")),
    Field("kwh_jun", float, noop("June (kWh)")),
    Field("kwh_jul", float, noop("July (kWh)")),
    Field("kwh_aug", float, noop("August (kWh)")),
    Field("kwh_sep", float, noop("September (kWh)")),
    Field("kwh_oct", float, noop("October (kWh)")),
    Field("kwh_nov", float, noop("November (kWh)")),
    Field("kwh_dec", float, noop("December (kWh)")),
)

ARRAY_ID = Field("array_id", int, noop("Array"))
MODULE = Field("module", str, noop("Module"))
TILT = Field("tilt", float, noop("Tilt (°)"))
AZIMUTH = Field("azimuth", float, noop("Azimuth (° from true north)"))
KWH_YEAR = Field("kwh_year", float, noop("Energy (kWh a year)"))
MOUNTING = Field("mounting", str, noop("Mounting"))
LOAD = Field("load_kg_m2", float, noop("Typical added load (kg/m²)"))
DESIGN_FIELDS = (
    MOUNTING,
    MODULE,
    Field("resting_side", str, noop("Resting side")),
    Field("facing", str, noop("Direction of the rows")),
    TILT,
    AZIMUTH,
    Field("row_pitch_m", float, noop("Row pitch (m)")),
    Field("panels", int, noop("Panels")),
    Field("kwp", float, noop("Power (kWp)")),
)

PANELS = Layer(
    "PANELS",
    noop("Panels"),
    noop("Each panel in 3D, with its yield in shade. A building's best N panels have the ranks 1 to N."),
    POLYGON_Z,
    (
        Field("panel_id", int, noop("Panel")),
        ARRAY_ID,
        BUILDING_ID,
        MODULE,
        Field("watts", float, noop("Power (W)")),
        TILT,
        AZIMUTH,
        KWH_YEAR,
        Field("shade_loss", float, noop("Lost to shade (%)")),
        Field("rank", int, noop("Rank in the building")),
        MOUNTING,
        Field("cooling", str, noop("Cooling")),
    ),
    Style("panels", "shade_loss", in_3d=True),
)

ARRAYS = Layer(
    "ARRAYS",
    noop("Arrays"),
    noop("Groups of neighbouring panels that face the same way, with their energy by month."),
    MULTIPOLYGON,
    (ARRAY_ID, BUILDING_ID, *DESIGN_FIELDS, KWH_YEAR, *MONTH_FIELDS, LOAD),
    Style("arrays"),
)

CANDIDATES = Layer(
    "CANDIDATES",
    noop("Layouts tried"),
    noop("Every layout tried on each roof, with its estimate. The best few are computed panel by panel."),
    TABLE,
    (
        BUILDING_ID,
        PLANE_ID,
        *DESIGN_FIELDS,
        Field("kwh_estimate", float, noop("Estimate (kWh a year)")),
        KWH_YEAR,
        Field("chosen", int, noop("Chosen")),
    ),
    Style("plain"),
)


def monthly_row(values: Sequence[float]) -> dict[str, float]:
    """Twelve values by their fields' names."""
    return {field.name: value for field, value in zip(MONTH_FIELDS, values)}


def system_rows(systems: Sequence[System]) -> Iterator[tuple[Layer, Iterable[Any]]]:
    """The layers of panels and of arrays, each with its rows."""
    yield PANELS, (panel for system in systems for panel in system.panels)
    arrays = (array for system in systems for array in system.arrays)
    yield ARRAYS, ({**vars(array), **monthly_row(array.monthly_kwh)} for array in arrays)


def system_totals(systems: Sequence[System]) -> dict[str, float]:
    """By the outputs' names."""
    arrays = [array for system in systems for array in system.arrays]
    return {
        "PANEL_COUNT": sum(len(system.panels) for system in systems),
        "TOTAL_KWP": sum((array.kwp for array in arrays), 0.0),
        "TOTAL_KWH": sum((array.kwh_year for array in arrays), 0.0),
    }


def sky_note(sky: Sky) -> str:
    """For the abstract of a layer with energy in it."""
    return tr("Sky: {sky}.").format(sky=sky.label)
