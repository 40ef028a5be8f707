"""Setting a test: its heading and its questions, beside the paper."""

from collections.abc import Callable
from functools import partial
from random import Random

from flask import Blueprint, abort, request

from qgen.authoring.images import read_image
from qgen.authoring.yaml_edits import with_value
from qgen.authoring.yaml_file import read_text
from qgen.desk.course.page import home, page, save, test_address, test_named, typed, undo, uploaded, whole_number
from qgen.desk.screen import Reply
from qgen.errors import QgenError
from qgen.exam.edits import CORRECTABLE
from qgen.home import exam_edits
from qgen.home.bank import bank_cards, cards_of
from qgen.home.course_folder import CourseTest
from qgen.home.drafts import DraftPictures
from qgen.home.edited_file import version_of
from qgen.home.entry_views import entry_view
from qgen.home.exam_plan import Entry, ExamPlan
from qgen.home.suggestions import questions_used, suggested
from qgen.render.maths.typesetting import data_uri

blueprint = Blueprint("setting", __name__, url_prefix="/tests/<name>")
_HEADING = {
    "title": "the title",
    "institution": "the institution",
    "course": "the course",
    "date": "the date",
    "minutes": "the time allowed",
    "instructions": "the instructions",
    "letterhead": "the letterhead",
    "page_size": "the size of the paper",
    "working_space": "the room for working",
    "shuffle": "shuffling",
    "answer_sheet": "the answer sheet",
}


@blueprint.get("/set")
def show_editor(name: str) -> str:
    test, course = test_named(name), home().course
    plan = home().plan(test)
    home().printer.get_ready()
    return page(
        "set",
        test=test,
        plan=plan,
        view=partial(entry_view, course, plan),
        version=version_of(plan.text),
        to_undo=home().file(test.file).to_undo(plan.text),
        topics=sorted({card.topic for card in bank_cards()}),
    )


@blueprint.get("/draft")
def show_draft(name: str) -> str:
    test, seed = test_named(name), request.args.get("seed", 1, int)
    try:
        draft = home().printer.draft(test.file, read_text(test.file), seed, exact="exact" in request.args)
    except QgenError as error:
        draft = DraftPictures([], [str(error)], is_exact=True)
    return page("draft", draft=draft, pictures=[data_uri(one, "image/jpeg") for one in draft.pages])


def _edit(test: CourseTest, edit: Callable[[ExamPlan], str], summary: str, **more: str) -> Reply:
    def checked(text: str) -> str:
        known = home().plan(test)
        plan = known if known.text == text else ExamPlan(test.file, text)
        return exam_edits.checked(plan, edit(plan))

    _refuse_during_job(test)
    return save(test.file, checked, summary, **more)


def _refuse_during_job(test: CourseTest) -> None:
    if (job := home().running) and job.subject == test.name:
        home().refuse_if_busy()


def _draft_named(name: str) -> CourseTest:
    test = test_named(name)
    if test.is_built:
        raise QgenError("Not saved: the papers are built, so only their heading and outcomes can change.")
    return test


def _entry(test: CourseTest) -> tuple[Entry, str]:
    """The one that the form is about, and what to call it."""
    plan = home().plan(test)
    entry = plan.entry(request.form.get("entry", ""))
    return entry, entry_view(home().course, plan, entry).title


@blueprint.post("/undo")
def undo_edit(name: str) -> Reply:
    test = test_named(name)
    _refuse_during_job(test)
    return undo(test.file)


@blueprint.post("/heading")
def set_heading(name: str) -> Reply:
    key = request.form.get("key", "")
    test = test_named(name) if key in CORRECTABLE else _draft_named(name)
    value = typed("value", has_lines=key in ("institution", "instructions")) or None
    if key not in _HEADING or (key == "letterhead" and value):
        abort(400)
    return _edit(test, lambda plan: with_value(plan.text, (key,), value), _HEADING[key])


@blueprint.post("/letterhead")
def set_letterhead(name: str) -> Reply:
    test = test_named(name)
    picture = uploaded("letterheads")[0]
    read_image(home().course.path, written := home().course.name_of(picture))
    return _edit(test, lambda plan: with_value(plan.text, ("letterhead",), written), _HEADING["letterhead"])


@blueprint.post("/add")
def add_question(name: str) -> Reply:
    test, card = _draft_named(name), cards_of(home().course).get(request.form.get("id", "")) or abort(404)
    target = home().plan(test).entry(request.form["to"]) if request.form.get("to") else None
    if target and not target.is_section:
        edit = partial(exam_edits.with_alternative, entry=target, reference=card.id)
        return _edit(test, edit, f"“{card.title}” is an alternative", go=f"{test_address(test)}set")
    return _edit(test, partial(exam_edits.with_question, written=card.id, section=target), f"added “{card.title}”")


@blueprint.post("/arrange")
def arrange(name: str) -> Reply:
    test = _draft_named(name)
    entry, title = _entry(test)
    edits = {
        "up": (partial(exam_edits.moved, entry=entry, step=-1), f"moved “{title}” up"),
        "down": (partial(exam_edits.moved, entry=entry, step=1), f"moved “{title}” down"),
        "remove": (partial(exam_edits.without, entry=entry), f"removed “{title}”"),
        "section": (partial(exam_edits.with_section_from, entry=entry), f"a section starts at “{title}”"),
    }
    return _edit(test, *edits.get(request.form.get("do", "")) or abort(400))


@blueprint.post("/alternative")
def remove_alternative(name: str) -> Reply:
    test = _draft_named(name)
    edit = partial(exam_edits.without_alternative, entry=_entry(test)[0], reference=request.form["id"])
    return _edit(test, edit, "removed an alternative")


@blueprint.post("/section")
def set_section(name: str) -> Reply:
    key = request.form.get("key", "")
    if key not in ("section", "instructions", "answer", "count"):
        abort(400)
    test = test_named(name) if key in ("section", "instructions") else _draft_named(name)
    (section, title), value = _entry(test), typed("value", has_lines=key == "instructions") or None
    edit = partial(exam_edits.with_section_key, section=section, key=key, value=value)
    return _edit(test, edit, f"the section “{value if key == 'section' and value else title}”")


@blueprint.post("/part")
def take_part(name: str) -> Reply:
    test, letter, is_taken = _draft_named(name), request.form["letter"], "value" in request.form
    entry, title = _entry(test)
    edit = partial(exam_edits.with_part, entry=entry, letter=letter, is_taken=is_taken)
    return _edit(test, edit, f"“{title}” {'has' if is_taken else 'leaves out'} part ({letter})")


@blueprint.post("/marks")
def set_marks(name: str) -> Reply:
    test, letter, marks = _draft_named(name), typed("letter"), exam_edits.read_marks(typed("value"))
    entry, title = _entry(test)
    if letter:
        edit = partial(exam_edits.with_part_marks, entry=entry, letter=letter, marks=marks)
        return _edit(test, edit, f"{marks} mark(s) for part ({letter}) of “{title}”")
    return _edit(test, partial(exam_edits.with_total, entry=entry, total=marks), f"{marks} mark(s) for “{title}”")


@blueprint.post("/outcome")
def set_outcome(name: str) -> Reply:
    test = test_named(name)
    entry, title = _entry(test)
    edit = partial(exam_edits.with_outcome, entry=entry, letter=typed("letter"), outcome=typed("value") or None)
    return _edit(test, edit, f"the outcome of “{title}”")


@blueprint.post("/suggest")
def suggest_test(name: str) -> Reply:
    test, topics = _draft_named(name), request.form.getlist("topic")
    marks, minutes = exam_edits.read_marks(typed("marks")), whole_number("minutes", "the minutes", 600)
    if not topics:
        raise QgenError("Tick at least one topic.")
    cards = [card for card in bank_cards() if card.topic in topics and typed("kind") in ("", card.kind)]

    def edit(plan: ExamPlan) -> str:
        entries = suggested(cards, marks, minutes, questions_used(home().course), Random())
        return with_value(exam_edits.with_only(plan, entries), ("minutes",), str(minutes))

    return _edit(test, edit, "a suggested test")
