"""Putting shapes that are drawn in metres on the map."""

import numpy as np
import shapely
from osgeo import osr


def mapped(shapes, crs, longitude, latitude):
    """From metres east and north of a place to a CRS, by GDAL."""
    local, target = osr.SpatialReference(), osr.SpatialReference()
    local.ImportFromProj4(f"+proj=tmerc +lat_0={latitude} +lon_0={longitude} +datum=WGS84")
    target.SetFromUserInput(crs)
    target.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    move = osr.CoordinateTransformation(local, target).TransformPoints
    return [
        shapely.transform(shape, lambda points: np.array(move(points.tolist()))[:, :2]) for shape in shapes
    ]
