"""The layers that the jobs give: their fields, and their rows from core's records."""
