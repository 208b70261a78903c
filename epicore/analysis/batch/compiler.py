"""Machine code from Numba, kept on disk. Importing this module is what imports Numba."""

import hashlib
import inspect
import os
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any

import numba
from llvmlite.binding import get_host_cpu_features
from numba import boolean, float64, int64, types

from epicore.analysis.batch import kernel
from epicore.cache import cache_folder

_POINTER = types.CPointer(float64)
_FORMULA = types.void(float64, _POINTER, _POINTER, _POINTER)


def thread_count() -> int:
    """The cores that this process may use, or NUMBA_NUM_THREADS."""
    return vars(numba.config)["NUMBA_NUM_THREADS"]


@cache
def compiled_formula(source: str) -> Any:
    with _kept_for(source) as folder:
        # Numba caches only a function that has a file and a module.
        path = folder / "formula.py"
        if not path.exists():
            with tempfile.NamedTemporaryFile("w", dir=folder, delete=False, encoding="utf-8") as draft:
                draft.write(source)
            Path(draft.name).replace(path)
        module = ModuleType(f"epicore_formula_{folder.name}")
        sys.modules[module.__name__] = module
        exec(compile(source, path, "exec"), vars(module))
        return numba.cfunc(_FORMULA, cache=True, **kernel.OPTIONS)(module.evaluate)


@cache
def compiled_kernel() -> Callable[..., None]:
    formula, vector, matrix = types.FunctionType(_FORMULA), float64[::1], float64[:, ::1]
    problem = (formula, formula, int64[::1], boolean[::1], boolean[::1], vector, float64[:, :, ::1], vector)
    signature = types.void(*problem, float64, float64, int64, *[matrix] * 6)
    with _kept_for(f"kernel of {kernel.LANES} lanes"):
        return numba.njit(signature, nogil=True, cache=True, **kernel.OPTIONS)(kernel.integrate)


@contextmanager
def _kept_for(source: str) -> Iterator[Path]:
    """Points Numba's cache at a folder of this source's own.

    All that can differ is in the folder's name, and Numba renames finished files into place. So processes
    that compile at the same moment write the same thing, and need no lock.
    """
    own_code = [inspect.getsource(module) for module in (kernel, sys.modules[__name__])]
    made_by = (source, own_code, numba.__version__, sys.version)
    digest = hashlib.sha256(repr((*made_by, get_host_cpu_features().flatten())).encode())
    folder = cache_folder("solvers") / digest.hexdigest()[:24]
    folder.mkdir(exist_ok=True)
    settings = vars(numba.config)
    before, settings["CACHE_DIR"] = settings["CACHE_DIR"], os.fspath(folder)
    try:
        yield folder
    finally:
        settings["CACHE_DIR"] = before
