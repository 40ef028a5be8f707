"""HTML to PDF, with no way to reach a network or any file but the templates' own."""

import base64
import contextlib
import gc
import io
import re
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import unquote, unquote_to_bytes, urlsplit

from qgen.errors import QgenError
from qgen.render.html.templates import Templates
from qgen.render.pdf.warnings import listening
from qgen.render.pdf.weasyprint_internals.compression import compress_quickly
from qgen.render.pdf.weasyprint_internals.drawn_images import Pictures
from qgen.render.pdf.weasyprint_internals.stencils import Stencils
from qgen.resources import TEMPLATES

_BASE = "file:///templates/"
"""Stands for the folders of templates. Nothing is ever read from this path itself."""

_UNIT = re.compile("\u00a0[A-Za-zµ²³·]*/[A-Za-zµ²³·/]+")
"""A unit after its number. A word joiner keeps a line from breaking at its slash."""

_NO_PANGO = """making PDFs needs the Pango library, which was not found. Install it, and run this again:
  Debian, Ubuntu:  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  macOS:           brew install pango
                   (and, if it is still not found: export DYLD_FALLBACK_LIBRARY_PATH=$(brew --prefix)/lib)
  Windows:         install MSYS2, run `pacman -S mingw-w64-x86_64-pango` in its shell, and
                   set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\mingw64\\bin
Until then, `qgen build --no-pdf` and every command that makes no PDF still work."""


@cache
def load_weasyprint() -> Any:
    try:
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError:
        raise QgenError(_NO_PANGO) from None
    return weasyprint


def can_print() -> bool:
    try:
        load_weasyprint()
    except QgenError:
        return False
    return True


class Press:
    """Prints documents. Its stylesheet and fonts are loaded once, and serve them all."""

    def __init__(self, templates: Templates) -> None:
        weasyprint = load_weasyprint()
        self._fetcher = weasyprint.URLFetcher(allowed_protocols=())
        self._fetcher.fetch = lambda url, headers=None: _fetch(url, templates)
        self._fonts = weasyprint.text.fonts.FontConfiguration()
        has_own_style = templates.find("print.css") == TEMPLATES / "print.css"
        self._pictures = Pictures(self._fonts, sets_lines=has_own_style)
        self._stencils = Stencils() if has_own_style else None
        self.warnings: list[str] = []
        """What went amiss in the last document: characters that no font has, and files that were not fetched."""
        self._css = weasyprint.CSS(url=_BASE + "print.css", url_fetcher=self._fetcher, font_config=self._fonts)

    def pdf(self, html: str, stamp: str | None = None) -> bytes:
        """`stamp` is written into the file as its identifier, where a later run can look for it."""
        html, stencils, wanted = self._stencils.apply(html) if self._stencils else (html, {}, [])
        html, pictures = self._pictures.extract(html)
        html = _UNIT.sub(lambda unit: unit[0].replace("/", "/\u2060"), html)
        with listening() as self.warnings, _no_collection():
            page = load_weasyprint().HTML(string=html, base_url=_BASE, url_fetcher=self._fetcher)
            document = page.render(stylesheets=[self._css], font_config=self._fonts, cache=pictures | stencils)
            content = document.write_pdf(pdf_identifier=stamp and stamp.encode(), finisher=_finish)
            if self._stencils:
                self._stencils.keep(document, wanted)
            del page, document  # so that the first collection finds them dead, and does not carry them into old age
        return bytes(content)


@contextlib.contextmanager
def _no_collection() -> Iterator[None]:
    """Laying out makes a great many objects that all live to the end, so looking for garbage meanwhile is waste."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _finish(document: Any, pdf: Any) -> None:
    pdf.catalog["ViewerPreferences"] = "<</PrintScaling /None>>"  # students measure the charts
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
    kinds = {".css": "text/css; charset=utf-8", ".svg": "image/svg+xml"}
    return respond(
        url if path.suffix in kinds else path.as_uri(),
        path.read_bytes(),
        {"Content-Type": kinds.get(path.suffix, "application/octet-stream")},
    )


def joined(sources: Iterable[Path | bytes], *, fresh_sheets: bool = False) -> bytes:
    """Join PDFs. With `fresh_sheets`, blank pages make each start on a new sheet when printed on both sides."""
    import pypdfium2

    with pypdfium2.PdfDocument.new() as merged:
        for source in sources:
            with pypdfium2.PdfDocument(source) as document:
                if not len(merged):
                    pypdfium2.raw.FPDF_CopyViewerPreferences(merged, document)
                merged.import_pages(document)
                if fresh_sheets and len(document) % 2:
                    merged.new_page(*document.get_page_size(0)).close()
        merged.save(out := io.BytesIO())
    return out.getvalue()


def is_from_weasyprint(path: Path) -> bool:
    """Tells a PDF that qgen printed from, say, a scan of the same name."""
    if not path.is_file():
        return False
    import pypdfium2

    with contextlib.suppress(pypdfium2.PdfiumError), pypdfium2.PdfDocument(path) as document:
        return bool(document.get_metadata_value("Producer").startswith("WeasyPrint"))
    return False
