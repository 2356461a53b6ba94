"""The solar map: a static site on which residents find their roof."""
