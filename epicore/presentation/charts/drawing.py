"""A drawn chart, on its way to becoming a figure on a page."""

from collections.abc import Sequence
from dataclasses import dataclass

from epicore.presentation.charts.chart import PAGE, PHONE, Chart
from epicore.presentation.exhibit import Cell, Exhibit, figure
from epicore.presentation.language import Language
from epicore.presentation.phrase import Phrase


@dataclass(frozen=True)
class Drawing:
    chart: Chart
    alt: Phrase
    rows: Sequence[Sequence[Cell]]  # what it plots, under a header

    def exhibit(self, label: str, caption: Phrase, say: Language) -> Exhibit:
        wide, narrow = map(self.chart.svg, (PAGE, PHONE))
        return figure(label, caption, self.alt, wide, self.rows, say, narrow)
