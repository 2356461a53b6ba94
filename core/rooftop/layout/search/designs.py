"""The candidates for a roof: each module, resting side, tilt and direction, and the room its rows take."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from ....base.columns import Columns
from ....base.errors import InputError
from ....base.i18n import tr
from ....base.ragged import expand, first_rows, members, starts_of
from ....geo.planes import Plane
from ....geo.site import TROPIC_LATITUDE
from ...energy.modules import Module
from ...energy.power import DEFAULT_GAMMA_PDC
from ..roofs import Roofs
from ..settings import Facing, LayoutSettings, RestingSide
from .views import Views

# The IDAE rule keeps rows unshaded under a sun this high, less the latitude. The floor is our judgement.
RULE_ALTITUDE, LOWEST_ALTITUDE = 61.0, 10.0
# Current practice goes by noon in midwinter. A lower sun brings so little that its shadows are accepted.
LOWEST_MIDWINTER_SUN = 20.0
RIDGE_GAP_M, VALLEY_GAP_M = 0.05, 0.3  # of east-west racks
# Under current practice there is room for a foot between rows, however high the sun.
FOOT_GAP_M = 0.3
# Pieces smaller than this share of a roof's largest do not set its row spacing.
MINOR_PIECE = 0.201
# A roof that falls away from the sun almost as steeply as the shadows would need endless gaps.
LEAST_SHADOW_SLOPE = 0.5
# Up to this many modules are all tried, even hopeless ones, so that the candidates show why they lose.
SHORT_TABLE = 20


@dataclass(frozen=True)
class Designs(Columns):
    """`width` runs along a row and `length` rises. `depth` and `pitch` are a row's, along the view's v.

    A `paired` row is east-west: two panels back to back. `climb` is the roof's rise per metre of v.
    """

    roof: np.ndarray
    view: np.ndarray
    module: np.ndarray
    short_side: np.ndarray
    coplanar: np.ndarray
    paired: np.ndarray
    tilt: np.ndarray
    azimuth: np.ndarray
    width: np.ndarray
    length: np.ndarray
    depth: np.ndarray
    pitch: np.ndarray
    climb: np.ndarray
    kwp: np.ndarray
    gamma_pdc: np.ndarray


class Catalogue:
    """The modules on each resting side. The most powerful come first, and so win a tie with fewer panels."""

    def __init__(self, modules: Sequence[Module], settings: LayoutSettings, latitude: float) -> None:
        if not modules:
            raise InputError(tr("There are no modules to choose from. Give a table with at least one."))
        modules = _within_power(modules, settings)
        self.modules = sorted(modules, key=lambda module: (-module.watts, module.area, module.name))
        if len(modules) > SHORT_TABLE:
            self.modules = _unbeaten(self.modules)
        self.settings = settings
        self._least_m2 = settings.min_array_panels * min(module.area for module in modules)
        self._sun = math.tan(math.radians(_spacing_sun(latitude, settings)))
        sides = [
            side is RestingSide.SHORT
            for side in RestingSide
            if side in (settings.resting_sides or RestingSide)
        ]
        self._module = np.arange(len(self.modules)).repeat(len(sides))
        self._short = np.tile(sides, len(self.modules))
        table = [(m.length, m.width, m.depth, m.watts / 1000, _coefficient(m)) for m in self.modules]
        length, width, self._thickness, self._kwp, self._coefficient = np.array(table)[self._module].T
        self._width, self._length = np.where(self._short, [width, length], [length, width])
        self._tilts = sorted(set(settings.tilts))
        self._check_pitch()

    @property
    def gamma_pdc(self) -> float:
        """The temperature coefficient of the first module, per °C."""
        return float(self._coefficient[0])

    def may_fit(self, surface: Plane) -> bool:
        """False for a surface whose area alone rules out an array."""
        steepest = max(surface.slope, self._tilts[-1], self.settings.east_west_tilt)
        return not surface.geometry.area < self._least_m2 * math.cos(math.radians(steepest)) * (1 - 1e-5)

    @property
    def designs_per_roof(self) -> int:
        """At most."""
        return len(self._module) * len(self._tilts) * 2 * len(self.settings.facings)

    def designs(self, roofs: Roofs, views: Views) -> Designs:
        """In order of roof."""
        coplanar = roofs.main.coplanar[views.roof]
        paired = np.array([facing is Facing.EAST_WEST for facing in views.facing])
        view, place = expand(np.where(coplanar | paired, 1, len(self._tilts)))
        tilt = np.where(paired[view], self.settings.east_west_tilt, np.array(self._tilts, float)[place])
        tilt = np.where(coplanar[view], roofs.main.slope[views.roof[view]], tilt)

        stance, item = np.divmod(np.arange(len(view) * len(self._module)), len(self._module))
        view, tilt, length = view[stance], tilt[stance], self._length[item]
        coplanar, paired, climb = coplanar[view], paired[view], _climbs(roofs, views)[view]
        depth, gap = self._rack_rows(length, np.radians(tilt), climb, paired)
        depth, gap = np.where(coplanar, [length, self._coplanar_gap(item, np.radians(tilt))], [depth, gap])
        designs = Designs(
            roof=views.roof[view],
            view=view,
            module=self._module[item],
            short_side=self._short[item],
            coplanar=coplanar,
            paired=paired,
            tilt=tilt,
            azimuth=views.azimuth[view],
            width=self._width[item],
            length=length,
            depth=depth,
            pitch=depth + gap,
            climb=climb,
            kwp=self._kwp[item],
            gamma_pdc=self._coefficient[item],
        )
        if self.settings.row_pitch is None and self.settings.resting_sides:
            return designs
        allowed = coplanar | ~designs.short_side | bool(self.settings.resting_sides)
        # The user's own pitch may be shorter than some rows are deep.
        return designs.take(allowed & (gap >= 0))

    def _coplanar_gap(self, item: np.ndarray, slope: np.ndarray) -> np.ndarray:
        if self.settings.coplanar_gap is not None:
            return np.full(len(item), self.settings.coplanar_gap)
        by_rule = self._thickness[item] / np.cos(slope) / self._sun
        return np.maximum(by_rule, self.settings.column_gap)

    def _rack_rows(
        self, length: np.ndarray, tilt: np.ndarray, climb: np.ndarray, paired: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Depth and gap. A row's shadow ends where it meets the roof, which may climb or fall behind it."""
        depth = length * np.cos(tilt)
        if self.settings.row_pitch is not None:
            gap = self.settings.row_pitch - depth
        else:
            shadow_slope = np.maximum(self._sun + climb, LEAST_SHADOW_SLOPE * self._sun)
            least = FOOT_GAP_M if self.settings.practice else self.settings.column_gap
            gap = np.maximum((length * np.sin(tilt) - climb * depth) / shadow_slope, least)
        return np.where(paired, 2 * depth + RIDGE_GAP_M, depth), np.where(paired, VALLEY_GAP_M, gap)

    def _check_pitch(self) -> None:
        pitch = self.settings.row_pitch
        shallowest = self._length.min() * math.cos(math.radians(self._tilts[-1]))
        if pitch is not None and pitch <= shallowest:
            message = tr(
                "The row pitch is {pitch:g} m, but the shallowest row is {depth:.2f} m deep. "
                "The pitch runs from the front of one row to the front of the next: give a larger one."
            )
            raise InputError(message.format(pitch=pitch, depth=shallowest))


def _spacing_sun(latitude: float, settings: LayoutSettings) -> float:
    """The altitude, in degrees, of the lowest sun that a row leaves to the next."""
    if settings.practice:
        return max(90 - TROPIC_LATITUDE - abs(latitude), LOWEST_MIDWINTER_SUN)
    return max(RULE_ALTITUDE - abs(latitude), LOWEST_ALTITUDE)


def _within_power(modules: Sequence[Module], settings: LayoutSettings) -> Sequence[Module]:
    """Those of which an array stays within the largest system."""
    limit, count = settings.max_kwp or math.inf, settings.min_array_panels
    small = [module for module in modules if count * module.watts / 1000 <= limit]
    if not small:
        message = tr(
            "The largest system is {limit:g} kWp, but the smallest array, of {count} panels, has "
            "{kwp:g} kWp. Raise the limit, or allow fewer panels in an array."
        )
        kwp = count * min(module.watts for module in modules) / 1000
        raise InputError(message.format(limit=limit, count=count, kwp=kwp))
    return small


def _unbeaten(modules: list[Module]) -> list[Module]:
    """Without those that an earlier, more powerful one matches or beats in size and in heat."""
    flaws = np.array([(m.length, m.width, m.depth, -_coefficient(m)) for m in modules])
    kept: list[int] = []
    for index, own in enumerate(flaws):
        if not (flaws[kept] <= own).all(axis=1).any():
            kept.append(index)
    return [modules[index] for index in kept]


def _climbs(roofs: Roofs, views: Views) -> np.ndarray:
    """The least rise, along each view's v, among the pieces of its roof."""
    areas = shapely.area(roofs.pieces.shape)
    major = np.flatnonzero(areas >= MINOR_PIECE * areas[starts_of(roofs.piece_roof)][roofs.piece_roof])
    view, piece = members(roofs.piece_roof[major], views.roof)
    rises = (views.back[view, :2] * roofs.pieces.gradient[major[piece]]).sum(axis=1)
    return np.minimum.reduceat(rises, first_rows(view))


def _coefficient(module: Module) -> float:
    return DEFAULT_GAMMA_PDC if module.temperature_coefficient is None else module.temperature_coefficient
