"""Where results, figures and compiled solvers are kept between runs."""

import os
from pathlib import Path

CACHE_VARIABLE = "EPICORE_CACHE"


def cache_folder(name: str) -> Path:
    """A folder whose entries are named by a hash of all that made them, so that none goes stale."""
    user_cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
    folder = Path(os.environ.get(CACHE_VARIABLE) or user_cache / "epicore") / name
    folder.mkdir(parents=True, exist_ok=True, mode=0o700)
    return folder
