"""The surface model of a point cloud."""
