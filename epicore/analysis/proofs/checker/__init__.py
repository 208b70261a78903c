"""Verifies a certificate in exact arithmetic. It searches for nothing, and imports nothing else of epicore.

A theorem is proved by contradiction: its condition and its denial are assumed, and each step of the
certificate turns one case into others that cover it, until none is left.
"""
