"""The rooftop chain, from a point cloud to panels, tile by tile."""
