"""Versions A, B, C and so on: papers that are photocopied, so that only the answers say who sat which."""

from dataclasses import replace
from string import ascii_uppercase

from qgen.exam.record import Record
from qgen.tables.student import Student

MAX_VERSIONS = len(ascii_uppercase)

Sitters = dict[str, dict[str, str]]
"""Each student's `version` and `name`, by their id."""


def lettered_students(versions: int) -> list[Student]:
    """The stand-ins for whom the versions are drawn."""
    return [Student(letter) for letter in ascii_uppercase[:versions]]


def handed_out(record: Record, sitters: Sitters) -> Record:
    """The record to mark by, in which each student has a copy of their version as their own paper. It is never stored.

    A record without versions, or with nobody yet known to have sat one, is returned as it is.
    """
    versions = {paper.student.id: paper for paper in record.papers} if record.has_versions else {}
    papers = tuple(
        replace(versions[sitter["version"]], student=Student(student_id, sitter["name"]), version=sitter["version"])
        for student_id, sitter in sitters.items()
        if sitter["version"] in versions
    )
    return replace(record, papers=papers, is_coded=False) if papers else record
