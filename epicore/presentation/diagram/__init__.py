"""The flow diagram of any paper. It holds symbols and no words, so one drawing serves both languages."""

from epicore.presentation.diagram.drawing import draw_diagram
from epicore.presentation.diagram.plan import plan_diagram

__all__ = ["draw_diagram", "plan_diagram"]
