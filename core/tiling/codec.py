"""Records as plain JSON values and back, exactly. Unlike a pickle, a stored tile cannot run code."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable, Mapping
from dataclasses import fields, is_dataclass
from enum import Enum
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from ..base.progress import SILENT, Progress

KIND = "$"
READ_BYTES = 1 << 24


def encode(value: Any, progress: Progress = SILENT) -> Any:
    """An array becomes its digest: it can be compared, but not read back."""
    if isinstance(value, Enum):
        return {KIND: type(value).__name__, "value": value.value}
    if value is None or isinstance(value, (bool, int, float, str)):
        return value
    if isinstance(value, (tuple, list)):
        return [encode(item, progress) for item in value]
    if isinstance(value, shapely.Geometry):
        return {KIND: "Geometry", "wkb": shapely.to_wkb(value, hex=True)}
    if is_dataclass(value):
        progress(0)
        stored = {field.name: encode(getattr(value, field.name), progress) for field in fields(value)}
        return {KIND: type(value).__name__, **stored}
    if isinstance(value, Mapping):
        return {key: encode(item, progress) for key, item in value.items()}
    if isinstance(value, np.ndarray):
        return digest([value.tobytes()])
    if isinstance(value, np.generic):
        return value.item()
    raise TypeError(f"cannot store a {type(value).__name__}")


def decode(value: Any, kinds: Mapping[str, type], progress: Progress = SILENT) -> Any:
    """`kinds` are the record and enum classes that may occur, by name."""
    if isinstance(value, list):
        return tuple(decode(item, kinds, progress) for item in value)
    if not isinstance(value, dict):
        return value
    if value[KIND] == "Geometry":
        return shapely.from_wkb(value["wkb"])
    progress(0)
    stored = {key: decode(item, kinds, progress) for key, item in value.items() if key != KIND}
    return kinds[value[KIND]](**stored)


def digest(chunks: Iterable[bytes]) -> str:
    """24 hexadecimal digits that stand for the bytes."""
    total = hashlib.sha256()
    for chunk in chunks:
        total.update(chunk)
    return total.hexdigest()[:24]


def fingerprint(value: Any) -> str:
    """The digest of anything that `encode` takes."""
    return digest([json.dumps(encode(value), sort_keys=True).encode()])


def file_digest(path: Path, progress: Progress = SILENT) -> str:
    """Of the contents: a file's date survives too many edits and too few copies."""
    with path.open("rb") as file:
        return digest(file.read(READ_BYTES) for _ in progress.each(range(0, path.stat().st_size, READ_BYTES)))
