"""What an array adds to a roof's load. These are typical values, for screening: no structural check."""

from __future__ import annotations

from typing import Any

import numpy as np

# kg per m² of the roof that an array takes up, with its rails, racks and ballast.
COPLANAR_KG_M2 = 13.0
# Wind lifts a steeper rack more, and makers of ballasted ones stop at about 20°.
RACK_TILTS = (0.0, 10.0, 15.0, 20.0, 25.0, 45.0)
ROWS_KG_M2 = (15.0, 20.0, 25.0, 30.0, 60.0, 100.0)
EAST_WEST_KG_M2 = (15.0, 16.0, 20.0, 30.0, 60.0, 100.0)


def added_load(coplanar: Any, paired: Any, tilt: Any) -> np.ndarray:
    """kg/m², in the shape of the arguments. `paired` racks are east-west, and `tilt` is in degrees."""
    east_west, rows = (np.interp(tilt, RACK_TILTS, loads) for loads in (EAST_WEST_KG_M2, ROWS_KG_M2))
    return np.where(coplanar, COPLANAR_KG_M2, np.where(paired, east_west, rows)).round(1)
