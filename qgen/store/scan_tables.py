"""scans/answers.csv and scans/pages.csv. The first is an ordinary answer file, which a person may edit."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from qgen.errors import QgenError
from qgen.exam.record import Record
from qgen.scanning.acceptance import ScannedAnswer, Status
from qgen.scanning.bundles import Pile
from qgen.tables.columns import heading_key, quoted
from qgen.tables.files import read_table

_HEADINGS = ["student_id", "item", "answer", "status", "confidence", "image"]
_STATUSES: tuple[Status, ...] = ("accepted", "to-confirm", "confirmed")

Answers = Mapping[str, Sequence[ScannedAnswer]]


def read_scan_table(path: Path, record: Record) -> dict[str, list[ScannedAnswer]]:
    """By the id that each row's marks go by."""
    wanted = [heading_key(heading) for heading in _HEADINGS]
    table = read_table(path, lambda headings: len(set(wanted) & set(map(heading_key, headings))))
    keys = [heading_key(heading) for heading in table.headings]
    if not set(wanted) <= set(keys):
        raise QgenError(f"needs the columns {', '.join(_HEADINGS)}. Put them back.", table.place(table.header))
    if record.is_coded and not record.has_versions and "paper" in keys:
        wanted[0] = "paper"
    columns = [keys.index(key) for key in wanted]
    answers: dict[str, list[ScannedAnswer]] = {}
    for row in table.rows:
        student_id, item, text, written_status, confidence, picture = map(row.at, columns)
        status = next((known for known in _STATUSES if heading_key(known) == heading_key(written_status)), None)
        if status is None:
            cause = f"its status must be one of {quoted(_STATUSES)}, and is {quoted([written_status]) or 'empty'}."
            raise QgenError(cause, table.place(row))
        answers.setdefault(student_id, []).append(ScannedAnswer(item, text, status, _number(confidence), picture))
    return answers


def _number(text: str) -> float:
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return 0


def answer_rows(record: Record, pile: Pile, answers: Answers) -> Iterator[list[str]]:
    """`answers` are by bundle. Papers with no printed name add the paper's code and its writer's name."""
    yield [*_HEADINGS, "paper", "name"] if record.is_coded else _HEADINGS
    for bundle in pile.bundles:
        student_id, name = (bundle.writer.id, bundle.writer.name) if bundle.writer else (bundle.id, "")
        for answer in answers[bundle.key]:
            row = [student_id, answer.item, answer.text, answer.status, f"{answer.confidence:.4f}", answer.picture]
            yield [*row, bundle.paper.student.id, name] if record.is_coded else row


def page_rows(pile: Pile) -> Iterator[list[str]]:
    yield ["file", "sheet", "student_id", "page", "status"]
    for bundle in pile.bundles:
        listed = [(str(page), sheet, "read") for page, sheet in sorted(bundle.pages.items())]
        listed += [("extra", sheet, "read") for sheet in bundle.extras]
        listed += [(str(page), sheet, "repeated") for page, sheet in bundle.repeats]
        yield from ([sheet.file, str(sheet.number), bundle.id, page, status] for page, sheet, status in listed)
        yield from (["", "", bundle.id, str(page), "missing"] for page in bundle.missing)
    yield from ([sheet.file, str(sheet.number), "", "", "unknown"] for sheet in pile.loose)
