"""Measures how often simulated copiers and honest classes are flagged, for docs/how-it-works/copying.md.

Run it as `python benchmarks/copying.py`; `--help` lists the options.
"""

import random
import tempfile
import time
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

import click

from qgen.exam.exam_file import read_exam
from qgen.exam.paper import Paper, draw_paper
from qgen.grading.analysis.copying import possible_copying
from qgen.grading.question import mark_question
from qgen.grading.script import Script
from qgen.simulation.answers import simulated_answers
from qgen.solver.quantity import to_figures, typed
from qgen.tables.student import Student

QUESTIONS = ("borrow-pit-volume", "sheet-pile-stability", "nc-settlement", "oc-settlement", "newmark-l-shape")

Answers = dict[str, str]


def answers_of(script: Script) -> Answers:
    return {mark.item.name: mark.typed for mark in script.marks}


def disguised(source: Script, dice: random.Random) -> Answers:
    return answers_of(source) | {
        mark.item.name: typed(to_figures(mark.value * dice.uniform(0.99, 1.01), 3))
        for mark in source.marks
        if isinstance(mark.value, float)
    }


def some_questions(source: Script, dice: random.Random, most: int) -> Answers:
    questions = source.paper.questions
    names = {item.name for one in dice.sample(questions, min(most, len(questions))) for item in one.items}
    return {name: text for name, text in answers_of(source).items() if name in names}


COPIERS: dict[str, Callable[[Script, random.Random], Answers]] = {
    "a neighbour's whole paper": lambda source, _: answers_of(source),
    "another paper's key": lambda source, _: {item.name: item.key.answer for item in source.paper.items},
    "a whole paper, each number moved by up to 1%": disguised,
    "three questions": lambda source, dice: some_questions(source, dice, 3),
    "two questions": lambda source, dice: some_questions(source, dice, 2),
}


def draw_papers(questions: Iterable[str], seed: str, count: int) -> list[Paper]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "exam.yaml"
        path.write_text(f"title: Sample\nseed: '{seed}'\nquestions: [{', '.join(questions)}]\n", encoding="utf-8")
        exam = read_exam(path)
    return [draw_paper(exam, Student(f"S{number}")) for number in range(count)]


def marked(paper: Paper, answers: Answers) -> Script:
    marks = tuple(mark for one in paper.questions for mark in mark_question(one, answers))
    return Script(paper, paper.student, marks, paper.total)


def is_caught(scripts: Sequence[Script], copied: Answers) -> bool:
    """Whether the first student, having copied this from the second, is flagged together with the second."""
    copier = marked(scripts[0].paper, answers_of(scripts[0]) | copied)
    found = possible_copying([copier, *scripts[1:]])
    return any({one.script.student, one.other.student} == {copier.student, scripts[1].student} for one in found)


@click.command()
@click.option("--classes", default=300, show_default=True)
@click.option("--size", default=200, show_default=True, help="Students in a class.")
@click.option("--papers", default=1000, show_default=True, help="Papers drawn, of which each class takes a sample.")
@click.option("--questions", default=5, show_default=True, help="How many of the five questions the test has.")
@click.option("--weak", is_flag=True, help="Even the best student goes wrong in 40% of the parts.")
@click.option("--seed", default="measured", show_default=True)
def main(classes: int, size: int, papers: int, questions: int, weak: bool, seed: str) -> None:
    pool, dice = draw_papers(QUESTIONS[:questions], seed, papers), random.Random(seed)
    caught: Counter[str] = Counter()
    verdicts: Counter[str] = Counter()
    flagged, seconds, score = 0, 0.0, 0.0
    for number in range(classes):
        sample = dice.sample(pool, size)
        scripts = [marked(one, simulated_answers(one, f"{seed} {number}", 0.4 if weak else 0.03)) for one in sample]
        verdicts.update(mark.verdict for script in scripts for mark in script.marks)
        score += sum(float(script.total / script.max_marks) for script in scripts) / size / classes
        start = time.process_time()
        flagged += bool(possible_copying(scripts))
        seconds += time.process_time() - start
        caught.update(name for name, copy in COPIERS.items() if is_caught(scripts, copy(scripts[1], dice)))

    shares = ", ".join(f"{verdict} {count / verdicts.total():.0%}" for verdict, count in verdicts.most_common())
    click.echo(f"{classes} classes of {size}, {questions} questions. Mean score {score:.0%}: {shares}.")
    click.echo(f"Honest classes with any flag: {flagged} of {classes} ({seconds / classes:.3f} s of CPU for each)")
    for name in COPIERS:
        click.echo(f"Flagged for copying {name}: {caught[name]} of {classes}")


if __name__ == "__main__":
    main()
