"""The plain shapes that an optimum is compared with when the flat roof encloses too little."""

from __future__ import annotations

import numpy as np

from ..geometry.mesh import Mesh
from ..geometry.net import Net
from ..geometry.splines import SplineSpace, projection
from ..settings import Supports


def domes(net: Net, mesh: Mesh) -> list[np.ndarray]:
    """The rises of a paraboloid through the corners, or of a cushion on the edges, of the minimum volume."""
    along, across = _arches(net)
    length, width = net.plan.sides
    if net.settings.supports is Supports.EDGES:
        return _filled(net, mesh, [along * across])
    return _filled(net, mesh, [length**2 * along + width**2 * across])


def vaults(net: Net, mesh: Mesh) -> list[np.ndarray]:
    """Parabolic barrel vaults of the minimum volume, one each way. Their ends are open, not supported."""
    return _filled(net, mesh, list(_arches(net))) if net.settings.supports is Supports.CORNERS else []


def arched(net: Net) -> list[np.ndarray]:
    """The rises of stiff shapes for a search to start from: a dome and a cushion, standing and hanging."""
    along, across = _arches(net)
    shapes = [shape.ravel()[net.free] for shape in (along + across, along * across)]
    rooms = [
        height - net.settings.support_height for height in (net.settings.max_height, net.settings.min_height)
    ]
    return [shape * room / max(shape.max(), 1e-9) for shape in shapes for room in rooms]


def _arches(net: Net) -> list[np.ndarray]:
    along, across = (projection(SplineSpace(2), space) @ [0, 2, 0] for space in (net.flat.u, net.flat.v))
    return list(np.meshgrid(along, across, indexing="ij"))


def _filled(net: Net, mesh: Mesh, shapes: list[np.ndarray]) -> list[np.ndarray]:
    missing = (net.settings.min_volume or 0) - net.settings.support_height * mesh.plan_areas.sum()
    # Over a trimmed plan these shapes would miss the supports.
    if net.plan.trimmed or missing <= 0:
        return []
    per_rise = mesh.volume(net.influence(mesh.points))
    rises = [shape.ravel()[net.free] for shape in shapes]
    return [shape * missing / (per_rise @ shape) for shape in rises if per_rise @ shape > 1e-9]
