"""A broken question gets one message with its file and line, and runs nothing."""

import pytest

import qgen
from tests.support import EMBANKMENT, edited, run, write

ESCAPE = "cycler.__init__.__globals__.os.system('touch ran')"
BROKEN = {
    "unknown name": ("rho_pit / (1 + w_pit)", "rho_pt / (1 + w_pit)", "unknown name 'rho_pt'. Did you mean 'rho_pit'?"),
    "cycle": (
        "rho_pit / (1 + w_pit)",
        "V_fill * rho_fill / V_pit",
        "cycle, each using the next: rho_d -> V_pit -> rho_d",
    ),
    "own name": ("rho_pit / (1 + w_pit)", "rho_d * 2", "cycle"),
    "wrong dimension": ("V_fill * rho_fill / rho_d", "V_fill + rho_d", "step V_pit: cannot add a volume"),
    "wrong unit": ("rho_d, unit: m^3", "rho_d, unit: m^2", "gives a volume (m^3), but its unit, m^2, is for an area"),
    "no unit": ("rho_d, unit: m^3,", "rho_d,", "the step has no unit"),
    "unknown unit": ("step: 100, unit: m^3", "step: 100, unit: cubits3", "'cubits' is not a unit"),
    "misspelt key": ("tolerance: 2%", "tolerence: 2%", "unknown key 'tolerence'. Did you mean 'tolerance'?"),
    "misspelt needed key": ("title:", "titel:", "Did you mean 'title'?"),
    "misspelt deep key": ("credit: 0.25", "credt: 0.25", "Did you mean 'credit'?"),
    "misspelt param key": ("step: 100", "stepp: 100", "Did you mean 'step'?"),
    "repeated key": ("minutes: 8", "topic: again", "'topic' is given twice, here and on line 2"),
    "impossible condition": ("V_pit > 1.05 * V_fill", "V_pit > 9 * V_fill", "the condition 'V_pit > 9 * V_fill' fails"),
    "not a condition": ("V_pit > 1.05 * V_fill", "V_pit / V_fill", "not a condition"),
    "Python in a step": ("rho_pit / (1 + w_pit)", "\"__import__('os').system('touch ran')\"", "not Python"),
    "Python in a condition": ("V_pit > 1.05 * V_fill", "open('ran', 'w')", "unknown function 'open'"),
    "Python in Jinja": ("{{ rho_w }}", "{{ " + ESCAPE + " }}", "cannot run code"),
    "attribute in Jinja": ("{{ rho_w }}", "{{ rho_w.__class__ }}", "cannot run code"),
    "attribute by item": ("{{ rho_w }}", "{{ rho_w['unit'] }}", "cannot run code"),
    "filter in Jinja": ("{{ rho_w }}", "{{ rho_w | attr('unit') }}", "cannot run code"),
    "include in Jinja": ("{{ rho_w }}", "{% include 'q.yaml' %}", "cannot run code"),
    "huge power in Jinja": ("{{ rho_w }}", "{{ 9 ** (9 ** 9) }}", "cannot run code"),
    "unclosed Jinja": ("{{ rho_w }}", "{{ rho_w }", "the Jinja in this text is not valid"),
    "unknown name in text": ("{{ rho_w }}", "{{ rho_ww }}", "Did you mean 'rho_w'?"),
    "Python in YAML": ("minutes: 8", "minutes: !!python/object/apply:os.system [touch ran]", "tags are not allowed"),
    "bad YAML": ("minutes: 8", "minutes: 8: 9", "not valid YAML"),
    "comma in braces": ("Find the dry density in the pit.", "Find it, please.", "a comma cuts off 'please.'"),
    "comment in text": ("Find the volume to be dug.", "Find the volume of pit #2.", "takes the # here for"),
    "LaTeX in double quotes": ("Find the volume to be dug.", r'"Find $\rho$."', "single quotes"),
    "no space after a colon": ("step: 100", "step:100", "needs a space after its colon"),
    "decimal comma": ("step: 0.5", "step: 0,5", "Write decimals with a point"),
    "bare value": ("{value: 1, unit: t/m^3}", "1 t/m^3", "{value: 4, unit: s}"),
    "backward range": ("[2000, 9000]", "[9000, 2000]", "Write [2000, 9000]"),
    "range with no step": (", step: 100", "", "'range' and 'step' go together"),
    "word for a number": ("marks: 2", "marks: two", "'marks' must be a number"),
    "credit above one": ("credit: 0.25", "credit: 25", "less than or equal to 1"),
    "unknown answer": ("answer: V_pit", "answer: V_pt", "Did you mean 'V_pit'?"),
    "tolerance's dimension": ("tolerance: 2%", "tolerance: 2 kPa", "'tolerance' must be a volume"),
    "mistake's dimension": ("V_fill * rho_d / rho_fill", "V_fill * rho_d", "mistake inverted-ratio"),
    "mistake on a param": ("{V_pit: V_fill * rho_d / rho_fill}", "{V_fill: V_fill * 2}", "'V_fill' is not a step"),
    "example lacks a value": ("V_fill: 1000, ", "", "'given' lacks V_fill"),
    "unknown figure": ("minutes: 8", "figure: {kind: profil}", "Did you mean 'profile'?"),
    "figure's dimension": ("minutes: 8", "figure: {kind: profile, layers: [{thickness: V_fill}]}", "must be a length"),
    "image outside": ("minutes: 8", "figure: ../secret.png", "must be a file in this file's folder"),
    "image on the web": ("minutes: 8", "figure: http://127.0.0.1/a.png", "must be a file in this file's folder"),
    "missing image": ("minutes: 8", "figure: absent.png", "cannot be read"),
    "answer printed": ("Find the volume of water to add.", "'Show that it is {{ V_w }}.'", "the answer to part (c)"),
}


@pytest.mark.parametrize(("old", "new", "message"), BROKEN.values(), ids=BROKEN)
def test_one_message_with_file_and_line(tmp_path, monkeypatch, old, new, message):
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "q.yaml", edited(EMBANKMENT, old, new))
    line = EMBANKMENT[: EMBANKMENT.index(old)].count("\n") + 1
    result = run("solve", "q.yaml")
    assert result.exit_code == 1
    assert result.stdout == ""
    assert result.stderr.startswith(f"Error: q.yaml, line {line}")
    assert result.stderr.count("\n") == 1
    assert message in result.stderr
    assert [path.name for path in tmp_path.iterdir()] == ["q.yaml"]


ALIASES = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "must be a mapping"),
        (b"- a\n- b\n", "must be a mapping"),
        (b"title: \xb5\n", "not UTF-8"),
        (b"title: a\x00\n", "control character"),
        (b"#" * 1_000_001, "larger than the limit of 1 MB"),
        (ALIASES.encode(), "aliases expanded"),
        (b"a: " + b"[" * 99 + b"]" * 99, "nested more than"),
        (b"a: &a [*a]", "not defined above"),
    ],
    ids=range(8),
)
def test_a_file_that_is_no_question(tmp_path, content, message):
    (tmp_path / "q.yaml").write_bytes(content)
    with pytest.raises(qgen.QgenError, match=message):
        qgen.solve(tmp_path / "q.yaml")


def test_a_link_cannot_lead_an_image_out_of_the_folder(tmp_path):
    (tmp_path / "secret.png").write_bytes(b"secret")
    path = write(tmp_path / "course" / "q.yaml", EMBANKMENT + "figure: link.png\n")
    (path.parent / "link.png").symlink_to(tmp_path / "secret.png")
    if not (path.parent / "link.png").is_symlink():
        pytest.skip("Wine makes no symbolic links")
    with pytest.raises(qgen.QgenError, match="must be a file in this file's folder"):
        qgen.solve(path)
