"""The linear finite-element analysis of a shell."""
