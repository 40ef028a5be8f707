"""Values that the paper never shows and need not, because knowing them is what the part tests."""

from qgen.questions.model import Part, Question
from qgen.solver.graph import Graph
from qgen.solver.syntax import Node


def is_recalled(name: str, part: Part, working: Graph, question: Question) -> bool:
    """Whether the working uses a hidden value only as a student's knowledge stands in for it.

    That is as a list to belong to, as a pool of the part's choices, or as the key or the position of a row that
    the paper names.
    """
    if part.listed and question.kinds[name].base == "word" and name in question.graph.leading_to([part.listed]).inputs:
        return True
    is_set = name in question.params and question.params[name].is_fixed
    if part.listed:
        is_set = is_set or name in question.graph.leading_to([part.listed]).inputs
    is_named = any(
        step.name in question.shown and question.kinds[step.name].base == "word"
        for step in question.graph.following(name)
    )

    def is_needed(node: Node) -> bool:
        if node.op == "in" and is_set and node.args[1] == Node("name", text=name):
            return is_needed(node.args[0])
        if node.op == "index" and is_named and node.args[0].op == "name" and node.args[0].text in question.shown:
            return False
        if (node.op, node.text) == ("call", "lookup") and _is_described(node, question):
            return is_needed(node.args[2])
        return (node.op, node.text) == ("name", name) or any(map(is_needed, node.args))

    return not any(is_needed(step.formula.tree) for step in working.steps.values())


def needs_table(lookup: Node, question: Question) -> bool:
    """Whether the lookup takes numbers that the paper prints neither as the table nor as a step made from it.

    The words of a hidden table, such as each animal's class, are the knowledge that is being tested.
    """
    table, column = question.own_tables[lookup.args[0].text], lookup.args[2]
    asked = [table.columns[column.text]] if column.op == "word" else list(table.columns.values())[1:]
    if table.is_printed or all(column.kind.base == "word" for column in asked):
        return False
    return all(printed.args[2] != column for printed in _printed_lookups(lookup, question))


def _is_described(lookup: Node, question: Question) -> bool:
    """Whether the paper prints entries of the same row that no other row has."""
    table, key = question.own_tables[lookup.args[0].text], lookup.args[1]
    keys = [key, key.args[0]] if key.op == "index" else [key]
    columns = [
        table.columns[printed.args[2].text].values
        for printed in _printed_lookups(lookup, question)
        if printed.args[1] in keys and printed.args[2].op == "word"
    ]
    return len(set(zip(*columns, strict=True))) == len(table.keys.values)


def _printed_lookups(lookup: Node, question: Question) -> list[Node]:
    """The formulas of the printed steps that are just a lookup in the same table."""
    trees = (step.formula.tree for name, step in question.graph.steps.items() if name in question.shown)
    return [tree for tree in trees if (tree.op, tree.text) == ("call", "lookup") and tree.args[0] == lookup.args[0]]
