"""What 'epicore fit' prints."""

from collections.abc import Collection, Sequence
from datetime import timedelta
from typing import TYPE_CHECKING, Any

import numpy as np

from epicore.analysis.fitting.estimate import Estimate
from epicore.analysis.fitting.observation import Observation
from epicore.cli.output import print_table

if TYPE_CHECKING:
    from epicore.analysis.fitting.grid import GridResult


def warnings(result: Estimate, observations: Sequence[Observation]) -> list[dict[str, Any]]:
    notes = dict.fromkeys(note for series in observations for note in series.counts.notes)
    return [
        *({"kind": "assumed", "names": [], "message": note} for note in notes),
        *({"kind": found.kind, "names": found.names, "message": str(found)} for found in result.cautions),
    ]


def document(
    result: Estimate, observations: Sequence[Observation], grid: "GridResult | None"
) -> dict[str, Any]:
    origin = observations[0].counts.origin
    ends = np.cumsum([len(series.counts.times) for series in observations])
    return {
        "parameters": result.parameters,
        "rmse": result.rmse,
        "mape": result.mape,
        "method": result.method,
        "intervals": result.intervals,
        "combinations": [
            {"formula": str(found), "value": found.value, "interval": found.interval}
            for found in result.combinations
        ],
        "log_likelihood": result.log_likelihood,
        "dispersion": result.dispersion,
        "grid": grid and {"points": grid.points, "near_best": grid.near_best},
        "origin": origin and origin.isoformat(),
        "rows": len(result.predicted),
        "skipped": sum(series.counts.skipped for series in observations),
        "series": [
            {"t": series.counts.times, "observed": series.counts.values, "predicted": predicted}
            for series, predicted in zip(observations, np.split(result.predicted, ends[:-1]), strict=True)
        ],
    }


def print_tables(
    result: Estimate,
    observations: Sequence[Observation],
    grid: "GridResult | None",
    compartments: Collection[str],
) -> None:
    rows = [
        (f"{name}(0)" if name in compartments else name, value, result.intervals[name])
        for name, value in result.parameters.items()
    ]
    rows += [(str(found), found.value, found.interval) for found in result.combinations]
    width = 2 if grid else 3
    print_table(
        ("parameter", "estimate", "95% interval")[:width],
        [(name, value, ends and f"{ends[0]:.5g} to {ends[1]:.5g}")[:width] for name, value, ends in rows],
    )
    print()
    facts = {
        "method": result.method,
        "grid points": grid and f"{grid.points:,}",
        "data": _extent(observations),
        "RMSE": result.rmse,
        "MAPE": f"{result.mape:.1%}" if np.isfinite(result.mape) else None,
        "log-likelihood": result.log_likelihood,
        "dispersion k": result.dispersion,
    }
    print_table((), [fact for fact in facts.items() if fact[1] is not None], "plain")


def _extent(observations: Sequence[Observation]) -> str:
    counts = [series.counts for series in observations]
    origin, last = counts[0].origin, max(series.times[-1] for series in counts)
    span = f"{origin} (t = 0) to {origin + timedelta(last)}" if origin else f"t = 0 to {last:g}"
    skipped = sum(series.skipped for series in counts)
    gaps = f", {skipped:,} missing and skipped" if skipped else ""
    return f"{sum(len(series.times) for series in counts):,} counts, {span}{gaps}"
