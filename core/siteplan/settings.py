"""What a user says about facades, plots and the search."""

from __future__ import annotations

from calendar import monthrange
from dataclasses import dataclass, replace
from datetime import date
from enum import Enum, IntEnum

from ..base.checks import check_range
from ..base.errors import InputError
from ..base.i18n import tr
from ..base.numbers import month_names
from ..geo.site import Site

MAX_HEIGHT = 1000.0  # m
MAX_LENGTH = 2000.0  # m, of a cell or a new building
MAX_BUILDINGS = 200  # new ones
MAX_KINDS = 30  # different sizes among them
MAX_CELLS = 10_000
LEAP_YEAR = 2000

Month = IntEnum("Month", "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC")
NORTHERN_WINTER = (Month.DEC, Month.JAN, Month.FEB)
SOUTHERN_WINTER = (Month.JUN, Month.JUL, Month.AUG)


class Placing(Enum):
    GRID = "grid"
    ANYWHERE = "anywhere"


class Season(Enum):
    """YEAR leaves the choice to `ExposureSettings.months`."""

    YEAR = "year"
    WINTER = "winter"


@dataclass(frozen=True)
class ExposureSettings:
    """What light counts, and how walls are reported. `months` run from 1 to 12."""

    months: tuple[int, ...] = tuple(Month)
    with_roofs: bool = False
    by_storey: bool = False
    storey_height: float = 3.0
    season: Season = Season.YEAR

    def __post_init__(self) -> None:
        if not self.months:
            raise InputError(tr("No month is chosen. Choose at least one."))
        for month in self.months:
            check_range(tr("The month"), month, 1, 12)
        check_range(tr("The storey height (m)"), self.storey_height, 1, 20)

    def at(self, site: Site) -> ExposureSettings:
        """With the months that the season has in the site's hemisphere."""
        if self.season is Season.YEAR:
            return self
        return replace(self, months=NORTHERN_WINTER if site.latitude >= 0 else SOUTHERN_WINTER)

    @property
    def period(self) -> str:
        """The months, in the user's words."""
        months = sorted(set(self.months))
        return tr("the whole year") if len(months) == 12 else ", ".join(month_names()[m - 1] for m in months)


@dataclass(frozen=True)
class SunHoursSettings:
    """The day on which hours of sun are counted, and the altitude in degrees below which sun is left out.

    `ground_cell` is that of the map of the ground, in metres; with None it follows the map's size.
    """

    month: int = Month.MAR
    day: int = 21
    min_altitude: float = 0.0
    ground_cell: float | None = None

    def __post_init__(self) -> None:
        check_range(tr("The month"), self.month, 1, 12)
        check_range(tr("The day of the month"), self.day, 1, monthrange(LEAP_YEAR, self.month)[1])
        check_range(tr("The least altitude of the sun (°)"), self.min_altitude, 0, 60)
        if self.ground_cell is not None:
            check_range(tr("The cell size (m)"), self.ground_cell, 0.1, MAX_LENGTH)

    @property
    def day_of_year(self) -> int:
        """1 to 365; 29 February counts as 1 March."""
        return date(LEAP_YEAR + 1, self.month, 1).timetuple().tm_yday + self.day - 1

    @property
    def label(self) -> str:
        """The day, in the user's words."""
        return f"{self.day} {month_names()[self.month - 1]}"

    @property
    def note(self) -> str:
        """A sentence that says which hours count."""
        message = tr(
            "Hours of sun are those of {day} with no cloud, while the sun is over {altitude:g}° high."
        )
        return message.format(day=self.label, altitude=self.min_altitude)


@dataclass(frozen=True)
class BuildingSize:
    """`count` equal boxes, in metres. Unturned, the width runs from west to east."""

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

    Placed anywhere, a building may turn by `max_turn` degrees each way from the rotation, or from how it
    was drawn, and with `right_angles` from each quarter turn of that. With None it may take any angle,
    unless a rotation or `right_angles` is given. `min_sun_hours` holds at the ground floor.
    """

    cell_size: float = 30.0
    rotation: float | None = None
    rows: int = 10
    columns: int = 10
    setback: float = 0.0
    min_distance: float = 0.0
    max_neighbour_loss: float | None = None
    placing: Placing = Placing.GRID
    max_turn: float | None = None
    right_angles: bool = False
    min_sun_hours: float | None = None

    def __post_init__(self) -> None:
        check_range(tr("The cell size (m)"), self.cell_size, 1, MAX_LENGTH)
        check_range(tr("The number of rows"), self.rows, 1, MAX_CELLS)
        check_range(tr("The number of columns"), self.columns, 1, MAX_CELLS)
        check_range(tr("The setback (m)"), self.setback, 0, MAX_LENGTH)
        check_range(tr("The minimum distance (m)"), self.min_distance, 0, MAX_LENGTH)
        if self.rotation is not None:
            check_range(tr("The rotation (°)"), self.rotation, -360, 360)
        if self.max_neighbour_loss is not None:
            check_range(tr("The most that a neighbour may lose (%)"), self.max_neighbour_loss, 0, 100)
        if self.max_turn is not None:
            check_range(tr("The most that a building may turn (°)"), self.max_turn, 0, 180)
        if self.min_sun_hours is not None:
            check_range(tr("The least hours of sun"), self.min_sun_hours, 0, 24)

    @property
    def turn(self) -> float:
        """The degrees by which a building may turn each way."""
        if self.max_turn is not None:
            return self.max_turn
        return 0.0 if self.rotation is not None or self.right_angles else 180.0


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
