"""The colour mask: what in an orthophoto is bare roof, and what is an obstacle."""
