"""What a user says about the surface model."""

from __future__ import annotations

from dataclasses import dataclass

from ...base.checks import check_range, check_types
from ...base.i18n import tr

MIN_CELL_M, MAX_CELL_M = 0.1, 50.0


@dataclass(frozen=True)
class SurfaceSettings:
    cell_size: float = 0.5

    def __post_init__(self) -> None:
        check_types(self)
        check_range(tr("The cell size"), self.cell_size, MIN_CELL_M, MAX_CELL_M)
