"""A part that asks for several numbers, in Moodle and back."""

import re

import qgen
from tests.lms.test_moodle_downloads import as_text, exported, in_parts, report

ROOTS = """
title: Roots
topic: algebra
params:
  p: {range: [11, 99], step: 1}
  q: {range: [11, 99], step: 1}
steps: {first: 3 * p, second: 2 * q}
require: [abs(first - second) > 10]
text: 'Take p = {{ p }} and q = {{ q }}.'
parts:
  - {ask: Solve (x - 3p)(x - 2q) = 0., answer: [first, second], any_order: true, marks: 3}
"""


def test_each_blank_says_which_root_it_wants_and_qgen_takes_either_order(tmp_path):
    folder, (group,) = exported(tmp_path, ROOTS, variants=8)
    attempts = []
    for asked in group.questions:
        p, q = map(int, re.search(r"p = (\d+) and q = (\d+)", as_text(asked.text)).groups())
        wanted = [{"least": min, "greatest": max}[word](3 * p, 2 * q) for word in re.findall(r"The (\w+)", asked.text)]
        assert [blank.marked(root)[0] for blank, root in zip(asked.blanks, wanted, strict=True)] == [1, 1]
        attempts.append([(asked, in_parts(wanted[::-1]))])
    graded = qgen.grade(folder, report(tmp_path / "responses.csv", attempts, ["Question"]))
    assert [grade.total for grade in graded.grades] == [3] * 8
