"""What many tests need: small questions, exams and classes on disk, and a way to run the commands."""

import csv
from dataclasses import replace
from pathlib import Path
from textwrap import dedent

import pypdfium2
from click.testing import CliRunner

from qgen.api.solve import variant_of
from qgen.cli import main
from qgen.grading.question import mark_question
from qgen.marking.rules import USUAL_RULES
from qgen.model.item import SetQuestion

ROOT = Path(__file__).parent.parent
DATA = ROOT / "tests" / "data"
EMBANKMENT = (DATA / "embankment.yaml").read_text(encoding="utf-8")


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(dedent(text).lstrip("\n"), encoding="utf-8")
    return path


def script(path, commands):
    write(path, f"#!/bin/sh\n{commands}\n").chmod(0o755)
    return path


def edited(text, old, new):
    assert text.count(old) == 1, f"{old!r} occurs {text.count(old)} times"
    return text.replace(old, new)


def exam_file(folder, questions=("q.yaml",), extra=""):
    listed = "".join(f"  - {question}\n" for question in questions)
    return write(folder / "test.yaml", f"title: Test\nseed: 5d1c9a7e\n{extra}\nquestions:\n{listed}")


def write_rows(path, rows):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)
    return path


def roster_file(folder, size):
    students = [[f"S{number:03}", f"Sample Student {number}"] for number in range(1, size + 1)]
    return write_rows(folder / "class.csv", [["student_id", "name"], *students])


def read_rows(path):
    with path.open(newline="", encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def answers_file(path, key_rows, column="answer"):
    """One row for each answer, taken from a column of key.csv."""
    rows = [[row["student_id"], row["item"], row[column] or row["answer"]] for row in key_rows]
    return write_rows(path, [["student_id", "item", "answer"], *rows])


def pdf_pages(path):
    """The text of each page, with every kind of space made a plain one."""
    with pypdfium2.PdfDocument(path) as document:
        return [" ".join(page.get_textpage().get_text_range().split()) for page in document]


def marked(question, answers, values=None, rules=USUAL_RULES, **changes):
    """Each part's mark, by its letter. A number is typed to four figures."""
    paper = SetQuestion.alone(variant_of(question, values or {}, "1")[0])
    typed = {f"Q1{letter}": text if isinstance(text, str) else f"{text:.4g}" for letter, text in answers.items()}
    marks = mark_question(
        paper, {item.name: typed.get(item.name, "") for item in paper.items}, replace(rules, **changes)
    )
    return {mark.item.part.letter: mark for mark in marks}


def run(*arguments):
    return CliRunner().invoke(main, [str(argument) for argument in arguments], catch_exceptions=False)
