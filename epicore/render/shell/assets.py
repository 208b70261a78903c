"""The files that both languages share."""

import shutil
from pathlib import Path

from epicore.render.shell.fonts import write_web_fonts
from epicore.render.shell.wrapping import STYLES

SERVED = (".css", ".js", ".svg")


def write_assets(theme: Path, folder: Path) -> None:
    folder.mkdir()
    for path in theme.iterdir():
        if path.suffix in SERVED:
            shutil.copyfile(path, folder / path.name)
    content = folder / "content.css"
    content.write_bytes(content.read_bytes() + b"\n" + STYLES.read_bytes())
    write_web_fonts(folder / "fonts")
    # Without this, GitHub Pages runs a published branch through Jekyll.
    (folder.parent / ".nojekyll").touch()
