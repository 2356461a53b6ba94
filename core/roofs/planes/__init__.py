"""Roof planes from LiDAR points: sample, segment, draw the borders, cut out the obstacles."""
