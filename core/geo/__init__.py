"""Sites, grids, polygons, planes, directions and units."""
