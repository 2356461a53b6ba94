"""Reading LAS and LAZ, and the surface model."""
