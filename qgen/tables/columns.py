"""Which columns say who a row is about, in plain lists and in the exports of forms and learning systems."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from qgen.errors import QgenError, suggest
from qgen.tables.files import Row, Table

_NUMBER = "(id|no|num|number|nr)"
_ID_IN_A_SENTENCE = f".*your(student|class|exam)?(id|roll|studentnumber).*|(studentid|roll{_NUMBER}).+|idroll|id[12]"
# Patterns for whole headings, without their spaces and punctuation, the most trusted first.
_ID_HEADINGS = (
    "studentid(no|number)?",
    "sis(user)?id|id(no|number)|sid",
    f"(student|class|exam)?roll{_NUMBER}?|রোল(নং|নম্বর)?|(শিক্ষার্থী|স্টুডেন্ট)?আইডি",
    f"(student|std|matric|matriculation|candidate|index){_NUMBER}|matrikelnummer|matr[ií]cul[ae]",
    f"(student)?(reg|registration|enroll?ment|admission){_NUMBER}|registration",
    _ID_IN_A_SENTENCE,
    "id",
    "username|(sis)?login(id)?|userid|netid",
    "(student)?email(address|id)?",
)
_NAME_HEADINGS = (
    "(students?|full|your|yourfull|candidate)?name[12]?|nameof(the)?student|whatisyour(full)?name|নাম|শিক্ষার্থীরনাম",
    "student",
)
_SUMMARY = re.compile(r"(grand |sub ?|overall |class )?(totals?|average|mean|sum|count)( students)?\b[\s:=\d.]*", re.I)
_DATE = re.compile(r"\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}\W+\d{1,2}[:.]\d\d")
_MOST_LISTED = 12


@dataclass(frozen=True)
class Names:
    """The columns that make up a name, in the order in which it is said."""

    columns: tuple[int, ...]
    surname_first: bool = False
    """As Canvas writes it: `Last, First`."""

    def of(self, row: Row) -> str:
        """That row's name, on one line."""
        name = " ".join([row.at(column) for column in self.columns])
        if self.surname_first:
            name = " ".join(reversed(name.split(",", 1)))
        return " ".join(name.split())


def heading_key(heading: str) -> str:
    """A heading without its case, spaces and punctuation: `rollno` for `Roll No.`."""
    return _key(heading[:200])


@lru_cache(maxsize=4096)
def _key(heading: str) -> str:
    text = unicodedata.normalize("NFKC", heading).casefold()
    return "".join(character for character in text if unicodedata.category(character)[0] in "LMN")


def find_columns(headings: Sequence[str], *patterns: str) -> list[int]:
    """The columns whose headings fit, those of the first pattern first."""
    keys = [(column, heading_key(heading)) for column, heading in enumerate(headings) if heading]
    fits = (column for pattern in map(re.compile, patterns) for column, key in keys if pattern.fullmatch(key))
    return list(dict.fromkeys(fits))


def find_column(table: Table, *patterns: str) -> int | None:
    """The column whose heading fits best."""
    found = find_columns(table.headings, *patterns)
    return sole(table, found[0]) if found else None


def sole(table: Table, column: int) -> int:
    """That column, unless another has the same heading and other contents."""
    for other in _headed(table.headings, table.headings[column]):
        if other != column and any(row.at(other) not in ("", row.at(column)) for row in table.rows):
            raise table.heading_fault(
                f"has two columns headed {quoted([table.headings[column]])}. Rename or delete one of them."
            )
    return column


def id_score(headings: Sequence[str], id_column: str | None) -> int:
    """How much these look like headings that say who a row is about."""
    names = bool(find_columns(headings, *_NAME_HEADINGS, "firstname"))
    if id_column:
        return 3 * bool(_headed(headings, id_column)) + names
    if find_columns(headings, *(pattern for pattern in _ID_HEADINGS if pattern != _ID_IN_A_SENTENCE)):
        return 3 + names
    # A sentence may be a title, such as "Student IDs of section A".
    return 2 * bool(find_columns(headings, _ID_IN_A_SENTENCE)) + names


def id_columns(table: Table, id_column: str | None) -> list[int]:
    """The column that was asked for; or else those that may hold ids, the likeliest first."""
    if id_column:
        if found := _headed(table.headings, id_column):
            return found[:1]
        raise table.heading_fault(
            f"has no column '{id_column}'.{suggest(id_column, [heading[:200] for heading in table.headings])} "
            f"Its columns are {quoted(table.headings)}. Give one of them as --id-column."
        )
    found = find_columns(table.headings, *_ID_HEADINGS)
    bare = find_columns(table.headings, "id")[:1]
    if _counts_rows(table):
        found = [column for column in found if column not in bare]
    elif is_canvas(table):
        found.sort(key=lambda column: column in bare)
    return found[:_MOST_LISTED]


def no_id_column(table: Table) -> QgenError:
    """The error for a table that does not say who its rows are about."""
    return table.heading_fault(
        f"has no column of student ids. Its headings seem to be {quoted(table.headings)}. "
        "Head the ids 'student_id', or name their column with --id-column."
    )


def find_names(table: Table) -> Names:
    """Where the names are. A table need not have any."""
    first = find_columns(table.headings, "(first|given)names?|forenames?")[:1]
    last = find_columns(table.headings, "(last|family)name|surname")[:1]
    whole = find_columns(table.headings, *_NAME_HEADINGS)
    whole = [column for column in whole[:_MOST_LISTED] if any(row.at(column) for row in table.rows)][:1] or whole[:1]
    if (first and last) or not whole:
        return Names((*first, *find_columns(table.headings, "middlename")[:1], *last))
    return Names((*whole, *last), is_canvas(table))


def id_kind(heading: str) -> int | None:
    """A number that the headings of one kind of identifier share, such as `Reg. No` and `Registration number`."""
    return next((kind for kind, pattern in enumerate(_ID_HEADINGS) if find_columns([heading], pattern)), None)


def is_canvas(table: Table) -> bool:
    """Whether this is Canvas's gradebook, where `ID` is Canvas's own number. Its names may be in one column or two."""
    keys = set(map(heading_key, table.headings))
    has_names = "student" in keys or {"lastname", "firstname"} <= keys
    has_points_row = any(heading_key(row.at(0)) == "pointspossible" for row in table.rows[:3])
    return has_names and "id" in keys and (has_points_row or bool(keys & {"sisuserid", "sisloginid"}))


def is_summary(row: Row, student_id: str, name: str) -> bool:
    """Whether the row, which has this id and name, is a total or an average. Sample Mean may have the login `mean`."""
    is_named = any(map(str.isalpha, name)) and not _SUMMARY.fullmatch(name[:100])
    return not is_named and bool(_SUMMARY.fullmatch((student_id or name or row.first)[:100]))


def columns_note(table: Table, used: Mapping[str, Collection[int]]) -> str:
    """Which columns were read, as what, and which were not."""
    taken = {column for columns in used.values() for column in columns}
    read = "; ".join(
        f"{what} from {quoted(table.headings[column] for column in columns)}"
        for what, columns in used.items()
        if columns
    )
    ignored = [heading for column, heading in enumerate(table.headings) if heading and column not in taken]
    return f"{table.file}: read {read}." + (f" Ignored {quoted(ignored)}." if ignored else "")


def quoted(texts: Iterable[str]) -> str:
    """A list for a message, kept short and printable."""
    texts = [text for text in texts if text]
    shown = [
        "".join(character if character.isprintable() else " " for character in text[:40])
        + ("…" if len(text) > 40 else "")
        for text in texts[:_MOST_LISTED]
    ]
    more = f" and {len(texts) - len(shown):,} more" if len(texts) > len(shown) else ""
    return ", ".join(f"'{text}'" for text in shown) + more


def _headed(headings: Sequence[str], wanted: str) -> list[int]:
    exact = [column for column, heading in enumerate(headings) if heading == wanted]
    return exact or find_columns(headings, re.escape(heading_key(wanted)))


def _counts_rows(table: Table) -> bool:
    """Whether this is from Microsoft Forms, in any language: its `ID` counts the responses, and two times follow."""
    if heading_key(table.header.at(0)) != "id":
        return False
    timed = any(_DATE.match(row.at(1)) and _DATE.match(row.at(2)) for row in table.rows[:1])
    return timed or bool(find_columns(table.headings, "starttime|completiontime"))
