"""What became of a block. The values are stored in layers, so they never change or translate."""

from __future__ import annotations

from enum import Enum

from ...base.i18n import noop


class BlockStatus(str, Enum):
    OK = "ok"
    NO_GEOMETRY = "no_geometry"
    NO_HEIGHT = "no_height"
    NOT_ABOVE_GROUND = "not_above_ground"
    DUPLICATE = "duplicate"
    TOO_FAR = "too_far"


# The others read as a roof's status does.
BLOCK_LABELS = {
    BlockStatus.NO_HEIGHT: noop("No usable height"),
    BlockStatus.NOT_ABOVE_GROUND: noop("Nothing above ground"),
    BlockStatus.TOO_FAR: noop("Over 100 km from the rest"),
}
