"""Vector layers from a file, a GeoDataFrame or shapely geometries."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from statistics import median_low
from typing import TYPE_CHECKING, Any, Union

import numpy as np
import pandas as pd
import pyproj
import shapely
from shapely import Geometry

from ...core.base.checks import wrong_value
from ...core.base.errors import InputError
from ...core.base.i18n import tr
from ...core.base.progress import Progress
from ...core.geo.site import STRAY_SPAN
from ...core.io.features import Features, no_features
from ..arguments import PathLike, about, existing, is_blank, is_path
from .frames import Frame, frame_near, no_crs

if TYPE_CHECKING:
    from geopandas import GeoDataFrame, GeoSeries

Vector = Union[PathLike, "GeoDataFrame", "GeoSeries", Geometry, Sequence["Geometry | None"]]
LAYER_NAME = "|layername="


@dataclass(frozen=True)
class Source:
    """A layer as it came, in its own coordinates. `argument` is the one that gave it."""

    argument: str
    name: str
    crs: pyproj.CRS | None
    shapes: np.ndarray
    rows: list[dict[str, Any]]
    note: str = ""
    fields: list[str] = field(default_factory=list)

    def placed(self, crs: pyproj.CRS | None, progress: Progress) -> tuple[Frame, Features]:
        """The frame around it, and it in that frame. `crs` overrides its own."""
        frame = self.frame(crs, progress)
        return frame, replace(self, crs=crs or self.crs).within(frame)

    def frame(self, crs: pyproj.CRS | None, progress: Progress) -> Frame:
        """The frame alone."""
        if (stated := crs or self.crs) is None:
            raise no_crs(self.argument)
        with about(self.argument):
            boxes = shapely.bounds(self.shapes).reshape(-1, 4)
            boxes = boxes[np.isfinite(boxes).all(axis=1)]
            if not len(boxes):
                raise no_features(self.name)
            low, high = boxes[:, :2].min(axis=0), boxes[:, 2:].max(axis=0)
            x, y = (low + high) / 2
            if (high - low).max() > (2 if stated.is_geographic else STRAY_SPAN):
                x, y = map(median_low, (boxes[:, :2] + boxes[:, 2:]).T / 2)
            return frame_near(stated, float(x), float(y), high[0] - low[0], progress)

    def within(self, frame: Frame, up: float | None = None) -> Features:
        """In ground metres. `up` is metres per unit of Z, if not the CRS's."""
        with about(self.argument):
            return Features(self.name, self.rows, frame.to_ground(self.shapes, self.crs, up).tolist())


def open_vector(argument: str, value: Any, layer: str = "") -> Source:
    """Of a file with several layers it takes `layer`, unless the path ends in |layername=NAME."""
    accepted = tr("a vector file, a GeoDataFrame, or shapely geometries")
    name, note = argument, ""
    if is_path(value):
        name, value, note = _read(argument, str(value), layer or argument, accepted)
    if isinstance(value, pd.DataFrame):
        if not hasattr(value, "crs"):
            raise wrong_value(argument, value, accepted)
        table = pd.DataFrame(value.drop(columns=value.geometry.name)).rename(columns=str)
        rows = table.astype(object).where(table.notna(), None).to_dict("records") if table.size else []
        rows = rows or [{} for _ in range(len(value))]
        return Source(argument, name, value.crs, value.geometry.to_numpy(), rows, note, list(table))
    items = (
        [value] if isinstance(value, Geometry) else list(value) if isinstance(value, Iterable) else [value]
    )
    if not all(item is None or isinstance(item, Geometry) for item in items) or value is None:
        raise wrong_value(argument, value, accepted)
    shapes = np.empty(len(items), object)
    shapes[:] = items
    return Source(argument, name, getattr(value, "crs", None), shapes, [{} for _ in items])


def optional_vector(argument: str, value: Any, layer: str = "") -> Source | None:
    return None if is_blank(value) else open_vector(argument, value, layer)


def read_features(argument: str, value: Any, frame: Frame, layer: str = "") -> Features | None:
    """None where the argument is."""
    source = optional_vector(argument, value, layer)
    return None if source is None else source.within(frame)


def _read(argument: str, text: str, preferred: str, accepted: str) -> tuple[str, Any, str]:
    import pyogrio
    from pyogrio.errors import DataLayerError, DataSourceError

    file, _, chosen = text.partition(LAYER_NAME)
    path = existing(argument, file, accepted, or_folder=True)
    try:
        # GDAL's remarks on a file's quirks are no use to a user who did not make it.
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            names = [name for name, kind in pyogrio.list_layers(path) if kind]
            chosen = chosen or (names[0] if len(names) == 1 else preferred)
            if chosen not in names:
                message = tr("{name}: {file} has the layers {layers}. Choose one, as in '{example}'.")
                example = f"{path.name}{LAYER_NAME}{next(iter(names), '…')}"
                layers = ", ".join(names) or "–"
                raise InputError(message.format(name=argument, file=path, layers=layers, example=example))
            note = (pyogrio.read_info(path, layer=chosen)["layer_metadata"] or {}).get("DESCRIPTION", "")
            return path.name, pyogrio.read_dataframe(path, layer=chosen, on_invalid="ignore"), note
    except (DataSourceError, DataLayerError) as error:
        raise wrong_value(argument, str(path), accepted) from error
