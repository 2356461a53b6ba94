"""From each plane's points to its polygon, clear of obstacles."""
