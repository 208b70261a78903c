"""Theorems about a model: the search for a proof or a counterexample, and the checker of certificates."""
