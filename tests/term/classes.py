"""Small classes whose marks are known, since a person gives every one of them."""

import shutil
import subprocess

import openpyxl
import pytest

import qgen
from tests.support import read_rows, write, write_rows

QUESTION = """
title: Essay
topic: index
text: Write about clay.
parts:
  - {ask: What is it?, rubric: [{point: Says what., marks: 4}]}
  - {ask: Why?, rubric: [{point: Says why., marks: 6}]}
"""


def roster(folder, size=4, name="roster.csv"):
    rows = [[f"S{n}", f"Sample Student {n}", "AB"[n % 2], f"s{n}@example.edu"] for n in range(1, size + 1)]
    return write_rows(folder / name, [["student_id", "name", "section", "email"], *rows])


def exam(folder, name, entries="[q.yaml]", extra="", **who):
    """Built, for the folder's roster unless `who` says otherwise. Each question has parts of 4 and 6 marks."""
    for question in ("q", "r", "s"):
        write(folder / f"{question}.yaml", QUESTION)
    path = write(folder / f"{name}.yaml", f"title: {name}\nseed: 7c1e5b2d9a04{name}\n{extra}\nquestions: {entries}\n")
    return qgen.build(path, out=folder / name, pdf=False, **who or {"roster": folder / "roster.csv"}).folder


def mark(built, marks, **options):
    """`marks` lists each student's for Q1a, Q1b, Q2a and so on. None leaves one to await review."""
    rows = [
        [who, f"Q{at // 2 + 1}{'ab'[at % 2]}", given]
        for who, own in marks.items()
        for at, given in enumerate(own)
        if given is not None
    ]
    decided = write_rows(built.parent / f"{built.name}-marks.csv", [["student_id", "item", "marks"], *rows])
    return qgen.grade(built, overrides=decided, **options)


def sat(folder, name, marks, entries="[q.yaml]", extra=""):
    built = exam(folder, name, entries, extra)
    mark(built, marks)
    return built


def course(folder, components, extra="letters: {A: 80, B: 60, C: 40, F: 0}"):
    listed = "".join(f"  - {component}\n" for component in components)
    path = write(folder / "course.yaml", f"title: Soils\nroster: roster.csv\ncomponents:\n{listed}{extra}\n")
    return qgen.course(path, out=folder / "record")


def table(totalled, name="course.csv"):
    """Each row without its first two cells, by its first."""
    return {cells[0]: cells[2:] for cells in (list(row.values()) for row in read_rows(totalled.folder / name))}


def sheets_of(path):
    """Each sheet's stored values: its rows by their first cell, and their cells by heading."""
    found = {}
    for sheet in openpyxl.load_workbook(path, data_only=True):
        headings, *rows = sheet.iter_rows(min_row=4, values_only=True)
        cells = [["" if cell is None else cell for cell in row] for row in rows]
        found[sheet.title] = {row[0]: dict(zip(headings, row, strict=True)) for row in cells}
    return found


def recalculated(path, folder, edit=lambda book: None):
    """As LibreOffice works the workbook out. Saving it with openpyxl first drops every stored value."""
    if not shutil.which("soffice"):
        pytest.skip("this needs LibreOffice Calc on PATH")
    book = openpyxl.load_workbook(path)
    edit(book)
    book.save(folder / "bare.xlsx")
    profile = f"-env:UserInstallation={(folder.parent / 'office').as_uri()}"  # one for all of a worker's tests
    command = ["soffice", "--headless", profile, "--convert-to", "xlsx", "--outdir", "worked", "bare.xlsx"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    return sheets_of(folder / "worked" / "bare.xlsx")


def assert_workbook_agrees(record, scratch):
    """Every stored value is what its formula gives, and the sheets say what the CSV files do."""
    stored, worked = sheets_of(record / "course.xlsx"), recalculated(record / "course.xlsx", scratch)
    assert list(stored) == list(worked)
    for name, rows in stored.items():
        for key, row in rows.items():
            assert worked[name][key] == pytest.approx(row, abs=1e-9), (name, key)
    for file, sheet in (("course", "Course"), ("outcomes", "Outcomes"), ("attainment", "Attainment")):
        for row in read_rows(record / f"{file}.csv") if sheet in worked else ():
            own = worked[sheet][next(iter(row.values()))]
            for heading, text in list(row.items())[1:]:
                cell = own[heading] if heading in own else own[f"{heading} %"]
                assert cell == (text.removeprefix("'") if isinstance(cell, str) else float(text)), (file, row, heading)
    return worked
