"""Mails each student their own feedback."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from qgen.api import Progress, StrPath, quiet
from qgen.arithmetic import in_standard_context
from qgen.errors import QgenError
from qgen.mail.addresses import AddressBook, Sender
from qgen.mail.delivery import MailStatus, Outgoing, deliver, drafts_apart, planned, write_drafts
from qgen.mail.message import Composer
from qgen.mail.returns import Attach, Return, class_notes, class_warnings, own_students, returns_of
from qgen.mail.server import Connection, InDoubt, Refused, Server, Unavailable
from qgen.store.sent_log import SentLog
from qgen.tables.columns import quoted
from qgen.tables.directory import Directory
from qgen.tables.roster import read_roster
from qgen.term.exam_results import open_exam_results


@dataclass(frozen=True)
class Mail:
    student_id: str
    name: str
    address: str
    files: tuple[Path, ...]
    status: MailStatus
    why: str


@dataclass(frozen=True)
class Sent:
    mails: tuple[Mail, ...]
    """One for each student who sat."""
    stopped: str
    """Why the run ended with some still due. It is empty if it did not."""
    notes: tuple[str, ...]
    warnings: tuple[str, ...]


@in_standard_context
def send(
    folder: StrPath,
    *,
    server: str | None = None,
    sender: str | None = None,
    user: str | None = None,
    password: str | Callable[[], str] | None = None,
    yes: bool = False,
    trial: bool = False,
    eml: StrPath | None = None,
    roster: StrPath | None = None,
    attach: Attach = "all",
    message: str = "",
    again: Collection[str] = (),
    per_minute: int | None = None,
    id_column: str | None = None,
    encoding: str | None = None,
    progress: Progress = quiet,
) -> Sent:
    """List who is due their feedback. With `yes`, mail it through `server`; with `eml`, write drafts there instead.

    `sender` is the command's --from. `password` may be a function, which is called only if there is mail to send.
    Nobody is sent the same marks twice, unless their id is in `again`. A `trial` sends one message, to the sender.
    """
    _check_options(server, sender, user, password, yes=yes, trial=trial, eml=eml, per_minute=per_minute)
    through, lecturer = server and Server.read(server), Sender.read(sender) if sender else None
    listed = None if roster is None else read_roster(Path(roster), id_column, encoding)
    with open_exam_results(Path(folder), "send") as results:
        students = listed.students if listed else own_students(results)
        returns = returns_of(results, students, attach)
        book = AddressBook(students if listed or results.has_roster else [])  # an address in an answer may be mistyped
        log, composer = SentLog(results.built), Composer(results.outline.head, lecturer, message)
        mails = _plan(returns, book, log, [again] if isinstance(again, str) else again)
        notes = [*(listed.notes if listed else ()), *class_notes(returns)]
        warnings = [*class_warnings(results), *_address_advice(mails, book)]
        stopped = ""
        if eml is not None:
            mails = write_drafts(Path(eml), mails, composer, log)
            warnings += drafts_apart(Path(eml))
        elif yes and (trial or any(mail.status == "due" for mail in mails)):
            assert through
            shown = _trial_mail(mails, book, composer) if trial else None
            connection = Connection(
                through, user, (password() if callable(password) else password or "") if user else ""
            )
            try:
                connection.open()
                if shown:
                    notes.append(_send_trial(shown, composer, connection))
                else:
                    mails, stopped = deliver(mails, composer, connection, log, per_minute, progress)
                connection.quit()
            finally:
                connection.close()
        if drafted := [mail.feedback.student.id for mail in mails if _has_draft(mail, log)]:
            warnings.append(f"These marks were also written as drafts, which you may have sent: {quoted(drafted)}.")
    return Sent(tuple(map(_mail, mails)), stopped, tuple(notes), tuple(warnings))


def _check_options(
    server: str | None,
    sender: str | None,
    user: str | None,
    password: object,
    *,
    yes: bool,
    trial: bool,
    eml: StrPath | None,
    per_minute: int | None,
) -> None:
    if eml is not None and (yes or trial):
        raise QgenError("--eml writes drafts and sends nothing. Give either --eml, or --yes and --trial.")
    if yes and not (server and sender):
        raise QgenError("to send, give --server HOST:PORT and --from ADDRESS. To write drafts instead, give --eml.")
    if yes and user and password is None:
        raise QgenError("a user needs a password.")
    if per_minute is not None and per_minute < 1:
        raise QgenError("--per-minute must be 1 or more.")


def _plan(returns: Sequence[Return], book: AddressBook, log: SentLog, again: Collection[str]) -> list[Outgoing]:
    sat, repeated = Directory([one.student for one in returns]), set()
    for typed in again:
        if (student_id := sat.find(typed)) is None:
            raise QgenError(f"--again names {quoted([typed])}, who has no script in this exam.")
        repeated.add(student_id)
    mails = []
    for one in returns:
        who = one.student.id
        feedback = one.held_back(book.fault_of(who))
        mails.append(planned(feedback, book.address_of(who), one.script.writer.id, log, again=who in repeated))
    return mails


def _address_advice(mails: Sequence[Outgoing], book: AddressBook) -> Iterator[str]:
    if not all(book.address_of(mail.feedback.student.id) for mail in mails):
        yield "To add or correct addresses, use a class list with a column headed 'email' (--roster, in a command)."


def _has_draft(mail: Outgoing, log: SentLog) -> bool:
    return mail.status in ("due", "sent") and log.drafted_marks(mail.key)[-1:] == [mail.feedback.marks_digest]


def _trial_mail(mails: Sequence[Outgoing], book: AddressBook, composer: Composer) -> Outgoing:
    assert composer.sender
    if owners := book.owners_of(composer.sender.address):
        raise QgenError(f"a trial goes to --from, which the roster has as the address of {quoted(owners)}.")
    ready = [mail for mail in mails if mail.status != "held"]
    if not ready:
        raise QgenError("everybody is held back, so there is no message to try. Without --yes, this lists why.")
    return next((mail for mail in ready if mail.status == "due"), ready[0])


def _send_trial(mail: Outgoing, composer: Composer, connection: Connection) -> str:
    """It is not logged, since the student has had nothing. Returns a note."""
    assert composer.sender
    own = composer.sender.address
    try:
        connection.send(own, own, composer.mail(mail.feedback, own, is_update=mail.is_update), lambda: None)
    except (Refused, Unavailable) as error:
        raise QgenError(f"the trial was refused: {error}") from None
    except InDoubt:
        raise QgenError("the connection was lost as the trial went. See whether it arrives.") from None
    return f"Sent the message of {mail.feedback.student.id} to {own}, as a trial. No student was sent anything."


def _mail(mail: Outgoing) -> Mail:
    student = mail.feedback.student
    return Mail(student.id, student.name, mail.address, tuple(mail.feedback.files.values()), mail.status, mail.why)
