"""Where everything in a diagram goes, and whether its arrows carry rates or numbers."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import sympy as sp

from epicore.files.papers.paper import Paper
from epicore.model.model import Model
from epicore.model.numeric import Array
from epicore.presentation.diagram.arrows import Arrow, place_arrows
from epicore.presentation.diagram.geometry import as_rectangles, enclosing, rectangle
from epicore.presentation.diagram.grid import Cell, cells
from epicore.presentation.diagram.lettering import Lettering, lettering, name_text, rate_text
from epicore.presentation.diagram.routes import STUB

WIDTH, HEIGHT = 468.0, 620.0  # 6.5 inches, by what fits on a page above a caption
# Shrunk to 328 pixels, type of 17 points is 12 pixels high.
_RATE_TYPE, _NUMBER_TYPE, _NAME_TYPE = 17.0, 15.0, 24.0
_MOST_RATES, _MOST_TERMS, _WIDEST_RATE = 30, 40, 125.0
_SMALLEST_SCALE = 0.85
_WIDEST_GAP = 130.0


@dataclass(frozen=True)
class Plan:
    boxes: dict[str, Array]
    names: dict[str, Lettering]
    arrows: list[Arrow]  # in the order of the flows
    labels: Sequence[Lettering]
    numbered: bool  # the arrows carry each flow's number, counted from 1, since the rates would not fit

    @property
    def extent(self) -> Array:
        lines = [as_rectangles(arrow.line) for arrow in self.arrows]
        drawn = np.vstack([*self.boxes.values(), *lines, *(arrow.label for arrow in self.arrows)])
        return enclosing(drawn) + np.array([-3, -3, 3, 3])

    @property
    def scale(self) -> float:
        left, bottom, right, top = self.extent
        return min(1.0, WIDTH / (right - left), HEIGHT / (top - bottom))

    @property
    def overlaps(self) -> int:
        return sum(not arrow.is_clear for arrow in self.arrows)


def plan_diagram(paper: Paper, model: Model) -> Plan:
    grid = cells(paper, model)
    return _with_rates(paper, grid) or _with_numbers(paper, grid)


def _with_rates(paper: Paper, grid: dict[str, Cell]) -> Plan | None:
    if len(paper.flows) > _MOST_RATES or any(
        sum(1 for _ in sp.preorder_traversal(flow.rate)) > _MOST_TERMS for flow in paper.flows
    ):
        return None
    labels = [lettering(rate_text(paper, flow), _RATE_TYPE) for flow in paper.flows]
    if max(label.size[0] for label in labels) > _WIDEST_RATE:
        return None
    # A death from the middle of a column has only the gap below it for its label.
    stacked = max(Counter(column for column, _ in grid.values()).values()) > 2
    for row_gap in (74, 100) if stacked else (56, 76, 100):
        plan = _arranged(paper, grid, labels, row_gap, numbered=False)
        if not plan.overlaps and plan.scale >= _SMALLEST_SCALE:
            return plan
    return None


def _with_numbers(paper: Paper, grid: dict[str, Cell]) -> Plan:
    labels = [lettering(str(number), _NUMBER_TYPE) for number in range(1, len(paper.flows) + 1)]
    is_tall = max(row for _, row in grid.values()) > 6
    return _arranged(paper, grid, labels, 34 if is_tall else 56, numbered=True)


def _arranged(
    paper: Paper, grid: dict[str, Cell], labels: Sequence[Lettering], row_gap: float, numbered: bool
) -> Plan:
    is_tall = max(row for _, row in grid.values()) > 6
    names = {name: lettering(name_text(name), _NAME_TYPE * (0.8 if is_tall else 1)) for name in grid}
    size = np.array([max(44, *(name.size[0] + 18 for name in names.values())), 29 if is_tall else 40])
    height = (size[1] + row_gap) * (1 + max(row for _, row in grid.values()))
    # A tall diagram is shrunk to fit the page, so it is laid out that much wider.
    width = WIDTH * max(1, height / HEIGHT)
    lefts = _lefts(paper, grid, labels, size[0], width, _WIDEST_GAP * width / WIDTH)
    boxes = {
        name: rectangle(np.array([lefts[column], -row * (size[1] + row_gap)]), size)
        for name, (column, row) in grid.items()
    }
    arrows = place_arrows(paper.flows, boxes, [label.size for label in labels])
    return Plan(boxes, names, arrows, labels, numbered)


def _lefts(
    paper: Paper, grid: dict[str, Cell], labels: Sequence[Lettering], box: float, width: float, widest: float
) -> Array:
    """Each gap between columns holds its widest label. What is left of the width is shared out."""
    needed = np.full(max(column for column, _ in grid.values()), 40.0)
    for flow, label in zip(paper.flows, labels, strict=True):
        if flow.source and flow.target:
            first, last = sorted((grid[flow.source][0], grid[flow.target][0]))
            if last == first + 1:
                needed[first] = max(needed[first], label.size[0] + 16)
    margin = STUB + 26 if any(not flow.source for flow in paper.flows) else 20
    spare = width - margin - box * (len(needed) + 1) - needed.sum()
    share = np.clip(spare / max(len(needed), 1), 0, (widest - needed).clip(0))
    return np.concatenate([[0], np.cumsum(box + needed + share)]).round()
