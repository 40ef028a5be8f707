"""A new kind of part takes its own module and one line elsewhere."""

import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

from tests.support import ROOT, edited, exam_file, pdf_pages, read_rows, roster_file, write, write_rows

QUESTION = """
    title: Two loads
    topic: statics
    params:
      P: {range: [1, 3], step: 1, unit: kN}
      Q: {value: 3, unit: kN}
    text: P is {{ P }}, and Q is {{ Q }}.
    parts:
      - {ask: Is P less or more than Q?, compare: [P, Q], marks: 2}
"""
SCRIPT = """
import qgen
qgen.build("test.yaml", roster="class.csv", out="out", jobs=1)
qgen.grade("out", "answers.csv", jobs=1)
qgen.export_moodle("test.yaml", variants=2, out="moodle.xml")
qgen.export_canvas("test.yaml", variants=2, out="canvas.zip")
"""


def test_a_new_kind_is_printed_stored_marked_and_exported(tmp_path):
    source = tmp_path / "source"
    for folder in ("qgen", "templates", "question_bank"):
        shutil.copytree(ROOT / folder, source / folder)
    shutil.copy(Path(__file__).with_name("comparison.py"), source / "qgen/parts")
    kinds, line = source / "qgen/parts/kinds.py", '    "manual:Manual",\n'
    write(kinds, edited(kinds.read_text(encoding="utf-8"), line, line + '    "comparison:Comparison",\n'))
    write(tmp_path / "q.yaml", QUESTION)
    exam_file(tmp_path)
    roster_file(tmp_path, 3)
    write_rows(tmp_path / "answers.csv", [["student_id", "Q1a"], ["S001", "Less"], ["S002", "more"], ["S003", "7"]])

    subprocess.run(
        [sys.executable, "-c", SCRIPT], cwd=tmp_path, env=os.environ | {"PYTHONPATH": str(source)}, check=True
    )

    out = tmp_path / "out"
    assert [row["answer"] for row in read_rows(out / "key.csv")] == ["less"] * 3  # a draw of 3 kN is refused
    assert "less more" in pdf_pages(out / "papers/S001.pdf")[0]
    assert {"Q1a:A", "Q1a:B"} <= {row["item"] for row in read_rows(out / "boxes.csv")}
    marks = [(row["verdict"], row["marks"]) for row in read_rows(out / "results/details.csv")]
    assert marks == [("correct", "2"), ("wrong", "0"), ("unreadable", "0")]
    assert "{2:MULTICHOICE_V:=less~%0%more}" in (tmp_path / "moodle.xml").read_text(encoding="utf-8")
    with zipfile.ZipFile(tmp_path / "canvas.zip") as package:
        assert any(b"multiple_choice_question" in package.read(name) for name in package.namelist())
