"""Values that the paper never shows and need not, because knowing them is what the part tests."""

from qgen.questions.model import Part, Question
from qgen.solver.graph import Graph
from qgen.solver.syntax import Node


def is_recalled(name: str, part: Part, working: Graph, question: Question) -> bool:
    """Whether the working uses a hidden value only as a student's knowledge stands in for it.

    That is as a list to belong to, as a pool of the part's choices, or as the key of a row that the paper describes.
    """
    if part.listed and question.kinds[name].base == "word" and name in question.graph.leading_to([part.listed]).inputs:
        return True
    is_set = name in question.params and question.params[name].is_fixed
    if part.listed:
        is_set = is_set or name in question.graph.leading_to([part.listed]).inputs

    def is_needed(node: Node) -> bool:
        if node.op == "in" and is_set and node.args[1] == Node("name", text=name):
            return is_needed(node.args[0])
        if (node.op, node.text) == ("call", "lookup") and is_described(node, question):
            return is_needed(node.args[2])
        return (node.op, node.text) == ("name", name) or any(map(is_needed, node.args))

    return not any(is_needed(step.formula.tree) for step in working.steps.values())


def is_described(lookup: Node, question: Question) -> bool:
    """Whether the paper prints entries of the same row that no other row has."""
    table, key = question.own_tables[lookup.args[0].text], lookup.args[1]
    keys = [key, key.args[0]] if key.op == "index" else [key]
    trees = (step.formula.tree for name, step in question.graph.steps.items() if name in question.shown)
    printed = [
        table.columns[tree.args[2].text].values
        for tree in trees
        if (tree.op, tree.text) == ("call", "lookup") and tree.args[0] == lookup.args[0]
        if tree.args[1] in keys and tree.args[2].op == "word"
    ]
    return len(set(zip(*printed, strict=True))) == len(table.keys.values)
