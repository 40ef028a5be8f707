"""Finds out what works on this machine, by trying it."""

from dataclasses import dataclass
from importlib import import_module

from qgen.arithmetic import in_standard_context
from qgen.errors import QgenError, how_to_install
from qgen.render.html.templates import Templates
from qgen.render.pdf.browser.running import running_browser
from qgen.render.pdf.engines import Engine, printing_with, working_engine
from qgen.render.pdf.press import Press
from qgen.render.pdf.weasyprint_press import has_shortcuts, load_weasyprint

_SAMPLE_LETTERS = {
    "Latin": "é",
    "Greek": "σ",
    "Cyrillic": "ж",
    "Arabic": "ع",
    "Hebrew": "ש",
    "Bengali": "ক",
    "Devanagari": "क",
    "Tamil": "த",
    "Thai": "ก",
    "Chinese": "土",
    "Japanese": "あ",
    "Korean": "한",
}
_SCAN_MODULES = {"onnxruntime": "onnxruntime", "rapidocr": "rapidocr", "zxing-cpp": "zxingcpp", "OpenCV": "cv2"}


@dataclass(frozen=True)
class Finding:
    subject: str
    """PDFs, WeasyPrint, Browser, Fonts or Scanning."""
    works: bool
    detail: str


@in_standard_context
def doctor() -> list[Finding]:
    """Print a trial page with each engine and in several scripts, and load the libraries of the scan extra."""
    with printing_with("auto"):
        engines = [_weasyprint(), _browser()]
        try:
            engine = working_engine()
            fonts = _fonts()
        except QgenError as error:
            return [Finding("PDFs", False, str(error)), *engines, _scanning()]
    maker = "WeasyPrint" if engine == "weasyprint" else "the browser"
    return [Finding("PDFs", True, f"They are made by {maker}."), *engines, fonts, _scanning()]


def _weasyprint() -> Finding:
    if not (weasyprint := load_weasyprint()):
        return Finding("WeasyPrint", False, "It cannot load the Pango library. A browser does as well.")
    speed = "" if has_shortcuts() else " It is slow. Install qgen again, for the version that qgen is tuned to."
    return _trial("WeasyPrint", "weasyprint", f"Version {weasyprint.__version__}.{speed}")


def _browser() -> Finding:
    try:
        browser = running_browser()
    except QgenError as error:
        return Finding("Browser", False, str(error))
    return _trial("Browser", "browser", f"Version {browser.version}, at {browser.devtools.program}")


def _trial(subject: str, engine: Engine, detail: str) -> Finding:
    try:
        with printing_with(engine):
            Press(Templates()).pdf("<p>Trial</p>")
    except QgenError as error:
        return Finding(subject, False, str(error))
    return Finding(subject, True, detail)


def _fonts() -> Finding:
    """qgen's own font has Latin and Greek. The other scripts need the system's."""
    press, lacking = Press(Templates()), []
    for script, letter in _SAMPLE_LETTERS.items():
        press.pdf(f"<p>{letter}</p>")
        if press.warnings:
            lacking.append(script)
    detail = ", ".join(script for script in _SAMPLE_LETTERS if script not in lacking) + "."
    if lacking:
        detail += f" There is none for {', '.join(lacking)}; a build that needs one says which to install."
    return Finding("Fonts", not {"Latin", "Greek"} & set(lacking), detail)


def _scanning() -> Finding:
    absent = []
    for name, module in _SCAN_MODULES.items():
        try:
            import_module(module)
        except ModuleNotFoundError:
            absent.append(name)
        except (ImportError, OSError) as error:
            return Finding("Scanning", False, f"{name} is installed, but does not load: {error}")
    if absent:
        return Finding("Scanning", False, f"It lacks {', '.join(absent)}. {how_to_install('scan')}")
    return Finding("Scanning", True, "The scan extra is installed.")
