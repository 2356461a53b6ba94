"""The irradiation of a shell, with its own and its neighbours' shade."""
