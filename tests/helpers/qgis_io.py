"""Running algorithms in real QGIS, and making and reading their layers."""

import numpy as np
import shapely
from osgeo import gdal, osr
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingFeedback, QgsVectorLayer

from heliotect.algorithms.support.framework.compat import make_field, plain


class Log(QgsProcessingFeedback):
    """Keeps what an algorithm says. With `cancel_at`, cancels once the progress passes that percentage."""

    def __init__(self, cancel_at=None):
        super().__init__()
        self.lines, self.warnings, self.steps = [], [], []
        self.progressChanged.connect(self.steps.append)
        if cancel_at is not None:
            self.progressChanged.connect(lambda percent: percent >= cancel_at and self.cancel())

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)

    @property
    def text(self):
        return "\n".join(self.lines)


def run(algorithm, log=None, **parameters):
    """`processing.run` on one of ours; paths may be `Path`s."""
    import processing

    given = {
        name: str(value) if hasattr(value, "__fspath__") else value for name, value in parameters.items()
    }
    return processing.run(f"heliotect:{algorithm}", given, feedback=log or Log())


def as_layer(source):
    layer = source if isinstance(source, QgsVectorLayer) else QgsVectorLayer(str(source), "layer", "ogr")
    assert layer.isValid(), source
    return layer


def rows(source):
    """The features of a layer or a file, as dicts with a shapely `geometry`."""
    layer = as_layer(source)
    return [
        {
            **dict(zip(layer.fields().names(), map(plain, feature.attributes()))),
            "geometry": shapely.from_wkb(bytes(feature.geometry().asWkb()))
            if feature.hasGeometry()
            else None,
        }
        for feature in layer.getFeatures()
    ]


def memory_layer(geometries, crs="EPSG:25830", kind="MultiPolygon", **columns):
    """From shapely geometries, WKT or None, and a list of values for each field."""
    layer = QgsVectorLayer(f"{kind}?crs={crs}" if crs else kind, "drawn", "memory")
    kinds = {name: next(type(v) for v in values if v is not None) for name, values in columns.items()}
    layer.dataProvider().addAttributes([make_field(name, kind) for name, kind in kinds.items()])
    layer.updateFields()
    for index, geometry in enumerate(geometries):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([values[index] for values in columns.values()])
        if geometry is not None:
            feature.setGeometry(QgsGeometry.fromWkt(getattr(geometry, "wkt", geometry)))
        assert layer.dataProvider().addFeature(feature)
    layer.updateExtents()
    return layer


def write_tiff(path, values, transform, crs="EPSG:25830", no_data=None):
    """`values` are (rows, columns) or (bands, rows, columns); `transform` is GDAL's six numbers."""
    from osgeo import gdal_array

    dataset = gdal.GetDriverByName("GTiff").CreateCopy(str(path), gdal_array.OpenArray(np.asarray(values)))
    dataset.SetGeoTransform(transform)
    if crs:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(crs)
        dataset.SetSpatialRef(reference)
    if no_data is not None:
        dataset.GetRasterBand(1).SetNoDataValue(no_data)
    dataset.FlushCache()
    return path


def read_tiff(path):
    """Values as floats with NaN for no data, and GDAL's transform."""
    dataset = gdal.Open(str(path))
    values = dataset.ReadAsArray().astype(float)
    values[values == dataset.GetRasterBand(1).GetNoDataValue()] = np.nan
    return values, dataset.GetGeoTransform()
