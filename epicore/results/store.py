"""Results kept between builds, under a hash of all that made them. The drift check does not read them."""

import hashlib
import pickle
import sys
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import TYPE_CHECKING

from epicore.cache import cache_folder
from epicore.files.paper import Paper
from epicore.files.text import write_whole

if TYPE_CHECKING:
    from epicore.results.record import Results

ENGINE = ("files", "model", "analysis", "claims", "results")
LIBRARIES = ("numpy", "scipy", "sympy", "numba")


@cache
def code_digest(folders: tuple[str, ...], libraries: tuple[str, ...]) -> bytes:
    package = Path(__file__).parent.parent
    digest = hashlib.sha256(" ".join([sys.version, *map(version, libraries)]).encode())
    paths = [*package.glob("*.py"), *(path for folder in folders for path in (package / folder).rglob("*.*"))]
    for path in sorted(paths):
        if path.is_file() and "__pycache__" not in path.parts:
            digest.update(path.read_bytes())
    return digest.digest()


def results_key(paper: Paper) -> str:
    digest = hashlib.sha256(code_digest(ENGINE, LIBRARIES) + paper.name.encode())
    for path in (paper.path, *(series.path for series in paper.series.values())):
        digest.update(hashlib.sha256(path.read_bytes()).digest())
    return digest.hexdigest()


def stored(key: str) -> "Results | None":
    try:
        return pickle.loads((cache_folder("results") / key).read_bytes())
    except (OSError, pickle.UnpicklingError, EOFError):
        return None


def store(key: str, results: "Results") -> None:
    write_whole(cache_folder("results") / key, pickle.dumps(results))
