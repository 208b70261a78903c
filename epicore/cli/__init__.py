"""The epicore command."""
