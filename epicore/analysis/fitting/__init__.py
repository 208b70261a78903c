"""Estimating parameters from reported counts. docs/fitting.md gives the method."""
