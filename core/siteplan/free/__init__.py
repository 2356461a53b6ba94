"""Placing buildings of any shape at any position and angle."""
