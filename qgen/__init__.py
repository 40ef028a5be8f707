"""A different exam paper for every student, and grading like a fair human marker.

The names in `__all__` are the whole public API. Each is imported on first use, which keeps `qgen --help` quick.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from qgen.errors import QgenError

if TYPE_CHECKING:
    from qgen.jobs.authoring import copy_question, init
    from qgen.jobs.building import Built, build
    from qgen.jobs.checking import Checked, check
    from qgen.jobs.demonstrating import demo
    from qgen.jobs.exporting import Exported, export_canvas, export_grades, export_moodle
    from qgen.jobs.grading import Graded, grade
    from qgen.jobs.listing import Listed, list_questions
    from qgen.jobs.previewing import Previewed, preview
    from qgen.jobs.rekeying import Rekeyed, rekey
    from qgen.jobs.solving import Solved, solve
else:

    def __getattr__(name: str) -> object:
        for module, names in _JOBS.items():
            if name in names:
                return getattr(import_module(f"qgen.jobs.{module}"), name)
        raise AttributeError(f"module 'qgen' has no attribute '{name}'")


_JOBS = {
    "authoring": ("copy_question", "init"),
    "building": ("Built", "build"),
    "checking": ("Checked", "check"),
    "demonstrating": ("demo",),
    "exporting": ("Exported", "export_canvas", "export_grades", "export_moodle"),
    "grading": ("Graded", "grade"),
    "listing": ("Listed", "list_questions"),
    "previewing": ("Previewed", "preview"),
    "rekeying": ("Rekeyed", "rekey"),
    "solving": ("Solved", "solve"),
}

__all__ = [
    "Built",
    "Checked",
    "Exported",
    "Graded",
    "Listed",
    "Previewed",
    "QgenError",
    "Rekeyed",
    "Solved",
    "build",
    "check",
    "copy_question",
    "demo",
    "export_canvas",
    "export_grades",
    "export_moodle",
    "grade",
    "init",
    "list_questions",
    "preview",
    "rekey",
    "solve",
]
