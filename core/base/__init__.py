"""Errors, checks, progress, translation, number formats and array helpers."""
