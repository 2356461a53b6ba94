"""The output of a system's best panels, however many, by month and by hour."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely
from shapely import Geometry

from ...base.columns import portions
from ...base.progress import Progress
from ...base.ragged import indices_by
from ...base.year import HOURS, MONTH_LENGTHS, by_month
from ...geo.grid import Raster
from ...geo.site import Site
from ...solar.sky.series import Sky
from ..energy.hourly import HourlyModel
from ..energy.modules import Module
from ..energy.power import DEFAULT_GAMMA_PDC
from ..energy.row_shade import Ridges
from ..energy.settings import Cooling, YieldSettings
from ..energy.yields import PANELS_AT_ONCE, Orientations, YieldModel, panel_horizons
from ..layout.records import Panel, System
from ..layout.search.placing import CLEARANCE_M
from .frames import column, panel_frames, surface_under
from .rows import JOINED_M, placed_panels

# Horizons are found for about this many panels at a time, which lie within so many metres where they can.
HORIZONS_AT_ONCE, NEARBY_M = 4096, 500.0


@dataclass(frozen=True)
class Conditions:
    """All that the yield of known panels depends on, but for the surface model."""

    sky: Sky
    site: Site
    settings: YieldSettings
    modules: tuple[Module, ...]


class Production:
    """A sky and a surface model made ready for systems whose panels are known."""

    def __init__(self, conditions: Conditions, dsm: Raster | None) -> None:
        self.site, self.settings, self._dsm = conditions.site, conditions.settings, dsm
        self.monthly = YieldModel(conditions.sky, self.settings.system_losses)
        self.hourly = HourlyModel(self.monthly)
        self.gamma_pdc = {module.name: module.temperature_coefficient for module in conditions.modules}

    def outputs(self, groups: Sequence[Sequence[System]], progress: Progress) -> Iterator[tuple[int, Output]]:
        """The output of each group of systems with panels, with the group's index, in any order."""
        if not groups:
            return
        panels = [[panel for system in group for panel in system.panels] for group in groups]
        west, south = shapely.bounds([own[0].geometry for own in panels])[:, :2].T // NEARBY_M
        order, sizes = np.lexsort([west, south]), np.array([len(own) for own in panels])
        for batch, share in progress.parts(portions(sizes[order], HORIZONS_AT_ONCE)):
            chosen = order[batch].tolist()
            horizons = self._horizons(
                [panel for index in chosen for panel in panels[index]], share.part(0, 0.3)
            )
            ends = sizes[chosen].cumsum().tolist()
            for (index, end), part in share.part(0.3, 1).parts(list(zip(chosen, ends))):
                own = None if horizons is None else horizons[end - sizes[index] : end]
                yield index, Output(groups[index], own, self, part)

    def _horizons(self, panels: Sequence[Panel], progress: Progress) -> np.ndarray | None:
        if self._dsm is None:
            return None
        frames = panel_frames(panels, self.site)
        centres, building = frames.point(0, 0.5), column(panels, "building_id")
        # Off the model, panels with no known height stand at 0, from where any terrain would tower over them.
        at_zero = np.isin(building, building[abs(frames.foot[:, 2] - CLEARANCE_M) < 1e-3])
        at_zero[at_zero] = np.isnan(surface_under(self._dsm, centres[at_zero]))
        centres[at_zero, 2] = np.nan
        return panel_horizons(self._dsm, centres, self.site, self.settings.shadow_distance, progress)


class Output:
    """The panels of some systems behind one inverter, the best first.

    A panel that already has a yearly yield keeps it. Each keeps the shade that it has among all the others.
    """

    def __init__(
        self, systems: Sequence[System], horizons: np.ndarray | None, of: Production, progress: Progress
    ) -> None:
        self._systems, self._of = systems, of
        panels = [panel for system in systems for panel in system.panels]
        gamma_pdc = np.array([of.gamma_pdc.get(panel.module) for panel in panels], float)
        gamma_pdc[np.isnan(gamma_pdc)] = DEFAULT_GAMMA_PDC
        close = np.array([panel.cooling is Cooling.CLOSE for panel in panels])
        placed, given = placed_panels(panels, panel_frames(panels, of.site), gamma_pdc, of.site)
        ridges = Ridges(placed, placed.building, JOINED_M) if placed.on_rack.any() else None
        found = []
        for part in progress.each(portions(np.ones(len(panels)), PANELS_AT_ONCE)):
            some, around = placed.take(part), None if horizons is None else horizons[given[part]]
            rows = None if ridges is None else ridges.front_rows(some, some.building)
            faces = Orientations(some.tilt, some.azimuth, some.gamma_pdc, close[given[part]])
            lit, seen = of.monthly.exposure(some.tilt, some.azimuth, around, rows)
            yields = of.monthly.specific_yield(faces, np.arange(len(some)), around, rows)
            found.append((*yields, lit.astype(np.float32), seen))
        monthly, unshaded, lit, seen = (np.concatenate(parts)[given.argsort()] for parts in zip(*found))

        kwp, stated = column(panels, "watts") / 1000, column(panels, "kwh_year")
        yearly = monthly.sum(axis=1)
        kwh = np.where(np.isnan(stated), yearly * kwp, stated)
        order = np.lexsort([column(panels, "rank"), -kwh.round(4)])
        self._panels, self._given = panels, order
        self._kwp, self._lit, self._seen = kwp[order], lit[order], seen[order]
        self._monthly = (monthly * (kwh / np.maximum(yearly, 1e-12))[:, None])[order]
        self._shade_loss = (100 * (1 - yearly / np.maximum(unshaded, 1e-12))).round(2).clip(0)[order] + 0.0
        # Only the shape of the hours comes from these faces, which a degree does not change.
        angles = [column(panels, name).round() for name in ("tilt", "azimuth")]
        self._faces, face = np.unique(np.c_[(*angles, gamma_pdc, close)][order], axis=0, return_inverse=True)
        self._of_face = indices_by(face.ravel())

    def __len__(self) -> int:
        return len(self._panels)

    def kwp(self, counts: np.ndarray) -> np.ndarray:
        """The rated power of each number of best panels."""
        return np.append(0, self._kwp.cumsum())[counts]

    def hourly(self, counts: np.ndarray) -> np.ndarray:
        """(count, 8760): the kWh of each number of best panels, after losses and clipping."""
        kwh = np.zeros((len(counts), HOURS))
        for (tilt, azimuth, gamma_pdc, close), rows in zip(self._faces.tolist(), self._of_face):
            weights = (rows < counts[:, None]) * self._kwp[rows]
            lit, seen = weights @ self._lit[rows], weights @ self._seen[rows]
            kwh += self._of.hourly.kwh(tilt, azimuth, gamma_pdc, bool(close), lit, seen)
        # The months bring the system losses, and make the hours sum to the layout's own figures.
        monthly = np.pad(self._monthly.cumsum(axis=0), ((1, 0), (0, 0)))[counts]
        kwh *= (monthly / np.maximum(by_month(kwh), 1e-12)).repeat(24 * MONTH_LENGTHS, axis=1)
        if (ratio := self._of.settings.dc_ac_ratio) is not None:
            np.minimum(kwh, self.kwp(counts)[:, None] / ratio, out=kwh)
        return kwh

    def built(self, count: int) -> tuple[list[System], np.ndarray]:
        """The systems with only the best `count` panels, and their kWh in each hour."""
        (hourly,), monthly = self.hourly(np.array([count])), self._monthly[:count]
        monthly = monthly * (by_month(hourly) / np.maximum(monthly.sum(axis=0), 1e-12))
        ranked: defaultdict[int, list[tuple[int, Panel]]] = defaultdict(list)
        in_array: defaultdict[tuple[int, int], list[int]] = defaultdict(list)
        columns = self._given.tolist(), monthly.sum(axis=1).tolist(), self._shade_loss.tolist()
        for place, (row, kwh, loss) in enumerate(zip(*columns)):
            panel = self._panels[row]
            own = ranked[panel.building_id]
            loss = loss if np.isnan(panel.shade_loss) else panel.shade_loss
            own.append(
                (row, Panel(**{**vars(panel), "kwh_year": kwh, "shade_loss": loss, "rank": len(own) + 1}))
            )
            in_array[panel.building_id, panel.array_id].append(place)

        systems = []
        for system in self._systems:
            arrays = []
            for array in system.arrays:
                if places := in_array[system.building_id, array.array_id]:
                    if len(places) < array.panels:
                        plan = plan_of([self._panels[row] for row in self._given[places]])
                        array = replace(
                            array, panels=len(places), kwp=float(self._kwp[places].sum()), geometry=plan
                        )
                    months = monthly[places].sum(axis=0).tolist()
                    arrays.append(replace(array, kwh_year=sum(months), monthly_kwh=tuple(months)))
            panels = tuple(panel for _, panel in sorted(ranked[system.building_id], key=lambda item: item[0]))
            systems.append(replace(system, arrays=tuple(arrays), panels=panels))
        return systems, hourly


def plan_of(panels: Sequence[Panel]) -> Geometry:
    """What the panels cover."""
    return shapely.union_all(shapely.force_2d([panel.geometry for panel in panels]))
