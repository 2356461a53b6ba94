"""The files that the manual's examples name, for the hamlet."""

import geopandas
import numpy as np
import rasterio
import shapely

from helpers.clouds import X0, Y0, hamlet, hamlet_footprints, write_las
from helpers.weather_years import _epw, greensboro_table

CRS = "EPSG:25830"


def write_raster(path, values, transform, crs=CRS, **profile):
    """`values` are (bands, rows, columns)."""
    count, height, width = values.shape
    shape = {"count": count, "height": height, "width": width, "dtype": values.dtype}
    with rasterio.open(path, "w", "GTiff", crs=crs, transform=transform, **shape, **profile) as file:
        file.write(values)
    return path


def write_example_files(folder):
    write_las(folder / "town.laz", hamlet(density=3))
    columns = {"address": [f"Carrer de Sueca, {n}" for n in range(1, 5)], "height": [6.0, 9.0, 4.0, 24.0]}
    geopandas.GeoDataFrame(columns, geometry=hamlet_footprints(), crs=CRS).to_file(folder / "buildings.gpkg")
    geopandas.GeoSeries([shapely.box(X0 + 70, Y0, X0 + 150, Y0 + 70)], crs=CRS).to_file(folder / "plot.gpkg")
    (folder / "town.epw").write_text(_epw(greensboro_table(), 39.47, -0.38, zone=0))
    pixels = np.random.default_rng(0).normal(150, 3, (3, 128, 128)).astype(np.uint8)
    write_raster(folder / "photo.tif", pixels, rasterio.Affine(0.5, 0, X0, 0, -0.5, Y0 + 64))
    return folder
