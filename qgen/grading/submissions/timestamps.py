"""When an answer was sent. 3/4/2027 is read both ways, and the rest of its column may rule one out."""

import re
from collections.abc import Iterable
from datetime import datetime, timedelta, timezone

Readings = tuple[datetime, datetime]
"""With the day first, and with the month first. They are the same when there is no doubt."""

_MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
_STAMP = re.compile(
    r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?"
    r"(?P<one>\d{1,4}|[a-z]{3,9})[-/., ]+(?P<two>\d{1,2}|[a-z]{3,9})[-/., ]+(?P<three>\d{1,4})"
    r"(?:(?:t|,? (?:at )?)(?P<hour>\d\d?)[:.](?P<minute>\d\d)(?:[:.](?P<second>\d\d(?:\.\d+)?))?"
    r" ?(?:(?P<half>[ap])\.? ?m\.?)?"
    r" ?(?P<zone>z|utc|gmt|[a-z]{3,4})? ?(?:(?P<sign>[-+])(?P<hours>\d\d?):?(?P<minutes>\d\d)?)?)?"
)
_SERIAL = re.compile(r"[3-6]\d{4}(?:[.,]\d+)?")


def read_times(texts: Iterable[str]) -> dict[str, Readings]:
    """The readings of those texts of one column that are times."""
    both = {text: readings for text in set(texts) if any(readings := _readings(text))}
    day_first = all(first for first, _ in both.values())
    month_first = all(second for _, second in both.values())
    times = {}
    for text, (first, second) in both.items():
        if day_first != month_first:
            first = second = first if day_first else second
        if (first := first or second) and (second := second or first):
            times[text] = (first, second)
    return times


def is_timestamp(text: str) -> bool:
    """Whether the text is a date with a time of day."""
    return ":" in text and any(_readings(text))


def _readings(text: str) -> tuple[datetime | None, datetime | None]:
    if _SERIAL.fullmatch(text):
        moment = datetime(1899, 12, 30) + timedelta(days=float(text.replace(",", ".")))
        return moment, moment
    stamp = _STAMP.fullmatch(" ".join(text[:100].lower().split()))
    if not stamp:
        return None, None
    one, two, three = stamp["one"], stamp["two"], stamp["three"]
    if one.isdecimal() and len(one) == 4:
        moment_or_none = _moment(one, two, three, stamp)
        return moment_or_none, moment_or_none
    return _moment(three, two, one, stamp), _moment(three, one, two, stamp)


def _moment(year: str, month: str, day: str, stamp: re.Match[str]) -> datetime | None:
    hour = int(stamp["hour"] or 0)
    if stamp["half"]:
        hour = hour % 12 + (12 if stamp["half"] == "p" else 0)
    try:
        zone = None
        if stamp["sign"] or stamp["zone"] in ("z", "utc", "gmt"):
            offset = timedelta(hours=int(stamp["hours"] or 0), minutes=int(stamp["minutes"] or 0))
            zone = timezone(-offset if stamp["sign"] == "-" else offset)
        number = int(month) if month.isdecimal() else _MONTHS.index(month[:3]) + 1
        start = datetime(int(year) + 2000 * (len(year) < 3), number, int(day), hour, tzinfo=zone)
        return start + timedelta(minutes=int(stamp["minute"] or 0), seconds=float(stamp["second"] or 0))
    except (ValueError, OverflowError):
        return None
