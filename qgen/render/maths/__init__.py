"""Formulas and worked solutions: as LaTeX, as plain text, and typeset."""
