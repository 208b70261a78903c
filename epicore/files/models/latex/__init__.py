"""Differential equations in LaTeX or Markdown. The text is only ever scanned: no TeX is run."""
