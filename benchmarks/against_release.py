"""Whether this checkout does what a release did: `python benchmarks/against_release.py RELEASE CACHE [GROUP...]`.

RELEASE is the folder of another checkout. Each side builds the release's questions for six students, grades the same
flawed answers, and exports both quizzes, through the public API alone. Every file that they write is then compared.
CACHE keeps the answers and both sides' files, so that only the first run pays for the release's side.

A group is a topic of the bank, `parts` (every kind of part, and the only one with printed PDFs), or `format-1` (a
stored folder, graded by its own rules). The exit status is 1 if anything differs.
"""

import argparse
import csv
import difflib
import hashlib
import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from collections import Counter
from collections.abc import Callable, Iterable
from pathlib import Path
from random import Random

import pypdfium2
import yaml

import qgen

HERE = Path(__file__).resolve()
STUDENTS = [f"S{number}" for number in range(1, 7)]
STORED = "format-1"
SLIPS = ["2 * {}", "{} / 2", "1.17 * {}", "{} / 9.81", "10 * {}", "-{}"]
WORKING = re.compile(r'<div class="line quick">.*?</div>', re.DOTALL)
JUNK = ["", "-", "n/a", "see over", "45 or 46", "1/0", "?", "A", "x^2 +", "0", "1,234", "12 stone"]
UNITS = "mm cm metres ft in kPa mpa KN/m^2 t/m² kg/cm2 tons lb kN cum litres deg ° % days yrs m/sec cm2/s klf".split()  # noqa: SIM905


def write_rows(path: Path, rows: Iterable[Iterable[object]]) -> None:
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)


def read_rows(path: Path) -> list[dict[str, str]]:
    with path.open(newline="", encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def write_exam(release: Path, group: str, given: Path) -> None:
    """Copy the release's questions, so that an edit to this checkout's bank changes nothing."""
    if group == STORED:
        shutil.copytree(release / "tests/data/format-1-complete", given)
        return
    if group == "parts":
        given.mkdir(parents=True)
        data = [release / "tests/data" / name for name in ("options.yaml", "every-part.yaml", "embankment.yaml")]
        for path in (*data, release / "examples/circuits/rc-charging.yaml", HERE.with_name("formula-parts.yaml")):
            shutil.copy(path, given)
        for page in (release / "docs").rglob("*.md"):
            for name, text in re.findall(r"```yaml\n# ([\w-]+\.yaml)\n(.*?)```", page.read_text("utf-8"), re.DOTALL):
                if "\nparts:" in text:
                    (given / name).write_text(text, "utf-8")
    else:
        shutil.copytree(release / "question_bank" / group, given)
    questions = [f"./{path.name}" for path in sorted(given.glob("*.yaml"))]
    (given / "exam.yaml").write_text(json.dumps({"title": group, "seed": "7c41e09b5d", "questions": questions}))
    write_rows(given / "roster.csv", [["student_id", "name"], *([one, f"Sample {one}"] for one in STUDENTS)])


def mistaken_answers(path: Path, drawn: dict[str, object], random: Random) -> dict[str, str]:
    """Each part's answer after a named mistake or a slip in one step: the key of a question with that fault in it."""
    question = yaml.load(path.read_text("utf-8"), yaml.CBaseLoader)
    steps = question.get("steps", {})
    cases = [case for part in question["parts"] for case in part.get("cases", [part])]
    mistakes = [(case, mistake) for case in cases for mistake in case.pop("mistakes", [])]
    changes = {}
    if mistakes and random.random() < 0.55:
        case, mistake = random.choice(mistakes)
        changes = mistake.get("set", {})
        if "formula" in mistake:
            case["formula"] = mistake["formula"]
    elif worked := [name for name in steps if name not in drawn]:
        name = random.choice(worked)
        changes = {name: random.choice(SLIPS).format(name)}
    for name in changes.keys() & steps.keys():
        steps[f"{name}_right"] = right = steps[name]
        unit = {"unit": right["unit"]} if isinstance(right, dict) and "unit" in right else {}
        steps[name] = {"expr": re.sub(rf"\b{name}\b", f"{name}_right", str(changes[name])), **unit}
    for key in ("examples", "require"):
        question.pop(key, None)
    faulty = path.with_name("faulty.yaml")
    faulty.write_text(yaml.safe_dump(question, sort_keys=False, allow_unicode=True, width=10_000), "utf-8")
    try:
        return {part.part: part.answer for part in qgen.solve(faulty, drawn).parts}
    except qgen.QgenError:
        return {}


def typed_number(value: float, unit: str, is_careless: bool, random: Random) -> str:
    if not is_careless:
        return random.choice([f"{value:.3g}", f"{value:.4g} {unit}", f"x = {value:.3g}{unit}", f"{value:.2e}"])
    factor = random.choice([2, 0.5, -1, 10, 1000, 0.001, 100, 0.01, 9.81, 1.03, random.uniform(0.5, 2)])
    return random.choice(
        [
            *[f"{value * factor:.3g}"] * 4,
            f"{value:.{random.choice('12')}g} {unit}",
            f"{value:.4g}".replace(".", ","),
            f"{value * factor:.3g} {random.choice(UNITS)}",
            f"{value:.3g} {unit.upper().replace('^', '')}",
            f"{value:.3g} {unit} (roughly)",
            f"{value:.3g} or {value * factor:.3g}",
        ]
    )


def garbled(answer: str, random: Random) -> str:
    """A wrong or untidy form of a word, a formula or some letters."""
    return random.choice(
        [
            answer.translate(str.maketrans("ABCDTF", "BCDAFT")),
            answer.translate(str.maketrans("ABTF", "BAFT")),
            ", ".join(reversed(answer.split(", "))),
            answer.rpartition(", ")[0] or answer[:-1],
            re.sub(r"[ ,*]", "", answer).lower(),
            re.sub(r"[()]", "", answer),
            answer.replace("+", "-", 1),
            f"{answer} + 1",
            f"2 * ({answer}) / 2",
            f"not {answer}",
            f"{answer} or B",
        ]
    )


def write_answers(given: Path, built: Path) -> None:
    """The first student is right, and the second careless. The rest carry a fault through each question.

    The last has an override on every item, which makes qgen write each item's basis.
    """
    record, keys = json.loads((built / "exam.json").read_text("utf-8")), read_rows(built / "key.csv")
    rows = {(row["student_id"], row["item"]): row for row in keys}
    answers = [["student_id", "item", "answer"]]
    for place, paper in enumerate(record["papers"]):
        student = paper["student_id"]
        for question in paper["questions"]:
            random = Random(f"{student} {question['id']}")
            path = next(given.rglob(Path(record["questions"][question["id"]]["file"]).name))
            mistaken = mistaken_answers(path, question["drawn"], random) if place > 1 else {}
            for key in question["keys"]:
                row, answer = rows[student, key["item"]], key["answer"]
                is_careless = random.random() < (0.2 if place > 1 else place * 0.8)
                if row["low"] or not (key.get("order") or key.get("options") or key.get("rows")):
                    answer = mistaken.get(key["item"].lstrip("Q0123456789"), answer)
                else:
                    is_careless |= place > 1 and random.random() < 0.5
                if is_careless and random.random() < 0.15:
                    answer = random.choice(JUNK)
                elif row["low"] and re.fullmatch(r"[-+.\de]+", answer):
                    answer = typed_number(float(answer), row["unit"], is_careless, random)
                elif is_careless:
                    answer = garbled(answer, random)
                answers.append([student, key["item"], answer])
    overrides = ([student, row["item"], 0, "Seen."] for row in keys if row["student_id"] == student)
    write_rows(given / "flawed-overrides.csv", [["student_id", "item", "marks", "comment"], *overrides])
    write_rows(given / "flawed-answers.csv", answers)


def run_group(given: Path, group: str) -> None:
    """Write into the working folder all that this process's qgen makes of one group."""
    said = []

    def attempt(function: Callable, *arguments: object, **options: object) -> None:
        try:
            result = function(*arguments, **options)
        except qgen.QgenError as error:
            said.append(f"{function.__name__} refused: {error}")
        else:
            lines = (*getattr(result, "notes", ()), *result.warnings, getattr(result, "text", ""))
            said.extend(f"{function.__name__}: {line}" for line in lines if line)

    exam, built = given / "exam.yaml", Path("built")
    if group == STORED:
        built.mkdir()
        for name in ("exam.json", "key.csv"):
            shutil.copy(given / name, built)
    else:
        attempt(qgen.build, exam, roster=given / "roster.csv", out=built, pdf=False)
        attempt(qgen.export_moodle, exam, variants=2, out="moodle.xml")
        attempt(qgen.export_canvas, exam, variants=2, out="canvas.zip")
        for question in json.loads(exam.read_text())["questions"]:
            attempt(qgen.solve, given / question)
    if group == "parts":
        attempt(qgen.build, exam, copies=1, out="printed")
    if not (given / "flawed-answers.csv").exists():
        write_answers(given, built)
    attempt(qgen.grade, built, given / "flawed-answers.csv", overrides=given / "flawed-overrides.csv")
    Path("messages.txt").write_text("\n".join(said), "utf-8")


def run_side(cache: Path, side: str, groups: list[str]) -> None:
    for group in groups:
        folder = cache / side / group
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
        os.chdir(folder)
        run_group(Path("../../given", group), group)


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:12]


def lines_of(name: str, content: bytes, kind: str) -> list[str]:
    """A file as short lines, in which a picture is its digest. A page's lines of working are compared apart."""
    if name.endswith(".pdf"):
        pages = pypdfium2.PdfDocument(content)
        texts = (f"{page.get_textpage().get_text_range()}\n{digest(bytes(page.render().buffer))}" for page in pages)
        return "\n".join(texts).splitlines()
    if name.endswith(".png"):
        return [digest(content)]
    text = re.sub(r"[A-Za-z0-9+/=]{200,}", lambda found: digest(found[0].encode()), content.decode())
    if name.endswith(".json"):
        text = json.dumps(json.loads(text), indent=0, ensure_ascii=False)
    if name.endswith(".html"):
        text = "".join(WORKING.findall(text)) if kind == "working" else WORKING.sub("", text)
    if name.endswith((".html", ".xml")):
        text = re.sub(r"\s*(<(?:p|div|tr|li|img|text|item|section)\b)", r"\n\1", re.sub(r"\s+", " ", text))
    return text.splitlines()


COMPARED = {
    "keys": ["built/key.csv", "built/answers-template.csv"],
    "records": ["built/exam.json"],
    "marks": ["built/results/grades.csv"],
    "verdicts": ["built/results/details.csv", "built/results/review.csv"],
    "bases": ["built/results/overrides.csv"],
    "quizzes": ["moodle.xml", "canvas.zip"],
    "pages": ["built/results/report.html", "built/results/feedback/*.html"],
    "working": ["built/results/feedback/*.html"],
    "papers": ["printed/papers/*.pdf"],
    "schemes": ["printed/schemes/*.pdf", "printed/marking-scheme.pdf"],
    "messages": ["messages.txt"],
}


def contents(folder: Path, patterns: list[str]) -> dict[str, bytes]:
    found = {}
    for path in (path for pattern in patterns for path in sorted(folder.glob(pattern))):
        name = str(path.relative_to(folder))
        if path.suffix == ".zip":
            with zipfile.ZipFile(path) as archive:
                found |= {f"{name}/{entry}": archive.read(entry) for entry in archive.namelist()}
        else:
            found[name] = path.read_bytes()
    return found


def compare(cache: Path, groups: list[str], kinds: list[str]) -> bool:
    """Print a line for each kind of file, and write every difference to the cache. Returns whether there are none."""
    everything = []
    for kind in kinds:
        files, differing = 0, []
        for group in groups:
            old, new = (contents(cache / side / group, COMPARED[kind]) for side in ("release", "this"))
            for name in sorted(old | new):
                files += 1
                if old.get(name) != new.get(name):
                    lines = (
                        lines_of(name, side[name], kind) if name in side else ["no such file"] for side in (old, new)
                    )
                    if found := list(difflib.unified_diff(*lines, f"{group}/{name}", kind, n=0, lineterm="")):
                        differing.append(found)
        print(f"{kind}: {len(differing)} of {files} files differ")
        for line in differing[0][:7] if differing else ():
            print(f"    {line[:200]}")
        everything += [f"{line}\n" for found in differing for line in found]
    (cache / "differences.diff").write_text("".join(everything), "utf-8")
    tables = (read_rows(cache / "release" / group / "built/results/details.csv") for group in groups)
    verdicts = Counter(row["verdict"] for table in tables for row in table)
    print(f"{verdicts.total()} answers:", ", ".join(f"{count} {name}" for name, count in verdicts.most_common()))
    print(f"The differences are in {cache / 'differences.diff'}." if everything else "The two are the same.")
    return not everything


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("release", type=Path)
    parser.add_argument("cache", type=Path)
    parser.add_argument("groups", nargs="*")
    parser.add_argument("--skip", nargs="+", choices=COMPARED, default=(), help="what is meant to differ")
    parser.add_argument("--side", help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    release, cache = arguments.release.resolve(), arguments.cache.resolve()
    checkouts = {"release": release, "this": HERE.parent.parent}
    if arguments.side:
        assert Path(qgen.__file__).parent.parent == checkouts[arguments.side], qgen.__file__
        run_side(cache, arguments.side, arguments.groups)
        return
    known = ["parts", STORED, *sorted({path.parent.name for path in release.glob("question_bank/*/*.yaml")})]
    groups = arguments.groups or known
    if unknown := set(groups) - set(known):
        parser.error(f"{min(unknown)} is not a group. They are {', '.join(known)}.")
    uncached = [group for group in groups if not (cache / "release" / group / "messages.txt").exists()]
    for group in uncached:
        shutil.rmtree(cache / "given" / group, ignore_errors=True)
        write_exam(release, group, cache / "given" / group)
    for side, due in (("release", uncached), ("this", groups)):
        command = [sys.executable, HERE, release, cache, *due, "--side", side]
        subprocess.run(command, env=os.environ | {"PYTHONPATH": str(checkouts[side])}, check=True)
    sys.exit(not compare(cache, groups, [kind for kind in COMPARED if kind not in arguments.skip]))


if __name__ == "__main__":
    main()
