"""The one error that bad input raises, and the one warning."""


class InputError(ValueError):
    """A file, graph or option that cannot be used. The message names the cause and the place, in plain text."""


class ReadWarning(UserWarning):
    """The graph that was read may not be the one that the file means. The message names the keyword that settles it."""
