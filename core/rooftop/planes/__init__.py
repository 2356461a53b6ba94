"""Roof planes from LiDAR points: outline, segment, draw the faces."""
