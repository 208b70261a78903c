"""Indexes one language's pages with Pagefind, which searches in the browser and stems both languages."""

import subprocess
from pathlib import Path

import pagefind_bin

from epicore.render.errors import BuildError

NOT_INDEXED = "annotation, .toc-inline, .downloads, .actions, .header-section-number, .equation-number"
NOTICE = "Search by Pagefind (https://pagefind.app), under the MIT licence.\n"


def write_search_index(site: Path) -> None:
    options = ["--site", str(site), "--output-subdir", "search", "--exclude-selectors", NOT_INDEXED]
    command = [str(pagefind_bin.get_executable()), *options, "--glob", "{index,chapters/*}.html"]
    finished = subprocess.run(command, capture_output=True, text=True, check=False)
    if finished.returncode:
        raise BuildError(f"the search index could not be built:\n{finished.stderr.strip()}")
    # The theme has its own search box, so Pagefind's ready-made ones would be dead weight.
    for unused in [*site.glob("search/pagefind-*ui.*"), *site.glob("search/pagefind-highlight.js")]:
        unused.unlink()
    (site / "search/NOTICE.txt").write_text(NOTICE)
