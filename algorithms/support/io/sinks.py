"""Writing core's records to output layers."""

from __future__ import annotations

import json
import math
from collections.abc import Iterable, Iterator, Mapping
from enum import Enum
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from osgeo import gdal
from qgis.core import QgsFeature, QgsField, QgsFields, QgsGeometry, QgsVectorFileWriter, QgsWkbTypes
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime

from ....core.base.i18n import tr
from ....core.layers.declaration import MULTIPOLYGON, POLYGON_Z, TABLE, Layer, carried_name
from ..framework.compat import make_field, plain
from ..framework.run import Run
from ..framework.staging import check_written, not_written
from ..styling.styles import style_when_loaded
from .frame import Frame
from .vectors import Features

FORMULA_STARTS = ("=", "+", "-", "@")
WITHOUT_FIELDS = ("DXF", "DGN")
# Qt's numbers for the types that all formats hold (truth, numbers, text), and those that a GeoPackage adds.
PLAIN_TYPES = (1, 2, 3, 4, 5, 6, 10)
BYTES, DATE, DATE_TIME = 12, 14, 16
# A GeoPackage indexes its new features as it closes, deaf to a cancel, so it is closed after this many.
BATCH = 20_000
SHAPES_AT_ONCE = 250


def write_layer(
    run: Run,
    layer: Layer,
    records: Iterable[Any],
    frame: Frame,
    *,
    note: str = "",
    carried: Features | None = None,
) -> None:
    """Write records (objects or mappings with the layer's fields and `geometry`), unless skipped.

    `note` goes into the layer's metadata. With `carried`, each record also gets the attributes of
    that layer's feature number `building_id`, counted from 1.
    """
    fields, ids = QgsFields(), run.building_ids
    for field in layer.fields:
        own_ids = bool(ids) and field.name == "building_id"
        fields.append(make_field(field.name, type(ids[1]) if own_ids else field.kind, large=own_ids))
    as_text = [] if carried is None else _append_carried(fields, carried, _driver(run, layer))
    sink, destination = _open(run, layer, fields, frame, note)
    if sink is None:
        return
    as_csv = destination.lower().endswith(".csv")
    try:
        for done, (row, shape) in enumerate(_with_wkb(records, layer, frame)):
            run.progress(0)
            if done and not done % BATCH and _driver(run, layer) == "GPKG":
                gdal.ErrorReset()
                sink = None
                check_written(destination)
                sink, _ = _open(run, layer, fields, frame, note, append=True)
            shown = {**row, "building_id": ids[row["building_id"]]} if ids and "building_id" in row else row
            values = [shown[field.name] for field in layer.fields]
            if carried is not None:
                own = carried.attributes[row["building_id"] - 1].values()
                values += [_text(value) if wanted else value for value, wanted in zip(own, as_text)]
            feature = QgsFeature(fields)
            feature.setAttributes([_attribute(value, as_csv) for value in values])
            if shape is not None:
                feature.setGeometry(_geometry(shape, layer))
            if not sink.addFeature(feature):
                raise not_written(destination, sink.lastError())
        sink.flushBuffer()
    finally:
        # Dropping the last reference closes the file, also when an error holds on to this frame.
        gdal.ErrorReset()
        sink = None
    # Most formats reach the disk only as they close.
    check_written(destination)
    run.results[layer.name] = destination
    aliases = {field.name: tr(field.alias) for field in layer.fields}
    style_when_loaded(run, destination, layer.style, tr(layer.label), aliases, note)


def _driver(run: Run, layer: Layer) -> str | None:
    """None where the output is no plain file."""
    if run.staging.plain_file(layer.name) is None:
        return None
    suffix = Path(run.read("OutputLayer", layer.name)).suffix
    return QgsVectorFileWriter.driverForExtension(suffix.lower()) or "GPKG"


def _open(
    run: Run, layer: Layer, fields: QgsFields, frame: Frame, note: str, *, append: bool = False
) -> tuple[Any, str]:
    if (driver := _driver(run, layer)) is None:
        return run.algorithm.parameterAsSink(
            run.parameters, layer.name, run.context, fields, QgsWkbTypes.parseType(layer.geometry), frame.crs
        )
    destination = run.read("OutputLayer", layer.name)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = driver
    if append:
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.AppendToLayerNoNewFields
    stand_in = run.staging.stand_in if options.driverName == "GPKG" else run.staging.stand_in_memory
    path = stand_in(Path(destination))
    options.fileEncoding = "UTF-8"
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(options.driverName)
    options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(options.driverName) + (
        [f"DESCRIPTION={note}"] if note and options.driverName == "GPKG" else []
    )
    if options.driverName in WITHOUT_FIELDS:
        message = tr("{file} holds only the shapes, since its format has no fields.")
        run.progress.warn(message.format(file=destination))
        fields = QgsFields()
    writer = QgsVectorFileWriter.create(
        str(path),
        fields,
        QgsWkbTypes.parseType(layer.geometry),
        frame.crs,
        run.context.transformContext(),
        options,
    )
    if writer.hasError():
        reason = writer.errorMessage()
        # GDAL can crash if a file is closed after its folder has gone.
        del writer
        raise not_written(destination, reason)
    return writer, destination


def _append_carried(fields: QgsFields, carried: Features, driver: str | None) -> list[bool]:
    """A name that is taken, or that GeoPackage keeps for itself, gets a prefix. Returns which become text."""
    held = (*PLAIN_TYPES, DATE, *((BYTES, DATE_TIME) if driver in ("GPKG", None) else ()))
    as_text = []
    rows = carried.attributes.values() if isinstance(carried.attributes, dict) else carried.attributes
    for field in carried.fields:
        kind = int(getattr(field.type(), "value", field.type()))
        # A field of JSON calls itself text, and holds lists and objects.
        nested = any(isinstance(row[field.name()], (dict, list)) for row in rows)
        as_text.append(nested or kind not in held)
        copy = make_field(field.name(), str) if as_text[-1] else QgsField(field)
        copy.setName(carried_name(copy.name(), fields.names()))
        fields.append(copy)
    return as_text


def _text(value: Any) -> str | None:
    if plain(value) is None or isinstance(value, str):
        return plain(value)
    if isinstance(value, (QByteArray, bytes)):
        return bytes(value).hex()
    if isinstance(value, (QDate, QTime, QDateTime)):
        return value.toString(Qt.DateFormat.ISODate)
    if isinstance(value, (dict, list, int, float)):
        return json.dumps(value, ensure_ascii=False, default=_text)
    return value.asWkt() if hasattr(value, "asWkt") else str(value)


def _attribute(value: Any, as_csv: bool) -> Any:
    if type(value) is int or (type(value) is float and math.isfinite(value)):
        return value
    if isinstance(value, Enum):
        value = value.value
    elif isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, float) and not math.isfinite(value):
        return None
    # A spreadsheet would run such text as a formula.
    return f"'{value}" if as_csv and isinstance(value, str) and value.startswith(FORMULA_STARTS) else value


def _with_wkb(records: Iterable[Any], layer: Layer, frame: Frame) -> Iterator[tuple[Any, bytes | None]]:
    """Each record as a mapping, with its geometry in map units. shapely is far quicker on many at once."""
    every = (record if isinstance(record, Mapping) else vars(record) for record in records)
    while rows := list(islice(every, SHAPES_AT_ONCE)):
        shapes = np.empty(len(rows), object)
        if layer.geometry != TABLE:
            shapes[:] = [row["geometry"] for row in rows]
            shapes[shapely.is_empty(shapes)] = None
        if layer.geometry != POLYGON_Z:
            shapes = shapely.force_2d(shapes)
        factors, raised = 1 / np.array([*[frame.site.metres_per_unit] * 2, frame.unit]), shapely.has_z(shapes)
        for chosen, scale in ((raised, factors), (~raised, factors[:2])) if (factors != 1).any() else ():
            shapes[chosen] = shapely.transform(
                shapes[chosen], partial(np.multiply, scale), include_z=len(scale) == 3
            )
        yield from zip(rows, shapely.to_wkb(shapes))


def _geometry(wkb: bytes, layer: Layer) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    if layer.geometry == MULTIPOLYGON:
        geometry.convertToMultiType()
    return geometry
