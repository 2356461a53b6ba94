"""A layer of panels, with all that their yield depends on."""

from __future__ import annotations

from dataclasses import dataclass

from ....core.geo.grid import Raster
from ....core.geo.heights import site_at
from ....core.geo.site import Site
from ....core.io.features import Features
from ....core.options.power import YIELD_OPTIONS
from ....core.rooftop.energy.module_table import read_modules
from ....core.rooftop.energy.modules import Module
from ....core.rooftop.energy.settings import YieldSettings
from ....core.solar.sky.series import Sky
from ....core.solar.sky.source import make_sky
from ..framework.run import Run
from ..parameters.group import read_group
from ..parameters.heights import read_height_unit
from ..parameters.sky import read_sky
from .frame import Frame, layer_frame
from .rasters import read_heights
from .vectors import require_features


@dataclass(frozen=True)
class GivenLayout:
    frame: Frame
    layout: Features
    sky: Sky
    site: Site
    settings: YieldSettings
    modules: tuple[Module, ...]
    dsm: Raster | None


def read_layout(run: Run) -> GivenLayout:
    settings, table = read_group(run, YIELD_OPTIONS), run.path("MODULES")
    modules = () if table is None else read_modules(table)
    frame = layer_frame(run, "LAYOUT")
    dsm = read_heights(run, "DSM", frame, read_height_unit(run))
    site = frame.site if dsm is None else site_at(frame.site, dsm)
    sky = make_sky(read_sky(run), site, run.progress.part(0, 0))
    layout = require_features(run, "LAYOUT", frame)
    return GivenLayout(frame, layout, sky, site, settings, modules, dsm)
