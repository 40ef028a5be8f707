"""The commands. Each parses its arguments, calls the API and prints."""

import sys
from typing import Any

import click

from qgen import __version__
from qgen.cli import course, exams, exports, questions
from qgen.cli.console import spell_out_missing_characters, with_whole_exponents
from qgen.errors import QgenError


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        spell_out_missing_characters()
        from qgen.workers import collect_less

        collect_less()
        try:
            return super().invoke(ctx)
        except QgenError as error:
            raise click.ClickException(with_whole_exponents(str(error), sys.stderr)) from None


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__)
def main() -> None:
    """A different exam paper for every student, and grading like a fair human marker.

    \b
    Example:
      qgen demo
    """


for _command in (*exams.COMMANDS, *questions.COMMANDS, *course.COMMANDS, *exports.COMMANDS):
    main.add_command(_command)
