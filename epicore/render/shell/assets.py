"""The files that both languages share."""

import shutil
from pathlib import Path

from epicore.render.shell.fonts import write_web_fonts

SERVED = (".css", ".js", ".svg")


def write_assets(theme: Path, folder: Path) -> None:
    folder.mkdir()
    for path in theme.iterdir():
        if path.suffix in SERVED:
            shutil.copyfile(path, folder / path.name)
    write_web_fonts(folder / "fonts")
    # Without this, GitHub Pages runs a published branch through Jekyll.
    (folder.parent / ".nojekyll").touch()
