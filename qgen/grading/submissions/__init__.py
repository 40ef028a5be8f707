"""Answer files and override files: which row is whose, and which cell is which item."""
