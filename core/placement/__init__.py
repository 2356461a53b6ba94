"""Sun on facades, and the genetic search for a site plan."""
