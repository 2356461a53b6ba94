"""How high drawn panels stand, and whether they lie on a pitched roof."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ...base.i18n import tr
from ...base.progress import Progress
from ...base.ragged import clusters, first_rows, indices_by
from ...geo.grid import Raster, grown
from ...geo.site import Site
from ..layout.records import Mounting
from ..layout.search.placing import CLEARANCE_M
from .frames import Frames, frames_of, surface_under
from .table import PanelTable, listed

# Panels that face one way and are this close in plan lie in one plane.
TOUCHING_M = 0.06
SAMPLES = [(sideways, upwards) for sideways in (-0.35, 0, 0.35) for upwards in (0.15, 0.5, 0.85)]
# At the eaves and the ridge, the slope under a panel is not the roof's.
SLOPED_SHARE = 0.3
BURIED_M, FLOATING_M = 0.3, 2.0


def stand(
    table: PanelTable, site: Site, dsm: Raster | None, progress: Progress
) -> tuple[Frames, np.ndarray, np.ndarray]:
    """The panels' frames, which of them lie on a pitched roof, and which had a sloping Z of their own."""
    frames = frames_of(table.shape, table.tilt, table.azimuth, site)
    points, panel = shapely.get_coordinates(table.shape, include_z=True, return_index=True)
    low, high = frames.foot[:, 2], np.maximum.reduceat(points[:, 2], first_rows(panel))
    # Many formats fill an unused Z with zeros, and so does QGIS for a new polygon.
    has_z = np.isfinite(low + high) & ((low != 0) | (high != 0))
    in_3d = has_z & ((high - low > 1e-3) | (table.tilt == 0))
    block, stack = _blocks(table, frames)
    progress(0)
    on_roof = np.array([mounting is Mounting.COPLANAR for mounting in table.mounting])
    unknown = np.array([mounting is None for mounting in table.mounting])
    if dsm is not None:
        on_roof |= unknown & _on_a_slope(frames, block, dsm)
    group = np.where(on_roof, block, block.max() + 1 + stack)
    lift = _above_the_lowest(frames, group)

    foot = np.where(in_3d, low, np.where(has_z, low + lift, np.nan))
    if dsm is not None:
        foot = _on_the_surface(_at(frames, lift), foot, group, on_roof, dsm, table.label, progress)
    if (lost := np.isnan(foot)).any():
        ground = np.full(lost.sum(), CLEARANCE_M)
        if not lost.all():
            # Level with their neighbours, who would otherwise tower over them.
            nearest = cKDTree(frames.foot[~lost, :2]).query(frames.foot[lost, :2])[1]
            ground = (foot - lift)[~lost][nearest]
        foot[lost] = ground + lift[lost]
        say = progress.info if dsm is None else progress.warn
        say(tr("Panels with no height, which stand on level ground: {count}.").format(count=lost.sum()))
    return _at(frames, foot), on_roof, in_3d


def _at(frames: Frames, heights: np.ndarray) -> Frames:
    return replace(frames, foot=np.column_stack([frames.foot[:, :2], heights]))


def _blocks(table: PanelTable, frames: Frames) -> tuple[np.ndarray, np.ndarray]:
    """Labels of the panels that touch on any side, and of those that touch from foot to head."""
    plans = shapely.force_2d(table.shape)
    one, other = shapely.STRtree(plans).query(shapely.box(*grown(shapely.bounds(plans).T, TOUCHING_M)))
    alike = (abs(table.tilt[one] - table.tilt[other]) < 1) & (one < other)
    alike &= (frames.back[one] * frames.back[other]).sum(axis=1) > np.cos(np.radians(2))
    alike[alike] = shapely.distance(plans[one[alike]], plans[other[alike]]) < TOUCHING_M
    one, other = one[alike], other[alike]
    behind = ((frames.foot[other, :2] - frames.foot[one, :2]) * frames.back[one]).sum(axis=1)
    stacked = abs(behind) > 0.9 * np.minimum(frames.depth[one], frames.depth[other])
    return clusters(len(plans), one, other), clusters(len(plans), one[stacked], other[stacked])


def _on_a_slope(frames: Frames, block: np.ndarray, dsm: Raster) -> np.ndarray:
    """Whether the surface under a block rises as its panels do."""
    reach = np.maximum(frames.depth / 2, max(dsm.grid.dx, dsm.grid.dy))
    centres, step = frames.point(0, 0.5)[:, :2], frames.back * reach[:, None]
    slope = (surface_under(dsm, centres + step) - surface_under(dsm, centres - step)) / (2 * reach)
    fits = abs(slope - frames.slope) < frames.slope / 2
    return (np.bincount(block, fits) >= SLOPED_SHARE * np.bincount(block))[block]


def _above_the_lowest(frames: Frames, group: np.ndarray) -> np.ndarray:
    """How far each foot is above the lowest of its group, which lies in one plane."""
    _, first, index = np.unique(group, return_index=True, return_inverse=True)
    leader = first[index]
    rise = ((frames.foot - frames.foot[leader])[:, :2] * frames.back[leader]).sum(axis=1) * frames.slope
    lowest = np.zeros(len(first))
    np.minimum.at(lowest, index, rise)
    return rise - lowest[index]


def _on_the_surface(
    lifted: Frames,
    foot: np.ndarray,
    group: np.ndarray,
    on_roof: np.ndarray,
    dsm: Raster,
    labels: np.ndarray,
    progress: Progress,
) -> np.ndarray:
    """The feet's heights, with those that have none or were moved into a roof resting on the surface."""
    samples = np.stack([lifted.point(*sample) for sample in SAMPLES], axis=1)
    surface, lift = surface_under(dsm, samples), lifted.foot[:, 2]
    # Where the group's lowest foot would touch the surface, as each sample has it.
    base = surface - samples[..., 2] * on_roof[:, None]
    # A cell holds its highest point, which on a slope lies above the roof.
    steps = np.hypot(dsm.grid.dx, dsm.grid.dy) * lifted.slope * on_roof
    cover = surface - samples[..., 2] - (foot - lift)[:, None]
    buried = cover.min(axis=1) > BURIED_M + steps / 2
    raised = buried & (np.ptp(base, axis=1) < BURIED_M + steps)
    for faulty, message in (
        (raised, tr("These panels lay inside a roof, and now rest on it: {panels}.")),
        (buried & ~raised, tr("These panels lie below the surface model, as if under a tree: {panels}.")),
        (
            cover.max(axis=1) < -FLOATING_M,
            tr(
                "These panels stand well above the surface model: {panels}. "
                "To rest them on it, set their Z to 0."
            ),
        ),
    ):
        if faulty.any():
            progress.warn(message.format(panels=listed(labels[faulty])))
    foot = foot.copy()
    resting = np.flatnonzero((np.isnan(foot) | raised) & np.isfinite(base).any(axis=1))
    for rows in indices_by(group[resting]) if len(resting) else ():
        foot[resting[rows]] = np.nanmedian(base[resting[rows]]) + lift[resting[rows]] + CLEARANCE_M
    return foot
