"""The methods, free of QGIS, Qt and GDAL. Lengths are ground metres and angles are degrees."""
