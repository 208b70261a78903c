"""What the project's sources say that its site should hold, and how to read a built page."""

from functools import cache
from pathlib import Path

import lxml.html
import yaml

from epicore.files.papers.paper_file import read_paper

ROOT = Path(__file__).parents[2]
LANGUAGES = ("id", "en")
OTHER = {"id": "en", "en": "id"}
PAPERS = sorted(path.stem for path in ROOT.glob("data/papers/*.yml"))


def _pages():
    listed = yaml.safe_load((ROOT / "_quarto.yml").read_text(encoding="utf-8"))["book"]["chapters"]
    found = [f"chapters/{path.name}" for path in ROOT.glob("chapters/[!_.]*.qmd")]
    return sorted({source.removesuffix(".qmd") + ".html" for source in listed + found})


PAGES = _pages()


@cache
def paper_named(name):
    return read_paper(ROOT / "data" / "papers" / f"{name}.yml")


@cache
def parsed(path):
    return lxml.html.parse(path).getroot()


def of_class(name):
    """An XPath condition."""
    return f"[contains(concat(' ', @class, ' '), ' {name} ')]"
