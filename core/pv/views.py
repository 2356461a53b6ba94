"""The directions in which rows may run on a roof, and the roof's outline as seen along each."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..site import Site
from .roofs import Roof
from .settings import Facing, LayoutSettings

# Edges this close in direction, or to a right angle, support one another.
PARALLEL_DEGREES = 2.0
VOTING_EDGES = 48
# A wing that is turned from the main one is tried too, if its edges weigh this much beside the main ones.
SECOND_WING_SHARE, SECOND_WING_DEGREES = 0.5, 3.0
# On a pitched roof rows may follow the eaves where these leave the contour by no more than this.
MAX_SKEW_DEGREES = 8.0
SAME_DEGREES = 1e-5


@dataclass(frozen=True)
class Views:
    """Each view has an axis u along the rows and an axis v from the front row to the back.

    Both are unit vectors (view, 3): level for racks, and in the roof's plane for coplanar panels.
    `u` and `v` of the edges are (view, edge, end), from the view's `corner`, with v rising along each edge.
    """

    facings: tuple[Facing, ...]
    azimuth: np.ndarray
    along: np.ndarray
    back: np.ndarray
    corner: np.ndarray
    u: np.ndarray
    v: np.ndarray


def views_of(roof: Roof, site: Site, settings: LayoutSettings) -> Views:
    # South of the equator u is mirrored, so that a mirrored roof gets the mirrored layout.
    hand = 1.0 if site.latitude >= 0 else -1.0
    if roof.coplanar:
        return _on_slope(roof, hand)
    sides = roof.edges[:, 1] - roof.edges[:, 0]
    turns = [
        (facing, angle)
        for wing, alpha in enumerate(main_angles(sides * [1, hand]))
        for facing in Facing
        if facing in settings.facings
        for angle in _angles(facing, alpha, wing == 0)
    ]
    angle = np.radians([angle for _, angle in turns])
    sin, cos, level = np.sin(angle), np.cos(angle), np.zeros(len(angle))
    along, back = np.array([cos, -hand * sin, level]).T, np.array([sin, hand * cos, level]).T
    azimuth = (site.equator_azimuth + hand * np.degrees(angle)) % 360
    return _seen(tuple(facing for facing, _ in turns), azimuth, along, back, roof.edges)


def main_angles(sides: np.ndarray) -> list[float]:
    """The medianera angle of the direction that most of an outline follows, and perhaps of a second."""
    length = np.hypot(sides[:, 0], sides[:, 1])
    angle = (45 + SAME_DEGREES - np.degrees(np.arctan2(sides[:, 1], sides[:, 0]))) % 90 - 45 - SAME_DEGREES
    longest = np.lexsort([angle.round(4), abs(angle).round(4), -length.round(4)])[:VOTING_EDGES]
    apart = abs((angle[longest, None] - angle + 45) % 90 - 45)
    votes = np.maximum(1 - apart / PARALLEL_DEGREES, 0) @ length
    first = first_best(votes)
    others = np.where(apart[first, longest] > SECOND_WING_DEGREES + SAME_DEGREES, votes, 0)
    second = first_best(others)
    wings = [first, second] if others[second] > (SECOND_WING_SHARE + 1e-6) * votes[first] else [first]
    return [float(angle[longest[wing]]) for wing in wings]


def first_best(scores: np.ndarray) -> int:
    """The first of the scores that differ from the highest by no more than round-off."""
    return int((scores >= scores.max() * (1 - 1e-6)).argmax())


def _angles(facing: Facing, alpha: float, main_wing: bool) -> tuple[float, ...]:
    """From the equator's direction, with east negative."""
    beta = alpha + 90 if alpha < -SAME_DEGREES else alpha - 90
    if facing is Facing.EQUATOR:
        return (0.0,) if main_wing else ()
    return (alpha,) if facing is Facing.ALPHA else (beta,)


def _on_slope(roof: Roof, hand: float) -> Views:
    slope, aspect = math.radians(roof.pieces[0].slope), math.radians(roof.pieces[0].aspect)
    contour = hand * np.array([-math.cos(aspect), math.sin(aspect), 0.0])
    uphill = np.array(
        [-math.sin(aspect) * math.cos(slope), -math.cos(aspect) * math.cos(slope), math.sin(slope)]
    )
    edges = np.concatenate([roof.edges, roof.edges @ roof.gradient[0][:, None]], axis=2)
    sides = (edges[:, 1] - edges[:, 0]) @ np.array([contour, uphill]).T
    skew = main_angles(sides)[0]
    skews = [0.0]
    if abs(skew) > SAME_DEGREES and (abs(skew) <= MAX_SKEW_DEGREES or _rectangles(sides, roof)):
        skews.insert(0, math.radians(skew))
    sin, cos = np.sin(skews)[:, None], np.cos(skews)[:, None]
    along, back = cos * contour - sin * uphill, sin * contour + cos * uphill
    azimuth = np.full(len(skews), roof.pieces[0].aspect)
    return _seen((Facing.ASPECT,) * len(skews), azimuth, along, back, edges)


def _rectangles(sides: np.ndarray, roof: Roof) -> bool:
    """Whether every piece is a rectangle on the slope: one that was drawn to be filled as it lies."""
    if len(sides) != 4 * len(roof.pieces):
        return False
    sides = sides.reshape(-1, 4, 2)
    return bool(abs((sides[:, 1:] * sides[:, :-1]).sum(axis=2)).max() < 1e-3)


def _seen(
    facings: tuple[Facing, ...], azimuth: np.ndarray, along: np.ndarray, back: np.ndarray, edges: np.ndarray
) -> Views:
    # Not a matrix product: a vertex must get exactly the same v in both of its edges.
    axes = np.array([along, back])[:, :, None, None, : edges.shape[2]]
    uv = (axes * edges).sum(axis=-1)
    corner = uv.min(axis=(2, 3))
    uv -= corner[:, :, None, None]
    uv = np.where(uv[1, :, :, :1] > uv[1, :, :, 1:], uv[..., ::-1], uv)
    return Views(facings, azimuth, along, back, corner.T, uv[0], uv[1])
