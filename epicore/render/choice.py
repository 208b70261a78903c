"""Which renderer a build uses."""

import os
import re
import shutil
import subprocess
from functools import cache
from typing import NamedTuple

from epicore.render.errors import BuildError

RENDERERS = ("quarto", "embedded")
_FIRST_WITH_TYPST_BOOKS = (1, 9)


class Renderer(NamedTuple):
    name: str
    notice: str | None = None  # why an installed Quarto is passed over


def choose_renderer(asked: str | None = None) -> Renderer:
    asked = asked or os.environ.get("RENDERER")
    if asked and asked not in RENDERERS:
        raise BuildError(f"unknown renderer '{asked}': use {' or '.join(RENDERERS)}")
    if asked == "embedded":
        return Renderer(asked)
    program = shutil.which("quarto")
    fault = _fault(program) if program else "quarto is not on the PATH"
    if not fault:
        return Renderer("quarto")
    if asked:
        raise BuildError(f"{fault}. Install a current Quarto, or build with --renderer embedded")
    return Renderer("embedded", f"{fault}, so the embedded renderer is used." if program else None)


@cache
def _fault(program: str) -> str | None:
    try:
        answer = subprocess.run([program, "--version"], capture_output=True, timeout=60, check=True).stdout
    except (OSError, subprocess.SubprocessError):
        answer = b""
    version = re.search(r"^(\d+)\.(\d+)[\d.]*", answer.decode(errors="replace"), re.MULTILINE)
    if not version:
        return f"the Quarto at {program} does not run"
    if (int(version[1]), int(version[2])) < _FIRST_WITH_TYPST_BOOKS:
        needed = ".".join(map(str, _FIRST_WITH_TYPST_BOOKS))
        return f"Quarto {version[0]} cannot make a Typst book, which needs {needed} or newer"
    return None
