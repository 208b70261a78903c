"""Models that were written elsewhere, turned into paper files."""
