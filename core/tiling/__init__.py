"""Working tile by tile: here, in worker processes or on a Dask cluster, keeping what is finished."""
