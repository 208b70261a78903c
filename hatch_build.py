"""Puts the book into the wheel as `epicore/_project/`, so that `epicore site` works outside a checkout."""

from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

BOOK_FILES = ("_quarto*.yml", "*.qmd", "*.bib", "chapters/*.qmd", "handout/*.*", "theme/**/*", "data/**/*")


class BookHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        # An editable install reads the checkout itself; a copy would only go stale.
        if version == "editable":
            return
        root = Path(self.root)
        for path in (path for pattern in BOOK_FILES for path in root.glob(pattern)):
            if path.is_file() and not path.name.startswith("."):
                name = path.relative_to(root).as_posix()
                build_data["force_include"][str(path)] = f"epicore/_project/{name}"
