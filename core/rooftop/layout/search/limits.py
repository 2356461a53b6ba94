"""The designs that a building may have, by its size and by what its roof can carry."""

from __future__ import annotations

import numpy as np
import shapely

from ....base.ragged import per_group
from ...energy.loads import added_load
from ..roofs import Roofs
from .designs import Catalogue, Designs

# A system that is limited in power counts as a roof of this many m² for each kWp.
M2_PER_KWP = 5.0


def suits_the_roof(designs: Designs, roofs: Roofs, catalogue: Catalogue) -> np.ndarray:
    """True for the designs whose module is meant for roofs like the building's largest."""
    settings, pieces = catalogue.settings, roofs.pieces
    size = np.bincount(roofs.piece_roof, shapely.area(pieces.shape) / np.cos(np.radians(pieces.slope)))
    if not settings.mix_modules:
        size = per_group(np.maximum, size, roofs.main.building)
    if settings.max_kwp is not None:
        size = np.minimum(size, M2_PER_KWP * settings.max_kwp)
    meant_for = np.array([module.from_roof_m2 for module in catalogue.modules])
    classes = np.unique(meant_for)
    own = classes[np.maximum(classes.searchsorted(size.round(4), "right") - 1, 0)]
    return meant_for[designs.module] == own[designs.roof]


def light_enough(designs: Designs, roofs: Roofs, loads: np.ndarray) -> np.ndarray:
    """True for the designs that add no more than `loads`, the kg/m² that each building allows."""
    added = added_load(designs.coplanar, designs.paired, designs.tilt)
    return added <= loads[roofs.main.building[designs.roof]]
