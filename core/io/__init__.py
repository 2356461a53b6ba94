"""Readers of users' files: point clouds, tables and text."""
