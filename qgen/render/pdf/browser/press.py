"""HTML to PDF through a browser, several documents at a time."""

import io
from concurrent.futures import Future, ThreadPoolExecutor
from queue import Empty

from qgen.render.html.templates import Templates
from qgen.render.pdf.browser.running import Browser, running_browser
from qgen.render.pdf.browser.tab import Printout, Tab
from qgen.render.pdf.warnings import left_out, missing_fonts

MOST_TABS = 8
_ACTUAL_SIZE = b"""%PDF-1.4
1 0 obj <</Type /Catalog /Pages 2 0 R /ViewerPreferences <</PrintScaling /None>>>> endobj
2 0 obj <</Type /Pages /Kids [3 0 R] /Count 1>> endobj
3 0 obj <</Type /Page /Parent 2 0 R>> endobj
trailer <</Root 1 0 R>>
"""
"""PDFium cannot set the preference for printing at 100%, but can copy it from another PDF."""


class BrowserPress:
    def __init__(self, templates: Templates) -> None:
        running_browser()
        self._templates = templates
        self._threads = ThreadPoolExecutor(MOST_TABS)
        self._begun: dict[str, tuple[frozenset[str], Future[Printout]]] = {}
        self._after_blank: frozenset[str] = frozenset()
        """The right-hand pages that last needed a blank page before them. The next paper's probably do too."""

    def begin(self, html: str) -> None:
        printing = self._threads.submit(self._print, running_browser(), html, self._after_blank)
        self._begun[html] = self._after_blank, printing

    def pdf(self, html: str, stamp: str | None) -> tuple[bytes, list[str]]:
        """The PDF, and its warnings."""
        import pypdfium2

        if html not in self._begun:
            self.begin(html)
        after_blank, printing = self._begun.pop(html)
        printout = printing.result()
        for name in printout.right_hand:
            if _page_index(printout.content, name) % 2:
                self._after_blank = after_blank = after_blank ^ {name}
                printout = self._print(running_browser(), html, after_blank)
        with (
            pypdfium2.PdfDocument(_identified(printout.content, stamp)) as document,
            pypdfium2.PdfDocument(_ACTUAL_SIZE) as preferences,
        ):
            pypdfium2.raw.FPDF_CopyViewerPreferences(document, preferences)
            document.save(out := io.BytesIO())
        refusals = [left_out(f"{url[:200]} is damaged, or is not among the templates") for url in printout.refused]
        return out.getvalue(), [*missing_fonts(printout.missing), *refusals]

    def _print(self, browser: Browser, html: str, after_blank: frozenset[str]) -> Printout:
        try:
            tab = browser.idle_tabs.get_nowait()
        except Empty:
            tab = Tab(browser.devtools)
        printout = tab.print(html, self._templates, after_blank)
        browser.idle_tabs.put(tab)
        return printout


def _page_index(pdf: bytes, name: str) -> int:
    """The page that a named place is on, counted from 0. That is 0 too for a place that is not printed."""
    import pypdfium2

    with pypdfium2.PdfDocument(pdf) as document:
        place = pypdfium2.raw.FPDF_GetNamedDestByName(document, name.encode())
        return max(0, int(pypdfium2.raw.FPDFDest_GetDestPageIndex(document, place)))


def _identified(pdf: bytes, stamp: str | None) -> bytes:
    """The trailer comes after all that a PDF finds by position, so the identifier can simply be written into it."""
    if stamp is None:
        return pdf
    body, start, trailer = pdf.rpartition(b"trailer\n<<")
    return body + start + f"/ID [({stamp}) ({stamp})]".encode() + trailer
