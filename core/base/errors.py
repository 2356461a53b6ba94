"""The errors that a user may see. Each message names the cause and the remedy."""


class HeliotectError(Exception):
    """Base of every error that Heliotect raises on purpose."""


class InputError(HeliotectError, ValueError):
    """A file or a setting cannot be used as it is."""


class Cancelled(HeliotectError):
    """The progress callback asked to stop."""
