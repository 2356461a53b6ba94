"""The irradiation of the walls of a set of buildings."""
