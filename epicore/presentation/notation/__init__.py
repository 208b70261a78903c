"""How formulas are written down. `presentation.maths` is the way in."""
