"""Opening a point cloud in QGIS: its files, its CRS, and where its tiles are worked on."""

from __future__ import annotations

import uuid
from pathlib import Path

from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayer, QgsProcessingUtils

from ....core.base.errors import InputError
from ....core.base.i18n import tr
from ....core.geo.grid import overlaps
from ....core.geo.site import unknown_crs
from ....core.geo.units import same_unit
from ....core.io.lidar.cloud import Cloud, PlacedCloud
from ....core.io.lidar.files import VIRTUAL
from ....core.io.lidar.geokeys import StatedCrs
from ....core.rooftop.district import TileOptions
from ....core.tiling.folder import RunFolder
from ....core.tiling.runner import connect
from ....core.tiling.workers import Workers
from ..framework.run import Run
from ..install.interpreter import worker_python
from ..parameters.heights import read_height_unit
from .frame import Frame, crs_name, crs_wkt, frame_at, horizontal, nominal_unit, vertical_unit


def read_cloud(run: Run) -> tuple[PlacedCloud, Frame]:
    """The CRS is the parameter's, else the files', else that of footprints which lie over the cloud."""
    path, layer_crs = _source(run)
    if run.flag("WHOLE_FOLDER") and path.is_file() and path.suffix.lower() != VIRTUAL:
        path = path.parent
    cloud = Cloud.open(path, run.progress.part(0, 0))
    chosen = chosen_crs(run) or layer_crs
    crs = horizontal(chosen) if chosen else cloud.crs(_resolved, lambda: _footprints_crs(run, cloud))
    frame = frame_at(run, crs, *cloud.centre, cloud.bounds[2] - cloud.bounds[0])
    unit = read_height_unit(run).metres or chosen_height_unit(run)
    unit = unit or (vertical_unit(crs_wkt(chosen)) if chosen else None)
    return PlacedCloud(cloud, frame.site, cloud.height_units(unit, frame.unit)), frame


def read_tile_options(run: Run) -> TileOptions:
    temporary = Path(QgsProcessingUtils.tempFolder())
    count = run.integer("WORKERS") if run.given("WORKERS") else 0
    workers = Workers(count or None, worker_python)
    folder = RunFolder(run.path("TILE_FOLDER"), temporary)
    run.cleanup.callback(folder.close)
    run.cleanup.callback(workers.close)
    if not run.given("SCHEDULER"):
        return TileOptions(folder, workers=workers)
    client = connect(run.text("SCHEDULER"))
    run.cleanup.callback(client.close)
    return TileOptions(folder, client, workers=workers)


def _source(run: Run) -> tuple[Path, QgsCoordinateReferenceSystem | None]:
    """A path, or a point-cloud layer (or its name or id) with the CRS that the project gives it."""
    value = run.parameters.get("POINT_CLOUD")
    path = None if isinstance(value, QgsMapLayer) else run.path("POINT_CLOUD")
    if path is not None and not path.exists():
        value = QgsProcessingUtils.mapLayerFromString(str(path), run.context, False)
    if isinstance(value, QgsMapLayer):
        return Path(value.source()), value.crs() if value.crs().isValid() else None
    if path is None:
        raise InputError(tr("No point cloud was given. Choose a LAS or LAZ file."))
    return path, None


def chosen_crs(run: Run) -> QgsCoordinateReferenceSystem | None:
    crs = run.read("Crs", "CRS")
    if crs.isValid():
        return crs
    # The dialog passes an invalid CRS for none; text that is no CRS is a mistake.
    if run.given("CRS") and isinstance(run.parameters["CRS"], str):
        # QGIS 3.22 cannot read two codes, of which `chosen_height_unit` takes the second.
        text = run.parameters["CRS"]
        if vertical_unit(text) and (crs := QgsCoordinateReferenceSystem(text.partition("+")[0])).isValid():
            return crs
        raise unknown_crs(text)
    return None


def chosen_height_unit(run: Run) -> float | None:
    """Metres per unit, where the parameter CRS is a compound one."""
    value, crs = run.parameters.get("CRS"), run.read("Crs", "CRS")
    texts = (value if isinstance(value, str) else "", crs_wkt(crs), crs.authid())
    return next(filter(None, map(vertical_unit, texts)), None)


def _resolved(stated: StatedCrs) -> QgsCoordinateReferenceSystem | None:
    crs = QgsCoordinateReferenceSystem()
    text = _crs_of_geotiff(stated.geotiff) if stated.geotiff else stated.text
    if not text or not crs.createFromUserInput(text) or not crs.isValid():
        return None
    crs = horizontal(crs)
    if stated.unit is None or same_unit(stated.unit, nominal_unit(crs)):
        return crs
    reference = osr.SpatialReference(crs_wkt(crs))
    reference.SetLinearUnitsAndUpdateParameters("metre" if stated.unit == 1 else "foot", stated.unit)
    return QgsCoordinateReferenceSystem.fromWkt(reference.ExportToWkt())


def _crs_of_geotiff(content: bytes) -> str:
    """WKT; empty where the keys make no projection."""
    path = f"/vsimem/heliotect-{uuid.uuid4().hex}.tif"
    gdal.FileFromMemBuffer(path, content)
    try:
        dataset = gdal.Open(path)
        reference = dataset and dataset.GetSpatialRef()
        return reference.ExportToWkt(["FORMAT=WKT2"]) if reference and reference.IsProjected() else ""
    except RuntimeError:
        return ""
    finally:
        gdal.Unlink(path)


def _footprints_crs(run: Run, cloud: Cloud) -> QgsCoordinateReferenceSystem | None:
    source = run.layer("Source", "FOOTPRINTS")
    if source is None or not source.sourceCrs().isValid():
        return None
    extent = source.sourceExtent()
    if not overlaps(
        cloud.bounds, (extent.xMinimum(), extent.yMinimum(), extent.xMaximum(), extent.yMaximum())
    ):
        return None
    message = tr("The point cloud states no usable CRS, so it takes that of the footprints, {crs}.")
    run.progress.warn(message.format(crs=crs_name(source.sourceCrs())))
    return horizontal(source.sourceCrs())
