"""All the sun that a result tells of, and the part of it that the settings' target counts."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import Progress
from ...geo.site import Site
from ...solar.sky.series import Sky
from ..geometry.mesh import Mesh
from ..settings import Period, ShellSettings, Target
from .exposure import Exposure
from .floor import Floor
from .neighbours import Neighbours
from .period import PeriodIrradiation, period_irradiation, period_sky


@dataclass(frozen=True)
class Lights:
    """That of the chosen `period`, and for Target.SEASONS those of summer and winter."""

    target: Target
    period: PeriodIrradiation
    seasons: tuple[PeriodIrradiation, ...]


def make_lights(sky: Sky, site: Site, settings: ShellSettings) -> Lights:
    """From a whole year's sky."""
    model, published = settings.diffuse_model, settings.period is Period.SIX_INSTANTS
    period = period_irradiation(period_sky(sky, site, settings), site, model, open_ground=published)
    months = settings.seasons(site.latitude) if settings.target is Target.SEASONS else ()
    skies = [sky.in_months(season) for season in months]
    if not all(season.ghi.sum() > 0 for season in skies):
        raise InputError(tr("No sunlight reaches this place in summer or in winter. Choose other months."))
    return Lights(settings.target, period, tuple(period_irradiation(one, site, model) for one in skies))


class Sunlight:
    """Called with heights (vertices, shapes), it gives the kWh that the target counts, (shapes,).

    It has the `roof`, the `floor` and the `seasons`' floors; with `only_target`, just what a call needs.
    """

    def __init__(
        self,
        mesh: Mesh,
        lights: Lights,
        neighbours: Neighbours | None,
        progress: Progress,
        *,
        only_target: bool = False,
    ) -> None:
        self.mesh, self._target = mesh, lights.target
        on_roof = self._target is Target.ROOF
        split = float(on_roof) if only_target else 0.6
        if on_roof or not only_target:
            self.roof = Exposure(mesh, lights.period, neighbours, progress.part(0, split))
        if on_roof and only_target:
            return
        rest, horizons = progress.part(split, 1), None
        if neighbours is not None:
            horizons = neighbours.horizons(mesh.centres, rest.part(0, 0.2), on_floor=True)
        if self._target is Target.FLOOR or not only_target:
            self.floor = Floor(mesh, lights.period, horizons, rest.part(0.2, 0.6))
        seasons = rest.part(0.6, 1).parts(lights.seasons)
        self.seasons = [Floor(mesh, light, horizons, part) for light, part in seasons]

    def __call__(self, heights: np.ndarray) -> np.ndarray:
        if self._target is Target.ROOF:
            return self.roof(heights).total_kwh
        if self._target is Target.FLOOR:
            return self.floor(heights)
        summer, winter = self.seasons
        return summer(heights) + winter.open_kwh - winter(heights)
