"""A year of weather: from a file, a table or PVGIS to a sky."""
