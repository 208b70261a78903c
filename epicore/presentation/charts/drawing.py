"""A drawn chart, on its way to becoming a figure on a page."""

from collections.abc import Sequence
from dataclasses import dataclass

from matplotlib.figure import Figure

from epicore.presentation.charts.canvas import as_svg
from epicore.presentation.charts.wrapping import wrap_titles
from epicore.presentation.exhibit import Cell, Exhibit, figure
from epicore.presentation.language import Language
from epicore.presentation.phrase import Phrase


@dataclass(frozen=True)
class Drawing:
    canvas: Figure
    alt: Phrase
    rows: Sequence[Sequence[Cell]]  # what it plots, under a header

    def exhibit(self, label: str, caption: Phrase, say: Language) -> Exhibit:
        wrap_titles(self.canvas)
        return figure(label, caption, self.alt, as_svg(self.canvas), self.rows, say)
