"""The moderator's copy, read back as Word and LibreOffice would read it."""

import shutil
import subprocess

import docx
import pytest

import qgen
from qgen.moderation import word_file
from tests.support import DATA, exam_file, pdf_pages, read_rows, roster_file, run, write

BEAM = r"""
    title: A beam
    topic: stress
    minutes: 6
    params:
      L: {range: [2, 9], step: 1, unit: m}
      w: {value: 4, unit: kN/m}
    steps:
      M: {expr: w * L^2 / 8, unit: kN*m}
    text: A beam <b>spans</b> {{ L }}, and carries $w$ = {{ w }}.
    parts:
      - ask: Find the moment.
        answer: M
        marks: 3
        mistakes: [{name: cantilever, set: {M: w * L^2 / 2}, credit: 0.5}]
      - {ask: Explain., rubric: [{point: It sags, marks: 2}]}
"""


def text_of(element):
    return " ".join("".join(element.xpath(".//w:t/text() | .//m:t/text()")).split())


def fraction(document, half):
    """The top or the bottom of the first fraction among Word's equations."""
    return "".join("".join(document.element.xpath(f"(//m:oMath//m:f)[1]/m:{half}//m:t/text()")).split())


def rows_of(document):
    return [[text_of(cell._tc) for cell in row.cells] for table in document.tables for row in table.rows]


def test_it_is_a_draft_with_a_paper_its_scheme_the_classs_ranges_and_lines_to_sign(tmp_path):
    write(tmp_path / "q.yaml", BEAM)
    exam, roster = exam_file(tmp_path, ["{use: q.yaml, outcome: [CO1, CO3]}"], "minutes: 20"), roster_file(tmp_path, 5)
    result = run("export", "docx", exam, "--roster", roster, "--out", tmp_path / "copy.docx")
    assert result.exit_code == 0 and "Look over" not in result.output
    assert {path.name for path in tmp_path.iterdir()} == {"q.yaml", "test.yaml", "class.csv", "copy.docx"}
    key = read_rows(qgen.build(exam, roster=roster, out=tmp_path / "out", pdf=False).folder / "key.csv")
    spans = [round((float(row["answer"]) * 2) ** 0.5) for row in key if row["item"] == "Q1a"]  # M = 4 L² / 8
    document = docx.Document(tmp_path / "copy.docx")
    text, rows = text_of(document.element), rows_of(document)
    assert "DRAFT" in document.sections[0].header.paragraphs[0].text
    assert f"A beam <b>spans</b> {spans[0]} m" in text and "5d1c9a7e" not in text
    assert ["L", f"{spans[0]} m", f"{min(spans)} m to {max(spans)} m"] in rows and ["w", "4 kN/m", "the same"] in rows
    assert ["1", "A beam", "(a) 3 CO1 (b) 2 CO3", "5", "6", "CO1, CO3"] in rows
    assert ["Paper", "", "", "5", "6", ""] in rows and "on each outcome: CO1, 3; CO3, 2." in text
    assert all(words in text for words in ("Mistake: cantilever (1.5 of 3)", "[2] It sags", "Moderator: ___"))
    assert [fraction(document, half) for half in ("num", "den")] == ["wL2", "8"]


def test_every_question_of_a_pick_is_there_with_its_figure_at_true_scale(tmp_path):
    exam = exam_file(tmp_path, ["{pick: 1, from: [newmark-l-shape, falling-head-test]}"], "page_size: Letter")
    document = docx.Document(qgen.export_docx(exam, copies=8, out=tmp_path / "copy.docx").path)
    text = text_of(document.element)
    assert all(words in text for words in ("What other papers have", "Newmark", "standpipe", "Influence factor"))
    assert document.sections[0].page_width.mm == pytest.approx(215.9, abs=0.1)
    for shape in document.inline_shapes:
        image = document.part.related_parts[shape._inline.graphic.graphicData.pic.blipFill.blip.embed].image
        assert shape.width.inches == pytest.approx(image.px_width / image.horz_dpi, rel=0.01)
    assert len(document.inline_shapes) >= 3


@pytest.mark.skipif(not shutil.which("soffice"), reason="this needs LibreOffice")
def test_libreoffice_opens_a_copy_with_every_kind_of_part(tmp_path):
    """It prints ¿ where it cannot read an equation, and ❑ where one lacks a piece."""
    formulas = r"instructions: '$\frac{1}{[1 + (r/z)^2]^{5/2}}$, $(N_1)_{60}$, $|W \sin a|$, $\tan^2(45^\circ + b)$'"
    exam = exam_file(tmp_path, [DATA / "every-part.yaml"], formulas)
    exported = qgen.export_docx(exam, copies=2, out=tmp_path / "copy.docx")
    assert not any("Look over" in warning for warning in exported.warnings)
    profile = f"-env:UserInstallation={(tmp_path.parent / 'office').as_uri()}"
    subprocess.run(["soffice", profile, "--headless", "--convert-to", "pdf", "copy.docx"], cwd=tmp_path, check=True)
    pages = pdf_pages(tmp_path / "copy.pdf")
    assert all("DRAFT, not for students" in page for page in pages) and "The marking scheme" in " ".join(pages)
    assert not any(sign in page for page in pages for sign in "¿❑")


def test_a_wrong_name_or_a_missing_library_is_refused_before_anything_is_written(tmp_path, monkeypatch):
    exam = exam_file(tmp_path, ["falling-head-test"])
    with pytest.raises(qgen.QgenError, match=r"ends in \.docx"):
        qgen.export_docx(exam, out=tmp_path / "copy.pdf")
    with pytest.raises(qgen.QgenError, match="not both"):
        qgen.export_docx(exam, copies=2, roster=tmp_path / "class.csv")
    monkeypatch.setattr(word_file, "find_spec", lambda name: None)
    with pytest.raises(qgen.QgenError, match=r'pip install "\.\[word\]"'):
        qgen.export_docx(exam, out=tmp_path / "copy.docx")
    assert list(tmp_path.iterdir()) == [exam]
