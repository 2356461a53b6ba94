"""The layers of site plans and of the sun on facades."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ..base.i18n import noop, tr
from ..siteplan.settings import ExposureSettings, SunHoursSettings
from .declaration import MULTIPOLYGON, POLYGON, POLYGON_Z, Field, Layer, Style
from .roofs import BUILDING_ID

if TYPE_CHECKING:
    from ..siteplan.records import Placement
    from ..solar.sky.series import Sky

HEIGHT = Field("height_m", float, noop("Height (m)"))
KWH = Field("kwh", float, noop("Sunlight (kWh)"))
KWH_M2 = Field("kwh_m2", float, noop("Sunlight on the facade (kWh/m²)"))
CELL = Field("cell", int, noop("Cell"))
SUN_HOURS = Field("sun_hours", float, noop("Hours of sun at the ground floor of the sunniest facade"))
GROUND = Field("ground_m", float, noop("Height of the ground (m)"))

FACADES = Layer(
    "FACADES",
    noop("Facades"),
    noop(
        "Each wall that is open to the air, as an upright polygon: a line on the map, a wall in the 3D view."
    ),
    POLYGON_Z,
    (
        BUILDING_ID,
        Field("wall_id", int, noop("Wall")),
        Field("storey", int, noop("Storey (0: the whole wall)")),
        Field("azimuth", float, noop("Azimuth (° from true north)")),
        Field("z_min", float, noop("From height (m)")),
        Field("z_max", float, noop("To height (m)")),
        Field("area_m2", float, noop("Open area (m²)")),
        Field("shared_m2", float, noop("Area covered by a lower building (m²)")),
        KWH_M2,
        KWH,
        Field("shade_loss", float, noop("Loss to shade (%)")),
        Field("sun_hours", float, noop("Hours of sun at the lowest window")),
    ),
    Style("irradiation", "kwh_m2", in_3d=True),
)

TOTALS = Layer(
    "TOTALS",
    noop("Totals by building"),
    noop("Each footprint, with its own fields, its totals, and a status that says why if it has no result."),
    MULTIPOLYGON,
    (
        BUILDING_ID,
        Field("status", str, noop("Status")),
        HEIGHT,
        Field("facade_m2", float, noop("Open facade (m²)")),
        KWH_M2,
        Field("facade_kwh", float, noop("Sunlight on the facades (kWh)")),
        Field("roof_kwh", float, noop("Sunlight on the roof (kWh)")),
        KWH,
        SUN_HOURS,
        GROUND,
    ),
    Style("plain", in_3d=True, height_field="height_m"),
)

NEW_BUILDINGS = Layer(
    "BUILDINGS",
    noop("New buildings"),
    noop("The best plan, with heights for the 3D view."),
    POLYGON,
    (
        BUILDING_ID,
        Field("name", str, noop("Name")),
        CELL,
        Field("width_m", float, noop("Width (m)")),
        Field("depth_m", float, noop("Depth (m)")),
        HEIGHT,
        KWH,
        Field("rotation", float, noop("Rotation (° clockwise from true north)")),
        SUN_HOURS,
        GROUND,
    ),
    Style("new_buildings", in_3d=True, height_field="height_m"),
)

ALTERNATIVES = replace(
    NEW_BUILDINGS,
    name="ALTERNATIVES",
    label=noop("Runners-up"),
    help=noop("The buildings of other good plans, each clearly unlike the rest. Filter by the field 'plan'."),
    fields=(
        Field("plan", int, noop("Runner-up")),
        Field("plan_kwh", float, noop("Sunlight on the whole plan (kWh)")),
        *NEW_BUILDINGS.fields,
    ),
    style=Style("plain", "plan"),
)

NEIGHBOUR_LOSS = Layer(
    "NEIGHBOUR_LOSS",
    noop("Neighbours' loss"),
    noop("The existing buildings near the plot, with the sun that the best plan takes from each."),
    MULTIPOLYGON,
    (
        BUILDING_ID,
        HEIGHT,
        Field("kwh_before", float, noop("Sunlight before (kWh)")),
        Field("kwh_after", float, noop("Sunlight after (kWh)")),
        Field("loss", float, noop("Loss (%)")),
        Field("sun_before", float, noop("Hours of sun before")),
        Field("sun_after", float, noop("Hours of sun after")),
    ),
    Style("new_buildings", "loss", in_3d=True, height_field="height_m"),
)

CELLS = Layer(
    "CELLS",
    noop("Cells"),
    noop("The grid, if there is one, with the cell numbers by which plans are listed."),
    POLYGON,
    (CELL, Field("usable", int, noop("A building may stand here (1: yes)"))),
    Style("plain"),
)


def sky_note(sky: Sky, settings: ExposureSettings, sun: SunHoursSettings) -> str:
    """What a layer's kWh and hours are of, for its metadata."""
    return tr("Sky: {sky}. Period: {period}.").format(sky=sky.label, period=settings.period) + " " + sun.note


def placement_rows(found: Placement) -> Iterator[tuple[Layer, Iterable[Any]]]:
    """Each layer of a site plan, with its rows."""
    yield NEW_BUILDINGS, found.best.buildings
    yield FACADES, found.facades
    others = (
        {**vars(building), "plan": rank, "plan_kwh": plan.total_kwh}
        for rank, plan in enumerate(found.runners_up, 1)
        for building in plan.buildings
    )
    yield ALTERNATIVES, others
    yield NEIGHBOUR_LOSS, found.neighbours
    yield CELLS, ({**vars(cell), "usable": int(cell.usable)} for cell in found.cells)


def placement_totals(found: Placement) -> dict[str, float | None]:
    """kWh by the outputs' names; None where there is no such plan."""
    plans = {"TOTAL_KWH": found.best, "PLAIN_KWH": found.plain, "DRAWN_KWH": found.drawn}
    return {name: plan.total_kwh if plan else None for name, plan in plans.items()}
