"""The parameters of each rooftop stage, shared by its own algorithm and by the whole chain."""
