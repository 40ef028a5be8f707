"""The exam file, the roster and the record."""
