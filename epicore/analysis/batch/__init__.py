"""Solving one model at many points in parameter space. docs/performance.md gives the method."""

from epicore.analysis.batch.solver import Batch, BatchSolver, Status

__all__ = ["Batch", "BatchSolver", "Status"]
