from itertools import combinations

import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg

from epicore.claims.study import load_study
from epicore.presentation.charts.canvas import chart_style
from epicore.presentation.charts.runs import draw_runs
from epicore.presentation.language import Language
from epicore.presentation.phrase import Phrase
from epicore.results.curves import plot

LONG = "People who have never been exposed to the virus nor received any dose of any vaccine "
MODEL = f"""\
compartments: {{S: {LONG}, I: {LONG * 5}, R: Recovered}}
infected: [I]
parameters: {{beta: 0.3}}
initial: {{S: 990, I: 10, R: 0}}
flows: [{{from: S, to: I, rate: beta*S*I/1000}}, {{from: I, to: R, rate: I/10}}]
scenarios: {{other: {{label: {LONG}, parameters: {{beta: 0.2}}}}}}
"""
TWELVE_RUNS = f"{{show: [I], vary: {{beta: {[step / 20 for step in range(1, 13)]}}}}}"


@pytest.fixture
def drawn(paper_file):
    @chart_style()
    def draw(figure):
        study, say = load_study(paper_file(f"{MODEL}figures: {{one: {figure}}}")), Language("en")
        listed = study.paper.figures["one"]
        drawing = draw_runs(study.paper, listed, plot(study, listed), say)
        drawing.exhibit("one", Phrase(), say)
        FigureCanvasAgg(drawing.canvas).draw()
        return drawing.canvas

    return draw


@pytest.mark.parametrize("figure", ["{}", "{panels: true}", "{scenario: [main, other]}", TWELVE_RUNS])
def test_long_labels_stay_on_the_canvas_and_clear_of_each_other(drawn, figure):
    canvas = drawn(figure)
    legends = [*canvas.legends, *filter(None, (axes.get_legend() for axes in canvas.axes))]
    titles = [axes._left_title for axes in canvas.axes if axes.get_title("left")]
    boxes = [one.get_window_extent() for one in (*legends, *titles)]
    assert boxes
    assert all(canvas.bbox.contains(*corner) for box in boxes for corner in box.corners())
    assert not any(one.overlaps(other) for one, other in combinations(boxes, 2))


def test_a_shortened_title_keeps_its_symbol(drawn):
    assert drawn("{show: [I]}").axes[0].get_title("left").endswith("… (I)")


def test_more_runs_than_patterns_of_dashes_differ_in_colour(drawn):
    assert len({line.get_color() for line in drawn(TWELVE_RUNS).axes[0].lines}) == 12
