"""The folders that ship with qgen: inside the package in a wheel, beside it in a checkout."""

import time
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
_ROOT = PACKAGE / "_data" if (PACKAGE / "_data").is_dir() else PACKAGE.parent

BANK = _ROOT / "question_bank"
TEMPLATES = _ROOT / "templates"
EXAMPLES = _ROOT / "examples"

LOADED_AT = time.time()
"""A file here that is newer than this may not be the one that this process is running."""
