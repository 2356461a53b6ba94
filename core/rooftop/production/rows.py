"""Given panels as the strips of racks whose top edges cast shade."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from ...base.ragged import clusters, first_rows, starts_of
from ...geo.directions import direction
from ...geo.site import Site
from ..energy.panels import Placed
from ..layout.records import Mounting, Panel
from ..layout.roofs import turned
from .frames import Frames, column

# Top edges whose ends are this close make one edge, if none strays further than this from a straight line.
JOINED_M, STRAY_M = 0.2, 0.05


def placed_panels(
    panels: Sequence[Panel], frames: Frames, gamma_pdc: np.ndarray, site: Site
) -> tuple[Placed, np.ndarray]:
    """The panels strip by strip, and the index of each among those given."""
    building = np.unique(column(panels, "building_id"), return_inverse=True)[1]
    tilt, azimuth = column(panels, "tilt"), column(panels, "azimuth")
    foot = np.column_stack([turned(frames.foot - frames.foot[0], site.convergence), frames.foot[:, 2]])
    along = direction(90, azimuth - 90) * [1, 1, 0]
    across = along * frames.width[:, None]
    up = direction(90 - tilt, azimuth + 180) * (frames.depth * np.hypot(1, frames.slope))[:, None]
    u = (foot * along).sum(axis=1)
    # A panel on a pitched roof hides nothing that its roof does not.
    on_rack = np.array([panel.mounting is not Mounting.COPLANAR for panel in panels])
    strip = _strips(foot + up, across, along, building) if on_rack.any() else np.arange(len(panels))
    placed = Placed(
        building=building,
        layout=building,
        piece=np.zeros_like(building),
        row=strip,
        side=np.zeros_like(building),
        u=u,
        width=frames.width,
        foot=foot,
        across=across,
        up=up,
        tilt=tilt,
        azimuth=azimuth,
        kwp=column(panels, "watts") / 1000,
        gamma_pdc=gamma_pdc,
        on_rack=on_rack,
        paired=np.zeros(len(panels), bool),
    )
    order = np.lexsort([u, strip, building])
    return placed.take(order), order


def _strips(head: np.ndarray, across: np.ndarray, along: np.ndarray, building: np.ndarray) -> np.ndarray:
    distance, following = cKDTree(head - across / 2).query(head + across / 2, distance_upper_bound=JOINED_M)
    one = np.flatnonzero(np.isfinite(distance))
    other = following[one]
    joined = (building[one] == building[other]) & (abs(along[one] - along[other]).max(axis=1) < 1e-6)
    strip = clusters(len(head), one[joined], other[joined])

    u = (head * along).sum(axis=1)
    order = np.lexsort([u, strip])
    firsts = first_rows(strip[order])
    index = starts_of(strip[order]).cumsum() - 1
    start, end = order[firsts][index], order[np.append(firsts[1:], len(order)) - 1][index]
    share = (u[order] - u[start]) / np.maximum(u[end] - u[start], 1e-9)
    stray = np.linalg.norm(head[order] - head[start] - share[:, None] * (head[end] - head[start]), axis=1)
    bent = np.maximum.reduceat(stray, firsts) > STRAY_M
    return np.where(bent[strip], len(head) + np.arange(len(head)), strip)
