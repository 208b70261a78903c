"""Turns a bilingual Quarto book into a site and PDFs. Knows nothing about epidemics."""
