"""The genetic search and its fitness."""
