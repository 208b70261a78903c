"""Replaces the output folder in one step, and only if an earlier build made it."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from epicore.render.errors import BuildError

MARKER = ".epicore-site"


@contextmanager
def replacing(out: Path) -> Iterator[Path]:
    """An empty folder that takes the place of `out` if the block ends without an error."""
    _refuse_foreign(out)
    try:
        out.parent.mkdir(parents=True, exist_ok=True)
        # Beside `out`, since a rename cannot cross file systems.
        scratch = tempfile.TemporaryDirectory(prefix=".epicore-build-", dir=out.parent)
    except OSError as error:
        raise BuildError(f"cannot write to {out.parent}: {error.strerror}") from None
    with scratch:
        new, old = Path(scratch.name, "new"), Path(scratch.name, "old")
        new.mkdir()
        yield new
        (new / MARKER).write_text("epicore built this folder, and replaces all of it at the next build.\n")
        _refuse_foreign(out)
        try:
            if out.exists():
                out.rename(old)
            new.rename(out)
        finally:
            if old.exists() and not out.exists():
                old.rename(out)


def is_site(folder: Path) -> bool:
    return (folder / MARKER).is_file()


def _refuse_foreign(out: Path) -> None:
    if out == Path.cwd():
        raise BuildError(f"{out} is the current folder, which a build would replace. Choose a folder in it")
    if out.exists() and not is_site(out) and (not out.is_dir() or any(out.iterdir())):
        raise BuildError(f"{out} is not an earlier build, so it is left alone. Choose a new or empty folder")
