"""Rooftop PV, from a point cloud to panels. Start at `chain`."""
