"""What a user says about the colour mask. Sizes are on the ground, so they suit any pixel size."""

from __future__ import annotations

from dataclasses import dataclass

from ...base.checks import check_range, check_types
from ...base.i18n import tr

MAX_SHIFT_M = 8.0


@dataclass(frozen=True)
class MaskSettings:
    """`deviations`, `speck_m2`, `blob_m2`, `closing_m` and `keep_obstacles` act only with a library.

    `keep_shadows` and `shift_m` act only within footprints.
    """

    smoothing_m: float = 0.6
    deviations: float = 3.0
    speck_m2: float = 1.0
    blob_m2: float = 5.0
    closing_m: float = 1.0
    keep_obstacles: bool = True
    keep_shadows: bool = True
    hole_m2: float = 0.3
    min_area_m2: float = 10.0
    shift_m: float = 0.0

    def __post_init__(self) -> None:
        check_types(self)
        check_range(tr("The photo's smoothing"), self.smoothing_m, 0, 3)
        check_range(tr("The colour tolerance"), self.deviations, 0.5, 10)
        check_range(tr("The smallest speck of colour"), self.speck_m2, 0, 1000)
        check_range(tr("The smallest patch of colour"), self.blob_m2, 0, 1000)
        check_range(tr("The closing radius"), self.closing_m, 0, 2)
        check_range(tr("The smallest hole in the mask"), self.hole_m2, 0, 1000)
        check_range(tr("The smallest roof in the mask"), self.min_area_m2, 0, 10_000)
        check_range(tr("The photo's largest shift"), self.shift_m, 0, MAX_SHIFT_M)
