"""Horizons over a surface model, and the irradiation raster."""
