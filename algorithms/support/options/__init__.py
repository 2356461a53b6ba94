"""The parameters of each stage, shared by its own algorithm and by the whole chain."""
