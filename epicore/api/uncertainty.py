"""An uncertainty analysis, as the API gives it."""

from dataclasses import dataclass

import pandas as pd

from epicore.analysis import uncertainty
from epicore.api.display import sentences_html, table_html
from epicore.cli.uncertainty_output import cautions

_LEVELS = [f"{level:.0%}" for level in uncertainty.LEVELS]
_MEASURES = ("first_order", "total", "prcc")


@dataclass(frozen=True, eq=False)
class Uncertainty:
    """What `Paper.uncertainty` returns."""

    ranges: pd.DataFrame  # by parameter: low and high
    quantiles: pd.DataFrame  # of R0 and of the peak
    indices: pd.DataFrame  # by quantity and parameter: local, first_order, total and prcc
    bands: pd.DataFrame  # the outcome's quantiles, by time
    warnings: tuple[str, ...]

    def _repr_html_(self) -> str:
        tables = "".join(map(table_html, (self.ranges, self.quantiles, self.indices)))
        return tables + sentences_html(f"⚠ {warning}" for warning in self.warnings)


def public_uncertainty(found: uncertainty.Uncertainty) -> Uncertainty:
    spreads = {name: spread for name, spread in (("R0", found.r0), ("peak", found.peak)) if spread}
    ranges = {name: {"low": span.low, "high": span.high} for name, span in found.ranges.items()}
    quantiles = {
        name: {"nominal": spread.nominal} | dict(zip(_LEVELS, spread.quantiles, strict=False))
        for name, spread in spreads.items()
    }
    indices = {
        (name, parameter): {"local": influence.local}
        | {key: getattr(getattr(influence, key), "value", None) for key in _MEASURES}
        for name, spread in spreads.items()
        for parameter, influence in spread.influences.items()
    }
    bands = {"nominal": found.bands.nominal} | dict(zip(_LEVELS, found.bands.quantiles, strict=True))
    return Uncertainty(
        pd.DataFrame.from_dict(ranges, "index", float).rename_axis("parameter"),
        pd.DataFrame.from_dict(quantiles, "index", float).rename_axis("quantity"),
        pd.DataFrame.from_dict(indices, "index", float).rename_axis(["quantity", "parameter"]),
        pd.DataFrame(bands, pd.Index(found.bands.times, name="t")),
        tuple(cautions(found)),
    )
