"""A generated quarter whose true roofs are known: the sample data."""
