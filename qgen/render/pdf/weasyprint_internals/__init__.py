"""Shortcuts that reach into WeasyPrint's private classes to print faster. They suit one version of it only."""
