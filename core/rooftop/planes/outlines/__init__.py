"""Building outlines, from users' footprints or from the points."""
