"""Horizons over a surface model, from its cells and from any point."""
