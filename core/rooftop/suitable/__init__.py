"""The suitable parts of roof planes, and their rectangles."""
