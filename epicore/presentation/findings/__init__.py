"""Findings and verdicts as a reader meets them. theme/filters/claims.lua reads the classes used here."""
