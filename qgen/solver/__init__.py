"""Expressions, units, drawing, solving and tolerance. Knows nothing of soil or of files."""
