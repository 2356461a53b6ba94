"""Telling ground, roofs and trees apart, in a cloud with no building class or in a surface model."""
