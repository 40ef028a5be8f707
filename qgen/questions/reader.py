"""Reads a question file whole. Whatever can be known to be wrong without a draw is refused here."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from qgen.authoring.figure import Drawing, Image, read_figures
from qgen.authoring.forms import validate
from qgen.authoring.images import read_image
from qgen.authoring.scope import Scope, placed, read_margin, read_written, written_units
from qgen.authoring.text import Text
from qgen.authoring.yaml_file import YamlFile, parse_yaml, read_text
from qgen.errors import QgenError
from qgen.markup.symbols import symbol_of
from qgen.model.part import Part
from qgen.model.question import Example, Question, Setting, Source
from qgen.model.widgets import FormulaBox
from qgen.parts.choice.single import Choice
from qgen.parts.grid.splitting import with_a_part_for_each_box
from qgen.questions.cases import Way, condition_of, read_cases, ways_of
from qgen.questions.cutting import Cut, read_asked, read_cut
from qgen.questions.formulas_reader import declare_formulas, read_formulas
from qgen.questions.load_faults import load_faults
from qgen.questions.parts_reader import with_answers
from qgen.questions.question_form import ExampleForm, QuestionForm
from qgen.questions.tables_reader import column_symbols, read_tables, with_unplaced_tables
from qgen.questions.values_reader import read_values
from qgen.solver.draw import Param, Written, with_lengths
from qgen.solver.glossary import DIALECTS, Glossary
from qgen.solver.graph import Graph, Step


def read_question_file(path: Path, figure_kinds: Mapping[str, type], parts: Sequence[str] = ()) -> Question:
    source = Source(path.stem, str(path), read_text(path), {}, parts=tuple(parts))
    return _read(source, figure_kinds, lambda name: read_image(path.parent, name))


def read_question_source(source: Source, figure_kinds: Mapping[str, type]) -> Question:
    return _read(source, figure_kinds, source.images.__getitem__)


def question_file_faults(path: Path, figure_kinds: Mapping[str, type]) -> list[QgenError]:
    source = Source(path.stem, str(path), read_text(path), {})
    load = partial(_read, source, figure_kinds, lambda name: read_image(path.parent, name))
    return load_faults(parse_yaml(source.text, source.file), load)


def _read(
    source: Source, figure_kinds: Mapping[str, type], images: Callable[[str], bytes], file: YamlFile | None = None
) -> Question:
    file = file or parse_yaml(source.text, source.file)
    form = validate(QuestionForm, file)
    units = [unit for _, unit in written_units(file.data)]
    glossary = Glossary(DIALECTS[source.version], dict(source.units), source.text, units)
    asked = read_asked(form, file, source.parts)
    scope = Scope(file, glossary, figure_kinds=figure_kinds, read_image=images, asked=asked)
    read_tables(form, scope)
    declare_formulas(form, scope)
    params, graph = read_values(form, scope)
    formulas = read_formulas(form, scope)
    conditions = [scope.condition(one, file.place("require", i, what="require")) for i, one in enumerate(form.require)]
    body = scope.text(with_unplaced_tables(form), "text")
    written = {name: entry.symbol for entries in (form.params, form.steps) for name, entry in entries.items()}
    symbols = {name: symbol.strip("$ ") if symbol else symbol_of(name) for name, symbol in written.items()}
    cut = read_cut(form, scope, graph, symbols)
    kept = (index for index, letter in enumerate(asked.every) if letter in asked.kept)
    cases = [read_cases(index, form.parts[index], scope, graph) for index in kept]
    ways = ways_of(cases, scope, graph)
    every_part = [part for own in cases for _, part in own]
    graph = with_answers(graph, every_part)
    answers = ({name for part in way.parts for name in part.asked_steps} for way in ways)
    figures = read_figures(scope, set.intersection(*answers))
    alike: dict[tuple[tuple[Part, ...], frozenset[str]], list[Way]] = {}
    for way in ways:
        shown = _shown(way, body, figures, params)
        alike.setdefault((_after_cut(way.parts, cut, graph, shown), shown), []).append(way)
    for parts, shown in alike:
        _refuse_hidden_values(parts, graph, shown)
    test = next((when for own in cases for when, _ in own if when), None)
    settings = tuple(
        Setting(condition_of(own, test), parts, shown, *_working(graph, parts, shown, cut))
        for (parts, shown), own in alike.items()
        if test
    )
    parts, shown = next(iter(alike))
    working, read_off = _working(graph, parts, shown, cut)
    examples = tuple(_example(index, example, scope, params, graph) for index, example in enumerate(form.examples))
    pictured = (*figures, *(figure for part in every_part for figure in part.figures))
    pictures = {figure.name: figure.data for figure in pictured if isinstance(figure, Image)}
    question = Question(
        source=replace(
            source, parts=source.parts if cut.dropped else (), images=pictures, units=dict(scope.glossary.definitions)
        ),
        title=form.title,
        topic=form.topic,
        minutes=form.minutes,
        params=params,
        graph=graph,
        conditions=tuple(conditions),
        kinds=scope.kinds,
        units=scope.units,
        symbols=symbols | column_symbols(form) | {name: symbol_of(name) for name in form.variables},
        notes={name: scope.text(step.note, "steps", name, "note") for name, step in form.steps.items()},
        text=body,
        figures=figures,
        tables=tuple(name for name in form.tables if name not in scope.tables),
        own_tables=scope.tables,
        parts=parts,
        examples=examples,
        shown=shown,
        working=working,
        read_off=read_off,
        variables=tuple(form.variables),
        imaginary=form.imaginary or "",
        formulas=formulas,
        settings=settings,
        doubts=scope.every_doubt(),
    )
    return with_a_part_for_each_box(cut.shortened(question))


def _after_cut(parts: tuple[Part, ...], cut: Cut, graph: Graph, shown: frozenset[str]) -> tuple[Part, ...]:
    if not cut.dropped:
        return parts
    working, _ = _working(graph, parts, shown | cut.lost_data, cut)
    cut.refuse_lost_data(parts, working, shown)
    return cut.with_methods(parts, working)


def _shown(way: Way, body: Text, figures: Iterable[Drawing | Image], params: Mapping[str, Param]) -> frozenset[str]:
    """The values that a paper gives, of which none may be an answer."""
    texts = [body, *(text for part in way.parts for text in part.printed_texts)]
    figures = [figure for figure in figures if not (way.facts and figure.when and way.outcome(figure.when) is False)]
    figures += (figure for part in way.parts for figure in part.figures)
    printed = [(way.shown_by(text), text.place) for text in texts] + [(one.shown, one.place) for one in figures]
    for names, place in printed:
        for part in way.parts:
            for name in sorted(names & {*part.asked_steps, _answer_param(part)}):
                raise QgenError(f"this prints '{name}', the answer to part ({part.letter}). Take it out.", place)
    shown = frozenset(name for names, _ in printed for name in names)
    # A word is given just as well by wording, a figure or a case that depends on it.
    tested = {name for text in texts for name in text.tested} | {node.text for node in way.facts if node.op == "name"}
    tested |= {name for figure in figures if figure.when for name in figure.when.names}
    shown |= {name for name in tested if name in params and params[name].kind.base == "word"}
    # A list shows its own length.
    return shown | {param.count for name, param in params.items() if isinstance(param.count, str) and name in shown}


def _answer_param(part: Part) -> str:
    """The param that is the answer to a choice among words that are written out, if any is."""
    own = part.answer_type
    return own.right_values.tree.text if isinstance(own, Choice) and own.right_values and not own.listed else ""


def _refuse_hidden_values(parts: tuple[Part, ...], graph: Graph, shown: frozenset[str]) -> None:
    """A formula can take only the values that the paper gives, or that a student can work out or read off."""
    known = {"pi", *shown, *(name for name, step in graph.steps.items() if step.reading)}
    # Plain numbers may be drawn first and the data made from them, as a quadratic is from its roots.
    made = graph.leading_to(shown)
    if not any(step.rounding or step.unit.text for step in made.steps.values()):
        known |= made.inputs
    for part in parts:
        drawn = part.widget.drawn if isinstance(part.widget, FormulaBox) else ()
        needed = graph.leading_to(drawn, known).inputs | (set(drawn) - graph.steps.keys())
        for name in sorted(needed - known):
            hint = f"Put {{{{ {name} }}}} in the text, or list it in 'variables' if it is to stay a symbol."
            raise QgenError(f"the formula needs '{name}', which the paper never shows. {hint}", part.place)


def _working(graph: Graph, parts: tuple[Part, ...], shown: frozenset[str], cut: Cut) -> tuple[Graph, frozenset[str]]:
    """The steps between what the paper gives and what it asks, and those of them that are simply read off."""
    within_reach, read_off = {"pi", *shown}, set()
    for name, step in graph.steps.items():
        can_work_out = step.formula.names <= within_reach
        if step.reading is not None and not (can_work_out and _has_symbols(step)):
            read_off.add(name)
        if can_work_out or name in read_off:
            within_reach.add(name)
    # A method may go by steps that the key does not, such as the terms of an approximate formula.
    targets = {name for part in parts for name in part.asked_steps}
    replacements = (step for part in parts for method in part.methods for step in method.steps)
    targets |= {name for step in replacements for name in step.formula.names & within_reach}
    worked = graph.leading_to(targets, shown | read_off)
    read = (read_off - shown) & (worked.inputs | targets)
    working = Graph({name: step for name, step in graph.steps.items() if name in worked.steps or name in read})
    return cut.with_tolerances(working), frozenset(read)


def _has_symbols(step: Step) -> bool:
    return all(step.formula.functions[name].symbol is not None for name in step.formula.tree.calls)


def _example(index: int, form: ExampleForm, scope: Scope, params: Mapping[str, Param], graph: Graph) -> Example:
    what = f"example {form.name or index + 1}"
    given: dict[str, Written] = {}
    expect: dict[str, Written] = {}
    for key, raw, read in (("given", form.given, given), ("expect", form.expect, expect)):
        for name, value in raw.items():
            with placed(scope.file.place("examples", index, key, name, what=what)):
                read[name] = read_written(name, value, scope.kinds, scope.units, scope.glossary.unit)
                if key == "expect" and (name in given or name in params):
                    raise QgenError(f"'{name}' is an input here, so expecting it tests nothing. Expect a step.")
    place = scope.file.place("examples", index, what=what)
    with placed(place):
        given = with_lengths(params, given)
    needed = graph.leading_to(expect, given).inputs - given.keys()
    if missing := [name for name, param in params.items() if name in needed and not param.is_fixed]:
        raise QgenError(f"'given' lacks {', '.join(missing)}, which the expected values depend on.", place)
    tolerances = {}
    if form.tolerance:
        with placed(scope.file.place("examples", index, "tolerance", what=what)):
            numbers = (name for name in expect if scope.kinds[name].base == "number")
            for name in numbers:
                tolerances[name] = read_margin(form.tolerance, scope.units[name], "tolerance", scope.glossary.unit)
    return Example(given, expect, place, tolerances)
