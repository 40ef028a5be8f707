"""What a text needs once its values are filled in: brackets round some, matrices, and rules that fit its tables."""

import re
from typing import Any

from qgen.markup.dollars import CLOSE, OPEN, pieces
from qgen.solver.quantity import Quantity, with_unit

_NUMBER = re.compile(f"{OPEN}(−?\\d[^{CLOSE}]*){CLOSE}")
_SPACE = r"(?:\s|\\[,;:! ]|~)*"
_POWER = re.compile(r"\s*\^(?!\s*\{?\s*\\(?:circ|prime))|[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]")
_OPERATOR = re.compile(rf"(?:[-+−*/×·÷±]|\\(?:times|cdot|div|pm|mp)){_SPACE}$")
_OPERATOR_IN_PROSE = re.compile(rf"(?:[\d){CLOSE}]|\b[A-Za-z]) *[-+−*/×·÷±] *$|[+×·÷±] +$")
_DIVISION = re.compile(rf"(?:[/÷]|\\div){_SPACE}$")
_SYMBOL = re.compile(r"(?:(?<![\\A-Za-z])[A-Za-z]|\)|\\(?:pi|alpha|beta|gamma|theta|lambda|mu|rho|sigma|omega))\s*$")
_FACTOR = re.compile(rf"(?<![_^])[\d{CLOSE}]\s*$")
_IN_SUBSCRIPT = re.compile(r"_\s*\{[^{}]*$")
_START, _END = "\ue003", "\ue004"
"""These enclose a matrix until it is known whether it stands in prose or in a formula."""
_TABLE = re.compile(r"^(?:[ \t]*\|.*\|[ \t]*(?:\n|\Z))+", re.MULTILINE)
_RULE = re.compile(r"\s*(?:\|\s*:?-+:?\s*)+\|\s*")


def bracketed(marked: str, *, is_formula: bool) -> str:
    """With a = −3 and L = 4 m: `a^2` is (−3)^2, `L^2` is (4 m)^2, `5 - a` is 5 - (−3), and `2 L` is 2 (4 m)."""

    def value(found: re.Match[str]) -> str:
        before, after = marked[: found.start()], marked[found.end() :]
        if is_formula and re.search(r"(?:^|[-+=(\s])\{\s*$", before) and (brace := re.match(r"\s*\}", after)):
            after = after[brace.end() :]
        return f"({found[0]})" if _needs_brackets(before, found[1], after, is_formula) else found[0]

    return _NUMBER.sub(value, marked)


def _needs_brackets(before: str, value: str, after: str, is_formula: bool) -> bool:
    if _POWER.match(after) and not re.fullmatch(r"[\d.\u202f]+", value):
        return True
    if value.startswith("−") and (_OPERATOR if is_formula else _OPERATOR_IN_PROSE).search(before):
        return True
    if value.startswith("−") and is_formula and _SYMBOL.search(before):
        return True
    if "×" in value and _DIVISION.search(before):
        return True
    if value.isdigit() and _IN_SUBSCRIPT.search(before):  # indices stand side by side, as in a₂₃
        return False
    return is_formula and bool(_FACTOR.search(before) or re.match(r"\s*\d", after))


def matrix_latex(rows: list[list[str]]) -> str:
    """The columns are set apart, or the row 1, −4 would look like a subtraction."""
    return r"\begin{bmatrix}" + r" \\ ".join(r" & \;\;".join(row) for row in rows) + r"\end{bmatrix}"


def marked_matrix(rows: tuple[tuple[Any, ...], ...], *, has_unit: bool = True) -> str:
    """Rows of quantities, with their unit once after the bracket."""
    latex = matrix_latex([[f"{OPEN}{entry.digits}{CLOSE}" for entry in row] for row in rows])
    unit = with_unit("", rows[0][0].unit) if has_unit else ""
    return f"{_START}{latex}{_END}" + (f"{OPEN}{unit}{CLOSE}" if unit else "")


def with_matrices_placed(marked: str, *, is_formula: bool) -> str:
    """In prose, each matrix becomes a formula of its own."""
    return re.sub(f"[{_START}{_END}]", "" if is_formula else "$", marked)


def with_rules_fitted(text: str) -> str:
    """The text, in which each table has a row of dashes as long as its first row: `|---|---|` under `| a | b |`."""
    return _TABLE.sub(_fitted, text)


def _fitted(table: re.Match[str]) -> str:
    head, *rest = table[0].split("\n")
    outside_formulas = "".join(piece.typed for piece in pieces(head) if not piece.latex)
    columns = len(re.findall(r"(?<!\\)\|", outside_formulas)) - 1
    is_in_prose = not any(rest) and bool(table.string[table.end() :].partition("\n")[0].strip())
    if columns < 2 or is_in_prose:
        return table[0]
    dashes = rest.pop(0).strip().strip("|").split("|") if rest and _RULE.fullmatch(rest[0]) else ["---"]
    fitted = [*dashes, *[dashes[-1]] * columns][:columns]
    return "\n".join([head, f"{head.partition('|')[0]}|{'|'.join(fitted)}|", *rest])


def is_matrix(value: Any) -> bool:
    return isinstance(value, tuple) and isinstance(value[0], tuple) and isinstance(value[0][0], Quantity)


def marked_value(value: Any) -> str:
    """What `{{ name }}` prints. Each number stands between OPEN and CLOSE."""
    if is_matrix(value):
        return marked_matrix(value)
    if isinstance(value, tuple):
        return ", ".join(map(marked_value, value))
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{OPEN}{value}{CLOSE}" if isinstance(value, Quantity) else str(value)
