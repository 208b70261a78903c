"""Compartments over time, alone or against reported counts."""

from datetime import timedelta
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Canvas
from matplotlib.lines import Line2D

from epicore.files.papers.paper import Figure, Paper
from epicore.presentation.charts.canvas import add_legend, dashed, line_style, number_ticks, panels
from epicore.presentation.charts.drawing import Drawing
from epicore.presentation.charts.time_axis import set_time_axis
from epicore.presentation.exhibit import Cell
from epicore.presentation.language import Language
from epicore.presentation.maths import name_phrase, plain_name
from epicore.presentation.names import labelled, outcome_name, scenario_name
from epicore.presentation.palette import DASHES, INK, VERMILION, compartment_styles
from epicore.presentation.phrase import Phrase, joined
from epicore.results.curves import Curve, Plot

_MOST_PANELS = 10
_MOST_NAMED_IN_PANEL = 4


def draw_runs(paper: Paper, figure: Figure, plot: Plot, say: Language) -> Drawing:
    runs = [curve for curve in plot.curves if curve.role == "model"]
    variants = list(dict.fromkeys(_variant(paper, figure, curve, say).plain for curve in runs))
    places = [variants.index(_variant(paper, figure, curve, say).plain) for curve in runs]
    if figure.series:
        canvas = _against_data(paper, figure, plot, variants, say)
    else:
        canvas = _compartments(paper, figure, list(zip(runs, places, strict=True)), variants, say)
    return Drawing(canvas, _alt(paper, figure, plot, say), _rows(paper, figure, plot, say))


def _variant(paper: Paper, figure: Figure, curve: Curve, say: Language) -> Phrase:
    parts = [scenario_name(paper, curve.scenario, say)] if len(figure.scenarios) > 1 else []
    if curve.value is not None:
        varied = name_phrase(figure.sweeps[0].parameter) + " = " + say.number(curve.value, 3)
        parts.append(varied if curve.r0 is None else varied + "; R₀ = " + say.number(curve.r0, 3))
    return joined(parts, ": ")


def _variant_look(place: int, count: int, colour: str) -> dict[str, Any]:
    """Where there are more runs than patterns of dashes, they also go from dark to light."""
    shade = colormaps["viridis"](0.85 * place / (count - 1)) if count > len(DASHES) else colour
    return {"color": shade, "ls": line_style(place)}


def _compartments(
    paper: Paper, figure: Figure, runs: list[tuple[Curve, int]], variants: list[str], say: Language
) -> Canvas:
    styles = compartment_styles(paper)
    names = list(dict.fromkeys(curve.compartment or "" for curve, _ in runs))
    apart = len(names) > 1 and (figure.panels or len(variants) > 1 or len(names) > _MOST_PANELS)
    # Too many for a panel each: one for each kind of compartment.
    keys = {n: n if len(names) <= _MOST_PANELS else paper.compartments[n].kind for n in names}
    groups = list(dict.fromkeys(keys.values())) if apart else [""]
    canvas, grid = panels(len(groups))
    for curve, place in runs:
        name = curve.compartment or ""
        look = _variant_look(place, len(variants), styles[name].colour)
        if len(variants) == 1 and not (apart and keys[name] == name):
            look["ls"] = dashed(styles[name].dashes)
        axes = grid[groups.index(keys[name]) if apart else 0]
        axes.plot(curve.x, curve.y, label=labelled(paper, name, say).plain, **look)
    for place, (axes, group) in enumerate(zip(grid, groups, strict=True)):
        _finish(axes, figure.log, say)
        set_time_axis(axes, paper, None, say, labelled=place >= len(grid) - 2)
        if apart or len(names) == 1:
            members = [name for name in names if not apart or keys[name] == group]
            whole = f"{plain_name(members[0])} … {plain_name(members[-1])}"
            axes.set_title(whole if members[1:] else labelled(paper, members[0], say).plain)
            if len(variants) == 1 and 1 < len(members) <= _MOST_NAMED_IN_PANEL:
                axes.legend(axes.lines, map(plain_name, members), fontsize=9, labelspacing=0.1)
    if len(variants) > 1:
        looks = [_variant_look(place, len(variants), INK) for place in range(len(variants))]
        add_legend(canvas, [Line2D([], [], label=v, **look) for v, look in zip(variants, looks, strict=True)])
    elif not apart and len(names) > 1:
        add_legend(canvas, grid[0].lines)
    return canvas


def _against_data(paper: Paper, figure: Figure, plot: Plot, variants: list[str], say: Language) -> Canvas:
    series = paper.series[figure.series or ""]
    canvas, (axes,) = panels()
    *runs, reported = plot.curves
    for place, (curve, variant) in enumerate(zip(runs, variants, strict=False)):
        label = joined([say("charts.model"), variant], ": ").plain
        axes.plot(curve.x, curve.y, label=label, **_variant_look(place, len(variants), VERMILION))
    draw_reported(axes, reported.x, reported.y, say)
    axes.set_title(say.text(series.label, series.column).plain)
    _finish(axes, figure.log, say)
    set_time_axis(axes, paper, plot.origin, say)
    add_legend(canvas, axes.lines)
    return canvas


def draw_outcome(paper: Paper, curve: Curve, say: Language) -> Drawing:
    name, style = outcome_name(paper, say), compartment_styles(paper).get(str(paper.focus.outcome))
    canvas, (axes,) = panels(height=2.2)
    axes.plot(curve.x, curve.y, color=style.colour if style else VERMILION)
    axes.set_title(name.plain)
    _finish(axes, False, say)
    set_time_axis(axes, paper, None, say)
    alt = joined([say("charts.alt_runs"), _course(name, curve, say)])
    return Drawing(canvas, alt, [["t", name], *np.column_stack([curve.x, curve.y]).tolist()])


def draw_reported(axes: Axes, times: np.ndarray, values: np.ndarray, say: Language) -> None:
    axes.plot(times, values, "o", color=INK, markersize=2.2, label=say("charts.reported").plain)


def _finish(axes: Axes, log: bool, say: Language) -> None:
    if log:
        axes.set_yscale("log")
    else:
        axes.set_ylim(bottom=min(0, axes.dataLim.y0))
    number_ticks(axes.yaxis, say, 4)


def _subject(paper: Paper, curve: Curve, say: Language) -> Phrase:
    if curve.compartment:
        return labelled(paper, curve.compartment, say)
    return say("charts.reported" if curve.role == "data" else "charts.model")


def _alt(paper: Paper, figure: Figure, plot: Plot, say: Language) -> Phrase:
    """The first run in numbers: all of them are in the download."""
    first: dict[Phrase, Curve] = {}
    for curve in plot.curves:
        first.setdefault(_subject(paper, curve, say), curve)
    courses = [_course(name, curve, say) for name, curve in list(first.items())[:_MOST_PANELS]]
    variant = _variant(paper, figure, plot.curves[0], say)
    return joined([say("charts.alt_runs"), variant and variant + ".", *courses])


def _course(name: Phrase, curve: Curve, say: Language) -> Phrase:
    start, peak, end = (say.number(value, 3) for value in (curve.y[0], np.nanmax(curve.y), curve.y[-1]))
    return say("charts.alt_course", name=name, start=start, peak=peak, end=end)


def _rows(paper: Paper, figure: Figure, plot: Plot, say: Language) -> list[list[Cell]]:
    dated = [say("charts.date")] if plot.origin else []
    rows: list[list[Cell]] = [
        [say("charts.series"), say("common.scenario"), "t", *dated, say("common.value")]
    ]
    for curve in plot.curves:
        variant = _variant(paper, figure, curve, say) if curve.role == "model" else ""
        subject = _subject(paper, curve, say)
        for time, value in zip(curve.x.tolist(), curve.y.tolist(), strict=True):
            day = [(plot.origin + timedelta(days=time)).isoformat()] if plot.origin else []
            rows.append([subject, variant, time, *day, value])
    return rows
