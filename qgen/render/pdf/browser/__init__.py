"""Printing through an installed Edge, Chrome or Chromium."""
