"""The process that renders one language of the staged book in the current folder."""

import shutil
import sys
from pathlib import Path

from epicore.render import quarto
from epicore.render.book import Book, open_book
from epicore.render.embedded import renderer as embedded
from epicore.render.errors import BuildError
from epicore.render.shell.frame import write_pages
from epicore.render.shell.search import write_search_index


def render_language(book: Book, renderer: str, out: Path) -> None:
    out.mkdir()
    pages, generator = (quarto if renderer == "quarto" else embedded).render(book, out)
    generated = Path("generated", book.language)
    if (book.folder / generated).is_dir():
        shutil.copytree(book.folder / generated, out / generated)
    write_pages(book, pages, generator, out)
    write_search_index(out)


def main(renderer: str, language: str, out: str, failure: str) -> None:
    try:
        render_language(open_book(Path.cwd(), language), renderer, Path(out))
    except BuildError as error:
        Path(failure).write_text(str(error), encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
