"""Where results, figures and compiled solvers are kept between runs."""

import os
import pickle
import tempfile
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar
from uuid import uuid4

from epicore.errors import InputError
from epicore.files.text import write_whole

CACHE_VARIABLE = "EPICORE_CACHE"
T = TypeVar("T")


def _folder(name: str) -> Path:
    """Where the user's cache cannot be written, a temporary one serves this process, and only costs time."""
    with suppress(OSError, RuntimeError):  # the latter where there is no home folder
        return _writable(_user_cache() / name)
    return _writable(Path(_stand_in().name) / name)


def _user_cache() -> Path:
    if chosen := os.environ.get(CACHE_VARIABLE):
        return Path(chosen)
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "epicore"


def _writable(folder: Path) -> Path:
    folder.mkdir(parents=True, exist_ok=True, mode=0o700)
    # Only a write tells: permissions say nothing of a full disk. Windows makes tempfile retry for minutes.
    probe = folder / f".{uuid4().hex}"
    try:
        probe.write_bytes(b".")
    finally:
        probe.unlink(missing_ok=True)
    return folder


@cache
def _stand_in() -> tempfile.TemporaryDirectory[str]:
    return tempfile.TemporaryDirectory(prefix="epicore-", ignore_cleanup_errors=True)


def recall(folder: str, slot: str, key: object) -> Any:
    """What the slot holds, if it was made for this key, or else None."""
    with suppress(Exception):  # a damaged pickle can raise almost anything
        made_for, value = pickle.loads((_folder(folder) / slot).read_bytes())
        if made_for == key:
            return value
    return None


def keep(folder: str, slot: str, key: object, value: object) -> None:
    """A slot holds one value. A cache that cannot be written only costs time."""
    with suppress(OSError, InputError):
        write_whole(_folder(folder) / slot, pickle.dumps((key, value)))


def kept(folder: str, slot: str, key: object, make: Callable[[], T]) -> T:
    """What `make` gave for the same key."""
    if (value := recall(folder, slot, key)) is None:
        value = make()
        keep(folder, slot, key, value)
    return value


def kept_file(folder: str, name: str, make: Callable[[], bytes]) -> Path:
    """For a library that reads only from a path. The name must change with all that makes the file."""
    path = _folder(folder) / name
    if not path.exists():
        write_whole(path, make())
    return path
