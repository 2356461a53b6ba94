"""Footprints, roof planes, the colour mask, suitable areas and rectangles."""
