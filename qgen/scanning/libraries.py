"""The libraries of the `scan` extra."""

from importlib.util import find_spec

from qgen.errors import QgenError, how_to_install


def require_scan_extra() -> None:
    if not all(find_spec(name) for name in ("cv2", "onnxruntime", "rapidocr", "zxingcpp")):
        raise QgenError(f"reading scans needs more libraries. {how_to_install('scan')}")
