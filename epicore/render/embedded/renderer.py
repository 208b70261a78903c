"""Executes the chapters once, then has pandoc write their HTML and Typst set their PDF."""

import json
import os
import re
import subprocess
from concurrent.futures import ThreadPoolExecutor
from importlib.metadata import distribution
from pathlib import Path

import lxml.html
import typst

from epicore.render.book import HANDOUT, Book, Page, page_path
from epicore.render.embedded.cells import execute
from epicore.render.errors import BuildError
from epicore.render.references import refuse_unresolved
from epicore.render.shell.fonts import TEXT_FONTS

FILTERS = Path(__file__).parent
# pypandoc itself would take the newest pandoc on the machine, whose output the theme may not fit.
PANDOC = distribution("pypandoc-binary").locate_file("pypandoc/files/pandoc" + ".exe" * (os.name == "nt"))
# Pandoc reads the book as one document, to number and cite across chapters; this marks where each starts.
CHAPTER_MARK = "<!-- chapter: {} -->"


def render(book: Book, out: Path) -> tuple[list[Page], str]:
    """Write the PDFs to `out`; return the pages and the name of what made them."""
    markdown = _executed(book, book.folder, book.chapters)
    with ThreadPoolExecutor() as pool:
        html = pool.submit(run_pandoc, book, markdown, "--to=html", "--mathml")
        report = pool.submit(_write_pdf, book, book.folder, markdown, out / "report.pdf")
        if book.has_handout:
            folder = (book.folder / HANDOUT).parent
            _write_pdf(book, folder, _executed(book, folder, [HANDOUT]), out / "handout.pdf")
        bodies = re.split(CHAPTER_MARK.format(r"\S+"), html.result())[1:]
        report.result()
    pages = [
        Page(page_path(chapter), lxml.html.fragment_fromstring(body, create_parent="main"))
        for chapter, body in zip(book.chapters, bodies, strict=True)
    ]
    return pages, "epicore"


def _executed(book: Book, project: Path, sources: list[str]) -> str:
    os.environ.update(QUARTO_PROFILE=book.language, QUARTO_PROJECT_DIR=str(project))
    os.chdir(project)
    marks = (f"```{{=html}}\n{CHAPTER_MARK.format(source.replace(' ', '%20'))}\n```" for source in sources)
    texts = (execute(source, book.read(source)) for source in sources)
    return "".join(f"{mark}\n\n{text}\n\n" for mark, text in zip(marks, texts, strict=True))


def run_pandoc(book: Book, markdown: str, *options: str, is_book: bool = True) -> str:
    """Only the book itself has its title and links to its citations; a handout or a fragment has neither."""
    settings = book.settings
    metadata = {"lang": book.language, "csl": (book.folder / settings["csl"]).as_posix()}
    if is_book:
        metadata |= {key: value for key, value in settings["book"].items() if isinstance(value, str)}
    command = [
        str(PANDOC),
        "--from=markdown-implicit_header_references",
        "--wrap=none",
        "--syntax-highlighting=none",
        "--fail-if-warnings",
        *(f"--lua-filter={book.folder / entry['path']}" for entry in settings["filters"]),
        f"--lua-filter={FILTERS / 'formats.lua'}",
        f"--lua-filter={FILTERS / 'crossref.lua'}",
        "--citeproc",
        *options,
    ]
    if "bibliography" in settings:
        command.append(f"--bibliography={book.folder / settings['bibliography']}")
    if is_book:
        command.append("--metadata=link-citations")
    document = f"---\n{json.dumps(metadata, ensure_ascii=False)}\n---\n\n{markdown}"
    finished = subprocess.run(command, input=document, capture_output=True, encoding="utf-8", check=False)
    refuse_unresolved(book, finished.stderr)
    if finished.returncode:
        raise BuildError(f"pandoc failed in '{book.language}':\n{finished.stderr.strip()}")
    return finished.stdout


def _write_pdf(book: Book, project: Path, markdown: str, pdf: Path) -> None:
    headers = book.settings["format"]["typst"]["include-in-header"]
    layout = [f"--template={book.folder / 'theme' / pdf.stem}.typ"]
    for header in [headers] if isinstance(headers, str) else headers:
        layout.append(f"--include-in-header={book.folder / header}")
    source = project / f"{pdf.stem}.typ"
    code = run_pandoc(book, markdown, "--to=typst-citations", *layout, is_book=project == book.folder)
    source.write_text(code, encoding="utf-8")
    date = os.environ.get("SOURCE_DATE_EPOCH")
    try:
        typst.compile(
            source,
            output=pdf,
            root=project,
            font_paths=[TEXT_FONTS],
            ignore_system_fonts=True,
            timestamp=int(date) if date else None,
        )
    except typst.TypstError as error:
        raise BuildError(f"Typst failed on {book.language}/{pdf.name}:\n{error.diagnostic}") from None
