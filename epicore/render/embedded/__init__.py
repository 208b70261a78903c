"""Renders the supported part of Quarto's syntax with the pandoc and Typst wheels."""
