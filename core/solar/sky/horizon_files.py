"""Reading a far horizon: PVGIS's CSV or JSON, a table of azimuths and elevations, or a list of elevations."""

from __future__ import annotations

import json
import re
from pathlib import Path

import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from ...io.text import parse_numbers, read_text

DIRECTIONS = 360
MIN_POINTS = 4
# Degrees of azimuth that a table may leave out.
MAX_GAP = 120


def read_horizon(path: Path) -> tuple[float, ...]:
    """Elevations at each degree clockwise from true north.

    Azimuths count from north, unless some are negative: then from south, west positive, as PVGIS does.
    """
    text = read_text(path).strip()
    points = _json_points(text, path) if text.startswith("{") else _table_points(text, path)
    azimuth, elevation = points.T
    if azimuth.min() < 0:
        azimuth = azimuth + 180
    gaps = np.diff(np.r_[np.sort(azimuth), azimuth.min() + 360])
    if not (
        azimuth.min() >= 0
        and azimuth.max() <= 360
        and gaps.max() <= MAX_GAP
        and np.all(np.abs(elevation) < 90)
    ):
        raise _not_a_horizon(path)
    profile = np.interp(np.arange(DIRECTIONS) * 360 / DIRECTIONS, azimuth, elevation, period=360)
    return tuple(np.maximum(profile, 0).tolist())


def _json_points(text: str, path: Path) -> np.ndarray:
    try:
        rows = [(row["A"], row["H_hor"]) for row in json.loads(text)["outputs"]["horizon_profile"]]
        points = np.array(rows, float)
    except (ValueError, LookupError, TypeError, RecursionError) as error:
        raise _not_a_horizon(path) from error
    if len(points) < MIN_POINTS:
        raise _not_a_horizon(path)
    return points


def _table_points(text: str, path: Path) -> np.ndarray:
    """Titles, headers and notes before and after the numbers are passed over."""
    lines = [line.replace('"', "").strip(" ,;\t") for line in text.split("\n")]
    data = [number for number, line in enumerate(lines) if re.match(r"[-+−]?[\d.]+([eE,;\s]|$)", line)]
    # Passing over a spoilt line among them would turn a plain list of elevations.
    lines = [line for line in lines[data[0] : data[-1] + 1] if line] if data else []
    try:
        rows = [parse_numbers(line) for line in lines]
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from error
    if len(rows) == 1:
        rows = [(value,) for value in rows[0]]
    if len(rows) < MIN_POINTS:
        raise _not_a_horizon(path)
    if all(len(row) == 1 for row in rows):
        return np.c_[np.arange(len(rows)) * 360 / len(rows), rows]
    # PVGIS adds four columns for the sun's path at the solstices.
    if {len(row) for row in rows} not in ({2}, {6}):
        raise _not_a_horizon(path)
    return np.array(rows)[:, :2]


def _not_a_horizon(path: Path) -> InputError:
    message = tr(
        "{file} is not a whole horizon. Use PVGIS's horizon file, or two columns in degrees: "
        "the azimuth from north, all the way round, and the elevation."
    )
    return InputError(message.format(file=path.name))
