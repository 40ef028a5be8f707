"""HTML to PDF through WeasyPrint: by shortcuts in the version that they were written for, and plainly in any other."""

import base64
import contextlib
import gc
import io
import weakref
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, partial
from typing import Any
from urllib.parse import unquote, unquote_to_bytes, urlsplit

from qgen.render.html.templates import Templates
from qgen.render.pdf.overprint import REGION_LINK, LinkedPage, Overprint, Overprinter, with_comments
from qgen.render.pdf.sources import media_type, unbroken_units
from qgen.render.pdf.warnings import listening
from qgen.render.pdf.weasyprint_internals.drawn_images import Pictures
from qgen.render.pdf.weasyprint_internals.known_styles import remember_styles
from qgen.render.pdf.weasyprint_internals.less_work import (
    compress_quickly,
    remember_line_breaks,
    speed_up_lookups,
    use_fewer_defaults,
)
from qgen.render.pdf.weasyprint_internals.page_flow import stretches
from qgen.render.pdf.weasyprint_internals.stencils import Stencils, restore_links
from qgen.resources import TEMPLATES

_SHORTCUTS_VERSION = "70"
_POINTS_PER_PIXEL = 0.75
_BASE = "file:///templates/"
"""Stands for the folders of templates. Nothing is ever read from this path itself."""


@cache
def load_weasyprint() -> Any:
    """The module, or None where it cannot find its libraries."""
    try:
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except (OSError, ImportError):
        return None
    return weasyprint


def has_shortcuts() -> bool:
    return bool(load_weasyprint().__version__.partition(".")[0] == _SHORTCUTS_VERSION)


class WeasyPrintPress:
    """Its stylesheet and fonts are loaded once, and serve every document."""

    def __init__(self, templates: Templates) -> None:
        weasyprint = load_weasyprint()
        self._fetcher = weasyprint.urls.URLFetcher(allowed_protocols=())
        self._fetcher.fetch = lambda url, headers=None: _fetch(url, templates)
        self._fonts = weasyprint.text.fonts.FontConfiguration()
        weakref.finalize(self, self._fonts.__del__)  # removes its folder of fonts, even if it is never collected
        has_own_style = templates.find("print.css") == TEMPLATES / "print.css"
        self._pictures, self._stencils = None, None
        if has_shortcuts():
            speed_up_lookups()
            if has_own_style:
                remember_line_breaks(self._fonts)
            self._pictures = Pictures(self._fonts, sets_lines=has_own_style, joins_lines=not templates.overrides)
            self._stencils = Stencils() if has_own_style else None
        self._css = weasyprint.CSS(url=_BASE + "print.css", url_fetcher=self._fetcher, font_config=self._fonts)

    def lay_out(self, html: str) -> "LaidOut":
        html, stencils, wanted = self._stencils.apply(html) if self._stencils else (html, {}, [])
        html, pictures = self._pictures.extract(html, stencils) if self._pictures else (html, {})
        with listening() as warnings:
            page = load_weasyprint().HTML(string=unbroken_units(html), base_url=_BASE, url_fetcher=self._fetcher)
            if self._stencils:
                use_fewer_defaults(page, html)
                remember_styles(self._fonts)
            document = page.render(stylesheets=[self._css], font_config=self._fonts, cache=pictures | stencils)
        if stencils:
            restore_links(document)
        if self._stencils:
            with listening():  # what a stencil lacks is warned of when its page is drawn
                self._stencils.keep(document, wanted)
        return LaidOut(document, warnings)


@dataclass(frozen=True)
class LaidOut:
    """A document whose pages are known, but not yet drawn."""

    _document: Any
    _warnings: list[str]

    @property
    def stretches(self) -> list[float]:
        return stretches(self._document) if has_shortcuts() else []

    @property
    def page_heights(self) -> list[float]:
        return [page.height * _POINTS_PER_PIXEL for page in self._document.pages]

    def pdf(self, stamp: str | None, overprinter: Overprinter | None = None) -> tuple[bytes, list[str]]:
        """The PDF, and its warnings."""
        overprint = overprinter(list(map(_linked, self._document.pages))) if overprinter else Overprint([], [])
        finish = partial(_finish, overprint.operators)
        with listening() as warnings:
            content = self._document.write_pdf(pdf_identifier=stamp and stamp.encode(), finisher=finish)
        return with_comments(content, overprint.comments), [*warnings, *self._warnings]


@contextlib.contextmanager
def no_collection() -> Iterator[None]:
    """Laying out makes a great many objects that all live to the end, so looking for garbage meanwhile is waste."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _linked(page: Any) -> LinkedPage:
    """Takes the links that mark places off the page, whose sheet includes any bleed."""
    bleed, links = page.bleed, []
    for link in list(page.links):
        _, address, corners, _ = link
        if address.startswith(REGION_LINK):
            page.links.remove(link)
            shifts = (bleed["left"], bleed["top"]) * 2
            left, top, right, bottom = (_POINTS_PER_PIXEL * sum(pair) for pair in zip(corners, shifts, strict=True))
            links.append((address.removeprefix(REGION_LINK), (left, top, right, bottom)))
    width, height = page.width + bleed["left"] + bleed["right"], page.height + bleed["top"] + bleed["bottom"]
    return LinkedPage(width * _POINTS_PER_PIXEL, height * _POINTS_PER_PIXEL, links)


def _finish(overprinted: list[str], document: Any, pdf: Any) -> None:
    for number, operators in zip(pdf.pages["Kids"][::3], overprinted, strict=False):
        page = pdf.objects[number]
        content = pdf.objects[int(page["Contents"].split()[0])]
        left, bottom = page["MediaBox"][:2]
        content.stream = ["q", *content.stream, f"Q 1 0 0 1 {left:.4f} {bottom:.4f} cm {operators}"]
    pdf.catalog["ViewerPreferences"] = "<</PrintScaling /None>>"  # students measure the charts
    if has_shortcuts():
        compress_quickly(pdf)


def _fetch(url: str, templates: Templates) -> Any:
    respond = load_weasyprint().urls.URLFetcherResponse
    if url.startswith("data:"):
        kind, _, content = url.removeprefix("data:").partition(",")
        data = base64.b64decode(content) if kind.endswith(";base64") else unquote_to_bytes(content)
        return respond(url, data, {"Content-Type": kind.removesuffix(";base64")})
    path = templates.find(unquote(urlsplit(url).path).removeprefix("/templates/")) if url.startswith(_BASE) else None
    if path is None:
        raise ValueError(f"{url} is not among the templates")
    refers_to_others = path.suffix in (".css", ".svg")
    return respond(url if refers_to_others else path.as_uri(), path.read_bytes(), {"Content-Type": media_type(path)})
