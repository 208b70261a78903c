"""The public Python API, imported as `epicore`. docs/commands.md describes it."""

import math
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

import numpy as np
import pandas as pd
import sympy as sp

from epicore.analysis.fitting.estimate import Search
from epicore.analysis.fitting.from_file import fit_file
from epicore.analysis.runs.simulation import simulate, whole_days
from epicore.analysis.steady.equilibria import equilibria
from epicore.analysis.threshold.reproduction import r0, r0_formula
from epicore.analysis.threshold.sensitivity import r0_indices
from epicore.claims.audit import audit
from epicore.claims.study import Study, load_study
from epicore.errors import InputError
from epicore.files.counts.choices import Choices
from epicore.files.papers.paper import MAIN
from epicore.model.setting import Setting
from epicore.presentation.claim_records import claim_records

_CLAIM_COLUMNS = ["id", "printed", "computed", "verdict", "basis", "diagnosis", "known"]


def load(path: str | PathLike[str], *, scenario: str = MAIN, allow_outside_data: bool = False) -> "Paper":
    """Read a paper file, at the inputs of one of its scenarios."""
    study = load_study(Path(path), allow_outside_data)
    return Paper(study, study.setting(scenario))


@dataclass(frozen=True, eq=False)
class Fit:
    """What `Paper.fit` returns."""

    parameters: pd.DataFrame  # by name: estimate, and the 95% interval's low and high, or NaN
    rmse: float
    predictions: pd.DataFrame  # one row for each count: column, t, observed and predicted
    warnings: tuple[str, ...]


class Paper:
    """A paper's model at one set of inputs. It never changes. Make one with `load`."""

    def __init__(self, study: Study, setting: Setting) -> None:
        self._study = study
        self._setting = setting

    def __repr__(self) -> str:
        return f"<epicore.Paper {self._study.written.name!r}: {', '.join(self._study.model.compartments)}>"

    @property
    def parameters(self) -> dict[str, float]:
        return dict(self._setting.parameters)

    def with_values(self, values: Mapping[str, float]) -> "Paper":
        """A copy with other parameters. A compartment's name sets its initial value."""
        for name, value in values.items():
            if not math.isfinite(value):
                raise InputError(f"'{name}' got {value}, but needs a finite number.")
        return Paper(self._study, self._setting.with_values(values))

    def equations(self) -> dict[str, sp.Expr]:
        """Each compartment's rate of change, with named expressions written out."""
        model = self._study.model
        return dict(zip(model.compartments, model.equations, strict=True))

    def r0(self) -> float:
        """The spectral radius of the next-generation matrix. Raises `Undefined` where there is none."""
        return r0(self._setting)

    def r0_formula(self) -> sp.Expr | None:
        """R0 in the parameters, or None where no short closed form is found."""
        return r0_formula(self._setting)

    def sensitivity(self) -> pd.DataFrame:
        """By parameter: its `value`, and the normalised `sensitivity` index of R0."""
        columns = {"value": self.parameters, "sensitivity": r0_indices(self._setting)}
        return pd.DataFrame(columns, dtype=float).rename_axis("parameter")

    def equilibria(self) -> pd.DataFrame:
        """`kind`, `stable`, `continuum` and the compartments. The search is numerical, and may miss some."""
        rows = [
            ["endemic" if found.endemic else "disease-free", found.stable, found.continuum, *found.state]
            for found in equilibria(self._setting)
        ]
        frame = pd.DataFrame(rows, columns=["kind", "stable", "continuum", *self._study.model.compartments])
        frame.isetitem(1, frame.iloc[:, 1].astype("boolean"))
        return frame

    def simulate(self, days: int | None = None) -> pd.DataFrame:
        """The compartments on each whole day `t`, from 0 to `days` or to the file's last day."""
        if days is not None and days % 1:
            raise InputError(f"the number of days is {days}, but must be whole.")
        times = whole_days(self._setting.days if days is None else days)
        return pd.DataFrame(
            simulate(self._setting, times).states,
            index=pd.RangeIndex(len(times), name="t"),
            columns=list(self._study.model.compartments),
        )

    def check(self) -> pd.DataFrame:
        """Printed against computed, by claim. Each claim uses the inputs that the file gives it."""
        records = claim_records(self._study.paper, audit(self._study))
        return pd.DataFrame(records, columns=_CLAIM_COLUMNS).set_index("id")

    def fit(
        self,
        data: pd.DataFrame | str | PathLike[str],
        observe: Mapping[str, str],
        free: Sequence[str],
        *,
        method: str = "least-squares",
        bounds: Mapping[str, tuple[float, float]] | None = None,
    ) -> Fit:
        """Estimate `free` from counts. `observe` maps a compartment, formula or flow to a column."""
        with _as_file(data) as (path, decimal):
            fit = fit_file(
                self._study.paper,
                self._setting,
                path,
                list(observe.items()),
                [free] if isinstance(free, str) else list(free),
                choices=Choices(decimal=decimal),
                search=Search(method, bounds or {}),
            )
        found, observations = fit.estimate, fit.observations
        rows = {
            name: (x, *(found.intervals[name] or (np.nan, np.nan))) for name, x in found.parameters.items()
        }
        counts = [
            pd.DataFrame({"column": column, "t": series.counts.times, "observed": series.counts.values})
            for column, series in zip(observe.values(), observations, strict=True)
        ]
        return Fit(
            pd.DataFrame.from_dict(rows, "index", float, ["estimate", "low", "high"]).rename_axis(
                "parameter"
            ),
            found.rmse,
            pd.concat(counts, ignore_index=True).assign(predicted=found.predicted),
            tuple(map(str, fit.warnings)),
        )


@contextmanager
def _as_file(data: pd.DataFrame | str | PathLike[str]) -> Iterator[tuple[Path, str | None]]:
    """The path and its decimal mark. A DataFrame goes through the same reader, and so the same checks."""
    if not isinstance(data, pd.DataFrame):
        yield Path(data), None
        return
    if isinstance(data.index, pd.DatetimeIndex):
        data = data.rename_axis(data.index.name or "date")
    with tempfile.TemporaryDirectory(prefix="epicore-") as folder:
        path = Path(folder) / "data.csv"
        data.to_csv(path, index=any(name and name not in data.columns for name in data.index.names))
        try:
            yield path, "."
        except InputError as error:
            raise InputError(str(error).replace(str(path), "the DataFrame as CSV")) from None
