"""How far R0, the peak and a paper's advice survive uncertain parameters. docs/uncertainty.md explains."""

from epicore.analysis.uncertainty.analysis import SAMPLES, SEED, analyse_uncertainty
from epicore.analysis.uncertainty.results import (
    LEVELS,
    Bands,
    Estimate,
    Influence,
    Levers,
    Range,
    Spread,
    Uncertainty,
    Uniform,
)

__all__ = [
    "LEVELS",
    "SAMPLES",
    "SEED",
    "Bands",
    "Estimate",
    "Influence",
    "Levers",
    "Range",
    "Spread",
    "Uncertainty",
    "Uniform",
    "analyse_uncertainty",
]
