"""The parts of a page that respond to the reader. docs/explorer.md describes them."""

from epicore.presentation.widgets.claim_filter import claim_filter_html
from epicore.presentation.widgets.explorer import explorer_html

__all__ = ["claim_filter_html", "explorer_html"]
