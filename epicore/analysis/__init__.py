"""Numbers and formulas derived from a model. Nothing here knows a language or draws."""
