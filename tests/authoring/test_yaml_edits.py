"""An edit changes what it is asked to, and no comment is lost, however the file is laid out."""

import random
import re

import pytest
import yaml

from qgen.authoring.yaml_edits import with_entry, with_entry_moved, with_value, without_entry
from qgen.errors import QgenError

BLOCKS = """\
# c1
title: Prüfung 😀  # c2
seed: 007
instructions: |  # c3
  Answer # all
  of them.

questions:  # c4
  # c5
  - one  # c6
  - use: two
    marks:  # c7
      - 1
      - 2

  # c8
  - section: B
    questions:
      - {use: three, marks: 4}  # c9
      - four
# c10
shuffle: true
"""
LAYOUTS = [
    BLOCKS,
    "title: T\nseed: 1e3\nquestions:\n- one # c1\n- marks: 3\n  use: two\n- section: B\n  questions:\n  - three # c2",
    "title: 'T'\nquestions: [one, {use: two, marks: [1, 2]},  # c1\n  {section: B, questions: [three, four]}]  # c2\n",
    '{"title": "T", "questions": ["one", {"section": "B", "questions": ["two", "three"]}]}  # c1',
    "---\n  title:\n  questions:\n      -\n        use: one  # c1\n      - {section: B, questions: []}  # c2\n",
]
VALUES = ["2", "it's: #1", "null", "$\\sigma'$ & co", "a\n\n  b # c", "[x]", "- y", "দিন", ["1", "a, b"], {"k": "v"}]


def loaded(text):
    return yaml.load(text, yaml.BaseLoader)


def comments(text):
    return sorted(re.findall(r"# c\d+", text))


def test_only_the_value_changes():
    assert with_value(BLOCKS, ("title",), "Test 2") == BLOCKS.replace("Prüfung 😀", "Test 2")
    assert with_value(BLOCKS, ("questions", 2, "questions", 0, "marks"), None) == BLOCKS.replace(", marks: 4", "")
    assert with_value(BLOCKS, ("questions", 1, "outcome"), "CO1") == BLOCKS.replace("two\n", "two\n    outcome: CO1\n")


def test_an_entry_takes_its_comments_along():
    moved = with_entry_moved(BLOCKS, ("questions", 0), ("questions", 1, "questions", 2))
    own = "  # c5\n  - one  # c6\n"
    assert moved == BLOCKS.replace(own, "").replace("- four\n", "- four\n      # c5\n      - one  # c6\n")
    assert with_entry_moved(moved, ("questions", 1, "questions", 2), ("questions", 0)) == BLOCKS


def test_an_edit_that_would_reach_through_an_alias_is_refused():
    text = "questions:\n  - &first {use: one, marks: 2}\n  - *first\n"
    for at in (0, 1):
        with pytest.raises(QgenError, match="text editor"):
            with_value(text, ("questions", at, "marks"), "3")


def lists_in(data):
    inner = (at for at, one in enumerate(data["questions"]) if isinstance(one, dict) and "questions" in one)
    return [(("questions",), data["questions"])] + [
        (("questions", at, "questions"), data["questions"][at]["questions"]) for at in inner
    ]


@pytest.mark.parametrize("start", LAYOUTS)
@pytest.mark.parametrize("seed", range(4))
def test_any_run_of_edits_gives_the_data_that_pyyaml_reads_and_keeps_every_comment(start, seed):
    chance, text, data = random.Random(seed), start, loaded(start)
    for _ in range(25):
        route, entries = chance.choice(lists_in(data))
        at, what = chance.randrange(len(entries) or 1), chance.choice(["add", "move", "remove", "set", "unset"])
        if what == "add" or not entries:
            entries.insert(at, value := chance.choice(["five", {"use": "six", "marks": ["1", "2"]}]))
            text = with_entry(text, (*route, at), value)
        elif what == "remove" and "questions" not in entries[at]:
            del entries[at]
            text = without_entry(text, (*route, at))
        elif what == "move":
            entry = entries.pop(at)
            to, others = chance.choice(lists_in(data)[: 1 if "questions" in entry else None])
            others.insert(place := chance.randint(0, len(others)), entry)
            text = with_entry_moved(text, (*route, at), (*to, place))
        else:
            where, mapping = ((*route, at), entries[at]) if isinstance(entries[at], dict) else ((), data)
            key = chance.choice(["marks", "title", "instructions"])
            if what == "unset" and mapping.get(key):
                del mapping[key]
                text = with_value(text, (*where, key), None)
            else:
                mapping[key] = chance.choice(VALUES)
                text = with_value(text, (*where, key), loaded(yaml.dump(mapping[key])))
        assert loaded(text) == data
        assert comments(text) == comments(start)
