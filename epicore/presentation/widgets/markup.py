"""Fills a widget's template, so that a user's words stay text in HTML and in the Markdown around it."""

from functools import cache
from typing import Any

import yaml
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from jinja2.utils import htmlsafe_json_dumps
from markupsafe import Markup

from epicore.presentation.widgets.assets import HERE

_TEMPLATES = Environment(
    loader=FileSystemLoader(HERE / "templates"), autoescape=True, undefined=StrictUndefined
)


@cache
def words(widget: str, language: str) -> dict[str, str]:
    entries = yaml.safe_load((HERE / "words.yml").read_text(encoding="utf-8"))[widget]
    return {key: entry[language] for key, entry in entries.items()}


def fragment(widget: str, language: str, **context: Any) -> str:
    """One line without a backtick, which therefore cannot end the raw block that holds it."""
    template = _TEMPLATES.get_template(f"{widget}.html")
    html = template.render(say=words(widget, language), language=language, **context)
    return " ".join(html.split()).replace("`", "&#96;")


def embedded_json(data: object) -> Markup:
    # Inside a script element, an entity would not be decoded.
    text = htmlsafe_json_dumps(data, separators=(",", ":"), allow_nan=False)
    return Markup(str(text).replace("`", "\\u0060"))
