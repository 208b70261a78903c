"""A small book about frogs, built with the project's own settings and theme."""

import shutil
from pathlib import Path

import pytest

from epicore.render.book import read_settings, write_settings
from epicore.render.build import build_site
from epicore.render.scaffold import bundled_project, write_book_config

TITLES = {"id": "Buku katak", "en": "The frog book"}
CHAPTERS = ["index.qmd", "chapters/summary.qmd", "chapters/references.qmd"]
NEEDS_QUARTO = pytest.mark.skipif(not shutil.which("quarto"), reason="quarto is not on the PATH")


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


@pytest.fixture(params=["embedded", pytest.param("quarto", marks=NEEDS_QUARTO)], scope="session")
def renderer(request):
    return request.param


@pytest.fixture(scope="session")
def frog_site(tmp_path_factory):
    """Gives the site by a renderer's name, and builds it only once."""
    folder = tmp_path_factory.mktemp("frogs")
    project = lay_out_book(folder / "book")

    def built_by(renderer):
        if not (folder / renderer).exists():
            with pytest.MonkeyPatch.context() as patch:
                patch.setenv("SOURCE_DATE_EPOCH", "1700000000")
                build_site(project, folder / renderer, renderer=renderer)
        return folder / renderer

    return built_by


@pytest.fixture
def frog_book(tmp_path):
    return lay_out_book(tmp_path / "book")


@pytest.fixture
def one_page(tmp_path):
    """Makes a project of one page, from the text under its title."""

    def project(text, titles=TITLES):
        folder = tmp_path / "page"
        write_book_config(folder, titles)
        (folder / "index.qmd").write_text(f"# [Judul]{{.id}}[Title]{{.en}} {{.unnumbered}}\n\n{text}\n")
        return folder

    return project
