"""How long a list is, and how many rows and columns a matrix has, where that is the same for every draw."""

from collections.abc import Sequence

from qgen.errors import QgenError
from qgen.solver.functions import Function
from qgen.solver.kinds import Kind, Shape
from qgen.solver.syntax import Node


def shape_of(node: Node, args: Sequence[Kind], result: Kind, function: Function | None) -> Shape:
    """The shape of an operation's result. Where x has 3 entries, `join(x, [1, 2])` has 5."""
    if node.op == "name" or (function and function.takes_matrices):
        return result.shape
    if function and function.takes_lists:
        if any(arg.is_matrix for arg in args):
            raise QgenError(f"{node.text} works on a list, not on a matrix. Give it one row, such as A[0].")
        return (_length_of_call(node.text, args),) if result.is_list else ()
    if not result.is_list:
        return ()
    match node.op:
        case "list":
            return (len(args), _row_length(args)) if args[0].is_list else (len(args),)
        case "index" if args[1].base == "truth":
            return (None,)
        case "index":
            return (*args[1].shape, *args[0].shape[1:])
        case "in":
            return args[0].shape
        case "if":
            if len(args[1].shape) != len(args[2].shape):
                raise QgenError("cannot choose between a matrix and a list.")
            return tuple(yes if yes == no else None for yes, no in zip(args[1].shape, args[2].shape, strict=True))
        case "^" if any(arg.is_matrix for arg in args):
            raise QgenError("a power of a matrix is ambiguous. Write matmul(A, A) or inverse(A), or A * A by entries.")
    return _entry_by_entry(args)


def _length_of_call(name: str, args: Sequence[Kind]) -> int | None:
    if name == "linspace":
        return None if args[2].constant is None else int(args[2].constant)
    if name == "join":
        lengths = [arg.length if arg.is_list else 1 for arg in args]
        return sum(filter(None, lengths)) if all(lengths) else None
    return _entry_by_entry(args[:1] if name == "interp" else args)[0]


def _row_length(rows: Sequence[Kind]) -> int | None:
    if any(row.is_matrix or not row.is_list or row.base != "number" for row in rows):
        raise QgenError("a list can hold other lists only as the rows of a matrix of numbers, as in [[1, 2], [3, 4]].")
    lengths = sorted({row.length for row in rows if row.length})
    if len(lengths) > 1:
        raise QgenError(f"the rows of a matrix must be equally long, but these have {lengths[0]} and {lengths[-1]}.")
    return lengths[0] if lengths else None


def _entry_by_entry(args: Sequence[Kind]) -> Shape:
    """Lists of unequal lengths are left for a draw to refuse, since they may lie in a branch that none takes."""
    lists = [arg for arg in args if arg.is_list]
    if not any(arg.is_matrix for arg in lists):
        lengths = {arg.length for arg in lists}
        return (lengths.pop() if len(lengths) == 1 else None,)
    if not all(arg.is_matrix for arg in lists):
        raise QgenError("a matrix and a list cannot be combined entry by entry. Their product is matmul(A, x).")
    sides = [{arg.shape[side] for arg in lists} - {None} for side in (0, 1)]
    if any(len(known) > 1 for known in sides):
        sizes = " and ".join(arg.size for arg in lists)
        raise QgenError(f"matrices of {sizes} cannot be combined entry by entry. Their product is matmul(A, B).")
    return tuple(known.pop() if known else None for known in sides)
