"""The commands for after marking: returning feedback, and the course record."""

from collections import Counter
from pathlib import Path
from typing import Any

import click

import qgen
from qgen.cli.group import main
from qgen.cli.shared import (
    PATH,
    attach_option,
    encoding_option,
    id_column_option,
    progress_bar,
    report,
    say,
    templates_option,
)
from qgen.errors import as_argument

_STATUSES = {
    "due": "to send",
    "sent": "sent",
    "drafted": "drafted",
    "already-sent": "sent before",
    "held": "held back",
    "refused": "refused",
    "in-doubt": "in doubt",
}


@main.command()
@click.argument("file", metavar="COURSE", type=PATH)
@click.option("--out", type=PATH, metavar="DIR", help="Where to write. [default: output/course]")
@id_column_option
@encoding_option
@templates_option
def course(file: Path, **options: Any) -> None:
    """Join a course's exams and other marks into totals, letters and outcomes.

    \b
    Example:
      qgen course course.yaml
    """
    with progress_bar() as progress:
        totalled = qgen.course(file, progress=progress, **options)
    _report_course(totalled)


def demo_course(out: Path, *, scan: bool, **options: Any) -> None:
    """What `qgen demo --course` does."""
    if scan:
        raise click.UsageError("--course goes by typed answers, and so cannot go with --scan.")
    with progress_bar() as progress:
        totalled = qgen.demo_course(out, progress=progress, **options)
    say(f"Copied the sample course to {out}. Its {len(totalled.grades)} students and their answers are simulated.")
    _report_course(totalled)
    say(f"To see how feedback would be returned, run: qgen send {as_argument(out / 'output' / 'ct1')}")


def _report_course(totalled: "qgen.Totalled") -> None:
    report(totalled.notes, totalled.warnings)
    statuses = Counter(grade.status for grade in totalled.grades)
    others = "".join(f"; {count} {status}" for status, count in statuses.items() if status != "graded")
    say(f"{statuses['graded']} of {len(totalled.grades)} student(s) have a final total{others}.")
    for one in totalled.outcomes:
        verdict = {True: "met", False: "not met", None: "not yet known"}[one.met]
        say(f"  {one.outcome}: attained by {one.attained} of {one.students} ({one.share:g}%), {verdict}")
    say(f"The marks are in {totalled.folder / 'course.csv'} and course.xlsx. Open {totalled.folder / 'report.html'}.")


@main.command()
@click.argument("folder", metavar="DIR", type=PATH)
@click.option("--server", metavar="HOST:PORT", help="Your university's SMTP server. [default port: 587]")
@click.option("--from", "sender", metavar="ADDRESS", help="Your address, or 'Your Name <address>'.")
@click.option("--user", metavar="NAME", help="Your login there. The password is asked for, and is not kept.")
@click.option("--yes", is_flag=True, help="Send. Without this, it only lists what it would send.")
@click.option("--trial", is_flag=True, help="With --yes, send one student's message to yourself, and no other.")
@click.option("--eml", type=PATH, metavar="DIR", help="Write drafts for your mail program there, and send nothing.")
@click.option("--roster", type=PATH, metavar="FILE", help="A class list with addresses. [default: the exam's own]")
@attach_option
@click.option("--message", default="", metavar="TEXT", help="Your own words, for every student.")
@click.option("--again", multiple=True, metavar="ID", help="Send to this student even if they may have it already.")
@click.option("--per-minute", type=int, metavar="N", help="Send no faster than this.")
@id_column_option
@encoding_option
def send(folder: Path, **options: Any) -> None:
    """Mail each student their own feedback on the exam in DIR.

    Nobody is sent the same marks twice, so run it again after a stop or a regrade.

    \b
    Example:
      qgen send output/test-1 --server smtp.example.edu:587 --from me@example.edu --user me --yes
    """

    def password() -> str:
        return str(click.prompt(f"Password for {options['user']}", hide_input=True, err=True))

    with progress_bar() as progress:
        sent = qgen.send(folder, password=password, progress=progress, **options)
    _list_mails(sent)
    report(sent.notes, sent.warnings)
    counts = Counter[str](mail.status for mail in sent.mails)
    say(", ".join(f"{counts[status]} {words}" for status, words in _STATUSES.items() if status in counts) + ".")
    if counts["in-doubt"]:
        say("Ask those in doubt whether it came. If it did not, send with --again ID.")
    is_sending = options["yes"] and not options["trial"]
    if counts["drafted"]:
        say(f"The drafts are in {options['eml']}. Open each in your mail program, and send it from there.")
    elif counts["due"] and not is_sending:
        say(
            "To send, give --server, --from and --yes. With --trial too, one goes to you alone. For drafts, give --eml."
        )
    if sent.stopped:
        raise click.ClickException(f"{sent.stopped} Run this again to send the rest. Nothing will be sent twice.")
    if is_sending and (counts["refused"] or counts["in-doubt"]):
        raise SystemExit(1)


def _list_mails(sent: "qgen.Sent") -> None:
    """Those that need the lecturer come last, where they are seen."""
    order = list(_STATUSES)
    listed = [mail for mail in sent.mails if mail.status != "already-sent" or mail.why]
    for mail in sorted(listed, key=lambda mail: order.index(mail.status)):
        who = " ".join(filter(None, (mail.student_id, mail.name, mail.address and f"<{mail.address}>")))
        files = ", ".join(path.name for path in mail.files) if mail.status in ("due", "sent", "drafted") else ""
        say(f"{_STATUSES[mail.status]:<12} {who}: {'; '.join(filter(None, (files, mail.why)))}")
