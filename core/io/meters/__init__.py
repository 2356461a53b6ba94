"""Consumption and prices by the hour, from the files that utilities give."""
