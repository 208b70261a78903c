"""Choosing a route and a label's place for every flow, so that they keep out of each other's way."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice, tee

import numpy as np

from epicore.files.paper import Flow
from epicore.model.numeric import Array
from epicore.presentation.diagram.geometry import as_rectangles, enclosing, gaps, middle
from epicore.presentation.diagram.routes import LABEL_GAP, Route, label_places, links, stubs

_OVERLAP = 1000.0
_TOUCHING = 3.0  # from a label, this leaves room for the width of a line
_ALONGSIDE = 7.0
_AMBIGUOUS = 13.0  # a label this near to another arrow or label could be taken for part of it
_ROUNDS = 4
# Each pair of arrows is compared, so a very large model gets fewer tries.
_MANY_FLOWS, _FEW_ROUTES = 250, 5


@dataclass(frozen=True)
class Arrow:
    line: Array
    label: Array
    cost: float

    @property
    def is_clear(self) -> bool:
        return self.cost < _OVERLAP


def place_arrows(
    flows: Sequence[Flow], boxes: Mapping[str, Array], label_sizes: Sequence[Array]
) -> list[Arrow]:
    """Short arrows choose first. Then each in turn chooses again, given all the others."""
    page = _Page(np.array(list(boxes.values())), len(flows))
    pairs = Counter(frozenset((flow.source, flow.target)) for flow in flows)
    routes = [_routes(flow, boxes, pairs[frozenset((flow.source, flow.target))] > 1) for flow in flows]
    order = sorted(range(len(flows)), key=lambda index: _length(flows[index], boxes))
    is_large = len(flows) > _MANY_FLOWS
    for _ in range(1 if is_large else _ROUNDS):
        moved = False
        for index in order:
            routes[index], candidates = tee(routes[index])
            moved |= page.choose(index, candidates, label_sizes[index], _FEW_ROUTES if is_large else None)
        if not moved:
            break
    return [page.arrows[index] for index in range(len(flows))]


def _routes(flow: Flow, boxes: Mapping[str, Array], shared: bool) -> Iterator[Route]:
    if flow.source and flow.target:
        return links(boxes[flow.source], boxes[flow.target], shared)
    box = boxes[flow.source or flow.target or ""]
    column = [other[1] for other in boxes.values() if other[0] == box[0]]
    return stubs(box, entering=not flow.source, upper=min(column) < box[1] == max(column))


def _length(flow: Flow, boxes: Mapping[str, Array]) -> float:
    """A birth or a death ranks after arrows between neighbours, and before those that must go round."""
    if not flow.source or not flow.target:
        return 1.5
    columns = sorted({box[0] for box in boxes.values()})
    source, target = boxes[flow.source], boxes[flow.target]
    rise = abs(middle(source) - middle(target))[1]
    return abs(columns.index(source[0]) - columns.index(target[0])) + rise / 1e4


class _Page:
    def __init__(self, boxes: Array, count: int) -> None:
        self.boxes = boxes
        self.arrows: dict[int, Arrow] = {}
        self.extents = np.full((count, 4), np.inf)

    def choose(self, index: int, routes: Iterator[Route], label_size: Array, tries: int | None) -> bool:
        """Puts the arrow on its best route, and says whether it moved."""
        before = self.arrows.get(index)
        self.extents[index] = np.inf
        best = self.tried(next(routes), label_size)
        for route in islice(routes, tries):
            if route.cost >= best.cost:
                break
            best = min(best, self.tried(route, label_size), key=lambda arrow: arrow.cost)
        self.arrows[index] = best
        self.extents[index] = enclosing(np.vstack([as_rectangles(best.line), best.label]))
        return before is None or not np.array_equal(before.label, best.label)

    def tried(self, route: Route, label_size: Array) -> Arrow:
        own = as_rectangles(route.line)
        places, costs = label_places(route, label_size)
        reach = enclosing(np.vstack([own, places]))[None]
        near = [self.arrows[int(index)] for index in np.flatnonzero(gaps(reach, self.extents) < _AMBIGUOUS)]
        labels = np.array([arrow.label for arrow in near]).reshape(-1, 4)
        lines = as_rectangles(np.concatenate([np.empty((0, 2)), *(arrow.line for arrow in near)]))
        boxes, lines = (rows[gaps(reach, rows)[0] < _AMBIGUOUS] for rows in (self.boxes, lines))

        to_boxes = gaps(boxes, own)
        passing = to_boxes[to_boxes[:, [0, -1]].min(axis=1) > LABEL_GAP]
        cost = route.cost + 3 * _OVERLAP * np.sum(to_boxes.min(axis=1) < 1e-6)
        cost += (
            10 * _crowding(passing, _ALONGSIDE + 2, 0).sum() + _crowding(gaps(labels, own), _AMBIGUOUS).sum()
        )
        alongside = gaps(own, lines).min(axis=1, initial=np.inf) < _ALONGSIDE
        cost += min(4 * alongside.sum() + 6 * alongside[-5:].sum(), _OVERLAP / 2)  # heads must stay distinct

        costs = costs + _crowding(gaps(places, np.vstack([labels, lines])), _AMBIGUOUS)
        costs += _crowding(gaps(places, boxes), 6) + _crowding(gaps(places, own), LABEL_GAP - 0.5)
        best = int(np.argmin(costs.round(6)))
        return Arrow(route.line, places[best], round(float(cost + costs[best]), 6))


def _crowding(distances: Array, wanted: float, touching: float = _TOUCHING) -> Array:
    """For each row, the cost of its least distance."""
    least = distances.min(axis=1, initial=np.inf)
    return (wanted - least).clip(0) + _OVERLAP * (least < touching)
