"""Writing the generated quarter's point cloud."""

from __future__ import annotations

import datetime
import io
from pathlib import Path

import laspy
import numpy as np
from laspy.vlrs.known import WktCoordinateSystemVlr

from ..io.lidar.points import Points
from .place import CENTRE, CRS_WKT

# Fixed, so that a seed always gives the same bytes.
CREATION_DATE = datetime.date(2024, 1, 1)


def write_laz(points: Points, path: Path) -> None:
    """LAS 1.4, compressed, with the CRS in its header."""
    header = laspy.LasHeader(point_format=6, version="1.4")
    header.scales, header.offsets = np.full(3, 0.001), np.array([*CENTRE, 0.0])
    header.vlrs.append(WktCoordinateSystemVlr(CRS_WKT))
    header.global_encoding.wkt = True
    header.system_identifier, header.generating_software = "Generated, not surveyed", "Heliotect"
    header.creation_date = CREATION_DATE
    cloud = laspy.LasData(header)
    cloud.x, cloud.y, cloud.z, cloud.classification = points.x, points.y, points.z, points.classification
    cloud.return_number = cloud.number_of_returns = np.ones(len(points), np.uint8)
    # By way of memory, so that a full disk gives an OSError and not the compressor's own error.
    packed = io.BytesIO()
    cloud.write(packed, do_compress=True)
    path.write_bytes(packed.getvalue())
