"""Shortcuts that reach into WeasyPrint's private classes to print faster. They are why its version is pinned."""
