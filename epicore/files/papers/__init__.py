"""Paper files: their keys, and what they say once checked."""
