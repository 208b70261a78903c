"""Looks for certificates and counterexamples. Nothing found here counts until it has been checked."""
