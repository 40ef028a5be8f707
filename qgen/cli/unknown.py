"""Tells a misspelt command or option from a wish for something that qgen lacks, or has under another name."""

import re
from collections.abc import Iterable
from difflib import get_close_matches

_LIKE_A_TYPO = 0.8

_ADVICE = {
    r"e?mail.*|send|notify|upload|publish|sync|push": (
        "qgen uses no network. Send the pages in results/feedback yourself, or import a file from `qgen export`."
    ),
    r"docx?|word|latex|tex|odt|format": "Papers are PDFs. `qgen export` makes quizzes for Moodle and Canvas.",
    r"import|convert": "qgen cannot read other tools' questions. Start from one that `qgen copy` gives you.",
    r"curve|scale|scaling|letter-?grades?|pass-?mark": "qgen gives marks. Apply a curve or grades in the gradebook.",
    r"negative.*|.*penalt.*": "qgen has no negative marks or penalties. Change a mark with --overrides.",
    r"translate|lang(uage)?|locale|words": "`qgen templates` writes a words.yaml for you to translate.",
    r"shuffle|random.*": "Write 'shuffle: true' in the exam file.",
    r"large-?print|font-?size": "Write 'font_size: 16 pt' in the exam file.",
    r"sections?|best(-of)?|any|choose": "Sections, and 'answer: N' within one, are written in the exam file.",
    r"print|duplex": "`qgen build` writes papers.pdf, for you to print.",
    r"mark|regrade": "`qgen grade` marks answers, and may be run again.",
    r"stat(istic)?s|report|analy[sz]e|plagiarism": "`qgen grade` writes all of this in report.html.",
}


def lacking(owner: str, kind: str, name: str, known: Iterable[str]) -> str:
    """Why `name` is refused: "qgen build has no option '--docx'. Papers are PDFs. ..."."""
    advice = next((said for pattern, said in _ADVICE.items() if re.fullmatch(pattern, name.lower().lstrip("-"))), "")
    bare = {option.lstrip("-"): option for option in known}
    near = get_close_matches(name.lower().lstrip("-"), bare, 1, _LIKE_A_TYPO)
    if near and not advice:
        advice = f"Did you mean '{bare[near[0]]}'?"
    return f"{owner} has no {kind} '{name}'. {advice or f'`{owner} --help` lists what it has.'}"
