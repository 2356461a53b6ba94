"""The plot, the buildings to place and the constraints on them."""
