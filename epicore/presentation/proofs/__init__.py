"""Proofs as short arguments, and counterexamples as pictures."""
