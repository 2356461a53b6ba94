"""Core's results as layers, with their fields."""
