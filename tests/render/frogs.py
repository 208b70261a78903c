"""A small book about frogs, built with the project's own settings and theme."""

import shutil
from pathlib import Path

from epicore.render.book import read_settings, write_settings
from epicore.render.scaffold import bundled_project, write_book_config

TITLES = {"id": "Buku katak", "en": "The frog book"}
CHAPTERS = ["index.qmd", "chapters/summary.qmd", "chapters/references.qmd"]


def lay_out_book(folder):
    """The ponds chapter is left out of the list, for the build to find."""
    shutil.copytree(Path(__file__).parent / "book", folder)
    write_book_config(folder, TITLES)
    settings = read_settings(folder / "_quarto.yml")
    settings["book"]["chapters"] = CHAPTERS
    write_settings(folder / "_quarto.yml", settings | {"new-chapters-before": "chapters/summary.qmd"})
    for path in bundled_project().glob("handout/_quarto*.yml"):
        shutil.copy(path, folder / "handout")
    return folder
