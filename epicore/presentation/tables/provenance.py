"""Where an edition came from."""

import os
import platform
import shutil
import subprocess
from collections.abc import Sequence
from datetime import UTC, datetime
from importlib.metadata import version
from pathlib import Path

from epicore.presentation.exhibit import Exhibit, stacked, table
from epicore.presentation.language import Language
from epicore.presentation.phrase import Phrase, literal
from epicore.results.record import Results

PACKAGES = (
    "epicore",
    "numpy",
    "scipy",
    "sympy",
    "llvmlite",
    "python-flint",
    "pandas",
    "matplotlib",
    "tabulate",
)


def commit(say: Language, length: int = 40) -> Phrase:
    source = Path(os.environ.get("EPICORE_SOURCE_DIR", "."))
    # An installed package may lie inside someone else's repository.
    head = _git(source, "rev-parse", "HEAD") if (source / ".git").exists() and shutil.which("git") else ""
    if not head:
        return say("book.no_commit", version=version("epicore"))
    is_changed = bool(_git(source, "status", "--porcelain"))
    return say("book.changed", commit=head[:length]) if is_changed else literal(head[:length])


def _git(folder: Path, *arguments: str) -> str:
    finished = subprocess.run(["git", *arguments], cwd=folder, capture_output=True, text=True, check=False)
    return "" if finished.returncode else finished.stdout.strip()


def edition_date(say: Language) -> Phrase:
    """The build sets the variable to the commit's time, so that building it again changes nothing."""
    stamp = os.environ.get("SOURCE_DATE_EPOCH")
    return say.day((datetime.fromtimestamp(int(stamp), UTC) if stamp else datetime.now(UTC)).date())


def report_address(say: Language) -> Phrase:
    """The workflow sets the variable to where it will publish."""
    site = os.environ.get("EPICORE_SITE_URL", "").rstrip("/")
    return literal(f"{site}/{say.code}/") if site else say("book.report_here")


def provenance(papers: Sequence[Results], say: Language) -> Exhibit:
    edition = [[say("book.commit"), commit(say)], [say("book.date"), edition_date(say)]]
    versions = [("Python", platform.python_version()), *((name, version(name)) for name in PACKAGES)]
    files = {
        (series.path.name, results.checksums[series.path.name]): say.text(series.credit)
        for results in papers
        for series in results.paper.series.values()
    }
    data = [[literal(name), credit, literal(checksum)] for (name, checksum), credit in files.items()]
    data_header = [say("book.file"), say("common.source"), say("book.checksum")]
    return stacked(
        [
            table("edition", say("book.build"), [say("book.item"), say("common.value")], edition, say),
            table("data-files", say("book.data"), data_header, data, say, "l", (33, 31, 36)),
            table(
                "versions",
                say("book.versions"),
                [say("book.package"), say("book.version")],
                [list(map(literal, row)) for row in versions],
                say,
            ),
        ]
    )
