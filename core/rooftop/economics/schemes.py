"""Which systems serve which buildings: each its own, but for those that share one."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.ids import as_id
from ...base.numbers import number
from ...io.text import parse_number
from ..layout.records import System
from ..production.table import filled_in, listed
from .demand import Consumer, Demand, Row

# Thirds may be written as 33.3.
SUM_TOLERANCE = 0.005


@dataclass(frozen=True)
class Scheme:
    """Systems that are built as one, and who gets which share. With no members they are not priced."""

    systems: tuple[System, ...]
    members: tuple[tuple[Consumer, float], ...]
    shared: bool = False

    @property
    def building_id(self) -> int:
        """That of its first system, or else of its first member."""
        return self.systems[0].building_id if self.systems else self.members[0][0].building_id


def parse_shares(text: str) -> dict[str, float]:
    """Each member's share, summing to 1, from text such as "1: 50; 2: 30; 7: 20" or "a=0,6; b=0,4"."""
    shares: dict[str, float] = {}
    for entry in filter(str.strip, re.split(r"[;\n]|,(?=[^,:=;]*[:=])", text)):
        name, _, value = (part.strip() for part in entry.replace("=", ":").rpartition(":"))
        if not name or name in shares or parse_number(value.rstrip("% ")) < 0:
            message = tr("'{entry}' is not a share. Name each member once, as in 1: 50; 2: 30; 7: 20.")
            raise InputError(message.format(entry=entry.strip()))
        shares[name] = parse_number(value.rstrip("% "))
    total = sum(shares.values())
    if shares and not any(abs(total / whole - 1) <= SUM_TOLERANCE for whole in (1, 100)):
        raise InputError(
            tr("The shares sum to {total}, but must sum to 1 or to 100.").format(total=number(total))
        )
    return {name: share / total for name, share in shares.items()}


def schemes_of(
    systems: Sequence[System],
    buildings: Mapping[int, Row],
    demand: Demand,
    caveats: list[str],
    *,
    last_id: int,
) -> tuple[list[Scheme], dict[int, str]]:
    """The schemes of the `buildings`, and the names of other members, by new ids after `last_id`."""
    consumers, built = demand.consumers(buildings, caveats), {s.building_id: s for s in systems if s.panels}
    shares, names = _members(buildings, consumers, demand, last_id)
    schemes = []
    if shares:
        if not built.keys() & shares.keys() and len(built) == 1:
            shares.update(dict.fromkeys(built, 0.0))
        hosts = tuple(built[key] for key in shares if key in built)
        if not hosts:
            raise InputError(
                tr("No member of the shared system has panels. List their building too, with a share of 0.")
            )
        schemes.append(
            Scheme(hosts, tuple((consumers[k], s) for k, s in shares.items() if k in consumers), True)
        )
    alone = [key for key in buildings if key not in shares and (key in built or key in consumers)]
    for key in alone:
        schemes.append(
            Scheme(
                (built[key],) if key in built else (), ((consumers[key], 1.0),) if key in consumers else ()
            )
        )
    if unknown := [_name(key, buildings[key]) for key in alone if key not in consumers]:
        message = tr(
            "The money figures leave out these buildings, whose consumption is not known: {buildings}."
        )
        caveats.append(message.format(buildings=listed(unknown)))
    return schemes, names


def _name(key: int, row: Row) -> str:
    return str(as_id(filled_in(row).get("building_id", key)))


def _members(
    buildings: Mapping[int, Row], consumers: dict[int, Consumer], demand: Demand, last_id: int
) -> tuple[dict[int, float], dict[int, str]]:
    """Shares by `building_id`. Members that are no building get a new id, and join the `consumers`."""
    shares: dict[int, float] = {}
    names: dict[int, str] = {}
    if not (given := parse_shares(demand.settings.shares)):
        return shares, names
    by_name = {_name(key, row): key for key, row in buildings.items()}
    by_meter = {consumer.meter: key for key, consumer in consumers.items() if consumer.meter}
    for name, share in given.items():
        key = by_name.get(name, by_meter.get(demand.meters.find(name) or "") if demand.meters else None)
        if key is None:
            key = last_id + len(names) + 1
            if (consumer := demand.named(key, name)) is None:
                message = tr("The shares name '{name}', which is neither a building nor a meter.")
                raise InputError(message.format(name=name))
            consumers[key], names[key] = consumer, name
        if share and key not in consumers:
            raise InputError(
                tr("Member {name} has a share, but its consumption is not known.").format(name=name)
            )
        shares[key] = shares.get(key, 0.0) + share
    return shares, names
