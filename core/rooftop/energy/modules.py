"""PV modules, and those that are built in."""

from __future__ import annotations

from dataclasses import dataclass

from ...base.checks import check_range, check_types
from ...base.errors import InputError
from ...base.i18n import tr

SIDE_RANGE_M = (0.1, 6.0)
DEPTH_RANGE_M = (0.0, 0.15)
COEFFICIENT_RANGE = (-0.01, 0.0)  # per °C
# From half-transparent thin film to beyond any module on sale. Outside it, a unit is wrong.
WATTS_PER_M2_RANGE = (30.0, 350.0)


@dataclass(frozen=True)
class Module:
    """Sizes are metres, and `length` is the longer side.

    `temperature_coefficient` is the change of power per °C as a share, such as -0.0035.
    A building gets the modules with the highest `from_roof_m2` that its largest roof reaches.
    """

    name: str
    watts: float
    length: float
    width: float
    depth: float
    temperature_coefficient: float | None = None
    from_roof_m2: float = 0.0

    def __post_init__(self) -> None:
        check_types(self)
        check_range(tr("The module's length in metres"), self.length, *SIDE_RANGE_M)
        check_range(tr("The module's width in metres"), self.width, SIDE_RANGE_M[0], self.length)
        check_range(tr("The module's depth in metres"), self.depth, *DEPTH_RANGE_M)
        if self.temperature_coefficient is not None:
            check_range(
                tr("The temperature coefficient per °C"), self.temperature_coefficient, *COEFFICIENT_RANGE
            )
        low, high = WATTS_PER_M2_RANGE
        if not low <= self.watts / self.area <= high:
            message = tr(
                "A module of {length:g} × {width:g} m cannot give {watts:g} W: modules give "
                "{low:g} to {high:g} W per m². Check the power, the sizes and their units."
            )
            raise InputError(message.format(**vars(self), low=low, high=high))

    @property
    def area(self) -> float:
        """In m²."""
        return self.length * self.width


# Pic Munuera (2024).
BUILT_IN = (
    Module("150 W", 150.0, 1.478, 0.674, 0.035),
    Module("200 W", 200.0, 1.485, 0.668, 0.030),
    Module("330 W", 330.0, 1.956, 0.992, 0.040),
    Module("510 W", 510.0, 2.187, 1.102, 0.035),
    Module("670 W", 670.0, 2.384, 1.303, 0.035),
)

# Typical of what is sold today for houses, for larger roofs and for halls.
CURRENT = (
    Module("450 W", 450.0, 1.762, 1.134, 0.030, -0.003),
    Module("500 W", 500.0, 1.961, 1.134, 0.030, -0.003, from_roof_m2=300.0),
    Module("590 W", 590.0, 2.278, 1.134, 0.030, -0.003, from_roof_m2=1000.0),
)
