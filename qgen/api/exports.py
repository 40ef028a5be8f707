"""What the three exports share."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from qgen.api import Progress, StrPath
from qgen.checks.class_papers import by_question, misread_exam
from qgen.checks.double_conversions import double_conversions
from qgen.checks.faults import hidden_values
from qgen.checks.wording import wording_faults
from qgen.errors import Place, QgenError
from qgen.lms.groups import MAX_VARIANTS, Group


@dataclass(frozen=True)
class Exported:
    path: Path
    notes: tuple[str, ...]
    warnings: tuple[str, ...]
    """Whatever the system cannot do as qgen does it, and whoever was left out."""


def quiz_path(exam: StrPath, variants: int, out: StrPath | None, ending: str) -> Path:
    if not 1 <= variants <= MAX_VARIANTS:
        raise QgenError(f"--variants must be from 1 to {MAX_VARIANTS:,}.")
    return export_path(out, Path("output", f"{Path(exam).stem}-{ending}"), [Path(exam)])


def export_path(out: StrPath | None, usual: Path, inputs: Iterable[Path]) -> Path:
    path = usual if out is None else Path(out)
    if path.is_dir() or path.suffix.lower() != usual.suffix:
        raise QgenError(f"give --out the name of a file that ends in {usual.suffix}.", Place(str(path)))
    if any(path.resolve() == source.resolve() for source in inputs):
        raise QgenError("the export is made from this file. Give --out another name.", Place(str(path)))
    return path


def progress_counter(groups: Sequence[Group], progress: Progress) -> Callable[[], None]:
    done, total = count(1), sum(len(group.tasks) for group in groups)
    return lambda: progress("Writing", next(done), total)


def refuse_losses(exam: StrPath, groups: Sequence[Group]) -> None:
    """Raise if some of the author's text would not reach the quiz."""
    variants = by_question(task.one.variant for group in groups for task in group.tasks)
    for fault in (*misread_exam(Path(exam)), *(fault for draws in variants for fault in wording_faults(draws))):
        raise fault


def question_faults(groups: Sequence[Group]) -> list[str]:
    questions = dict.fromkeys(task.one.question for group in groups for task in group.tasks)
    return [str(fault) for question in questions for fault in (*hidden_values(question), *double_conversions(question))]
