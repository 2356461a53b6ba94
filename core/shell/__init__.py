"""NURBS shell roofs and the particle swarm that shapes them."""
