"""Drafts for a mail program, and the zip for a Moodle assignment."""

from email import message_from_bytes, policy
from zipfile import ZipFile

import pytest

import qgen
from tests.support import run, write, write_rows
from tests.term.classes import exam, mark, sat


def drafts(folder):
    paths = sorted(folder.rglob("*.eml"))
    return {p.relative_to(folder).as_posix(): message_from_bytes(p.read_bytes(), policy=policy.strict) for p in paths}


def test_each_draft_is_an_unsent_message_with_its_students_own_feedback(built, tmp_path):
    assert "6 drafted." in run("send", built, "--eml", tmp_path / "drafts", "--from", "me@example.edu").stdout
    found = drafts(tmp_path / "drafts")
    assert list(found) == [f"S{n}.eml" for n in range(1, 7)]
    for number, message in enumerate(found.values(), 1):
        (attachment,) = message.iter_attachments()
        assert (message["To"], message["X-Unsent"], message["Message-ID"]) == (f"s{number}@example.edu", "1", None)
        assert message["Date"].datetime
        assert attachment.get_payload(decode=True) == (built / f"results/feedback/S{number}.html").read_bytes()
    assert "also written as drafts" in qgen.send(built).warnings[0]


def test_after_a_regrade_the_changed_drafts_stand_apart_and_no_stale_one_is_left(built, tmp_path):
    folder = tmp_path / "drafts"
    for _ in range(2):
        qgen.send(built, eml=folder)
        assert len(list(folder.glob("*.eml"))) == 6
    mark(built, {"S2": [4, 4]})
    fewer = write(tmp_path / "fewer.csv", "id,email\nS1,s1@example.edu\nS2,s2@example.edu\n")
    for _ in range(2):
        assert "1 of the drafts are in the subfolder" in qgen.send(built, eml=folder, roster=fewer).warnings[-1]
        subjects = {name: message["Subject"] for name, message in drafts(folder).items()}
        assert subjects == {"S2.eml": "t1: your marks have changed", "as-before/S1.eml": "t1: your feedback"}
    with pytest.raises(qgen.QgenError, match="has other files"):
        qgen.send(built, eml=built)


HEADINGS = ["Identifier", "Full name", "Email address", "Status", "Grade", "Maximum Grade", "Grade can be changed"]


def worksheet(folder, people, headings=HEADINGS, word="Participant "):
    rows = [[f"{word}{number}", name, address, "No submission", "", "10.00", "Yes"] for number, name, address in people]
    return write_rows(folder / "worksheet.csv", [headings, *rows])


def as_moodle_reads(path):
    """Each file under its participant's number and the name that they see."""
    found = {}
    with ZipFile(path) as archive:
        for name in archive.namelist():
            _, participant, plugin_type, plugin, file = name.split("_", 4)
            assert (plugin_type, plugin, "/" in name, name[0] in ".~") == ("assignsubmission", "file", False, False)
            found[int(participant), file] = archive.read(name)
    return found


def test_the_zip_gives_each_participant_their_own_and_leaves_out_the_doubtful(built, tmp_path):
    people = [(907, "Sample Student 2", "S2@example.edu"), (2, "Sample Student 1", "s1@example.edu")]
    people += [(3, "Sample Student 6", "s3@example.edu"), (4, "", "s4@example.edu"), (5, "", "s4@example.edu")]
    people += [(6, "Sample Auditor", "other@example.edu")]
    for _ in range(2):
        result = run("export", "feedback", built, "--for", "moodle", "--worksheet", worksheet(tmp_path, people))
        assert result.exit_code == 0
    pages = built / "results" / "feedback"
    assert as_moodle_reads(built / "results" / "feedback-moodle.zip") == {
        (2, "feedback.html"): (pages / "S1.html").read_bytes(),
        (907, "feedback.html"): (pages / "S2.html").read_bytes(),
    }
    for warning in ("'S3': row 4 of the worksheet", "'S4': in the worksheet twice", "'S5', 'S6': not in the worksheet"):
        assert f"Left out {warning}" in result.stderr


def test_an_id_cannot_steer_its_file_to_another_participant(tmp_path):
    steering = "~x_8_assignsubmission_file_/y"
    write_rows(tmp_path / "roster.csv", [["id", "email"], [steering, "a@example.edu"], ["S2", "b@example.edu"]])
    built = sat(tmp_path, "t1", {steering: [1, 1], "S2": [1, None]})
    german = ["ID", "Vollständiger Name", "E-Mail-Adresse", "Status", "Bewertung", "Bestwertung", "Änderbar"]
    sheet = worksheet(tmp_path, [(7, "", "a@example.edu"), (8, "", "b@example.edu")], german, "Teilnehmer/in")
    exported = qgen.export_feedback(built, "moodle", worksheet=sheet, id_column="E-Mail-Adresse")
    assert list(as_moodle_reads(exported.path)) == [(7, "feedback.html")]
    assert exported.warnings == ("Left out 'S2': awaits review.",)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("student_id,email\nS1,s1@example.edu\n", "has no column 'Identifier'"),
        ("Group,email\nGroup 1,s1@example.edu\n", "has no column 'Identifier'"),
        ("Identifier,Status,Grade\nParticipant 5,,\n", "reveal the students' identities"),
        ("Identifier,Email address\n5,s1@example.edu\n", "is not an identifier"),
        ("Identifier,Email address\nParticipant 5,s1@example.edu\nParticipant 5,s2@example.edu\n", "in row 2 too"),
        ("Identifier,Email address\nParticipant 5,x@example.edu\n", "none of the exam's students"),
    ],
)
def test_what_is_not_this_classs_worksheet_is_refused(built, tmp_path, text, cause):
    with pytest.raises(qgen.QgenError, match=cause):
        qgen.export_feedback(built, "moodle", worksheet=write(tmp_path / "w.csv", text))


def test_another_zip_is_not_replaced_and_an_ungraded_exam_has_no_feedback(built, tmp_path):
    sheet = worksheet(tmp_path, [(2, "", "s1@example.edu")])
    with ZipFile(tmp_path / "submissions.zip", "w") as archive:
        archive.writestr("Sample_2_assignsubmission_file_essay.pdf", "work")
    with pytest.raises(qgen.QgenError, match="not an earlier export"):
        qgen.export_feedback(built, "moodle", worksheet=sheet, out=tmp_path / "submissions.zip")
    with pytest.raises(qgen.QgenError, match="no results yet"):
        qgen.export_feedback(exam(tmp_path, "t2"), "moodle", worksheet=sheet)
