"""Core's records as GeoDataFrames, with the fields of the plugin's layers."""

from __future__ import annotations

import json
import shutil
from collections.abc import Iterable, Mapping
from enum import Enum
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
import shapely

from ...core.base.errors import InputError
from ...core.base.files import atomic
from ...core.base.i18n import tr
from ...core.layers.declaration import MULTIPOLYGON, POLYGON_Z, Layer, carried_name
from .frames import Frame

if TYPE_CHECKING:
    from geopandas import GeoDataFrame

Row = Mapping[str, Any]
GEOMETRY_TYPES = {POLYGON_Z: "Polygon Z"}


class Table:
    """`carried` are an input's rows by `building_id`, and `ids` lead from that to the user's own id."""

    def __init__(
        self,
        layer: Layer,
        records: Iterable[Any],
        frame: Frame,
        note: str = "",
        carried: Mapping[int, Row] | None = None,
        ids: Mapping[int, Any] | None = None,
    ) -> None:
        self.layer, self.name, self.note, self._frame = layer, layer.name.lower(), note, frame
        self.rows = [record if isinstance(record, Mapping) else vars(record) for record in records]
        self._carried, self._ids = carried or {}, ids or {}

    @cached_property
    def features(self) -> GeoDataFrame:
        import geopandas

        columns = {field.name: self._column(field.name, field.kind) for field in self.layer.fields}
        if self._carried:
            own = pd.DataFrame([self._carried.get(row["building_id"], {}) for row in self.rows])
            for name in own:
                columns[carried_name(name, [*columns, "geometry"])] = own[name]
        shapes = self._frame.to_map([row["geometry"] for row in self.rows])
        shapes[shapely.is_empty(shapes)] = None
        shapes = shapes if self.layer.geometry == POLYGON_Z else shapely.force_2d(shapes)
        return geopandas.GeoDataFrame(columns, geometry=shapes, crs=self._frame.crs)

    def _column(self, name: str, kind: type) -> pd.Series:
        values = [row[name] for row in self.rows]
        if name == "building_id" and self._ids:
            return pd.Series([self._ids[value] for value in values])
        if kind is str:
            return pd.Series(
                [item.value if isinstance(item, Enum) else item for item in values], dtype=object
            )
        numbers = pd.Series(values, dtype=float).replace([np.inf, -np.inf], np.nan)
        return numbers if kind is float else numbers.astype("Int64" if numbers.isna().any() else "int64")


def by_number(rows: Iterable[Row]) -> dict[int, Row]:
    """A layer's rows by the `building_id` that counts them from 1."""
    return dict(enumerate(rows, 1))


def write_geopackage(path: Path, tables: Iterable[Table]) -> None:
    """All or none. Layers of other names in an existing file stay."""
    import pyogrio
    from pyogrio.errors import DataLayerError, DataSourceError

    with atomic(path, path.suffix) as partial:
        if path.exists():
            shutil.copy(path, partial)
        try:
            if path.exists():
                pyogrio.list_layers(partial)
            for table in tables:
                features = table.features.copy()
                for name in features.select_dtypes(object):
                    features[name] = features[name].map(_stored)
                pyogrio.write_dataframe(
                    features,
                    partial,
                    layer=table.name,
                    driver="GPKG",
                    geometry_type=GEOMETRY_TYPES.get(table.layer.geometry, table.layer.geometry),
                    promote_to_multi=table.layer.geometry == MULTIPOLYGON,
                    # The newest version draws a warning from QGIS 3.22.
                    dataset_options={"VERSION": "1.2"},
                    layer_options={"DESCRIPTION": table.note},
                )
        except (DataSourceError, DataLayerError) as error:
            message = tr(
                "{file} could not be written ({reason}). Check the free disk space and the permissions."
            )
            raise InputError(message.format(file=path, reason=error)) from error


def _stored(value: Any) -> Any:
    if isinstance(value, (dict, list, np.ndarray)):
        return json.dumps(
            list(value) if isinstance(value, np.ndarray) else value, ensure_ascii=False, default=str
        )
    return value
