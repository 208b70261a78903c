"""Where a plot may be written. A command asks before it starts on long work."""

from pathlib import Path

from epicore.errors import InputError

FORMATS = ("png", "svg", "pdf")


def plot_format(path: Path) -> str:
    """What the file's ending asks for."""
    kind = path.suffix.lower().removeprefix(".")
    if kind not in FORMATS:
        raise InputError(f"the plot's file is '{path}', but its name must end in .png, .svg or .pdf.")
    if path.is_dir():
        raise InputError(f"the plot's file '{path}' is a folder. Choose another name.")
    return kind
