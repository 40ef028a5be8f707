"""Runs PP-OCR's recogniser on one line of writing. Only its weights are taken from the rapidocr package."""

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
_HEIGHT, _USUAL_WIDTH, _MOST_WIDTH = 48, 128, 960
_LEAST_CHANCE = 0.002
STEP_WIDTH = 8 / _HEIGHT
"""Of each slice, in heights of the line."""

Steps = list[dict[str, float]]
"""For each narrow slice of the line, from the left, the chance of each character. An empty one means none."""


@cache
def _model() -> tuple[Any, list[str]]:
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"  # or ONNX Runtime reports its use to its maker, from its import on
    import onnxruntime

    onnxruntime.disable_telemetry_events()
    package = find_spec("rapidocr")
    path = Path(package.origin or "").parent / _WEIGHTS if package else Path(_WEIGHTS)
    if not path.is_file():
        raise QgenError(f"this rapidocr lacks the model that qgen reads with. {how_to_install('scan')}")
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    options.log_severity_level = 3
    session = onnxruntime.InferenceSession(str(path), options, providers=["CPUExecutionProvider"])
    characters = session.get_modelmeta().custom_metadata_map["character"].removesuffix("\n").split("\n")
    return session, ["", *characters, " "]


def recognise(line: Picture) -> Steps:
    """`line` is dark writing on white, cut close."""
    session, characters = _model()
    width = min(max(round(line.shape[1] * _HEIGHT / line.shape[0]), 8), _MOST_WIDTH)
    shrinks = line.shape[0] > _HEIGHT
    resized = cv2.resize(line, (width, _HEIGHT), interpolation=cv2.INTER_AREA if shrinks else cv2.INTER_LINEAR)
    batch = np.zeros((1, 3, _HEIGHT, -(-(width + _USUAL_WIDTH) // 16) * 16), np.float32)
    batch[..., :width] = resized / 127.5 - 1
    chances = session.run(None, {"x": batch})[0][0]
    return [
        {characters[index]: float(step[index]) for index in np.flatnonzero(step > _LEAST_CHANCE)} for step in chances
    ]
