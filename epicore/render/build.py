"""Builds a project's site and PDFs in every language."""

import os
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from epicore.languages import LANGUAGES
from epicore.render.book import Book
from epicore.render.choice import choose_renderer
from epicore.render.embedded.syntax import refuse_unsupported
from epicore.render.errors import BuildError
from epicore.render.output import replacing
from epicore.render.shell.assets import write_assets
from epicore.render.shell.frame import write_landing_page
from epicore.render.shell.links import refuse_broken_links
from epicore.render.staging import stage


def build_site(project: Path, out: Path, *, renderer: str | None = None, one_process: bool = False) -> None:
    """Write `out/index.html` and a folder for each language. A failed build leaves `out` as it was.

    `one_process` saves importing everything twice, where no cell remembers its language between chapters.
    """
    project, renderer = project.resolve(), choose_renderer(renderer).name
    with replacing(out.resolve()) as site, tempfile.TemporaryDirectory(prefix="epicore-") as scratch:
        books = [stage(project, Path(scratch).resolve() / f"book-{name}", name) for name in LANGUAGES]
        if renderer == "embedded":
            for book in books:
                for source in book.sources:
                    refuse_unsupported(source, book.read(source))
        environment = os.environ | {"EPICORE_SOURCE_DIR": str(project)} | _fixed_date(project)
        with ThreadPoolExecutor() as pool:
            batches = [books] if one_process and renderer == "embedded" else [[book] for book in books]
            jobs = [pool.submit(_render, batch, renderer, site, environment) for batch in batches]
            write_assets(books[0].folder / "theme", site / "assets")
            write_landing_page(books, site)
            for job in jobs:
                job.result()
        refuse_broken_links(site)


def _render(books: list[Book], renderer: str, site: Path, environment: dict[str, str]) -> None:
    """Cells read their language from the environment and the current folder, so they run in a worker."""
    failure = books[0].folder / ".failure"
    places = [part for book in books for part in (book.language, str(book.folder))]
    finished = subprocess.run(
        [sys.executable, "-m", "epicore.render.worker", renderer, str(site), str(failure), *places],
        cwd=books[0].folder,
        env=environment | {"PYTHONUTF8": "1"},
        check=False,
    )
    if failure.exists():
        raise BuildError(failure.read_text(encoding="utf-8"))
    if finished.returncode:
        languages = " and ".join(f"'{book.language}'" for book in books)
        raise BuildError(f"rendering {languages} stopped with status {finished.returncode}")


def _fixed_date(project: Path) -> dict[str, str]:
    """Dates the PDFs by the commit, so that two builds of it give the same bytes."""
    if "SOURCE_DATE_EPOCH" in os.environ or not (project / ".git").exists() or not shutil.which("git"):
        return {}
    log = subprocess.run(["git", "log", "-1", "--format=%ct"], cwd=project, capture_output=True, check=False)
    return {"SOURCE_DATE_EPOCH": log.stdout.decode().strip()} if log.returncode == 0 else {}
