import io
import re
from itertools import combinations
from pathlib import Path

import matplotlib as mpl
import numpy as np
import pytest
import yaml
from matplotlib.transforms import Bbox

from epicore.files.papers.paper_file import read_paper
from epicore.model.model import Model
from epicore.presentation.diagram import draw_diagram, plan_diagram
from epicore.presentation.diagram.lettering import lettering, rate_text
from epicore.presentation.diagram.plan import PAGE, PHONE

ROOT = Path(__file__).parents[2]
PAPERS = sorted(ROOT.glob("data/papers/*.yml"))
MODELS = sorted(ROOT.glob("tests/models/*.yml"))


def figure_of(paper, frame=PAGE):
    return draw_diagram(paper, plan_diagram(paper, Model(paper), frame))


def drawn(path, frame=PAGE):
    """The paper, and each part of its diagram by name."""
    paper = read_paper(path)
    return paper, {part.get_label(): part for part in figure_of(paper, frame).axes[0].patches}


def extent(part):
    return Bbox.from_extents(*part.get_path().vertices.min(axis=0), *part.get_path().vertices.max(axis=0))


def named(parts, *kinds):
    return {name: part for name, part in parts.items() if name.split("-")[0] in kinds}


def collisions(parts):
    areas = {name: extent(part) for name, part in named(parts, "box", "label").items()}
    found = [(one, other) for one, other in combinations(areas, 2) if areas[one].overlaps(areas[other])]
    for line, part in named(parts, "arrow", "head").items():
        path = part.get_path()
        found += [(line, name) for name, area in areas.items() if path.intersects_bbox(area, filled=False)]
    return found


def numbered(path):
    paper = read_paper(path)
    return plan_diagram(paper, Model(paper)).numbered


def model_text(flows, infected, parameters="k"):
    names = list(dict.fromkeys(name for flow in flows for name in flow[:2] if name))
    return yaml.safe_dump(
        {
            "compartments": names,
            "infected": infected,
            "parameters": dict.fromkeys(parameters.split(), 1),
            "initial": dict.fromkeys(names, 1),
            "flows": [
                {key: value for key, value in zip(("from", "to", "rate"), flow, strict=True) if value}
                for flow in flows
            ],
        },
        sort_keys=False,
    )


@pytest.mark.parametrize("path", PAPERS + MODELS, ids=lambda path: path.stem)
@pytest.mark.parametrize("frame", [PAGE, PHONE], ids=["page", "phone"])
def test_every_flow_has_an_arrow_between_its_boxes_and_nothing_overlaps(path, frame):
    paper, parts = drawn(path, frame)
    assert collisions(parts) == []
    for number, flow in enumerate(paper.flows, 1):
        tail, tip = (parts[f"{kind}-{number}"].get_path().vertices[0] for kind in ("arrow", "head"))
        for name, end in ((flow.source, tail), (flow.target, tip)):
            beside = [
                one for one in paper.compartments if extent(parts[f"box-{one}"]).padded(4).contains(*end)
            ]
            assert beside == ([name] if name else [])


@pytest.mark.parametrize("path", PAPERS, ids=lambda path: path.stem)
def test_the_five_papers_show_their_rates_and_no_arrows_cross(path):
    arrows = [part.get_path() for part in named(drawn(path)[1], "arrow").values()]
    assert not numbered(path)
    assert not any(one.intersects_path(other, filled=False) for one, other in combinations(arrows, 2))


@pytest.mark.parametrize("path", PAPERS, ids=lambda path: path.stem)
def test_on_a_phone_the_five_papers_keep_their_rates_at_the_size_of_a_caption(path):
    paper = read_paper(path)
    plan = plan_diagram(paper, Model(paper), PHONE)
    assert not plan.numbered
    assert 17 * plan.scale * PHONE.points / 0.75 > 15
    assert draw_diagram(paper, plan).get_figwidth() * 96 <= 328.01


def test_boxes_follow_the_course_of_infection_whatever_their_order_in_the_file(paper_file):
    flows = [("R", "S", "k*R"), ("I", "R", "k*I"), ("E", "I", "k*E"), ("S", "E", "k*S*I")]
    _, parts = drawn(paper_file(model_text(flows, ["I", "E"])))
    assert sorted("RSIE", key=lambda name: extent(parts[f"box-{name}"]).x0) == list("SEIR")
    assert collisions(parts) == []


def test_infected_boxes_and_new_infections_stand_out_without_colour(paper_file):
    _, parts = drawn(paper_file())
    assert list(named(parts, "inner")) == ["inner-box-I"]
    assert parts["arrow-1"].get_linewidth() > 2 * parts["arrow-2"].get_linewidth()


def test_parallel_and_opposite_flows_keep_apart(paper_file):
    flows = [("S", "I", "k*S*I"), ("S", "I", "k*S"), ("I", "S", "k*I")]
    _, parts = drawn(paper_file(model_text(flows, ["I"])))
    arrows = [part.get_path() for part in named(parts, "arrow").values()]
    assert not any(one.intersects_path(other, filled=False) for one, other in combinations(arrows, 2))
    assert collisions(parts) == []


def test_one_long_rate_puts_numbers_on_all_arrows(paper_file, sir_text):
    path = paper_file(sir_text.replace("gamma*I", "gamma*I*(1 + beta*cos(2*pi*t/365))/(1 + beta*I)"))
    _, parts = drawn(path)
    assert numbered(path)
    for number in "12":
        shape = parts[f"label-{number}"].get_path().vertices
        digit = lettering(number, 17).outline.vertices
        assert np.allclose(shape - shape[0], digit - digit[0])


def test_sixteen_ageing_groups_fit_one_page_without_overlaps(paper_file):
    flows = []
    for age in range(16):
        flows += [(f"{one}{age}", f"{after}{age}", "k") for one, after in ("SE", "EI", "IR")]
        flows += [(f"{one}{age}", None, "k") for one in "SEIR"]
        flows += [(f"{one}{age - 1}", f"{one}{age}", "k") for one in "SEIR" if age]
    _, parts = drawn(paper_file(model_text(flows, [f"{one}{age}" for one in "EI" for age in range(16)])))
    width, height = parts["box-S0"].figure.get_size_inches()
    assert len(named(parts, "label")) == len(flows)
    assert collisions(parts) == []
    assert width <= 6.5
    assert height < 6.5


def test_a_long_chain_of_stages_folds_and_stays_large(paper_file):
    stages = [f"I{stage}" for stage in range(20)]
    flows = [(one, after, "k") for one, after in zip(["S", *stages], [*stages, "R"], strict=True)]
    _, parts = drawn(paper_file(model_text(flows, stages)))
    left, right = parts["box-S"].axes.get_xlim()
    assert extent(parts["box-S"]).width > (right - left) / 14
    assert collisions(parts) == []


@pytest.mark.parametrize(
    ("rate", "written"),
    [
        ("I*S*beta1/N_h", "β_{1}SI/N_{h}"),
        ("S*(-k + 1)", "(1-k)S"),
        ("k*S/(N_h*(k + I))", "kS/(N_{h}(k+I))"),
        ("0.25*S^2 - S/14", "S^{2}/4-S/14"),
        ("0.3*S*exp(-k*t)", "0.3Sexp(-kt)"),
        ("sqrt(k)*min(S, I)^k", r"\sqrt{k}(min(I, S))^{k}"),
        ("3e-10*S", r"3{\times}10^{−10}S"),
        ("a_b_c*S", r"a_{b,c}S"),
    ],
)
def test_a_rate_is_written_as_by_hand(paper_file, rate, written):
    paper = read_paper(paper_file(model_text([("S", "I", rate)], ["I"], "k beta1 N_h a_b_c")))
    text = rate_text(paper, paper.flows[0])
    plain = re.sub(r"\\math(?:it|rm)\{([^}]*)\}|\{([-+])\}|\\,|\\hspace\{[^}]*\}", r"\1\2", text)
    assert plain == written
    assert lettering(text, 17).size.min() > 0


def test_the_drawing_is_the_same_under_any_font_settings(paper_file):
    paper = read_paper(paper_file())

    def svg(settings):
        lettering.cache_clear()
        with mpl.rc_context({"svg.hashsalt": "same", **settings}):
            figure_of(paper).savefig(out := io.StringIO(), format="svg", metadata={"Date": None})
        return out.getvalue()

    assert svg({}) == svg({"font.size": 30, "mathtext.fontset": "cm", "svg.fonttype": "none"})
