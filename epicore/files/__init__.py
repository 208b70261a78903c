"""Reading what users write: paper files and data files."""
