"""Working tile by tile: in this process or on a Dask cluster, keeping what is finished."""
