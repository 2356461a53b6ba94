"""How outputs look in QGIS."""
