"""Which panels go on each roof."""
