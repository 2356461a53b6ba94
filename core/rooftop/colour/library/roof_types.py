"""The library of roof types and their colour regions, which users keep and extend."""

from __future__ import annotations

import itertools
import json
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ....base.errors import InputError
from ....base.files import atomic
from ....base.i18n import tr
from ....base.progress import SILENT, Progress
from ....geo.grid import Raster
from ....io.text import read_text
from ..pixels import HUE_STEPS, check_pixel_size
from ..settings import MaskSettings
from ..tones import MIN_TOLERANCE, to_tones
from .region import Colour, Region, Statistics
from .samples import Sample, sampled_colours

FORMAT, VERSION = "heliotect-colours", 1
DEFAULT_TYPE = "roof"
MAX_REGIONS = 100
MAX_PIXEL_COUNT = 10**12
# The file has hue in degrees, and saturation and value from 0 to 1.
HSV_UNITS = np.array([360 / HUE_STEPS, 1 / 255, 1 / 255])


@dataclass(frozen=True)
class RoofType:
    name: str
    regions: tuple[Region, ...]


@dataclass(frozen=True)
class ColourLibrary:
    types: tuple[RoofType, ...] = ()

    def __post_init__(self) -> None:
        if len(self.regions) > MAX_REGIONS:
            message = tr(
                "The library has more colour regions than the limit of {limit}. "
                "Give samples of a like colour the same roof type and region."
            )
            raise InputError(message.format(limit=MAX_REGIONS))

    @property
    def regions(self) -> list[Region]:
        """Those of every roof type."""
        return [region for roof_type in self.types for region in roof_type.regions]

    @classmethod
    def load(cls, path: Path) -> ColourLibrary:
        """Statistics are worked out again from the pixels, so a file cannot contradict itself."""
        text = read_text(path)
        try:
            stored = json.loads(text)
            if stored["format"] != FORMAT or stored["version"] < 1:
                raise ValueError(FORMAT)
            is_newer = stored["version"] > VERSION
            types = () if is_newer else tuple(map(_read_type, stored["roof_types"]))
        except json.JSONDecodeError as error:
            message = tr("{file} is not valid JSON at line {line}. Mend it, or build it again from samples.")
            raise InputError(message.format(file=path, line=error.lineno)) from error
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
            message = tr(
                "{file} is not a library of roof colours, or is damaged. Build it again from samples."
            )
            raise InputError(message.format(file=path)) from error
        if is_newer:
            message = tr("{file} was saved by a newer Heliotect, in format {version}. Update the plugin.")
            raise InputError(message.format(file=path, version=stored["version"]))
        if not any(roof_type.regions for roof_type in types):
            raise InputError(tr("{file} holds no colours. Build it again from samples.").format(file=path))
        return cls(types)

    def save(self, path: Path) -> None:
        """Write the library as JSON, whole or not at all."""
        types = [
            {"name": kind.name, "regions": list(map(_stored_region, kind.regions))} for kind in self.types
        ]
        stored = {"format": FORMAT, "version": VERSION, "roof_types": types}
        with atomic(path) as partial:
            partial.write_text(json.dumps(stored, indent=1, ensure_ascii=False) + "\n", encoding="utf-8")


def build_library(
    photo: Raster,
    samples: Sequence[Sample],
    library: ColourLibrary | None = None,
    smoothing_m: float = MaskSettings.smoothing_m,
    progress: Progress = SILENT,
) -> ColourLibrary:
    """A library of the colours under the samples, added to those of `library`."""
    check_pixel_size(photo.grid)
    types = {kind.name: list(kind.regions) for kind in library.types} if library else {}
    missed = 0
    for sample, step in progress.parts(samples):
        colours = sampled_colours(sample, photo, smoothing_m, step)
        missed += not colours
        for rgb in colours:
            name = _spelled_as(sample.roof_type or DEFAULT_TYPE, list(types))
            _add(types.setdefault(name, []), sample.region, rgb)
    if missed == len(samples):
        raise InputError(tr("No roof sample lies on the orthophoto. Put points or polygons on its roofs."))
    if missed:
        message = tr("{count} of {total} roof samples are not on the orthophoto, and were left out.")
        progress.warn(message.format(count=missed, total=len(samples)))
    return ColourLibrary(tuple(RoofType(name, tuple(regions)) for name, regions in types.items()))


def _spelled_as(name: str, known: list[str]) -> str:
    """Letter case and spacing do not make a new name."""
    return next((other for other in known if other.casefold().split() == name.casefold().split()), name)


def _add(regions: list[Region], name: str, rgb: np.ndarray) -> None:
    names = [region.name for region in regions]
    name = _spelled_as(name, names) if name else _region_for(rgb, regions)
    if name in names:
        regions[names.index(name)] = regions[names.index(name)].with_pixels(rgb)
    else:
        regions.append(Region(name).with_pixels(rgb))


def _region_for(rgb: np.ndarray, regions: list[Region]) -> str:
    """The region of a like colour, else a new one: red and grey in one would match all between."""
    tone = to_tones(rgb).mean(axis=1)
    distances = {region.name: (abs(region.tone - tone) / MIN_TOLERANCE).max() for region in regions}
    if distances and min(distances.values()) <= 1:
        return min(distances, key=distances.__getitem__)
    return next(str(number) for number in itertools.count(1) if str(number) not in distances)


def _stored_region(region: Region) -> dict[str, Any]:
    return {
        "name": region.name,
        "rgb": _stored_statistics(region.rgb, np.ones(3)),
        "hsv": _stored_statistics(region.hsv, HSV_UNITS),
        "pixels": {"#" + bytes(colour).hex(): count for colour, count in region.pixels},
    }


def _stored_statistics(statistics: Statistics, units: np.ndarray) -> dict[str, list[float]]:
    return {name: np.round(values * units, 3).tolist() for name, values in vars(statistics).items()}


def _read_type(stored: dict[str, Any]) -> RoofType:
    regions = [
        Region(str(region["name"]), tuple(sorted(itertools.starmap(_read_pixel, region["pixels"].items()))))
        for region in stored["regions"]
    ]
    return RoofType(str(stored["name"]), tuple(region for region in regions if region.pixels))


def _read_pixel(colour: str, count: float) -> tuple[Colour, int]:
    if not (re.fullmatch("#[0-9a-fA-F]{6}", colour) and 1 <= count <= MAX_PIXEL_COUNT):
        raise ValueError(colour)
    red, green, blue = bytes.fromhex(colour[1:])
    return (red, green, blue), int(count)
