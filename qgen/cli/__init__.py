"""The commands. Each parses its arguments, calls the API and prints. Importing a module adds its own to `main`."""

from qgen.cli import course, desk, exams, exports, markers, questions, term
from qgen.cli.group import main

__all__ = ["course", "desk", "exams", "exports", "main", "markers", "questions", "term"]
