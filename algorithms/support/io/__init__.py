"""QGIS layers, rasters and CRSs to core's types, and back."""
