"""Differential equations as a paper prints them, paired into flows that add up to exactly the same."""
