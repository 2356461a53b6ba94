"""Where the sun is and how much light comes: one sky for every tool."""
