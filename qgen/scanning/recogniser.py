"""Runs two networks on one line of writing.

PP-OCR's recogniser reads any text, and only its weights are taken from the rapidocr package. qgen's own digit model,
which scripts/digit_model makes, knows only handwritten numbers, and how they look when they have been corrected.
"""

import os
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import cv2
import numpy as np

from qgen.errors import QgenError, how_to_install
from qgen.scanning.pictures import Picture

_WEIGHTS = "models/PP-OCRv6_rec_small.onnx"
_HEIGHT, _PADDING, _MOST_WIDTH = 48, 128, 960
_DIGIT_MODEL = Path(__file__).with_name("digits.onnx")
_LEAST_CHANCE = 0.002
CORRECTED = "#"
"""The digit model's character for a digit that was struck out or written over."""

Steps = list[dict[str, float]]
"""For each narrow slice of the line, from the left, the chance of each character. An empty one means none."""


def recognise(line: Picture) -> Steps:
    """`line` is dark writing on white, cut close."""
    resized = _resized(line, _HEIGHT)
    width = resized.shape[1]
    batch = np.zeros((1, 3, _HEIGHT, -(-(width + _PADDING) // 16) * 16), np.float32)
    batch[..., :width] = resized / 127.5 - 1
    return _steps(_text_model(), batch)


def recognise_digits(line: Picture) -> Steps:
    """The same, by the digit model. It reads a comma as a point, and any letter but x as `?`."""
    without_margins = _resized(line, 40)[4:-4]
    return _steps(_DIGIT_MODEL, 1 - without_margins[None, None] / np.float32(255))


def second_view(line: Picture) -> Picture:
    """A little smaller and narrower. The networks' mistakes on it are partly other ones."""
    margin = round(0.08 * line.shape[0])
    return cv2.resize(np.pad(line, ((margin, margin), (0, 0)), constant_values=255), None, fx=0.85, fy=1)


def _resized(line: Picture, height: int) -> Picture:
    width = min(max(round(line.shape[1] * height / line.shape[0]), 8), _MOST_WIDTH)
    interpolation = cv2.INTER_AREA if line.shape[0] > height else cv2.INTER_LINEAR
    return cv2.resize(line, (width, height), interpolation=interpolation)


def _steps(model: Path, batch: Picture) -> Steps:
    session, characters = _loaded(model)
    chances = session.run(None, {"x": batch})[0][0]
    return [
        {characters[index]: float(step[index]) for index in np.flatnonzero(step > _LEAST_CHANCE)} for step in chances
    ]


@cache
def _text_model() -> Path:
    package = find_spec("rapidocr")
    path = Path(package.origin or "").parent / _WEIGHTS if package else Path(_WEIGHTS)
    if not path.is_file():
        raise QgenError(f"this rapidocr lacks the model that qgen reads with. {how_to_install('scan')}")
    return path


@cache
def _loaded(model: Path) -> tuple[Any, list[str]]:
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"  # or ONNX Runtime reports its use to its maker, from its import on
    import onnxruntime

    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    options.log_severity_level = 3
    session = onnxruntime.InferenceSession(str(model), options, providers=["CPUExecutionProvider"])
    characters = session.get_modelmeta().custom_metadata_map["character"].removesuffix("\n").split("\n")
    return session, ["", *characters, " "]
