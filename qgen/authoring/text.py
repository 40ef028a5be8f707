"""Question text, with its values filled in. Most only prints them by name, and so is spared Jinja's start-up."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from qgen.algebra.in_text import with_formulas_set
from qgen.errors import Place
from qgen.markup.dollars import CLOSE, OPEN, pieces, upright
from qgen.markup.filled_text import bracketed, marked_value, with_matrices_placed, with_rules_fitted
from qgen.solver.kinds import Kind

JINJA_WORDS = {"true", "false", "none", "True", "False", "None", "self", "loop"}
_NAME = re.compile(r"(?<!\{)\{\{ *([A-Za-z]\w*) *\}\}", re.ASCII)
_CELLS = re.compile(r"\|\s*cells\s*\}\}")


@dataclass(frozen=True)
class Text:
    source: str
    place: Place
    shown: frozenset[str] = frozenset()
    """The names whose values it prints."""
    tested: frozenset[str] = frozenset()
    """The names that its wording depends on."""
    formulas: Mapping[str, frozenset[str]] = field(default_factory=dict, compare=False)
    """The named formulas that it prints, each with the values in it. Those are among `shown`."""

    def marked(self, printable: Mapping[str, Any]) -> str:
        """The text with its values filled in, each between OPEN and CLOSE."""
        if not _has_jinja(self.source):
            return self.source.strip()
        if (names := _only_printed(self.source)) and names <= printable.keys():
            filled = _NAME.sub(lambda found: marked_value(printable[found[1]]), self.source).strip()
        else:
            from qgen.authoring.jinja_text import rendered

            filled = rendered(self.source, self.place, printable).strip()
        return with_formulas_set(_with_brackets(with_rules_fitted(filled) if _CELLS.search(self.source) else filled))

    def plain(self, printable: Mapping[str, Any]) -> str:
        """Markdown with `$LaTeX$`, with nothing of qgen's own left in it."""
        return _plain(self.marked(printable))


@lru_cache(maxsize=4096)
def _plain(marked: str) -> str:
    return "".join(in_math(piece.typed) if piece.latex else unmarked(piece.typed) for piece in pieces(marked))


@lru_cache(maxsize=4096)
def _with_brackets(filled: str) -> str:
    found = ((piece.typed, bool(piece.latex)) for piece in pieces(filled))
    return "".join(with_matrices_placed(bracketed(text, is_formula=is_it), is_formula=is_it) for text, is_it in found)


def unmarked(marked: str) -> str:
    return marked.replace(OPEN, "").replace(CLOSE, "")


def in_math(marked: str) -> str:
    return re.sub(f"{OPEN}(.*?){CLOSE}", lambda value: f"{{{upright(value[1])}}}", marked)


def _has_jinja(source: str) -> bool:
    return "{{" in source or "{%" in source or "{#" in source


@lru_cache(maxsize=4096)
def _only_printed(source: str) -> frozenset[str]:
    """The names in a text whose only Jinja is `{{ name }}`. Any other text has none."""
    names = frozenset(_NAME.findall(source))
    has_more = _has_jinja(_NAME.sub(" ", source)) or "\r" in source or names & JINJA_WORDS
    return frozenset() if has_more else names


def read_text(
    source: str, place: Place, names: Mapping[str, Kind], formulas: Mapping[str, frozenset[str]] | None = None
) -> Text:
    """Check the text against the question's names. Nothing in it is run."""
    if not _has_jinja(source):
        return Text(source, place)
    source = re.sub(r"\{(?=\{\{(?!\{))", "{ ", source)  # LaTeX's brace before Jinja's two, as in \frac{{{ x }}}{2}
    known = dict.fromkeys(formulas or {}, Kind("word")) | dict(names)
    used, tested = set(_only_printed(source)), set[str]()
    if not used or not used <= known.keys():
        from qgen.authoring.jinja_text import names_used

        used, tested = names_used(source, place, known)
    printed = {name: drawn for name, drawn in (formulas or {}).items() if name in used}
    shown = frozenset(used & names.keys()).union(*printed.values())
    return Text(source, place, shown, frozenset(tested & names.keys()), printed)
