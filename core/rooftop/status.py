"""What became of a building. The values are stored in layers, so they never change or translate."""

from __future__ import annotations

from enum import Enum

from ..base.i18n import noop


class Status(str, Enum):
    OK = "ok"
    UNCLASSIFIED = "ok_unclassified"
    PARTLY_COVERED = "partly_covered"
    NO_GEOMETRY = "no_geometry"
    DUPLICATE = "duplicate"
    OUTSIDE_CLOUD = "outside_cloud"
    NO_POINTS = "no_points"
    TOO_LOW = "too_low"
    NO_PLANES = "no_planes"
    NOT_SUITABLE = "not_suitable"
    TOO_SMALL = "too_small"
    LOW_YIELD = "low_yield"
    TOO_HEAVY = "too_heavy"
    UNPROFITABLE = "unprofitable"
    FAILED = "failed"


STATUS_LABELS = {
    Status.OK: noop("Analysed"),
    Status.UNCLASSIFIED: noop("Analysed from unclassified points"),
    Status.PARTLY_COVERED: noop("Only part of the footprint has roof points"),
    Status.NO_GEOMETRY: noop("The footprint has no usable geometry"),
    Status.DUPLICATE: noop("Another footprint covers the same roof"),
    Status.OUTSIDE_CLOUD: noop("Outside the point cloud"),
    Status.NO_POINTS: noop("No roof points in the footprint"),
    Status.TOO_LOW: noop("Lower than the minimum height"),
    Status.NO_PLANES: noop("No plane fits the roof"),
    Status.NOT_SUITABLE: noop("No part of the roof is suitable"),
    Status.TOO_SMALL: noop("No room for an array of panels"),
    Status.LOW_YIELD: noop("Every panel would yield too little"),
    Status.TOO_HEAVY: noop("The panels would exceed the roof's load limit"),
    Status.UNPROFITABLE: noop("No number of panels would pay"),
    Status.FAILED: noop("The roof could not be analysed; see the log"),
}
