"""How a build fails."""

from pathlib import PurePath

from epicore.errors import InputError


class BuildError(InputError):
    """The book cannot be built. The message is complete, and meant for its author."""


def error_at(path: PurePath | str, text: str, offset: int, message: str) -> BuildError:
    """An error that names the file, and the line on which `text[offset]` stands."""
    return BuildError(f"{path}:{line_at(text, offset)}: {message}")


def line_at(text: str, offset: int) -> int:
    return text.count("\n", 0, offset) + 1
