"""An exam's entries: `require`, `set`, a question used twice, shuffling, and what is refused."""

import pytest

import qgen
from tests.exam.rectangles import RECTANGLE, built, exam_of, graded, overrides, papers, row, to_review, verdicts
from tests.support import edited, read_rows, roster_file, run, write

SHUFFLED = ["p.yaml", "q.yaml", "{section: B, questions: [r.yaml, s.yaml, p.yaml]}", "t.yaml"]


def drawn(out, number, name):
    return [int(questions[number - 1]["drawn"][name]) for questions in papers(out).values()]


def test_require_and_set_narrow_a_question_for_late_students_too(tmp_path):
    out = built(tmp_path, ["{use: p.yaml, require: [L > 10 * B], set: {B: 2500 cm}}", "q.yaml"], students=10)
    qgen.build(exam_of(tmp_path, ["p.yaml"]), roster=roster_file(tmp_path, 20), out=out, pdf=False)
    assert drawn(out, 1, "B") == [25] * 20
    assert min(drawn(out, 1, "L")) > 250
    assert graded(out, row(out, "S020", "Q1a Q1b")).grades[-1].total == 10


@pytest.mark.parametrize("entry", ["{use: nc-settlement, set: {gamma_w: 10}}", "{use: p.yaml, require: L > 20 * B}"])
def test_narrowing_after_the_build_is_refused(tmp_path, entry):
    out = built(tmp_path, ["p.yaml" if "p.yaml" in entry else "nc-settlement"], students=3)
    with pytest.raises(qgen.QgenError, match="would change"):
        qgen.build(exam_of(tmp_path, [entry]), roster=tmp_path / "class.csv", out=out, pdf=False)


def test_a_rekey_corrects_every_use_and_keeps_what_was_set(tmp_path):
    out = built(tmp_path, ["p.yaml", "{use: p.yaml, set: {B: 20}}"], "shuffle: true", students=4)
    write(tmp_path / "p.yaml", edited(RECTANGLE, "2 * (B + L)", "4 * (B + L)").replace("NAME", "p"))
    assert len(qgen.rekey(out, pdf=False).changes) == 8
    for question in (question for questions in papers(out).values() for question in questions):
        assert float(question["keys"][1]["answer"]) == 4 * sum(map(int, question["drawn"].values()))
    exam_of(tmp_path, ["p.yaml", "{use: p.yaml, set: {B: 21}}"], "shuffle: true")
    with pytest.raises(qgen.QgenError, match="'set' for 'p#2'"):
        qgen.rekey(out, pdf=False)


def test_a_second_use_never_has_the_numbers_of_the_first(tmp_path):
    entry = "{use: p.yaml, set: {L: 60}, require: B < 2.1 * L / 10}"  # B is 11 or 12
    out = built(tmp_path, [entry, entry], students=12)
    assert all({*pair} == {11, 12} for pair in zip(drawn(out, 1, "B"), drawn(out, 2, "B"), strict=True))
    assert {cells["question"] for cells in read_rows(out / "key.csv")} == {"p"}
    with pytest.raises(qgen.QgenError, match="no other numbers"):
        built(tmp_path / "again", ["{use: p.yaml, set: {B: 20, L: 60}}"] * 2)


def test_a_pick_prefers_a_question_that_the_paper_lacks(tmp_path):
    out = built(tmp_path, ["{pick: 1, from: [p.yaml, q.yaml]}", "p.yaml"], students=8)
    assert {questions[0]["id"] for questions in papers(out).values()} == {"q"}


def test_shuffling_changes_only_the_order_and_only_within_sections(tmp_path):
    plain = papers(built(tmp_path / "plain", SHUFFLED, students=40))
    shuffled = papers(built(tmp_path / "shuffled", SHUFFLED, "shuffle: true", students=40))
    orders = {tuple(question["id"] for question in questions) for questions in shuffled.values()}
    assert {order[:2] for order in orders} == {("p", "q"), ("q", "p")}
    assert len({order[2:] for order in orders}) == 6
    assert {order[5] for order in orders} == {"t"}
    for student, questions in shuffled.items():
        assert [question["number"] for question in questions] == [1, 2, 3, 4, 5, 6]
        assert {q["id"]: q["drawn"] for q in questions} == {q["id"]: q["drawn"] for q in plain[student]}


@pytest.mark.parametrize(("name", "ids"), [("p:b", {"p", "p#2"}), ("p#1:b", {"p"}), ("p#2:b", {"p#2"}), ("Q6b", {"t"})])
def test_a_void_follows_its_question_on_shuffled_papers(tmp_path, name, ids):
    out = built(tmp_path, SHUFFLED, "shuffle: true", students=6)
    graded(out, *(row(out, student, "Q1a") for student in papers(out)), void=[name])
    for student, questions in papers(out).items():
        void = {item for item, verdict in verdicts(out, student).items() if verdict == "void"}
        assert void == {f"Q{question['number']}b" for question in questions if question["id"] in ids}


@pytest.mark.parametrize(("name", "advice"), [("Q1b", "--void p#1:b"), ("Q3", "--void r.")])
def test_a_shuffled_number_cannot_be_voided(tmp_path, name, advice):
    out = built(tmp_path, SHUFFLED, "shuffle: true")
    with pytest.raises(qgen.QgenError, match=advice):
        graded(out, row(out, "S001", "Q1a"), void=[name])


def test_an_answer_under_an_item_of_other_papers_is_pointed_out(tmp_path):
    write(tmp_path / "short.yaml", RECTANGLE.partition("  - {ask: Find its perimeter")[0])
    out = built(tmp_path, ["short.yaml", "p.yaml"], "shuffle: true", students=8)
    student = next(student for student, questions in papers(out).items() if questions[0]["id"] == "short")
    (warning,) = graded(out, row(out, student, "Q1a Q1b")).warnings
    assert f"does not have, first {student} Q1b" in warning


def test_review_goes_by_question_and_an_override_lapses_when_its_question_moves(tmp_path):
    entries = ["sketch.yaml", "p.yaml"]
    out = built(tmp_path, entries, students=8)
    marks = overrides(out, *([student, "Q1b", "4"] for student in papers(out)))
    graded(out, *(row(out, student, "Q1a") for student in papers(out)), overrides=marks)
    built(tmp_path, entries, "shuffle: true", students=8, force=True)
    moved = [student for student, questions in papers(out).items() if questions[0]["id"] == "p"]
    result = graded(out, *(row(out, student, "Q1a") for student in papers(out)))
    assert moved and to_review(result) == [(student, item) for item in ("Q2b", "Q1b") for student in moved]


@pytest.mark.parametrize(
    ("entry", "extra", "message"),
    [
        ("{use: p.yaml, set: {A: 5}}", "", "'A' is worked out"),
        ("{use: p.yaml, set: {b: 5}}", "", "Did you mean 'B'?"),
        ("{use: p.yaml, set: {B: 5 kg}}", "", "must be a length"),
        ("{use: p.yaml, require: [B > L]}", "", "the condition 'B > L' fails"),
        ("{use: p.yaml, require: [B]}", "", "not a condition"),
        ("{pick: 1, topic: phase, set: {Gs: 2.7}}", "", "list the questions with 'from'"),
        ("{section: B, answer: 3, questions: [p.yaml, q.yaml]}", "", "only 2 question(s)"),
        ("{section: B, count: first, questions: [p.yaml]}", "", "needs 'answer'"),
        ("{section: B}", "", "lists its own 'questions'"),
        ("{section: B, pick: 1, questions: [p.yaml]}", "", "'pick' is not for a section"),
        ("{section: B, questions: [{answer: 1, questions: [p.yaml]}]}", "", "One cannot hold another"),
        ("{answer: 1, questions: [{use: p.yaml, marks: 5}, {use: q.yaml, marks: 6}]}", "", "both 5 and 6"),
        ("{section: B, shuffle: true, questions: [p.yaml]}", "", "at the top of the file"),
        ("{use: p.yaml, negative_marks: 1}", "", "There are no negative marks"),
        ("{use: p.yaml, bonus_marks: 1}", "", "no bonus questions"),
        ("{use: p.yaml, remarks: hard}", "", "qgen has no key 'remarks' here. The keys here"),
        ("p.yaml", "pass_mark: 40", "no pass mark"),
        ("p.yaml", "versions: 4", "--versions"),
        ("p.yaml", "examiner: A", "qgen has no key 'examiner' here"),
        ("p.yaml", "shufle: true", "Did you mean 'shuffle'?"),
        ("p.yaml", "font_size: 40 pt", "from 9 pt to 24 pt"),
    ],
)
def test_what_cannot_be_done_is_said_with_its_line(tmp_path, entry, extra, message):
    with pytest.raises(qgen.QgenError) as refusal:
        built(tmp_path, [entry], extra)
    assert message in str(refusal.value)
    assert f"test.yaml, line {3 if extra else 5}" in str(refusal.value)


def test_two_files_of_one_name_are_refused(tmp_path):
    write(tmp_path / "other" / "p.yaml", RECTANGLE)
    with pytest.raises(qgen.QgenError, match="another file"):
        built(tmp_path, ["p.yaml", "other/p.yaml"])


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("email", "qgen has no command 'email'. `qgen send` mails each student"),
        ("biuld", "Did you mean 'build'?"),
        ("build x.yaml --docx", "qgen build has no option '--docx'. Papers are PDFs."),
        ("build x.yaml --rooms 2", "qgen build has no option '--rooms'. `qgen build --help` lists what it has."),
        ("build x.yaml --version 2", "Did you mean '--versions'?"),
        ("export moodle x.yaml --shuffle", "qgen export moodle has no option '--shuffle'."),
    ],
)
def test_a_command_or_option_that_qgen_lacks_is_said_to_be_lacking(arguments, message):
    result = run(*arguments.split())
    assert (result.exit_code, message in result.output) == (2, True)
