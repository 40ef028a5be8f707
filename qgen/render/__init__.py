"""Markdown and mathematics to HTML, and HTML to PDF."""
