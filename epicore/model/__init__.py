"""A paper's flows as equations that can be evaluated."""
