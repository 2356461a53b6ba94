"""What a user says about facades, plots and the search."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

from ..base.checks import check_range
from ..base.errors import InputError
from ..base.i18n import tr
from ..base.numbers import month_names

MAX_HEIGHT = 1000.0  # m
MAX_LENGTH = 2000.0  # m, of a cell or a new building
MAX_BUILDINGS = 200  # new ones
MAX_KINDS = 30  # different sizes among them
MAX_CELLS = 10_000

Month = IntEnum("Month", "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC")


@dataclass(frozen=True)
class ExposureSettings:
    """What light counts, and how walls are reported. `months` run from 1 to 12."""

    months: tuple[int, ...] = tuple(Month)
    with_roofs: bool = False
    by_storey: bool = False
    storey_height: float = 3.0

    def __post_init__(self) -> None:
        if not self.months:
            raise InputError(tr("No month is chosen. Choose at least one."))
        for month in self.months:
            check_range(tr("The month"), month, 1, 12)
        check_range(tr("The storey height (m)"), self.storey_height, 1, 20)

    @property
    def period(self) -> str:
        """The months, in the user's words."""
        months = sorted(set(self.months))
        return tr("the whole year") if len(months) == 12 else ", ".join(month_names()[m - 1] for m in months)


@dataclass(frozen=True)
class BuildingSize:
    """`count` equal boxes, in metres. The width runs along the grid's rows."""

    count: int = 10
    width: float = 20.0
    depth: float = 20.0
    height: float = 30.0
    name: str = ""

    def __post_init__(self) -> None:
        check_range(tr("The number of buildings"), self.count, 1, MAX_BUILDINGS)
        check_range(tr("The building width (m)"), self.width, 1, MAX_LENGTH)
        check_range(tr("The building depth (m)"), self.depth, 1, MAX_LENGTH)
        check_range(tr("The building height (m)"), self.height, 1, MAX_HEIGHT)


@dataclass(frozen=True)
class PlotSettings:
    """The grid and the rules, in metres.

    `rotation` turns the grid clockwise from true north; with None it follows the plot's longest side.
    `rows` and `columns` serve where there is no plot. `max_neighbour_loss` is a percentage.
    """

    cell_size: float = 30.0
    rotation: float | None = None
    rows: int = 10
    columns: int = 10
    setback: float = 0.0
    min_distance: float = 0.0
    max_neighbour_loss: float | None = None

    def __post_init__(self) -> None:
        check_range(tr("The cell size (m)"), self.cell_size, 1, MAX_LENGTH)
        check_range(tr("The number of rows"), self.rows, 1, MAX_CELLS)
        check_range(tr("The number of columns"), self.columns, 1, MAX_CELLS)
        check_range(tr("The setback (m)"), self.setback, 0, MAX_LENGTH)
        check_range(tr("The minimum distance (m)"), self.min_distance, 0, MAX_LENGTH)
        if self.rotation is not None:
            check_range(tr("The grid's rotation (°)"), self.rotation, -360, 360)
        if self.max_neighbour_loss is not None:
            check_range(tr("The most that a neighbour may lose (%)"), self.max_neighbour_loss, 0, 100)


@dataclass(frozen=True)
class SearchSettings:
    """The genetic algorithm stops after `patience` generations without change, or at `generations`.

    `mutation` is the mean number of buildings that move at random in each new plan.
    """

    seed: int = 1
    population: int = 60
    elite_share: float = 0.3
    mutation: float = 1.0
    patience: int = 20
    generations: int = 300
    local_search: bool = True
    runners_up: int = 3

    def __post_init__(self) -> None:
        check_range(tr("The seed"), self.seed, 0)
        check_range(tr("The population"), self.population, 4, 2000)
        check_range(tr("The elite's share"), self.elite_share, 0.05, 0.75)
        check_range(tr("The mutation"), self.mutation, 0, MAX_BUILDINGS)
        check_range(tr("The number of generations without change"), self.patience, 1, 10_000)
        check_range(tr("The number of generations"), self.generations, 1, 10_000)
        check_range(tr("The number of runners-up"), self.runners_up, 0, 10)
