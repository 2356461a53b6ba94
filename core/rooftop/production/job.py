"""The yield of a layout that a user has edited or brought from elsewhere."""

from __future__ import annotations

import csv
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from ...base.files import atomic
from ...base.ids import Id
from ...base.progress import SILENT, Progress
from ...base.year import HOURS, Year
from ...geo.grid import Raster
from ...geo.site import Site
from ...io.features import Features
from ...solar.sky.series import Sky
from ..energy.modules import BUILT_IN, CURRENT, Module
from ..energy.settings import YieldSettings
from ..layout.records import System
from .drawn import drawn_systems
from .output import Conditions, Production
from .table import with_small_ids


@dataclass(frozen=True)
class PanelYields:
    """`pv_kwh` (8760,) is the sum of all the systems in each hour of `year`.

    Where the user's ids are text or very large, `given_ids` has them by `building_id`.
    """

    systems: list[System]
    year: Year
    pv_kwh: np.ndarray
    given_ids: dict[int, Id] = field(default_factory=dict)


def panel_yield(
    layout: Features,
    sky: Sky,
    site: Site,
    settings: YieldSettings,
    modules: Sequence[Module],
    dsm: Raster | None = None,
    progress: Progress = SILENT,
) -> PanelYields:
    """Each panel's yield in the shade of `dsm` and of its building's other panels.

    A panel's module is looked up by name in `modules`, and else among those that are built in.
    """
    modules = (*BUILT_IN, *CURRENT, *modules)
    layout, given_ids = with_small_ids(layout)
    systems = drawn_systems(layout, site, modules, dsm, progress.part(0, 0.2))
    found = system_yields(systems, Conditions(sky, site, settings, modules), dsm, progress.part(0.2, 1))
    return replace(found, given_ids=given_ids)


def system_yields(
    systems: Sequence[System], conditions: Conditions, dsm: Raster | None, progress: Progress
) -> PanelYields:
    """The systems, in their order, with their hours and with what their inverters clip taken off."""
    done, total = list(systems), np.zeros(HOURS)
    places = [place for place, system in enumerate(systems) if system.panels]
    production = Production(conditions, dsm)
    for index, output in production.outputs([[systems[place]] for place in places], progress):
        (done[places[index]],), hourly = output.built(len(output))
        total += hourly
    return PanelYields(done, conditions.sky.year, total)


def clipped(
    systems: list[System], conditions: Conditions, dsm: Raster | None, progress: Progress
) -> list[System]:
    """The systems of `lay_out`, less what their inverters cannot pass."""
    if conditions.settings.dc_ac_ratio is None:
        return systems
    return system_yields(systems, conditions, dsm, progress).systems


def write_hourly(path: Path, year: Year, columns: Mapping[str, np.ndarray]) -> None:
    """A CSV file of each hour's start, in ISO 8601, and the kWh (8760,) of each column."""
    with atomic(path) as partial, partial.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["time", *columns])
        texts = (
            [f"{value:.6f}" for value in (values.round(6) + 0.0).tolist()] for values in columns.values()
        )
        writer.writerows(zip(year.iso_times(), *texts))
