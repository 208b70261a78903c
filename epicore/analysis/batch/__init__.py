"""Solving one model at many points in parameter space. docs/performance.md gives the method."""

from epicore.analysis.batch.probes import Probe
from epicore.analysis.batch.solver import Batch, BatchSolver, Status

__all__ = ["Batch", "BatchSolver", "Probe", "Status"]
