"""Long tables with a time in each row: what the readers of meters, prices and weather share."""
