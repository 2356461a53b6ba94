"""Who uses how much in each hour, and at what price."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...base.errors import InputError
from ...base.i18n import noop, tr
from ...base.progress import Progress
from ...base.year import HOURS
from ...geo.site import Site
from ...io.meters.clock import Clock
from ...io.meters.consumption import Meters, read_meters
from ...io.meters.prices import read_prices
from ...io.profiles import Profile, standard_profile
from ...io.text import parse_number
from ...solar.sky.series import Sky, SkyKind
from ..production.table import filled_in, listed
from .bills import Tariff
from .records import LoadSource
from .settings import MoneySettings

Row = Mapping[str, Any]

SAME_METER = noop(
    "The meter file holds one meter, which each of the {count} buildings is taken to repeat. "
    "For their own consumption, give a file with a column 'building_id'."
)


@dataclass(frozen=True)
class Consumer:
    """A building with a meter's id, or else with a yearly figure on a standard profile."""

    building_id: int
    source: LoadSource
    meter: str = ""
    yearly_kwh: float = 0.0
    profile: Profile = Profile.HOME


@dataclass(frozen=True)
class Loads:
    """`profiles` (8760,) sum to 1, by their codes, and `metered` gives a meter's kWh."""

    profiles: Mapping[str, np.ndarray]
    metered: Callable[[str], np.ndarray] | None

    def hourly(self, consumer: Consumer) -> np.ndarray:
        """(8760,) kWh."""
        if consumer.source is LoadSource.METER and self.metered is not None:
            return self.metered(consumer.meter)
        return consumer.yearly_kwh * self.profiles[consumer.profile.value]

    def portable(self, consumers: Iterable[Consumer]) -> Loads:
        """For these consumers alone, in a form that another process can be given."""
        hours = {own.meter: self.hourly(own) for own in consumers if own.source is LoadSource.METER}
        return replace(self, metered=hours.__getitem__)


class Demand:
    """The files and fields that the settings name, read and checked before any long work. Close it after use.

    `rows` are the fields of the buildings, as far as they are known.
    """

    def __init__(
        self, settings: MoneySettings, rows: Sequence[Row], sky: Sky, site: Site, progress: Progress
    ) -> None:
        if sky.kind not in (SkyKind.WEATHER, SkyKind.MONTHLY):
            raise InputError(
                tr(
                    "A sky that is clear all year would overstate the savings, so it is not priced. "
                    "Give a weather file, or twelve monthly means of sunlight."
                )
            )
        _check_fields(settings, rows)
        self.settings, self._clock = settings, Clock(sky.year, site, settings.time_zone)
        self._profiles: set[Profile] = set()
        self.meters: Meters | None = None
        with ExitStack() as files:
            if settings.consumption is not None:
                self.meters = files.enter_context(read_meters(settings.consumption, self._clock, progress))
            self.tariff = self._tariff(progress.part(1, 1))
            for number, row in enumerate(rows, 1):
                self._yearly(number, filled_in(row))
            self._profiles |= {settings.profile} if settings.yearly_kwh is not None else set()
            if self.meters is None and not self._profiles:
                message = tr("The field '{field}' is empty for every building. Fill it in, or give a number.")
                raise InputError(message.format(field=settings.yearly_kwh_field))
            shapes = {
                kind.value: standard_profile(kind, self._clock, Progress() if later else progress)
                for later, kind in enumerate(sorted(self._profiles, key=list(Profile).index))
            }
            self.close = files.pop_all().close
        self.loads = Loads(shapes, None if self.meters is None else self.meters.hourly)

    def consumers(self, buildings: Mapping[int, Row], caveats: list[str]) -> dict[int, Consumer]:
        """Those of the buildings whose consumption is known: from a meter, else a field, else the number."""
        rows = {key: {"building_id": key, **filled_in(row)} for key, row in buildings.items()}
        metered = self._metered(rows, caveats)
        found = (
            Consumer(key, LoadSource.METER, metered[key]) if key in metered else self._yearly(key, row)
            for key, row in rows.items()
        )
        return {consumer.building_id: consumer for consumer in found if consumer is not None}

    def named(self, key: int, name: str) -> Consumer | None:
        """A member of a shared system that is no building: a meter, or else a user of the yearly number."""
        if self.meters is not None and (meter := self.meters.find(name)) is not None:
            return Consumer(key, LoadSource.METER, meter)
        return None if name.isdecimal() else self._yearly(key, {})

    def _metered(self, rows: Mapping[int, Row], caveats: list[str]) -> dict[int, str]:
        meters, settings = self.meters, self.settings
        if meters is None or settings.consumption is None:
            return {}
        field = settings.meter_field.lower() or "building_id"
        found = {key: meters.find(row[field]) for key, row in rows.items() if field in row}
        matched = {key: meter for key, meter in found.items() if meter is not None}
        if twice := [meter for meter, count in Counter(matched.values()).items() if count > 1]:
            message = tr("These meters belong to several buildings, and count in full for each: {meters}.")
            caveats.append(message.format(meters=listed(twice)))
        if matched or (settings.shares and len(meters.ids) > 1):
            return matched
        if len(meters.ids) > 1 or settings.meter_field:
            message = tr(
                "None of the meters in {file} ({meters}) is in the buildings' field '{field}'. "
                "Choose the field that holds their ids."
            )
            raise InputError(
                message.format(file=settings.consumption.name, meters=listed(meters.ids), field=field)
            )
        if len(rows) > 1:
            caveats.append(tr(SAME_METER).format(count=len(rows)))
        return dict.fromkeys(rows, meters.ids[0])

    def _yearly(self, key: int, row: Row) -> Consumer | None:
        settings, name = self.settings, row.get("building_id", key)
        code = str(row.get(settings.profile_field.lower(), settings.profile.value)).strip().lower()
        if code not in (codes := [kind.value for kind in Profile]):
            message = tr("Building {name} has the profile '{code}', but it must be one of these: {codes}.")
            raise InputError(message.format(name=name, code=code, codes=", ".join(codes)))
        source, kwh = LoadSource.NUMBER, settings.yearly_kwh
        if (value := row.get(settings.yearly_kwh_field.lower())) is not None:
            source, kwh = LoadSource.FIELD, _kwh(value, name)
        if kwh is None:
            return None
        self._profiles.add(Profile(code))
        return Consumer(key, source, "", kwh, Profile(code))

    def _tariff(self, progress: Progress) -> Tariff:
        settings = self.settings
        sell = np.full(HOURS, settings.export_price)
        if settings.hourly_prices is None:
            return Tariff(np.full(HOURS, settings.price), sell, settings.billing)
        if settings.price is not None:
            progress.warn(tr("The prices by the hour are used, and the single price is ignored."))
        prices = read_prices(settings.hourly_prices, self._clock, progress, self.meters)
        tariff = Tariff(prices.buy, sell if prices.sell is None else prices.sell, settings.billing)
        settings.check_price(float(max(np.median(tariff.buy), np.median(tariff.sell))))
        return tariff


def _kwh(value: Any, name: Any) -> float:
    """Text such as 3.500 or 3,500 is refused: it may be three thousand or three."""
    try:
        kwh = parse_number(str(value))
    except InputError:
        kwh = -1.0
    if kwh < 0 or (isinstance(value, str) and value.strip()[-4:-3] in (".", ",") and kwh < 1000):
        message = tr("Building {name} uses '{value}' kWh a year. Write a number of 0 or more, such as 3500.")
        raise InputError(message.format(name=name, value=value))
    return kwh


def _check_fields(settings: MoneySettings, rows: Sequence[Row]) -> None:
    present = {str(name).lower() for row in rows for name in row}
    for field in (settings.yearly_kwh_field, settings.profile_field, settings.meter_field):
        if field and field.lower() not in present:
            message = tr(
                "The buildings have no field '{field}'. Give footprints that have it, or choose another."
            )
            raise InputError(message.format(field=field))
