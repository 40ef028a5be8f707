"""HTML to PDF through a browser, several documents at a time."""

import os
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from queue import Empty

from qgen.render.html.templates import Templates
from qgen.render.pdf.browser.running import Browser, running_browser
from qgen.render.pdf.browser.tab import Printout, Tab
from qgen.render.pdf.editing import finished
from qgen.render.pdf.overprint import Overprinter
from qgen.render.pdf.warnings import left_out, missing_fonts

MOST_TABS = 8


class BrowserPress:
    def __init__(self, templates: Templates) -> None:
        running_browser()
        self._templates = templates
        self._threads = ThreadPoolExecutor(min(os.cpu_count() or 1, MOST_TABS))  # more would only take turns
        self._begun: dict[str, tuple[frozenset[str], Future[Printout]]] = {}
        self._after_blank: frozenset[str] = frozenset()
        """The right-hand pages that last needed a blank page before them. The next paper's probably do too."""

    def begin(self, html: str) -> None:
        printing = self._threads.submit(self._print, running_browser(), html, self._after_blank)
        self._begun[html] = self._after_blank, printing

    def lay_out(self, html: str) -> "PrintedPages":
        if html not in self._begun:
            self.begin(html)
        after_blank, printing = self._begun.pop(html)
        printout = printing.result()
        for name in printout.right_hand:
            if _page_index(printout.content, name) % 2:
                self._after_blank = after_blank = after_blank ^ {name}
                printout = self._print(running_browser(), html, after_blank)
        refusals = [left_out(f"{url[:200]} is damaged, or is not among the templates") for url in printout.refused]
        return PrintedPages(printout.content, [*missing_fonts(printout.missing), *refusals], printout.stretches)

    def _print(self, browser: Browser, html: str, after_blank: frozenset[str]) -> Printout:
        try:
            tab = browser.idle_tabs.get_nowait()
        except Empty:
            tab = Tab(browser.devtools)
        printout = tab.print(html, self._templates, after_blank)
        browser.idle_tabs.put(tab)
        return printout


@dataclass(frozen=True)
class PrintedPages:
    _content: bytes
    _warnings: list[str]
    stretches: list[float]

    @property
    def page_heights(self) -> list[float]:
        import pypdfium2

        with pypdfium2.PdfDocument(self._content) as document:
            return [document.get_page_size(index)[1] for index in range(len(document))]

    def pdf(self, stamp: str | None, overprinter: Overprinter | None = None) -> tuple[bytes, list[str]]:
        """The PDF, and its warnings."""
        return finished(self._content, stamp, overprinter), self._warnings


def _page_index(pdf: bytes, name: str) -> int:
    """The page that a named place is on, counted from 0. That is 0 too for a place that is not printed."""
    import pypdfium2

    with pypdfium2.PdfDocument(pdf) as document:
        place = pypdfium2.raw.FPDF_GetNamedDestByName(document, name.encode())
        return max(0, int(pypdfium2.raw.FPDFDest_GetDestPageIndex(document, place)))
