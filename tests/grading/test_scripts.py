"""Marking that is shared out by question still gives each mark to its own student and item."""

import qgen
from qgen.grading.scripts import mark_class
from qgen.store.record_file import read_record
from tests.support import exam_file, roster_file, write

QUESTION = """
title: Times {0}
topic: t
params: {{a: {{range: [101, 999], step: 1}}}}
steps: {{b: a * {0}}}
text: Take {{{{ a }}}}.
parts: [{{ask: Multiply it by {0}., answer: b}}]
"""


def test_shuffled_questions_that_are_marked_on_two_cores_go_back_to_their_own_papers(tmp_path, monkeypatch):
    monkeypatch.setattr("qgen.grading.scripts._PAPERS_TO_A_WORKER", 1)
    names = [write(tmp_path / f"times-{factor}.yaml", QUESTION.format(factor)).name for factor in (2, 3, 7)]
    exam = exam_file(tmp_path, names, "shuffle: true")
    record = read_record(qgen.build(exam, roster=roster_file(tmp_path, 12), out=tmp_path / "out", pdf=False).folder)
    answers, expected = {}, []
    for place, paper in enumerate(record.papers[1:]):
        typed = answers[paper.student.id] = {}
        for one in paper.questions:
            is_tried = (place + one.number) % 3 > 0
            product = one.variant.values["a"] * int(one.question.id[-1])
            typed[f"Q{one.number}a"] = f"{product:g}" if is_tried else ""
        expected.append([(item, text, "correct" if text else "blank") for item, text in typed.items()])
    scripts = mark_class(record, answers, jobs=2)
    assert [[(mark.item.name, mark.typed, mark.verdict) for mark in one.marks] for one in scripts] == [[], *expected]
