"""The sun's position and the irradiance: one sky for every job."""
