"""The irradiation raster, and the shade of distant terrain."""
