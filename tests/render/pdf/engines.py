"""Marks for the tests that need one engine in particular. A usual Windows computer has a browser, and no Pango."""

import pytest

from qgen.render.pdf.browser.running import installed_browsers
from qgen.render.pdf.weasyprint_press import load_weasyprint

needs_pango = pytest.mark.skipif(not load_weasyprint(), reason="it needs Pango")
needs_browser = pytest.mark.skipif(not installed_browsers(), reason="it needs Edge, Chrome or Chromium")
ENGINES = [pytest.param("weasyprint", marks=needs_pango), pytest.param("browser", marks=needs_browser)]
