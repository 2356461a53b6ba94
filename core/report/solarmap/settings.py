"""What a solar map shows and publishes."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum


class Language(str, Enum):
    """The one that the site opens in. Visitors can switch."""

    AS_IN_USE = ""
    ENGLISH = "en"
    SPANISH = "es"


@dataclass(frozen=True)
class MapSettings:
    """`fields` are those of the buildings that are published besides the address and the solar figures."""

    title: str = ""
    survey: str = ""
    address_field: str = ""
    fields: tuple[str, ...] = ()
    base_map: bool = False
    language: Language = Language.AS_IN_USE
