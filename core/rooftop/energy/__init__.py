"""Modules, and the yield of panels that stand somewhere."""
