"""The files that both languages share."""

import shutil
from pathlib import Path

from epicore.render.shell.fonts import write_web_fonts

THEME_FILES = ("content.css", "frame.css", "frame.js", "search.js", "icon.svg")


def write_assets(theme: Path, folder: Path) -> None:
    folder.mkdir()
    for name in THEME_FILES:
        shutil.copyfile(theme / name, folder / name)
    write_web_fonts(folder / "fonts")
    # Without this, GitHub Pages runs a published branch through Jekyll.
    (folder.parent / ".nojekyll").touch()
