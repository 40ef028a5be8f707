"""Changes one thing in a YAML text, and keeps the rest as its author wrote it, comments included.

Each change is also made to the data, and the two results are compared. So a layout that would mislead these functions,
such as one with aliases, is refused and never miswritten.
"""

import json
import re
import textwrap
from collections.abc import Sequence
from typing import Any

import yaml

from qgen.authoring.yaml_file import Route, parse_yaml
from qgen.errors import QgenError

_PLAIN = re.compile(r"(?!null$)\w([\w ./()+-]*[\w.)+])?")
_UNSAFE = "the file is laid out in a way that qgen cannot change safely. Make this change in a text editor."


def data_of(text: str) -> Any:
    """A copy in which no two places share a list or a mapping, as those of an alias do."""
    return json.loads(json.dumps(parse_yaml(text, "the file").data))


def value_at(data: Any, route: Route) -> Any:
    for step in route:
        data = data[step]
    return data


def with_value(text: str, route: Route, value: Any) -> str:
    """Sets a key, or replaces an entry of a list. `value` is made of text, lists and mappings. None removes a key."""
    data = data_of(text)
    around, last = value_at(data, route[:-1]), route[-1]
    if (around.get(last) if isinstance(around, dict) else around[last]) == value:
        return text
    if value is None:
        del around[last]
        return _checked(_without_key(text, route), data)
    around[last] = value
    if isinstance(value, str) and "\n" in value:
        text = _unfolded(text, route[:-1])
    return _checked(_with_value(text, route, value), data)


def with_entry(text: str, route: Route, value: Any) -> str:
    """Adds an entry to a list, so that it is then at `route`."""
    data = data_of(text)
    value_at(data, route[:-1]).insert(route[-1], value)
    return _checked(_pasted(text, route, f"- {_in_one_line(value)}\n"), data)


def without_entry(text: str, route: Route) -> str:
    """Takes an entry out of a list. Its comments stay where it was."""
    data = data_of(text)
    del value_at(data, route[:-1])[route[-1]]
    return _checked(_cut(text, route, keeps_comments=True)[0], data)


def with_entry_moved(text: str, route: Route, to: Route) -> str:
    """With the comments above and beside it. `to` is a place in the lists as they are once it has been taken out."""
    data = data_of(text)
    entry = value_at(data, route[:-1]).pop(route[-1])
    value_at(data, to[:-1]).insert(to[-1], entry)
    text, lines = _cut(text, route, keeps_comments=False)
    return _checked(_pasted(text, to, lines), data)


def _checked(text: str, wanted: Any) -> str:
    try:
        if data_of(text) == wanted:
            return text
    except QgenError:
        pass
    raise QgenError(_UNSAFE)


def _in_one_line(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_in_one_line(key)}: {_in_one_line(one)}" for key, one in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_in_one_line, value)) + "]"
    if value is None:
        return "~"
    if "\n" in value:
        return json.dumps(value, ensure_ascii=False)
    return str(value) if _PLAIN.fullmatch(value) else "'" + str(value).replace("'", "''") + "'"


def _node(text: str, route: Route) -> Any:
    try:
        node: Any = yaml.compose(text, yaml.BaseLoader)
        for step in route:
            node = node.value[step] if isinstance(step, int) else _pairs(node)[step][1]
    except (yaml.YAMLError, LookupError, TypeError):  # as for a key that comes from an alias
        raise QgenError(_UNSAFE) from None
    return node


def _pairs(mapping: Any) -> dict[str | int, tuple[Any, Any]]:
    return {key.value: (key, value) for key, value in mapping.value}


def _end(text: str, node: Any) -> int:
    """Just after its last character. YAML's own end of a block takes in the comments and blank lines that follow."""
    if isinstance(node, yaml.ScalarNode) or node.flow_style:
        return len(text[: node.end_mark.index].rstrip())
    return _end(text, node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1])


def _line_start(text: str, index: int) -> int:
    return text.rfind("\n", 0, index) + 1


def _line_end(text: str, index: int) -> int:
    return (text + "\n").index("\n", index)


def _replaced(text: str, start: int, end: int, new: str) -> str:
    """Any comments in what is replaced go on lines of their own above."""
    outside = list(text)
    for token in yaml.scan(text, yaml.BaseLoader):
        if isinstance(token, yaml.ScalarToken) and token.start_mark and token.end_mark:
            first, last = token.start_mark.index, token.end_mark.index
            first = min(_line_end(text, first) + 1, last) if token.style in ("|", ">") else first
            outside[first:last] = re.sub(".", " ", text[first:last])
    top = _line_start(text, start)
    line = text[top : _line_end(text, top)]
    indent = line[: len(line) - len(line.lstrip())]
    comments = "".join(f"{indent}{comment}\n" for comment in re.findall("#.*", "".join(outside[start:end])))
    return text[:top] + comments + text[top:start] + new + text[end:]


def _with_value(text: str, route: Route, value: Any) -> str:
    around, last, written = _node(text, route[:-1]), route[-1], _in_one_line(value)
    if isinstance(last, int):
        return _replaced(text, around.value[last].start_mark.index, _end(text, around.value[last]), written)
    pairs = _pairs(around)
    indent = " " * around.start_mark.column
    is_block = isinstance(value, str) and "\n" in value
    if is_block:
        written = "|-\n" + textwrap.indent(value, f"{indent}  ")
    if last in pairs:
        key, old = pairs[last]
        end = _line_end(text, _end(text, old)) if is_block else _end(text, old)
        return _replaced(text, key.end_mark.index, end, f": {written}")
    values = [old for _, old in pairs.values()]
    if around.flow_style:
        at = _end(text, values[-1])
        return f"{text[:at]}, {last}: {written}{text[at:]}"
    scalars = [old for old in values if isinstance(old, yaml.ScalarNode)]
    at = _line_end(text, _end(text, (scalars or values)[-1]))
    return f"{text[:at]}\n{indent}{last}: {written}{text[at:]}"


def _without_key(text: str, route: Route) -> str:
    around = _node(text, route[:-1])
    key, value = _pairs(around)[route[-1]]
    at, start, end = around.value.index((key, value)), key.start_mark.index, _end(text, value)
    if not around.flow_style and not text[_line_start(text, start) : start].strip():
        return _replaced(text, _line_start(text, start), _line_end(text, end) + 1, "")
    if at + 1 < len(around.value):
        return _replaced(text, start, around.value[at + 1][0].start_mark.index, "")
    return _replaced(text, _end(text, around.value[at - 1][1]), end, "")


def _unfolded(text: str, route: Route) -> str:
    """With a line for each entry of the list or mapping at `route`, and of those around it, in place of brackets."""
    for depth in range(len(route) + 1):
        node = _node(text, route[:depth])
        if not node.flow_style or not node.value:
            continue
        data = value_at(data_of(text), route[:depth])
        if isinstance(data, dict):
            lines = [f"{_in_one_line(key)}: {_in_one_line(value)}" for key, value in data.items()]
        else:
            lines = [f"- {_in_one_line(value)}" for value in data]
        start, column = node.start_mark.index, node.start_mark.column
        if depth and isinstance(route[depth - 1], str):
            key = _pairs(_node(text, route[: depth - 1]))[route[depth - 1]][0]
            start, column, lines = key.end_mark.index, key.start_mark.column + 2, [":", *lines]
        text = _replaced(text, start, node.end_mark.index, f"\n{' ' * column}".join(lines))
    return text if text.endswith("\n") else text + "\n"


def _line_bounds(text: str, route: Route) -> Sequence[int]:
    """Where the lines of each entry of a list begin, with the comments above it, and then where the last ones end."""
    key, entries = _pairs(_node(text, route[:-1]))[route[-1]]
    return [_line_end(text, end) + 1 for end in (key.end_mark.index, *(_end(text, one) for one in entries.value))]


def _cut(text: str, route: Route, *, keeps_comments: bool) -> tuple[str, str]:
    """The text without an entry of a list, and that entry's lines with no indentation."""
    text = _unfolded(text, route[:-1])
    key, entries = _pairs(_node(text, route[:-2]))[route[-2]]
    at = int(route[-1])
    start, end = _line_bounds(text, route[:-1])[at : at + 2]
    lines = re.sub(rf"(?m)^ {{0,{entries.start_mark.column}}}", "", text[start:end])
    text = _replaced(text, start, end, "") if keeps_comments else text[:start] + text[end:]
    if len(entries.value) == 1:
        after_colon = text.index(":", key.end_mark.index) + 1
        text = f"{text[:after_colon]} []{text[after_colon:]}"
    return text, lines


def _pasted(text: str, route: Route, lines: str) -> str:
    text = _unfolded(text, route[:-1])
    key, entries = _pairs(_node(text, route[:-2]))[route[-2]]
    if entries.value:
        at, column = _line_bounds(text, route[:-1])[int(route[-1])], entries.start_mark.column
    else:
        text = text[: key.end_mark.index] + ":" + text[entries.end_mark.index :]
        at, column = _line_end(text, key.end_mark.index) + 1, key.start_mark.column + 2
    return text[:at] + textwrap.indent(lines, " " * column) + text[at:]
