"""What a designer asks of a shell roof. Heights are metres above its floor."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ..base.checks import check_range
from ..base.errors import InputError
from ..base.i18n import tr
from ..solar.sky.settings import DiffuseModel

MAX_CONTROL_POINTS = 12
MAX_DEGREE = 5
MIN_FACETS, MAX_FACETS = 2, 2000
MAX_PARTICLES = 500
MAX_ITERATIONS = 10_000
MIN_SIDE_M, MAX_SIDE_M = 0.5, 2000.0
MAX_HEIGHT_M = 1000.0
MIN_FREEDOM_M = 0.01
MIN_WEIGHT, MAX_WEIGHT = 0.1, 10.0
MIN_THICKNESS_M, MAX_THICKNESS_M = 0.002, 2.0
MAX_MEMBERS = 25


class Goal(Enum):
    MINIMISE = "minimise"
    MAXIMISE = "maximise"


class Target(Enum):
    """The sun that counts. SEASONS is that on the floor in summer, plus that kept off it in winter."""

    ROOF = "roof"
    FLOOR = "floor"
    SEASONS = "seasons"


class Measure(Enum):
    TOTAL = "total"
    PER_M2 = "per_m2"


class Period(Enum):
    YEAR = "year"
    MONTHS = "months"
    SIX_INSTANTS = "six_instants"


class Supports(Enum):
    CORNERS = "corners"
    EDGES = "edges"


class Fixity(Enum):
    PINNED = "pinned"
    CLAMPED = "clamped"


class Material(Enum):
    CONCRETE = "concrete"
    STEEL = "steel"
    ALUMINIUM = "aluminium"


# Young's modulus in GPa, Poisson's ratio and kg/m³: usual design values, for reinforced, uncracked concrete.
MATERIALS = {
    Material.CONCRETE: (30.0, 0.2, 2500.0),
    Material.STEEL: (210.0, 0.3, 7850.0),
    Material.ALUMINIUM: (70.0, 0.3, 2700.0),
}


@dataclass(frozen=True)
class StructureSettings:
    """`thickness` is in m and `load` in kN for each m² of plan.

    `modulus` (GPa), `poisson` and `density` (kg/m³) replace the material's where they are given.
    """

    thickness: float = 0.1
    material: Material = Material.CONCRETE
    load: float = 1.0
    fixity: Fixity = Fixity.PINNED
    modulus: float | None = None
    poisson: float | None = None
    density: float | None = None

    def __post_init__(self) -> None:
        modulus, poisson, density = self.properties
        check_range(tr("The thickness in metres"), self.thickness, MIN_THICKNESS_M, MAX_THICKNESS_M)
        check_range(tr("The load in kN/m²"), self.load, 0, 50)
        check_range(tr("Young's modulus in GPa"), modulus, 0.01, 1000)
        check_range(tr("Poisson's ratio"), poisson, 0, 0.49)
        check_range(tr("The density in kg/m³"), density, 10, 25_000)

    @property
    def properties(self) -> tuple[float, ...]:
        """The modulus, Poisson's ratio and the density that apply."""
        given = (self.modulus, self.poisson, self.density)
        return tuple(usual if own is None else own for own, usual in zip(given, MATERIALS[self.material]))


@dataclass(frozen=True)
class PlanSize:
    """A plan given by its size. `rotation` is the true azimuth along which the length runs."""

    length: float = 6.0
    width: float = 4.0
    rotation: float = 90.0

    def __post_init__(self) -> None:
        check_range(tr("The plan's length"), self.length, MIN_SIDE_M, MAX_SIDE_M)
        check_range(tr("The plan's width"), self.width, MIN_SIDE_M, MAX_SIDE_M)
        check_range(tr("The plan's rotation"), self.rotation, -360, 360)


@dataclass(frozen=True)
class SwarmSettings:
    """The defaults are Clerc and Kennedy's; `iterations` counts for each control net that is tried."""

    particles: int = 30
    iterations: int = 30
    constriction: float = 0.7298
    own_pull: float = 2.05
    swarm_pull: float = 2.05

    def __post_init__(self) -> None:
        check_range(tr("The number of particles"), self.particles, 2, MAX_PARTICLES)
        check_range(tr("The number of iterations"), self.iterations, 1, MAX_ITERATIONS)
        check_range(tr("The constriction factor"), self.constriction, 0.01, 1)
        check_range(tr("The pull of a particle's best"), self.own_pull, 0, 4)
        check_range(tr("The pull of the swarm's best"), self.swarm_pull, 0, 4)


# Rincón Gaviria (2013).
THESIS_SWARM = SwarmSettings(particles=5, iterations=10, constriction=0.5, own_pull=1.4, swarm_pull=1.4)


@dataclass(frozen=True)
class ShellSettings:
    """u runs along the plan's longer side, and v across it. A limit that is None does not apply.

    `floor_level` is the floor's elevation; without it the floor is on the surface model, or at zero.
    `min_slope` applies where the roof `drains`. With a `trade_off`, the result is the front's `member`,
    counted from 1 at the end that is best for the sun, or else its knee.
    """

    goal: Goal = Goal.MINIMISE
    measure: Measure = Measure.TOTAL
    period: Period = Period.YEAR
    months: tuple[float, ...] = ()
    diffuse_model: DiffuseModel = DiffuseModel.REINDL

    supports: Supports = Supports.CORNERS
    support_height: float = 3.0
    min_height: float = 2.0
    max_height: float = 6.0
    floor_level: float | None = None

    min_headroom: float | None = None
    headroom_margin: float = 0.0
    min_volume: float | None = None
    max_slope: float | None = None
    area_weight: float = 0.0

    points_u: int = 5
    points_v: int = 5
    degree_u: int = 3
    degree_v: int = 3
    weights_u: tuple[float, ...] = ()
    weights_v: tuple[float, ...] = ()
    facets: int = 400

    swarm: SwarmSettings = SwarmSettings()
    coarse_to_fine: bool = True
    polish: bool = True
    seed: int = 1

    target: Target = Target.ROOF
    winter_months: tuple[float, ...] = ()
    drains: bool = False
    # 1 in 48.
    min_slope: float = 1.2
    structure: StructureSettings = StructureSettings()
    trade_off: bool = False
    trade_weight: bool = False
    member: int = 0

    def __post_init__(self) -> None:
        self._check_months()
        self._check_heights()
        self._check_limits()
        self._check_target()
        self._check_trade_off()
        _check_direction(tr("along the plan"), self.points_u, self.degree_u, self.weights_u)
        _check_direction(tr("across the plan"), self.points_v, self.degree_v, self.weights_v)
        check_range(tr("The number of facets"), self.facets, MIN_FACETS, MAX_FACETS)
        check_range(tr("The seed"), self.seed, 0)

    @property
    def height_range(self) -> float:
        """In metres."""
        return self.max_height - self.min_height

    def seasons(self, latitude: float) -> tuple[list[int], list[int]]:
        """The months of summer and of winter: those chosen, or the three from each solstice's month."""
        usual = ([6, 7, 8], [1, 2, 12])[:: 1 if latitude >= 0 else -1]
        summer, winter = (
            sorted({int(month) for month in chosen}) or months
            for chosen, months in zip((self.months, self.winter_months), usual)
        )
        if both := sorted(set(summer) & set(winter)):
            message = tr(
                "These months are in both summer and winter: {months}. "
                "Give the summer as the chosen months, and other months as the winter."
            )
            raise InputError(message.format(months=", ".join(map(str, both))))
        return summer, winter

    def _check_target(self) -> None:
        if self.target is not Target.SEASONS:
            if self.winter_months:
                raise InputError(
                    tr("Winter months serve only summer shade with winter sun. Choose that, or clear them.")
                )
        elif self.goal is Goal.MAXIMISE or self.period is Period.SIX_INSTANTS:
            raise InputError(
                tr(
                    "Summer shade with winter sun needs the goal 'The least sun', "
                    "and the whole year or chosen months as the period."
                )
            )

    def _check_trade_off(self) -> None:
        check_range(tr("The front's member"), self.member, 0, MAX_MEMBERS)
        if (self.member or self.trade_weight) and not self.trade_off:
            raise InputError(
                tr("A member of the front, or weight as a third objective, needs the trade-off. Turn it on.")
            )

    def _check_months(self) -> None:
        if any(month not in range(1, 13) for month in (*self.months, *self.winter_months)):
            raise InputError(tr("Months are whole numbers from 1 to 12, such as 6; 7; 8."))
        if (self.period is Period.MONTHS) != bool(self.months):
            raise InputError(
                tr("The period 'Chosen months' and the list of months go together. Set both, or neither.")
            )

    def _check_heights(self) -> None:
        check_range(tr("The lowest height"), self.min_height, 0, MAX_HEIGHT_M)
        check_range(tr("The greatest height"), self.max_height, 0, MAX_HEIGHT_M)
        if self.height_range < MIN_FREEDOM_M:
            message = tr(
                "The lowest height, {low:g} m, must be below the greatest height, {high:g} m, "
                "or the roof has no room to take a shape."
            )
            raise InputError(message.format(low=self.min_height, high=self.max_height))
        if not self.min_height <= self.support_height <= self.max_height:
            message = tr(
                "The supports, at {support:g} m, must lie between the lowest height, {low:g} m, "
                "and the greatest height, {high:g} m. Change one of the three."
            )
            raise InputError(
                message.format(support=self.support_height, low=self.min_height, high=self.max_height)
            )
        check_range(tr("The floor's elevation"), self.floor_level or 0, -1000, 10_000)

    def _check_limits(self) -> None:
        check_range(tr("The minimum headroom"), self.min_headroom or 0, 0)
        check_range(tr("The headroom's margin"), self.headroom_margin, 0)
        check_range(tr("The minimum volume"), self.min_volume or 0, 0)
        check_range(tr("The weight on area"), self.area_weight, 0, 1000)
        if self.max_slope is not None:
            check_range(tr("The maximum slope"), self.max_slope, 0.5, 90)
        check_range(tr("The minimum slope"), self.min_slope, 0.1, 45)
        if self.drains and self.min_slope >= (self.max_slope or 90):
            message = tr(
                "The minimum slope for drainage, {low:g}°, must be below the maximum slope, {high:g}°. "
                "Change one of the two."
            )
            raise InputError(message.format(low=self.min_slope, high=self.max_slope))
        headroom = self.min_headroom or 0
        if headroom > self.max_height:
            message = tr(
                "The minimum headroom, {headroom:g} m, is above the greatest height, {high:g} m. "
                "Change one of the two."
            )
            raise InputError(message.format(headroom=headroom, high=self.max_height))
        if headroom > self.support_height and not self.headroom_margin:
            message = tr(
                "The minimum headroom, {headroom:g} m, is above the supports, at {support:g} m. "
                "Raise the supports, or set a margin along the outline where headroom is not needed."
            )
            raise InputError(message.format(headroom=headroom, support=self.support_height))


def _check_direction(way: str, points: int, degree: int, weights: tuple[float, ...]) -> None:
    check_range(tr("The number of control points {way}").format(way=way), points, 2, MAX_CONTROL_POINTS)
    check_range(tr("The degree {way}").format(way=way), degree, 1, MAX_DEGREE)
    if points <= degree:
        message = tr(
            "Degree {degree} needs at least {needed} control points {way}, but there are {points}. "
            "Add control points or lower the degree."
        )
        raise InputError(message.format(degree=degree, needed=degree + 1, way=way, points=points))
    if weights and len(weights) != points:
        message = tr("There are {count} weights for {points} control points {way}. Give one each, or none.")
        raise InputError(message.format(count=len(weights), points=points, way=way))
    for weight in weights:
        check_range(tr("A control point's weight"), weight, MIN_WEIGHT, MAX_WEIGHT)
