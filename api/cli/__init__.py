"""The `heliotect` command."""
