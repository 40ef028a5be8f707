"""The libraries of the `scan` extra."""

from importlib.util import find_spec

from qgen.errors import QgenError


def require_scan_extra() -> None:
    if not all(find_spec(name) for name in ("cv2", "onnxruntime", "rapidocr", "zxingcpp")):
        raise QgenError("reading scans needs more libraries. Install them with:  pip install 'qgen-exams[scan]'")
