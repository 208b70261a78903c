"""Ratios as the text of a certificate."""

import re

from epicore.analysis.proofs.checker.ratios import Polynomial, Ratio, Ring, factors

_LONGEST_FACTORED = 200


def written(formula: Ratio, ring: Ring) -> str:
    above, below = (_product(side) for side in (formula.above, formula.below))
    text = above if below == "1" else f"{above}/({below})"
    return re.sub(r"x(\d+)", lambda name: ring.names[int(name[1])], text)


def _product(polynomial: Polynomial) -> str:
    if len(polynomial) < 2:
        return str(polynomial)
    if len(polynomial) > _LONGEST_FACTORED:
        return f"({polynomial})"
    constant, found = factors(polynomial)
    texts = [(f"({f})" if len(f) > 1 else str(f)) + (f"^{power}" if power > 1 else "") for f, power in found]
    return "*".join([str(constant)] * (constant != 1) + sorted(texts, key=lambda text: (len(text), text)))
