"""Splitting a roof's points into planes."""
