"""Writes pages inside the theme's frame."""

from functools import partial
from pathlib import Path

import jinja2

from epicore.languages import LANGUAGES
from epicore.render.book import Book, Page, read_settings
from epicore.render.shell.content import fit_to_screen, headings, inner_html
from epicore.render.shell.links import make_relative, relative


def write_pages(book: Book, pages: list[Page], generator: str, out: Path) -> None:
    words = theme_words(book)
    make_relative(pages)
    outlines = {page.path: headings(page.content) for page in pages}
    chapters = [{"path": path, "title": outline[0]} for path, outline in outlines.items()]
    template = _template(book, "page.html")
    for place, page in enumerate(pages):
        fit_to_screen(page.content, words[book.language])
        title = page.content.find(".//h1")
        title.drop_tree()
        html = template.render(
            book=book,
            path=page.path,
            url=partial(relative, page=page.path),
            title=outlines[page.path][0],
            sections=outlines[page.path][1:],
            content=inner_html(page.content),
            chapters=chapters,
            previous=chapters[place - 1] if place else None,
            following=chapters[place + 1] if place + 1 < len(chapters) else None,
            languages=LANGUAGES,
            words=words,
            generator=generator,
        )
        (out / page.path).parent.mkdir(exist_ok=True)
        (out / page.path).write_text(html, encoding="utf-8")


def write_landing_page(books: list[Book], site: Path) -> None:
    html = _template(books[0], "landing.html").render(books=books, words=theme_words(books[0]))
    (site / "index.html").write_text(html, encoding="utf-8")


def theme_words(book: Book) -> dict[str, dict[str, str]]:
    phrases = read_settings(book.folder / "theme/words.yml")
    return {language: {key: phrase[language] for key, phrase in phrases.items()} for language in LANGUAGES}


def _template(book: Book, name: str) -> jinja2.Template:
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(book.folder / "theme"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    ).get_template(name)
