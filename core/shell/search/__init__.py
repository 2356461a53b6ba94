"""The objective, the constraints and the particle swarm."""
