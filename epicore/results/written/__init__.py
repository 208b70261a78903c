"""A model's formulas in the forms that papers print: with named sums, by route, and in terms of R0.

These restate what the engine derives, so the baseline does not hold them.
"""
