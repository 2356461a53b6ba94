"""The directions in which rows may run on each roof, and the roof's outline as seen along each."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....base.columns import first_best
from ....base.ragged import first_rows, members, places
from ....geo.site import Site
from ..roofs import Roofs
from ..settings import Facing, LayoutSettings

# Edges this close in direction, or to a right angle, support one another.
PARALLEL_DEGREES = 2.0
VOTING_EDGES = 32
# A wing that is turned from the main one is tried too, if its edges weigh this much beside the main ones.
SECOND_WING_SHARE, SECOND_WING_DEGREES = 0.501, 3.001
# On a pitched roof rows may follow the eaves where these leave the contour by no more than this.
MAX_SKEW_DEGREES = 5.001
# Under current practice they follow the edges of any roof this shallow, which may drain any way.
SHALLOW_SLOPE = 12.0
SAME_DEGREES = 1e-5


@dataclass(frozen=True)
class Views:
    """Each view has an axis u `along` the rows and an axis v from the front row to the `back`.

    Both are unit vectors (view, 3): level for racks, and in the roof's plane for coplanar panels.
    The outline spans `size` in u and v from `corner`.
    """

    roof: np.ndarray
    facing: np.ndarray
    azimuth: np.ndarray
    along: np.ndarray
    back: np.ndarray
    corner: np.ndarray
    size: np.ndarray
    edges: OutlineEdges


@dataclass(frozen=True)
class OutlineEdges:
    """Those of all views, in order of view and piece. Each goes from (u, v) by `run` in u up to `top`."""

    view: np.ndarray
    piece: np.ndarray
    u: np.ndarray
    v: np.ndarray
    run: np.ndarray
    top: np.ndarray


def views_of(roofs: Roofs, site: Site, settings: LayoutSettings) -> Views:
    """Every direction of rows that the settings allow on each roof."""
    # South of the equator u is mirrored, so that a mirrored roof gets the mirrored layout.
    hand = 1.0 if site.latitude >= 0 else -1.0
    main = roofs.main
    sideways, upwards = _axes(roofs, hand)
    rises = (roofs.edges * main.gradient[roofs.edge_roof, None]).sum(axis=2, keepdims=True)
    edges = np.concatenate([roofs.edges, rises], axis=2)
    spans = edges[:, 1] - edges[:, 0]
    sides = np.stack([(spans * axis[roofs.edge_roof]).sum(axis=1) for axis in (sideways, upwards)], axis=1)

    facings, angles = zip(*_turns(roofs, sides, settings))
    roof, slot = np.nonzero(np.isfinite(angles).T)
    angle = np.array(angles)[slot, roof]
    sin, cos = np.sin(np.radians(angle))[:, None], np.cos(np.radians(angle))[:, None]
    along, back = cos * sideways[roof] - sin * upwards[roof], sin * sideways[roof] + cos * upwards[roof]
    azimuth = np.where(main.coplanar[roof], main.aspect[roof], site.equator_azimuth + hand * angle) % 360

    view, edge = members(roofs.edge_roof, roof)
    # Not a matrix product: a vertex must get exactly the same v in both of its edges.
    uv = np.stack([(edges[edge] * axis[view, None]).sum(axis=2) for axis in (along, back)], axis=2)
    firsts = first_rows(view)
    corner = np.minimum.reduceat(uv[:, 0], firsts)
    uv -= corner[view, None]
    size = np.maximum.reduceat(uv[:, 0], firsts)
    (u, v), (far, top) = np.where(uv[:, :1, 1:] > uv[:, 1:, 1:], uv[:, ::-1], uv).transpose(1, 2, 0).copy()
    seen = OutlineEdges(view, roofs.edge_piece[edge], u, v, far - u, top)
    return Views(roof, np.array(facings, object)[slot], azimuth, along, back, corner, size, seen)


def _axes(roofs: Roofs, hand: float) -> tuple[np.ndarray, np.ndarray]:
    """Those of a view that faces the equator, or down the slope of a pitched roof."""
    main = roofs.main
    aspect = np.radians(np.where(main.coplanar, main.aspect, 90 + 90 * hand))
    slope = np.radians(main.slope * main.coplanar)
    sideways = hand * np.array([-np.cos(aspect), np.sin(aspect), 0 * aspect])
    upwards = np.array([-np.sin(aspect) * np.cos(slope), -np.cos(aspect) * np.cos(slope), np.sin(slope)])
    return sideways.T, upwards.T


def _turns(roofs: Roofs, sides: np.ndarray, settings: LayoutSettings) -> list[tuple[Facing, np.ndarray]]:
    """Each roof's angle from its axes, with east negative, for each kind of view; NaN where it has none."""
    first, second = _main_angles(sides, roofs.edge_roof)
    coplanar, unturned = roofs.main.coplanar, np.zeros(len(roofs))
    on_racks = []
    for alpha in (first, second):
        beta = np.where(alpha < -SAME_DEGREES, alpha + 90, alpha - 90)
        on_racks += [(Facing.ALPHA, alpha), (Facing.BETA, beta), (Facing.EAST_WEST, beta)]
    on_racks.append((Facing.EQUATOR, unturned))
    shallow = settings.practice & (roofs.main.slope <= SHALLOW_SLOPE)
    skewed = (abs(first) > SAME_DEGREES) & (
        (abs(first) < MAX_SKEW_DEGREES) | _rectangles(roofs, sides) | shallow
    )
    return [
        *(
            (facing, np.where(coplanar, np.nan, angle))
            for facing, angle in on_racks
            if facing in settings.facings
        ),
        (Facing.ASPECT, np.where(coplanar & skewed, first, np.nan)),
        (Facing.ASPECT, np.where(coplanar, unturned, np.nan)),
    ]


def _main_angles(sides: np.ndarray, roof: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The medianera angle of the direction that most of each outline follows, and of a second or NaN.

    Not `parallel_sides`, which takes one outline at a time: this takes a whole batch of roofs at once.
    """
    length = np.hypot(sides[:, 0], sides[:, 1])
    angle = (45 + SAME_DEGREES - np.degrees(np.arctan2(sides[:, 1], sides[:, 0]))) % 90 - 45 - SAME_DEGREES
    longest = np.lexsort([angle.round(4), abs(angle).round(4), -length.round(4), roof])
    longest = longest[places(roof) < VOTING_EDGES]
    tried, owner = angle[longest], roof[longest]
    voted, voter = members(roof, owner)
    votes = np.bincount(
        voted, length[voter] * (1 - _apart(tried[voted], angle[voter]) / PARALLEL_DEGREES).clip(0)
    )
    first = first_best(votes, owner)
    others = votes * (_apart(tried, tried[first][owner]) > SECOND_WING_DEGREES)
    second = first_best(others, owner)
    return tried[first], np.where(others[second] > SECOND_WING_SHARE * votes[first], tried[second], np.nan)


def _apart(one: np.ndarray, other: np.ndarray) -> np.ndarray:
    return abs((one - other + 45) % 90 - 45)


def _rectangles(roofs: Roofs, sides: np.ndarray) -> np.ndarray:
    """Roofs whose every piece is a rectangle on the slope: drawn to be filled as it lies."""
    piece = roofs.edge_piece
    askew = (abs((sides[1:] * sides[:-1]).sum(axis=1)) > 1e-3) & (piece[1:] == piece[:-1])
    other = (np.bincount(piece) != 4) | (np.bincount(piece[1:], askew) > 0)
    return np.bincount(roofs.piece_roof, other) == 0
