"""Sections, versions, large print and other languages, as they are printed."""

import ast
import math
import re
from string import ascii_letters

import pypdfium2
import pytest

import qgen
from qgen.exam.loading import load_question
from qgen.exam.words import GAP, english_words
from qgen.figures.enlarging import enlarged
from qgen.figures.legibility import problems
from qgen.figures.registry import paint
from qgen.parts.numeric.slips.search import Working
from qgen.questions.drawing import draw
from qgen.render.maths.typesetting import without_tags
from qgen.render.phrases import Phrases
from qgen.solver.draw import Dice
from tests.exam.rectangles import RECTANGLE, built, graded, papers, right_answers, row
from tests.support import ROOT, edited, pdf_pages, read_rows, roster_file, run, write

SECTIONS = ["p.yaml", "{section: Part Two, instructions: Be brief., answer: 1, questions: [q.yaml, sketch.yaml]}"]
IN_GREEK = str.maketrans(ascii_letters, "αβψδεφγηιξκλμνοπϊρστθωςχυζ" * 2)


def text_of(path):
    return " ".join(pdf_pages(path))


def test_the_example_final_has_two_sections_and_a_key_of_one_page(tmp_path):
    out = qgen.build(ROOT / "examples" / "final-with-choice.yaml", versions=4, out=tmp_path).folder
    paper = text_of(out / "papers" / "C.pdf")
    for said in ("Full marks: 100", "Section A", "[40]", "[60]", "Answer any 3 of Questions 5 to 9.", "Paper: C"):
        assert said in paper
    (key,) = (page for page in pdf_pages(out / "marking-scheme.pdf") if "Key for A to D" in page)
    for cells in read_rows(out / "key.csv"):
        assert not cells["low"] or f"{cells['item']}{cells['answer']}" in key.replace(" ", "")


def test_a_paper_from_a_template_without_sections_still_states_the_choice(tmp_path):
    write(
        tmp_path / "look" / "paper.html",
        "{{ exam.instructions | markdown }}{% for q in questions %}{{ q.text }}{% endfor %}",
    )
    paper = text_of(built(tmp_path, SECTIONS, pdf=True, templates=tmp_path / "look") / "papers" / "S001.pdf")
    assert "Part Two (Questions 2 to 3): Answer either Question 2 or Question 3." in paper
    assert "Be brief." in paper


def test_with_every_phrase_translated_no_english_of_qgens_is_left(tmp_path):
    def in_greek(phrase):
        return re.sub(r"\{\w+\}|\$.*?\$|[A-Za-z]", lambda m: m[0] if m[0][1:] else m[0].translate(IN_GREEK), phrase)

    assert run("templates", tmp_path / "look").exit_code == 0
    lines = (tmp_path / "look" / "words.yaml").read_text(encoding="utf-8").splitlines()
    phrases = (line.partition(":") for line in lines if not line.startswith(("#", "language")))
    write(tmp_path / "greek.yaml", "\n".join(name + colon + in_greek(phrase) for name, colon, phrase in phrases))
    extra = "words: greek.yaml\nminutes: 5\ndate: 2027-01-01\nanswer_sheet: true"
    out = built(tmp_path, SECTIONS, extra, pdf=True)
    (tmp_path / "greek.yaml").unlink()  # the record has them
    qgen.build(tmp_path / "test.yaml", roster=roster_file(tmp_path, 2), out=out)
    area = int(right_answers(out, "S002")["Q1a"])
    graded(out, row(out, "S002", "Q2a", "Q3a", Q1a=f"{area * 10}", Q1b="1 or 2"), pdf=True)
    feedback = out / "results" / "feedback" / "S002.html"
    page = without_tags(feedback.read_text(encoding="utf-8").partition("</style>")[2], " ")
    printed = [out / "papers" / "S002.pdf", out / "schemes" / "S002.pdf", feedback.with_suffix(".pdf")]
    authors = set(re.findall("[A-Za-z]+", f"{RECTANGLE} {SECTIONS} Test Sample Student Draw it It is drawn or BL"))
    for text in (page, *map(text_of, printed)):
        assert set(re.findall("[A-Za-z]{2,}", text)) - authors == set()
    assert in_greek("Page 1 of 3") in text_of(printed[0])


def test_a_note_is_translated_sentence_by_sentence():
    say = Phrases({"note_follows_to": "{value} vient de {parts}.", "and": "et"})
    note = "Follows from your own (a) and (b), which leads to 3.5 m. A note of our own."
    assert say.note(note) == "3.5 m vient de (a) et (b). A note of our own."


def test_two_slips_and_their_sizes_are_each_translated():
    french = {"note_slip": "Sans doute {slip}.", "two_slips": "{slip}, puis {other_slip}"}
    french |= {"note_how_left_out": "{value} manque", "note_how_other_answer": "voici {value} pour {other}"}
    french |= {"note_how_factor_wrong": "un facteur {size}", "note_size_large": "{times} fois trop grand"}
    say = Phrases(french)
    two = "It looks as if this is e, and the part asks for n, and w was left out."
    assert say.note(two) == "Sans doute voici e pour n, puis w manque."
    factor = "It looks as if one factor of the working was wrong, which makes it 3.5 times too large."
    assert say.note(factor) == "Sans doute un facteur 3.5 fois trop grand."


@pytest.mark.parametrize(
    "name", ["bishop-slices", "coulomb-thrust", "oc-settlement", "newmark-l-shape", "pile-in-sand", "unit-weights-us"]
)
def test_every_slip_can_be_translated(name):
    say = Phrases({key: "¤" for key in english_words() if key.startswith("note_how_")})
    question = load_question(name)
    for answer in (part.answer.name for part in question.parts if part.is_number):
        values = draw(question, Dice("1", "", name)).values
        working = Working.solved(question, question.working.leading_to([answer]), answer, values, True)
        assert {say.note(slip.words) for slip, _ in working.slipped} <= {"¤"}


def test_every_note_in_the_file_of_words_is_one_that_marking_writes():
    paths = (
        path
        for package in ("marking", "parts", "grading", "decisions", "desk")
        for path in (ROOT / "qgen" / package).rglob("*.py")
    )
    trees = (ast.parse(path.read_text(encoding="utf-8")) for path in paths)
    written = " ".join(str(node.value) for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Constant))
    for name, phrase in english_words().items():
        if name.startswith("note_"):
            pieces = re.split("large|small", GAP.sub("small", phrase))
            assert all(piece.strip(" .,") in written for piece in pieces), name


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("questoin: Frage {number}", "line 1: qgen has no phrase named 'questoin'. Did you mean 'question'?"),
        ("end: Ende\nquestion: Frage {nummer}", "line 2: 'question' must have {number} in braces"),
        ("question: {number}", "'question' must be text"),
        ("- Frage", "not a file of words"),
    ],
)
def test_a_broken_file_of_words_is_refused(tmp_path, words, message):
    write(tmp_path / "de.yaml", words)
    with pytest.raises(qgen.QgenError) as refusal:
        built(tmp_path, ["p.yaml"], "words: de.yaml")
    assert message in str(refusal.value)


def test_the_copied_templates_print_as_qgens_do_and_are_never_overwritten(tmp_path):
    qgen.copy_templates(tmp_path / "look")
    own = text_of(built(tmp_path / "own", SECTIONS, pdf=True) / "papers.pdf")
    words = tmp_path / "look" / "words.yaml"
    write(words, "end: Fin")
    copied = text_of(built(tmp_path / "copied", SECTIONS, pdf=True, templates=tmp_path / "look") / "papers.pdf")
    assert copied == own.replace("End of the questions", "Fin")
    assert run("templates", tmp_path / "look").exit_code == 1
    assert words.read_text(encoding="utf-8") == "end: Fin"


def letter_heights(path, word):
    """The height of the first letter of each place where the word is printed."""
    with pypdfium2.PdfDocument(path) as document:
        for page in document:
            text = page.get_textpage()
            search = text.search(word, match_case=True)
            while found := search.get_next():
                _, bottom, _, top = text.get_charbox(found[0])
                yield top - bottom


def test_large_print_enlarges_text_labels_and_tables_and_changes_no_number(tmp_path):
    cells = " | ".join(f"{1000 + number}.25" for number in range(9))
    wide = edited(RECTANGLE, "text: ", f"text: |\n  | Depth | {cells} |\n  |{'---|' * 10}\n  |{' 1 |' * 10}\n\n  ")
    outs = []
    for size in (11, 22):
        write(tmp_path / str(size) / "wide.yaml", wide)
        outs.append(built(tmp_path / str(size), ["wide.yaml", "at-rest-wall"], f"font_size: {size} pt", pdf=True))
    assert papers(outs[0]) == papers(outs[1])
    for word in ("Plot", "1008.25", "Q1a", "Dry"):
        usual, large = (min(letter_heights(out / "papers" / "S001.pdf", word)) for out in outs)
        assert 1.9 < large / usual < 2.4, word
    assert text_of(outs[1] / "papers" / "S001.pdf").count("Depth") > 1


def test_the_page_guard_reads_large_print(tmp_path):
    write(tmp_path / "long.yaml", edited(RECTANGLE, "text: ", f"text: |\n  | {'W' * 30} |\n  |---|\n  | 1 |\n\n  "))
    built(tmp_path, ["long.yaml"], pdf=True)
    with pytest.raises(qgen.QgenError, match="inside the margins"):
        built(tmp_path, ["long.yaml"], "font_size: 24 pt", pdf=True, force=True)


@pytest.mark.parametrize("name", ["newmark-l-shape", "dam-cut-off-uplift", "grading-curve-symbol", "oc-settlement"])
@pytest.mark.parametrize("times", [1.5, 2])
def test_an_enlarged_figure_stays_to_scale_and_legible(name, times):
    question = load_question(name)
    canvas = paint(question.figures[0], draw(question, Dice("1", "", name)))
    large = enlarged(canvas, times)
    before, after = ([point for shape in c.shapes for line in shape.lines for point in line] for c in (canvas, large))
    pairs = [(old, new) for old, new in zip(before, after, strict=True) if math.dist(old, before[0]) > 1]
    scales = [math.dist(new, after[0]) / math.dist(old, before[0]) for old, new in pairs]
    assert min(scales) == pytest.approx(max(scales))
    assert min(new.size / old.size for old, new in zip(canvas.labels, large.labels, strict=True)) > 0.75 * times
    assert large.bounds[2] - large.bounds[0] <= 165
    assert [problem for problem in problems(large) if "a page holds" not in problem] == []
