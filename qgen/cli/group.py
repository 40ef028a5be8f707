"""`qgen` itself, which each command joins. It tells a misspelt command or option from a wish for what qgen lacks."""

import os
import re
import sys
from collections.abc import Iterable
from difflib import get_close_matches
from typing import Any

import click

from qgen import __version__
from qgen.cli.console import spell_out_missing_characters, with_whole_exponents
from qgen.errors import QgenError

_LIKE_A_TYPO = 0.8

_ADVICE = {
    r"e?mail.*|send|notify": "`qgen send` mails each student their own feedback.",
    r"upload|publish|sync|push": "qgen uploads nothing. `qgen export` writes files for you to upload.",
    r"docx?|word|latex|tex|odt|format": "Papers are PDFs. `qgen export docx` writes a copy for Word.",
    r"import|convert": "qgen cannot read other tools' questions. Start from one that `qgen copy` gives you.",
    r"curve|scale|scaling|pass-?mark": "qgen gives marks. Apply a curve or a pass mark in the gradebook.",
    r"letter-?grades?": "`qgen course` gives each student's total a letter.",
    r"negative.*|.*penalt.*": "qgen has no negative marks or penalties. Change a mark with --overrides.",
    r"translate|lang(uage)?|locale|words": "`qgen templates` writes a words.yaml for you to translate.",
    r"shuffle|random.*": "Write 'shuffle: true' in the exam file.",
    r"large-?print|font-?size": "Write 'font_size: 16 pt' in the exam file.",
    r"sections?|best(-of)?|any|choose": "Sections, and 'answer: N' within one, are written in the exam file.",
    r"print|duplex": "`qgen build` writes papers.pdf, for you to print.",
    r"mark|regrade": "`qgen grade` marks answers, and may be run again.",
    r"stat(istic)?s|report|analy[sz]e|plagiarism": "`qgen grade` writes all of this in report.html.",
}


def _lacking(owner: str, kind: str, name: str, known: Iterable[str]) -> str:
    """Why `name` is refused: "qgen build has no option '--docx'. Papers are PDFs. ..."."""
    advice = next((said for pattern, said in _ADVICE.items() if re.fullmatch(pattern, name.lower().lstrip("-"))), "")
    bare = {option.lstrip("-"): option for option in known}
    near = get_close_matches(name.lower().lstrip("-"), bare, 1, _LIKE_A_TYPO)
    if near and not advice:
        advice = f"Did you mean '{bare[near[0]]}'?"
    return f"{owner} has no {kind} '{name}'. {advice or f'`{owner} --help` lists what it has.'}"


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        spell_out_missing_characters()
        os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # or it reads every installed package's list
        try:
            return super().invoke(ctx)
        except QgenError as error:
            raise click.ClickException(with_whole_exponents(str(error), sys.stderr)) from None
        except click.NoSuchOption as error:
            asked = error.ctx or ctx
            options = (option for param in asked.command.params for option in param.opts if option.startswith("-"))
            owner = " ".join(["qgen", *asked.command_path.removeprefix(ctx.command_path).split()])
            raise click.UsageError(_lacking(owner, "option", error.option_name, options), asked) from None

    def resolve_command(self, ctx: click.Context, args: list[str]) -> Any:
        if args[0] not in self.commands and not args[0].startswith("-") and not ctx.resilient_parsing:
            ctx.fail(_lacking("qgen", "command", args[0], self.commands))
        return super().resolve_command(ctx, args)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__)
def main() -> None:
    """A different exam paper for every student, and grading like a fair human marker.

    \b
    Example:
      qgen demo
    """
