"""qgen."""
