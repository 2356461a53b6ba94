"""Trying each design on each roof."""
