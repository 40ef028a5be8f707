"""Tells the choices that point at others, such as "none of the above", in many languages."""

import re
from collections.abc import Sequence
from string import ascii_uppercase

from qgen.model.widgets import Entry
from qgen.parts.choice.order import Pointers

_THOSE = r"\b(?:all|none|both|neither|either|any|each|one|two)(?: of)?(?: the| these| those)?(?: \w+)??"
_END = r"(?: (?:options?|choices?|answers?|statements?))?(?:\W*$| (?:is|are|appl\w+|can|may)\b)"
_ABOVE = re.compile(rf"{_THOSE} (?:above|preceding|previous|foregoing){_END}|\b(?:of|as) the above{_END}", re.I)
_BY_PLACE = re.compile(
    rf"{_THOSE} (?:below|following){_END}"
    r"|\bthe (?:first|last) (?:two|three)(?: only)?\W*$"
    r"|\b(?:first|second|third|last|previous|next) (?:two |three )?(?:option|choice|answer)s?\b",
    re.I,
)
_NAMED_OPTION = re.compile(r"\b(?i:option|choice|answer)s? \(?([A-H1-8])\b")
_JOINING = re.compile(
    r"\b(?:both|and|or|either|neither|nor|only|not|but|all|none|of|except|same|as|is|are|the|above"
    r"|correct|true|right|false|wrong|together|options?|choices?|answers?|statements?)\b|[\W_]",
    re.I,
)
_FOREIGN_ABOVE = re.compile(
    r"anterior|arriba|acima|ci-dessus|pr[ée]c[ée]dent|ci-dessous|\bobig|\boben\b|genannten|vorherig|\bsopra\b|suddett|"
    r"bovenstaand|ovanst[åa]ende|\bovan\b|ovenst[åa]ende|powyższ|výše|fenti|de mai sus|yukarıdaki|di ?atas|\btrên\b|"
    r"выше|перечисленн|вище|παραπάνω|উপরের|ওপরের|উপরোক্ত|उपरोक्त|उपर्युक्त|ऊपर|மேற்கண்ட|سبق|أعلاه|السابقة|مندرجہ بالا|"
    r"بالا|فوق|לעיל|הנ.ל|以上|上述|上記|위의|ข้างต้น|nabanggit|hapo juu",
    re.I,
)
_FOREIGN_THOSE = re.compile(
    r"\b(?:tod[ao]s?|ningun[ao]?|amb[ao]s|nenhuma?|tou(?:te)?s?|aucune?|alle[sn]?|keine?[rs]?|nichts|beide|tutt[ei]|"
    r"nessun[ao]|entramb[ei]|geen|alla|inget|ingen|wszystkie|żadn[aey]|všechny|žádn[áéý]|egyik|toate|niciun[au]l?|"
    r"hepsi|hiçbiri|tümü|semua|tidak ada|tiada|tất cả|không|вс[её]|ни|ничего|усі|жодн\w+|όλα|κανένα|lahat|wala|zote)\b"
    r"|সব|কোন|सभी|कोई|அனைத்தும்|جميع|كل|شيء|تمام|کوئی|همه|هیچ|כל|אף|都|皆|均|全|すべて|いずれ|どれ|모두|모든|ทุก|ไม่มี",
    re.I,
)
_FOREIGN_JOINING = re.compile(
    r"\b(?:y|o|u|ni|s[oó]lo|excepto|salvo|menos|son|et|ou|sauf|seulement|sont|und|oder|nur|außer|sowohl|als|auch|weder|"
    r"noch|sind|richtig|apenas|somente|exceto|sia|che|tranne|en|och|og|oraz|ve|veya|yalnız|dan|atau|và|и|или|только|"
    r"кроме|και|las|les|opci[oó]n(?:es)?|r[ée]ponses?|correct\w*|just|apart|from|other|than|save|excluding|plus|with)\b"
    r"|(?<= )e(?= )|এবং|উভয়ই?|ও|और|तथा|दोनों|و|ו|和|与|或|と|와|과|และ",
    re.I,
)
_LIKE_ABOVE = re.compile(
    r"\b(?:the|listed|given|mentioned|stated|everything|nothing|all|none|see|as) above\W*$|\babove[- ]?mentioned\b"
    r"|\baforementioned\b|\bthe (?:former|latter)\b"
    r"|\bthe (?:first|second|third|last|previous|top) (?:one|two|three)(?: (?:is|are|only)\b|\W*$)"
    r"|\bthe above\b|\babove (?:options?|choices?|answers?)\b",
    re.I,
)


def pointers_of(entries: Sequence[Entry], wording: str, *, knows_foreign: bool) -> Pointers:
    """`wording` is the question's own, in which A and B may be the names of things."""
    choices = [_bare(choice.text.source) for choice in entries]
    places = range(len(choices))
    if any(_points_by_letter(index, choices) for index in places):
        return Pointers(0, by_letter=True)
    if knows_foreign and any(_is_only_letters(index, choices, wording) for index in places):
        return Pointers(0, by_letter=True)
    if any(map(_BY_PLACE.search, choices)):
        return Pointers(0)
    above = (
        index
        for index, choice in enumerate(choices)
        if _ABOVE.search(choice) or (knows_foreign and _is_foreign_above(index, choices))
    )
    return Pointers(next(above, len(choices)))


def letters_named(text: str) -> set[str]:
    """The capitals that stand alone in it, but for the article that starts a sentence."""
    text = re.sub(r"(?:^|(?<=[.?!:] ))A(?= (?!(?:and|or|is|are|y|et|und)\b)[a-z\d{]{2})", "", _bare(text), flags=re.M)
    return set(re.findall(r"(?<![A-Za-z\d°'’-])[A-H](?![A-Za-z\d'’-])", text))


def may_point(index: int, choices: Sequence[str], wording: str) -> bool:
    """Whether a choice that is shuffled has words of place, or letters that stand for nothing else."""
    choice, others = choices[index], [*choices[:index], *choices[index + 1 :]]
    if _LIKE_ABOVE.search(choice):
        return True
    if _FOREIGN_ABOVE.search(choice) and not choice.isascii() and not any(map(_FOREIGN_ABOVE.search, others)):
        return index >= len(choices) - 2
    labels = set(ascii_uppercase[: len(choices)]) - {ascii_uppercase[index % 26]}
    letters = letters_named(re.sub(r"\$[^$]*\$|`[^`]*`|\{\{.*?\}\}", " ", choice))
    is_common = all(letters_named(other) for other in others)
    return bool(letters) and letters <= labels and not is_common and not letters & letters_named(wording)


def _bare(text: str) -> str:
    return re.sub(r"[*_$]", "", text)


def _is_foreign_above(index: int, choices: Sequence[str]) -> bool:
    """Such words have other senses, as 以上 has in "5 m or more", so it must come after two choices without them."""
    choice = choices[index]
    is_late = index >= max(2, len(choices) - 2) and not any(map(_FOREIGN_ABOVE.search, choices[:2]))
    return is_late and bool(_FOREIGN_ABOVE.search(choice) and _FOREIGN_THOSE.search(choice))


def _is_only_letters(index: int, choices: Sequence[str], wording: str) -> bool:
    """As "All except C" and "A y B" are, where nothing else in the question is called A, B or C."""
    choice = choices[index]
    letters = _JOINING.sub(" ", _FOREIGN_THOSE.sub(" ", _FOREIGN_JOINING.sub(" ", choice))).upper().split()
    if not letters or not set(letters) <= set(ascii_uppercase[:index]) or len(choice.split()) <= len(letters):
        return False
    earlier = " ".join(choices[:2]).upper() if index > 1 else ""
    is_named = set(letters) & (letters_named(wording) | set(re.findall(r"\b[A-H]\b(?! \w\w)", earlier)))
    return index > 1 and not is_named and not re.search(r"[=<>+/^\\{]", choice)


def _points_by_letter(index: int, choices: Sequence[str]) -> bool:
    """Beside "soil A" and "soil B", "both A and B" is about the soils, and means the same in any order."""
    letters = _NAMED_OPTION.findall(choices[index])
    if not letters:
        letters = _JOINING.sub(" ", choices[index]).upper().split()
        others = set(ascii_uppercase[: len(choices)]) - {ascii_uppercase[index % 26]}
        if len(letters) < 2 or not set(letters) <= others:
            return False
    mentions = [set(re.findall(r"\b[A-Z1-8]\b", choice.upper())) for choice in choices]
    return not all({letter} in mentions[:index] + mentions[index + 1 :] for letter in letters)
