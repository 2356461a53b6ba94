"""Horizons, and the light that reaches a surface past them."""
