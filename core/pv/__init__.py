"""Modules, their packing on a roof, and their yield."""
