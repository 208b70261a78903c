"""Printed against computed, and computed against the baseline."""
