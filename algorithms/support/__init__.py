"""What the algorithms share: the base class, parameters, layer and raster I/O, styling."""
