"""Quizzes for Moodle and Canvas, read back from the files."""

import io
import re
import shutil
from decimal import Decimal
from itertools import product

import pytest
from PIL import Image

import qgen
from qgen.exam.exam_file import read_exam
from qgen.figures.registry import paint
from qgen.lms import canvas, figure_files, moodle
from qgen.lms.groups import draw_groups
from qgen.questions.bank import bank_files, topic_ids
from qgen.render.html.markdown import mathjax_html
from qgen.store.record_file import read_record
from tests.lms.readers import read_canvas, read_moodle
from tests.support import DATA, EMBANKMENT, edited, exam_file, run, write, write_rows

SYSTEMS = {
    "moodle": (qgen.export_moodle, "quiz.xml", read_moodle, moodle.split),
    "canvas": (qgen.export_canvas, "quiz.zip", read_canvas, canvas.split),
}
EVERY_PART = (DATA / "every-part.yaml").read_text(encoding="utf-8")
both = pytest.mark.parametrize("system", SYSTEMS)


def exported(system, exam, variants=3):
    """The groups in the file, the tasks behind them by name, and the warnings."""
    export, name, read, split = SYSTEMS[system]
    result = export(exam, variants=variants, out=exam.parent / name)
    drawn = draw_groups(read_exam(exam), split, variants, lambda done, total: None)
    return read(result.path), {task.name: task for group in drawn for task in group.tasks}, "\n".join(result.warnings)


def exam_of(folder, text, entry="q.yaml", extra=""):
    write(folder / "q.yaml", text)
    return exam_file(folder, [entry], extra)


def blanks_of(groups, tasks):
    for asked in (asked for group in groups for asked in group.questions):
        for blank, item in zip(asked.blanks, tasks[asked.name].items, strict=True):
            yield asked, blank, item


def assert_keys(groups, tasks):
    assert [asked.name for group in groups for asked in group.questions] == list(tasks)
    assert all(sum(b.marks for b in asked.blanks) == group.marks for group in groups for asked in group.questions)
    for asked, blank, item in blanks_of(groups, tasks):
        part, key = item.part, item.key
        assert blank.marks == item.marks, asked.name
        assert not re.search("[\ue000-\ue002]", asked.text + asked.feedback), asked.name
        if part.answer_type.name == "numeric":
            assert blank.shown == key.band.answer, asked.name
            own = [ends for _, ends, _ in blank.answers[:2] if key.band.low <= ends[0] and ends[1] <= key.band.high]
            assert (key.band.low, key.band.high) in own, asked.name
            assert all(blank.marked(x)[0] == 1 for x in (key.band.low, key.band.answer, key.band.high)), asked.name
        elif part.answer_type.name in ("choice", "multiple-choice"):
            typed = [part.widget.typed(position, key.order) for position in range(len(item.options))]
            assert len(blank.answers) == len(item.options), asked.name
            assert blank.answers[typed.index(key.answer)][0] == 1, asked.name
            assert part.methods or sum(credit for credit, _, _ in blank.answers) == 1, asked.name
        elif part.answer_type.name == "several-choices":
            ticked = [choice for choice, (credit, _, _) in zip(key.order, blank.answers, strict=True) if credit > 0]
            right = part.answer_type.right
            if part.answer:
                right = {choice for choice, holds in enumerate(item.variant.values[part.answer.name]) if holds}
            assert (blank.kind, set(ticked)) == ("ticks", right), asked.name
        elif part.answer_type.name == "text":
            right = {phrase for credit, phrase, _ in blank.answers if credit == 1}
            assert blank.kind == "text" and right >= set(part.widget.phrases(item.variant.printable)), asked.name
        else:
            assert blank.kind == "essay", asked.name


@both
@pytest.mark.parametrize("topic", sorted({path.parent.name for path in bank_files().values()}))
def test_the_whole_bank_exports_with_its_keys_and_bands(tmp_path, monkeypatch, system, topic):
    monkeypatch.setattr(figure_files.Camera, "picture", lambda *_: figure_files.Picture(b"stand-in", ".png", 1))
    exam = exam_file(tmp_path, topic_ids(topic))
    groups, tasks, _ = exported(system, exam, variants=2)
    assert_keys(groups, tasks)
    questions = read_exam(exam).questions.values()
    assert sum(group.marks for group in groups) == sum(question.marks for question in questions)
    asked = {(task.one.question.id, part.letter) for task in tasks.values() for part in task.parts}
    assert asked == {(question.id, part.letter) for question in questions for part in question.parts}


@both
@pytest.mark.parametrize("entry", ["q.yaml", "{use: q.yaml, marks: 7.3}"])
def test_every_kind_of_part_keeps_its_key_and_marks(tmp_path, system, entry):
    groups, tasks, warnings = exported(system, exam_of(tmp_path, EVERY_PART, entry))
    assert_keys(groups, tasks)
    assert sum(group.marks for group in groups) == Decimal("7.3" if "7.3" in entry else "9.75")
    assert "n / (1 - n)" in groups[-2].questions[0].feedback
    assert "The heads are shown." in groups[-1].questions[0].feedback
    for loss in ("follow-through.*Q1b", "cannot compare formulas.*Q1f", "by a rubric.*Q1g", "reads no units"):
        assert re.search(loss, warnings)


@both
def test_text_is_html_with_mathjax_and_tables(tmp_path, system):
    text = exported(system, exam_of(tmp_path, EVERY_PART))[0][0].questions[0].text
    assert re.search(r"\\\(i = \{\\text\{\d+\}\} \\lt 10\^\{4\}\\\)", text)
    assert "&lt;b&gt;Bold" in text and "$" not in text
    assert text.count("<table border") == 3 and "0.1752" in text
    assert system == "canvas" or ("{1:NM" not in text and "{#1}" not in text)


def test_display_mathematics_uses_the_delimiters_that_both_systems_have():
    assert mathjax_html("$$a~b$$") == r'<p class="display">\(\displaystyle a\ b\)</p>'


def test_less_than_is_a_command_in_mathematics_but_not_among_its_words():
    assert mathjax_html(r"$a<b \text{ if c<d}$", inline=True) == r"\(a\lt b \text{ if c&lt;d}\)"


def test_moodle_gives_each_answer_its_best_credit(tmp_path):
    groups, tasks, _ = exported("moodle", exam_of(tmp_path, EVERY_PART))
    for asked in groups[0].questions:
        flow, permeability, _, _, odd = asked.blanks
        q, k = (item.key.band.answer for item in tasks[asked.name].items[:2])
        assert flow.marked(q * Decimal("1.008")) == (1, "")
        assert flow.marked(q * Decimal("1.015")) == (0.25, "Nearly.")
        assert flow.marked(q * Decimal("1.2")) == (1, "Also sound.")
        assert flow.marked(q * 2) == (0.5, "Twice.")
        assert flow.answers[-1][::2] == (0, r"Not \(\frac{a\ b}{2}\) #1 ~ x &lt; y &amp; {z}")
        assert flow.marked(q * 3) == (0, "")
        assert permeability.marked(k * Decimal("1.2"))[0] == 1, "the sound method is carried on"
        assert permeability.marked(k * 2)[0] == permeability.marked(0)[0] == 0
        options = {(credit, text) for credit, text, _ in odd.answers}
        assert options == {(0, r"=1 or \(\{x\}\)"), (1, "%50% #2"), (0, "a &amp; b ~ c \\")}
    assert (0.5, "Half.") in {answer[::2] for asked in groups[0].questions for answer in asked.blanks[3].answers}


def test_canvas_lists_only_right_answers_and_comments_on_mistakes(tmp_path):
    groups, _, warnings = exported("canvas", exam_of(tmp_path, EVERY_PART))
    for asked in groups[0].questions:
        (flow,) = asked.blanks
        credits = [flow.marked(flow.shown * Decimal(times))[0] for times in ("1", "1.015", "1.2", "2")]
        assert credits == [1, 0, 1, 0]
        assert "Twice." in asked.feedback
    assert (0, "Half.") in {answer[::2] for asked in groups[3].questions for answer in asked.blanks[0].answers}
    assert re.search("no partial credit.*Q1a, Q1d", warnings) and "several blanks" in warnings


def test_canvas_asks_a_tiny_answer_in_one_scaled_unit(tmp_path):
    groups, _, warnings = exported("canvas", exam_of(tmp_path, EVERY_PART), variants=10)
    assert all("× 10⁻⁹ m/s" in asked.text for asked in groups[1].questions)
    assert not any("The answer is ____" in asked.text for asked in groups[0].questions)
    assert "Q1b in 10⁻⁹ m/s" in warnings


def test_a_canvas_part_is_told_its_own_earlier_results(tmp_path):
    groups, tasks, _ = exported("canvas", exam_of(tmp_path, EVERY_PART), variants=10)
    for asked in groups[1].questions:
        assert f"the result is <strong>{tasks[asked.name].one.variant.keys[0].answer}\u00a0cm³/s" in asked.text
    for asked in groups[3].questions:
        assert "such samples. <em>Not asked here." in asked.text, "that result is this part's answer too"
        assert "Which soil is it? <em>Not asked here." in asked.text and "Sketch" not in asked.text


def test_a_result_that_other_variants_share_is_not_told(tmp_path):
    fixed = edited(edited(EVERY_PART, "range: [20, 90], step: 1", "value: 50"), "[100, 400]", "[100, 110]")
    groups, _, _ = exported("canvas", exam_of(tmp_path, fixed), variants=10)
    assert not any("the result is" in asked.text for asked in groups[1].questions)


@both
def test_variants_differ_and_are_nobodys_paper(tmp_path, system):
    exam = exam_of(tmp_path, EMBANKMENT)
    roster = write_rows(tmp_path / "class.csv", [["student_id"], *([name] for name in ("0", "1", "2", "001", "a"))])
    built = qgen.build(exam, roster=roster, out=tmp_path / "built", pdf=False)
    printed = [paper.questions[0].variant.written for paper in read_record(built.folder).papers]
    drawn = [task.one.variant.written for task in exported(system, exam, variants=5)[1].values()]
    assert not any(written in printed or drawn.count(written) > 1 for written in drawn)


@both
def test_too_few_variants_are_reported_and_not_repeated(tmp_path, system):
    question = "{title: T, topic: t, params: {a: {choices: [2, 3]}}, steps: {b: 2 * a}, text: 'a is {{ a }}.',"
    groups, _, warnings = exported(system, exam_of(tmp_path, question + " parts: [{ask: Double it., answer: b}]}"), 5)
    assert len(groups[0].questions) == 2 and "Fewer than 5 different variants" in warnings


@both
def test_picks_give_every_student_equal_marks_and_no_question_twice(tmp_path, system):
    for name in "abc":
        write(tmp_path / f"{name}.yaml", EMBANKMENT)
    write(tmp_path / "odd.yaml", EVERY_PART)
    for pick, kept in ((1, "a b c"), (2, "a b c odd"), (3, "a b c odd"), (4, "a b c odd")):
        exam = exam_file(tmp_path, [f"{{pick: {pick}, from: [a.yaml, odd.yaml, b.yaml, c.yaml], marks: 12}}"])
        groups, tasks, warnings = exported(system, exam, variants=1)
        assert_keys(groups, tasks)
        assert sum(group.marks for group in groups) == 12 * pick
        places = {(task.one.question.id, task.one.number) for task in tasks.values()}
        assert sorted(name for name, _ in places) == kept.split()
        assert ("left out: odd." in warnings) == (pick == 1)


@both
def test_a_chart_is_a_png_of_its_true_size(tmp_path, system):
    groups, tasks, warnings = exported(system, exam_file(tmp_path, ["newmark-l-shape"]), variants=1)
    asked = groups[0].questions[0]
    variant = tasks[asked.name].one.variant
    for figure, content in zip(variant.question.figures, asked.images.values(), strict=True):
        left, top, right, bottom = paint(figure, variant).bounds
        image = Image.open(io.BytesIO(content))
        assert image.format == "PNG"
        assert [25.4 * side / 192 for side in image.size] == pytest.approx([right - left, bottom - top], abs=3)
        assert f'width="{round(image.width / 2)}"' in asked.text
    assert "true size" in warnings


@both
def test_an_svg_file_becomes_a_png(tmp_path, system):
    svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2"><rect width="4" height="2" fill="red"/></svg>'
    write(tmp_path / "pit.svg", svg)
    exam = exam_of(tmp_path, EMBANKMENT + "figure: {image: pit.svg, width: 50 mm}\n")
    (content,) = exported(system, exam, variants=1)[0][0].questions[0].images.values()
    image = Image.open(io.BytesIO(content))
    assert image.width == pytest.approx(50 / 25.4 * 192, abs=20) and image.getpixel((50, 50)) == (255, 0, 0)


@both
def test_only_drawings_need_pango_or_a_browser(tmp_path, monkeypatch, system):
    monkeypatch.setattr("qgen.render.pdf.weasyprint_press.load_weasyprint", lambda: None)
    monkeypatch.setenv("QGEN_BROWSER", "no-such-browser")
    Image.new("RGB", (8, 8)).save(tmp_path / "pit.png")
    groups, _, _ = exported(system, exam_of(tmp_path, EMBANKMENT + "figure: pit.png\n"), variants=1)
    assert [*groups[0].questions[0].images.values()] == [(tmp_path / "pit.png").read_bytes()]
    with pytest.raises(qgen.QgenError, match=r"figures.*Pango"):
        exported(system, exam_file(tmp_path, ["nc-settlement"]), variants=1)


def test_a_title_with_slashes_is_one_moodle_category(tmp_path):
    exam = exam_of(tmp_path, EMBANKMENT, extra="instructions: Answer **all**.")
    exam.write_text(edited(exam.read_text(), "title: Test", 'title: "/CE 341/2 <A> \\x01/"'))
    text = qgen.export_moodle(exam, variants=1, out=tmp_path / "quiz.xml").path.read_text(encoding="utf-8")
    path = re.findall(r"\$course\$[^<]*", text)[1]
    names = [name.replace("//", "/").split() for name in re.split("(?<!/)/(?!/)", path)]
    assert names[2] == ["/", "CE", "341/2", "&lt;A&gt;", "/"] and len(names) == 5
    assert 'type="description"' in text


def test_a_text_that_canvas_would_throw_away_is_refused(tmp_path):
    exam = exam_of(tmp_path, edited(EVERY_PART, "<b>Bold</b>", "word " * 2000))
    with pytest.raises(qgen.QgenError, match="Shorten its text"):
        exported("canvas", exam, variants=1)


@pytest.mark.parametrize(("system", "name"), [("moodle", "test-moodle.xml"), ("canvas", "test-canvas.zip")])
def test_the_command_writes_the_same_file_each_time(tmp_path, monkeypatch, system, name):
    monkeypatch.chdir(tmp_path)
    exam = exam_of(tmp_path, EMBANKMENT)
    first = run("export", system, exam, "--variants", 2)
    assert first.exit_code == 0 and name in first.stdout and "Warning: " in first.stderr
    shutil.move(tmp_path / "output" / name, tmp_path / "first")
    run("export", system, exam, "--variants", 2)
    assert (tmp_path / "output" / name).read_bytes() == (tmp_path / "first").read_bytes()


def test_bad_options_say_what_to_give(tmp_path):
    exam = exam_of(tmp_path, EMBANKMENT)
    wrong = [(["--variants", 0], "from 1 to"), (["--out", exam], "that ends in"), (["--out", tmp_path], "that ends in")]
    for system, (options, advice) in product(SYSTEMS, wrong):
        result = run("export", system, exam, *options)
        assert result.exit_code == 1 and advice in result.stderr


@pytest.mark.parametrize("command", [[], ["moodle"], ["canvas"], ["grades"]])
def test_help_has_an_example(command):
    assert "Example:" in run("export", *command, "--help").stdout
