"""Sends a class's mail, or drafts it where SMTP is not allowed. Each message is logged, so none goes twice."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from time import sleep
from typing import Literal

from qgen.errors import Place, QgenError
from qgen.files import safe_names
from qgen.mail.message import Composer
from qgen.mail.returns import Return
from qgen.mail.server import Connection, InDoubt, Refused, Unavailable
from qgen.store.folder import open_folder
from qgen.store.sent_log import SentLog

MailStatus = Literal["due", "sent", "drafted", "already-sent", "held", "refused", "in-doubt"]
_FAILURES_IN_A_ROW = 5
"""So many are the server's doing, such as a limit on the rate, and not the addresses'."""
_LOST = "the connection was lost as it went, so it may have arrived"
_AS_BEFORE = "as-before"


@dataclass(frozen=True)
class Outgoing:
    feedback: Return
    address: str
    key: str
    """What the log knows the student by."""
    status: MailStatus
    why: str = ""
    is_update: bool = False
    """Whether the student has been sent other marks."""


def planned(feedback: Return, address: str, key: str, log: SentLog, *, again: bool) -> Outgoing:
    """What is to be done for one student, given what has been sent before."""
    last = log.last_mail(key)
    if feedback.held:
        return Outgoing(feedback, address, key, "held", feedback.held)
    if last is None:
        return Outgoing(feedback, address, key, "due")
    if last.marks != feedback.marks_digest:
        return Outgoing(feedback, address, key, "due", "their marks have changed", is_update=True)
    if again:
        return Outgoing(feedback, address, key, "due", "again")
    if last.event == "sending":
        return Outgoing(feedback, address, key, "in-doubt", "a run was cut off as it went, so it may have arrived")
    why = "" if last.address.casefold() == address.casefold() else f"to {last.address}"
    return Outgoing(feedback, address, key, "already-sent", why)


def deliver(
    mails: Sequence[Outgoing],
    composer: Composer,
    connection: Connection,
    log: SentLog,
    per_minute: int | None,
    progress: Callable[[str, int, int], None],
) -> tuple[list[Outgoing], str]:
    """Send those that are due. Returns how each now stands, and why the run stopped early, if it did."""
    now, failures = list(mails), 0
    due = [at for at, mail in enumerate(mails) if mail.status == "due"]
    due.sort(key=lambda at: log.refusals(mails[at].key))  # so that bad addresses never keep the rest waiting
    for done, at in enumerate(due):
        if per_minute and done:
            sleep(60 / per_minute)
        try:
            now[at] = _sent(mails[at], composer, connection, log)
        except Unavailable as error:
            return now, str(error)
        progress("Sending", done + 1, len(due))
        failures = 0 if now[at].status == "sent" else failures + 1
        if failures == _FAILURES_IN_A_ROW and done + 1 < len(due):
            return now, f"{connection.server} took none of the last {failures} messages."
    return now, ""


def _sent(mail: Outgoing, composer: Composer, connection: Connection, log: SentLog) -> Outgoing:
    assert composer.sender
    note = partial(log.add, student=mail.key, address=mail.address, marks=mail.feedback.marks_digest)
    message = composer.mail(mail.feedback, mail.address, is_update=mail.is_update)
    has_begun = False

    def before_data() -> None:
        nonlocal has_begun
        note("sending")
        has_begun = True

    try:
        connection.send(composer.sender.address, mail.address, message, before_data)
    except Refused as refusal:
        note("refused" if has_begun else "address-refused")
        return replace(mail, status="refused", why=f"the server said {refusal}")
    except InDoubt:
        return replace(mail, status="in-doubt", why=_LOST)
    note("sent")
    return replace(mail, status="sent")


def drafts_apart(path: Path) -> list[str]:
    """A warning of the drafts that `write_drafts` has put in the subfolder, if there are any."""
    count = len(list((path / _AS_BEFORE).glob("*.eml")))
    cause = f"{count} of the drafts are in the subfolder {_AS_BEFORE}, since earlier drafts had the same marks."
    return [f"{cause} Send them too, unless you sent those."] if count else []


def write_drafts(path: Path, mails: Sequence[Outgoing], composer: Composer, log: SentLog) -> list[Outgoing]:
    """Leave in the folder a draft for each mail that is due, and no earlier one, whose marks may be out of date.

    qgen cannot know which drafts were sent. So after a regrade, those whose marks are unchanged go in a subfolder.
    """
    others = (one for one in path.glob("*") if one.suffix != ".eml" and one.name != _AS_BEFORE)
    if any(not other.name.startswith(".") for other in others):
        raise QgenError("this folder has other files. Give --eml a folder for the drafts alone.", Place(str(path)))
    due = [mail for mail in mails if mail.status == "due"]
    names = safe_names(mail.feedback.student.id for mail in due)
    new = {mail.key for mail in due if log.drafted_marks(mail.key)[-1:] != [mail.feedback.marks_digest]}
    now = list(mails)
    with open_folder(path, "send") as folder:
        for old in path.rglob("*.eml"):
            folder.remove(old.relative_to(path).as_posix())
        for at, mail in enumerate(mails):
            if mail.status != "due":
                continue
            name = f"{names[mail.feedback.student.id]}.eml"
            is_update = mail.is_update or bool(set(log.drafted_marks(mail.key)) - {mail.feedback.marks_digest})
            why = "their marks have changed" if is_update else ""
            if mail.key not in new and (new or folder.has_written(f"{_AS_BEFORE}/{name}")):
                name, why = f"{_AS_BEFORE}/{name}", f"unchanged, and so in {_AS_BEFORE}/"
            folder.write(name, composer.draft(mail.feedback, mail.address, is_update=is_update))
            now[at] = replace(mail, status="drafted", why=why)
        if path.is_dir():
            folder.commit()
    for mail in due:
        if mail.key in new:
            log.add("drafted", student=mail.key, address=mail.address, marks=mail.feedback.marks_digest)
    return now
