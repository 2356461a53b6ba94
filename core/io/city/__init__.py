"""Reading city models: CityJSON, which GDAL cannot, and CityGML, of which it misses parts and surfaces."""
