"""Chooses what prints: WeasyPrint, or an installed browser."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Literal, get_args

from qgen.errors import QgenError
from qgen.render.pdf.browser.running import keeping_browser, running_browser

Engine = Literal["auto", "weasyprint", "browser"]

_ASKED_FOR: ContextVar[Engine] = ContextVar("engine", default="auto")
_INSTALL_PANGO = """install Pango, for WeasyPrint:
  Debian, Ubuntu:  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  macOS:           brew install pango
                   (and, if it is still not found: export DYLD_FALLBACK_LIBRARY_PATH=$(brew --prefix)/lib)
  Windows:         install MSYS2, run `pacman -S mingw-w64-x86_64-pango` in its shell, and
                   set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\mingw64\\bin
Until then, `qgen build --no-pdf` and every command that makes no PDF still work."""


@contextmanager
def printing_with(engine: Engine, *, at_once: bool = False) -> Iterator[None]:
    """Every PDF that is made inside this is made by `engine`, and no browser is left running afterwards.

    With `at_once`, an engine that does not work is refused here, before any work is done.
    """
    if engine not in get_args(Engine):
        raise QgenError(f"the engine must be auto, weasyprint or browser, not '{engine}'.")
    before = _ASKED_FOR.set(engine)
    try:
        with keeping_browser():
            if at_once:
                working_engine()
            yield
    finally:
        _ASKED_FOR.reset(before)


def working_engine() -> Literal["weasyprint", "browser"]:
    """The engine that was asked for, ready to print. For `auto` it is the fastest that works.

    WeasyPrint is faster than a browser with its shortcuts, and slower without them.
    """
    from qgen.render.pdf.weasyprint_press import has_shortcuts, load_weasyprint

    asked_for = _ASKED_FOR.get()
    has_weasyprint = asked_for != "browser" and load_weasyprint()
    if has_weasyprint and (asked_for == "weasyprint" or has_shortcuts()):
        return "weasyprint"
    if asked_for == "weasyprint":
        raise QgenError(f"the Pango library was not found. Leave out --engine to use a browser, or {_INSTALL_PANGO}")
    try:
        running_browser()
    except QgenError as error:
        if has_weasyprint:
            return "weasyprint"
        if asked_for == "browser":
            raise
        needs = "making PDFs needs a browser or the Pango library, and neither works here"
        raise QgenError(f"{needs}:\n{error}\nOr {_INSTALL_PANGO}") from None
    return "browser"
