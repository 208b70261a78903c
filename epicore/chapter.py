"""What a chapter of the book imports. docs/adding-a-paper.md lists the calls that later releases keep."""

from epicore.presentation.pages.book import BookPage
from epicore.presentation.pages.paper import PaperPage

__all__ = ["BookPage", "PaperPage"]
