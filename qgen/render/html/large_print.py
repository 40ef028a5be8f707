"""Turns a document into large print, whichever templates made it."""

import re

from qgen.render.html.templates import Templates

_STYLESHEET = "large-print.css"
_QUICK = re.compile(r'(<div class="[a-z ]*) quick">')


def in_large_print(html: str, templates: Templates, times: float) -> str:
    """For printing, with its text `times` the usual size."""
    if times == 1:
        return html
    path = templates.find(_STYLESHEET)
    assert path, "qgen ships every stylesheet"
    rules = path.read_text(encoding="utf-8-sig", errors="replace")
    html = _QUICK.sub(r'\1">', html)  # the quicker way of setting a line of working suits only the usual size
    html = html.replace("<html", f'<html style="--times: {times:.4f}"', 1)
    return html.replace("</head>", f"<style>{rules}</style></head>", 1)


def large_on_screen(html: str, times: float) -> str:
    return html if times == 1 else html.replace("<html", f'<html style="font-size: {times:.0%}"', 1)
