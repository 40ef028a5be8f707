"""Commands in the orders that a term brings, on exams that use several features at once."""

import shutil

import qgen
from tests.exam.rectangles import built
from tests.support import DATA, write


def printed_papers(out):
    return {path.name: path.read_bytes() for path in out.glob("papers/*.pdf")}


def test_papers_with_scaled_marks_are_printed_once(tmp_path):
    entries = ["{use: p.yaml, marks: 7.5}", "{use: q.yaml, marks: 7}"]
    out = built(tmp_path, entries, pdf=True)
    before = (out / "papers" / "S001.pdf").stat()
    built(tmp_path, entries, students=2, pdf=True)
    after = (out / "papers" / "S001.pdf").stat()
    assert (after.st_ino, after.st_mtime_ns) == (before.st_ino, before.st_mtime_ns)


def test_a_rekey_without_pdfs_leaves_papers_that_other_templates_printed(tmp_path):
    write(tmp_path / "look" / "heading.html", "<h1>Our own letterhead</h1>")
    out = built(tmp_path, ["p.yaml"], pdf=True, templates=tmp_path / "look")
    before = printed_papers(out)
    qgen.rekey(out, pdf=False)
    assert printed_papers(out) == before != {}
    assert (out / "papers.pdf").is_file()


def test_a_late_student_leaves_the_papers_that_the_first_release_printed(tmp_path):
    course = shutil.copytree(DATA / "format-1-svg-values", tmp_path / "course")
    out = course / "output"
    sample = built(tmp_path / "other", ["p.yaml"], "scan_marks: false", pdf=True) / "papers" / "S001.pdf"
    (out / "papers").mkdir()
    shutil.copy(sample, out / "papers" / "FM6XJX.pdf")
    qgen.build(course / "exam.yaml", copies=2, out=out)
    papers = printed_papers(out)
    assert len(papers) == 2
    assert papers["FM6XJX.pdf"] == sample.read_bytes()
