"""A browser's tab, which prints one document at a time and can load nothing but the templates' files."""

import base64
import json
import re
from collections.abc import Collection
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from urllib.parse import unquote, urlsplit

from qgen.render.html.templates import Templates
from qgen.render.pdf.browser.devtools import DevTools, Message
from qgen.render.pdf.sources import media_type, unbroken_units

_NUMBERS = count()
_ADAPT = Path(__file__).with_name("adapt.js").read_text(encoding="utf-8")
_STYLE = """<!DOCTYPE html><style id="print">
@layer defaults, print;
@import url(print.css) layer(print);
%s
@layer defaults {
  @page { size: A4; margin: 75px }
  html { text-rendering: geometricPrecision }
  svg.drawing { font-kerning: none }
}
</style>"""
"""WeasyPrint's defaults, and then the stylesheet. As layers, both yield to a document's own styles."""
_UNSEEN = "@media screen { html, svg.drawing > * { display: none !important } }"
"""Spares the browser a layout for the screen, and that of the inside of a drawing when adapt.js measures it."""
_NEEDS_LOADING = re.compile(r'<link|@import|url\((?!"?data:)|src="(?!data:)|@page[^}]*margin')
"""It names a file, which a browser waits for only in loading a page, or has margins for adapt.js to move."""
_PRINTS_TO_A_COLLECTION = 25
"""Left to itself, a tab keeps about 2 MB for each document that has been written over."""
_POLICY = "script-src 'none'; object-src 'none'; frame-src 'none'"
_HEADER = re.compile(r"<meta\b[^>]*\bhttp-equiv\b[^>]*>", re.IGNORECASE)
"""WeasyPrint ignores these. A feedback page's policy would shut out print.css, and a refresh would leave."""
_NAMED_STRING = re.compile(rb"\bstring\(\s*([\w-]+)[^()]*\)")


@dataclass(frozen=True)
class Printout:
    content: bytes
    missing: list[str]
    """Characters that no font has."""
    refused: list[str]
    """Addresses that were not loaded."""
    right_hand: list[str]
    """The PDF's names for the places that must start a right-hand page."""
    stretches: list[float]
    """As in a `Draft`."""


class Tab:
    def __init__(self, devtools: DevTools) -> None:
        self._devtools = devtools
        self._templates, self._document = Templates(), b""
        self._site = self._address = ""
        self._has_plain_page = False
        self._printed = 0
        self._refused: list[str] = []
        target = devtools.call("Target.createTarget", url="about:blank", background=True)["targetId"]
        self._session = devtools.call("Target.attachToTarget", targetId=target, flatten=True)["sessionId"]
        devtools.listeners[self._session] = self._on_event
        devtools.call("Inspector.enable", self._session)
        devtools.call("Fetch.enable", self._session)

    def print(self, html: str, templates: Templates, after_blank: Collection[str]) -> Printout:
        """`after_blank` names the right-hand pages that are to have a blank page before them."""
        call, session = self._devtools.call, self._session
        self._printed += 1
        if not self._printed % _PRINTS_TO_A_COLLECTION:
            call("HeapProfiler.collectGarbage", session)
        to_write = self._open(unbroken_units(_HEADER.sub("", html)).encode(errors="replace").decode(), templates)
        script = f"{_ADAPT}\nadapt(...{json.dumps([self._address, list(after_blank), to_write])})"
        adapted = call("Runtime.evaluate", session, expression=script, awaitPromise=True, returnByValue=True)
        if "exceptionDetails" in adapted:
            cause = adapted["exceptionDetails"]["text"]
            raise self._devtools.failure(f"the browser could not lay out a page ({cause}).")
        found = adapted["result"]["value"]
        pdf = call("Page.printToPDF", session, preferCSSPageSize=True, printBackground=True, generateTaggedPDF=False)
        refused = [url.removeprefix(self._site) for url in dict.fromkeys([*self._refused, *found["broken"]])]
        return Printout(
            base64.b64decode(pdf["data"]), found["missing"], refused, found["rightHand"], found["stretches"]
        )

    def _open(self, html: str, templates: Templates) -> str | None:
        """Loads the document, or gives it back to be written over the last, which is much quicker.

        That is done only with qgen's own templates, which need no file but their fonts.
        """
        is_plain = not templates.overrides and not _NEEDS_LOADING.search(html)
        self._templates, self._refused = templates, []
        if is_plain and self._has_plain_page and "<body" in html:
            return html
        self._has_plain_page = is_plain
        self._site = f"https://t{templates.digest[:16]}.invalid/"  # so its cache holds for these templates only
        self._address = f"{self._site}?{next(_NUMBERS)}"
        self._document = (_STYLE % (_UNSEEN if is_plain else "") + html).encode()
        if cause := self._devtools.call("Page.navigate", self._session, url=self._address).get("errorText"):
            raise self._devtools.failure(f"the browser could not open a page ({cause}).")
        return None

    def _on_event(self, name: str, details: Message) -> None:
        """Every request is answered here, so none reaches a network."""
        if name != "Fetch.requestPaused":
            return
        url, request = details["request"]["url"], details["requestId"]
        if found := self._load(url):
            caching = "no-store" if url == self._address else "max-age=86400"
            headers = {"Content-Type": found[1], "Cache-Control": caching, "Content-Security-Policy": _POLICY}
            self._devtools.send(
                "Fetch.fulfillRequest",
                self._session,
                requestId=request,
                responseCode=200,
                responseHeaders=[{"name": name, "value": value} for name, value in headers.items()],
                body=base64.b64encode(found[0]).decode(),
            )
            return
        if url != self._site + "favicon.ico":
            self._refused.append(url)
        self._devtools.send("Fetch.failRequest", self._session, requestId=request, errorReason="BlockedByClient")

    def _load(self, url: str) -> tuple[bytes, str] | None:
        """The content and its media type."""
        if url == self._address:
            return self._document, "text/html; charset=utf-8"
        try:
            path = self._templates.find(unquote(urlsplit(url).path)[1:]) if url.startswith(self._site) else None
            if path is None:
                return None
            content = path.read_bytes()
        except (OSError, ValueError):
            return None
        if path.suffix == ".css":
            content = _without_named_strings(content)
        return content, media_type(path)


def _without_named_strings(css: bytes) -> bytes:
    """A browser has none, so adapt.js sets variables in their place."""
    return _NAMED_STRING.sub(rb'var(--string-\1, "")', css)
