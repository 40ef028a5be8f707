"""Figures, drawn from a question's values."""
