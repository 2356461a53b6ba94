"""Files and GeoDataFrames to and from core's types. geopandas and rasterio are imported only on use."""
