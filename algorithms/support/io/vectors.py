"""Reading vector layers into shapely geometries in ground metres."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import shapely
from osgeo import ogr
from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)
from shapely import Geometry

from ....core.base.errors import InputError
from ....core.base.i18n import tr
from ....core.geo.polygons import scaled
from ....core.io.features import Features as PlainFeatures
from ..framework.compat import plain
from ..framework.run import Run
from .frame import Frame, height_unit, horizontal, vertical_unit

# Polyhedral surfaces, TINs and triangles, which QGIS keeps from 3.40 on and GEOS cannot read.
MESH_TYPES = (15, 16, 17)


@dataclass(frozen=True)
class Features(PlainFeatures):
    """With the types of its fields, so that an output can carry them on."""

    fields: QgsFields


def read_features(
    run: Run, name: str, frame: Frame, crs: Any = None, up: float | None = None
) -> Features | None:
    """None where the parameter is empty. A layer with no CRS is taken to be in the frame's.

    `crs`, and `up` in metres per unit of Z, override what the layer says.
    """
    source = run.layer("Source", name)
    if source is None:
        return None
    crs = crs or (source.sourceCrs() if source.sourceCrs().isValid() else frame.crs)
    transform = QgsCoordinateTransform(horizontal(crs), frame.crs, run.context.transformContext())
    names, up = source.fields().names(), up or _stated_height_unit(run, name, source) or height_unit(crs)
    features = Features(source.sourceName(), [], [], source.fields())
    # Core repairs invalid geometries; Processing would stop at the first.
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    for feature in source.getFeatures(QgsFeatureRequest(), unchecked):
        run.progress(0)
        geometry = to_shapely(feature.geometry(), transform)
        features.attributes.append(dict(zip(names, map(plain, feature.attributes()))))
        features.geometries.append(
            None if geometry is None else scaled(geometry, frame.site.metres_per_unit, up)
        )
    return features


def _stated_height_unit(run: Run, name: str, source: Any) -> float | None:
    """From the file itself, where all its layers agree."""
    path = run.staging.plain_file(name)
    if path is None or not path.exists() or not QgsWkbTypes.hasZ(source.wkbType()):
        return None
    try:
        dataset = ogr.Open(str(path))
        references = filter(None, (layer.GetSpatialRef() for layer in dataset or ()))
        units = {vertical_unit(reference.ExportToWkt(["FORMAT=WKT2"])) for reference in references}
    except RuntimeError:
        return None
    return units.pop() if len(units) == 1 else None


def require_features(run: Run, name: str, frame: Frame, crs: Any = None, up: float | None = None) -> Features:
    features = read_features(run, name, frame, crs, up)
    if features is None:
        raise InputError(tr("{label} is missing. Choose a layer.").format(label=run.label(name)))
    return features


def to_shapely(geometry: QgsGeometry, transform: QgsCoordinateTransform) -> Geometry | None:
    if geometry.isEmpty():
        return None
    # `convertToStraightSegment` would leave a curved type that has no arcs, which GEOS cannot read.
    geometry = QgsGeometry(geometry.constGet().segmentize())
    geometry.get().dropMValue()
    try:
        geometry.transform(transform)
    except QgsCsException:
        return None
    stored = bytes(geometry.asWkb())
    if int(geometry.wkbType()) % 1000 in MESH_TYPES:
        stored = bytes(ogr.ForceToMultiPolygon(ogr.CreateGeometryFromWkb(stored)).ExportToIsoWkb())
    shape = shapely.from_wkb(stored, on_invalid="ignore")
    if shape is None:
        # GEOS refuses open or too short rings, which QGIS can mend.
        shape = shapely.from_wkb(bytes(geometry.makeValid().asWkb()), on_invalid="ignore")
    return None if shape is None or shape.is_empty else shape
