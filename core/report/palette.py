"""The colours of styles/palette.json, which reports and QGIS layers share."""

from __future__ import annotations

import json
import math
from dataclasses import dataclass
from pathlib import Path

STYLES = Path(__file__).parents[2] / "styles"
_PALETTE = json.loads((STYLES / "palette.json").read_text(encoding="utf-8"))

COLOURS: dict[str, str] = _PALETTE["colours"]
SERIES: list[str] = _PALETTE["series"]
RAMPS: dict[str, list[str]] = _PALETTE["ramps"]


def colour(name: str) -> str:
    """A colour of the palette by its name. Anything else, such as "#336699" or "none", is kept."""
    return COLOURS.get(name, name)


def blend(first: str, second: str, share: float) -> str:
    """The colour that lies this share of the way from one to another: towards "ink", it shades a wall."""
    pairs = zip(bytes.fromhex(colour(first)[1:]), bytes.fromhex(colour(second)[1:]))
    return "#" + bytes(round(a + (b - a) * min(max(share, 0.0), 1.0)) for a, b in pairs).hex()


@dataclass(frozen=True)
class Ramp:
    """One of `RAMPS` stretched over a range: `Ramp("irradiation", 0, 1800)(950)` is a colour."""

    name: str
    low: float = 0.0
    high: float = 1.0

    def __call__(self, value: float) -> str:
        """Values beyond the range take the colour of its end, and NaN is grey."""
        if math.isnan(value):
            return colour("flat")
        stops = RAMPS[self.name]
        share = (value - self.low) / (self.high - self.low) if self.high > self.low else 0.5
        place = min(max(share, 0.0), 1.0) * (len(stops) - 1)
        index = min(int(place), len(stops) - 2)
        return blend(stops[index], stops[index + 1], place - index)
