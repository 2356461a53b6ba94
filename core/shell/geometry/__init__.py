"""The plan, the NURBS surface over it and its mesh."""
