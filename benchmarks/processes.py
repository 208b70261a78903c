"""The time and memory that a command takes."""

import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

_RSS_BYTES = 1 if sys.platform == "darwin" else 1024


@dataclass(frozen=True)
class Usage:
    wall: float
    cpu: float  # of all threads and child processes
    megabytes: float | None = None  # the peak of the largest process


def measure(command: list[str], folder: Path, variables: dict[str, str]) -> tuple[Usage, str]:
    """A child's peak memory is never below its parent's, so the caller should import nothing large."""
    with tempfile.TemporaryFile("w+") as out, tempfile.TemporaryFile("w+") as errors:
        start = time.perf_counter()
        child = subprocess.Popen(command, cwd=folder, env=os.environ | variables, stdout=out, stderr=errors)
        _, status, used = os.wait4(child.pid, 0)
        wall = time.perf_counter() - start
        child.returncode = os.waitstatus_to_exitcode(status)
        out.seek(0)
        errors.seek(0)
        if child.returncode:
            raise subprocess.CalledProcessError(child.returncode, command, out.read(), errors.read())
        return Usage(wall, used.ru_utime + used.ru_stime, used.ru_maxrss * _RSS_BYTES / 1e6), out.read()
