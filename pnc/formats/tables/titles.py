"""What a header's titles say about a table.

The few words here are the titles that docs/formats.md gives. They only spare a question: a table
in any other words is judged by its shape.
"""

import re
from collections.abc import Sequence
from itertools import combinations

from pnc.formats.columns import is_number, plain_title

_ENDS = (
    *(("source", "target"), ("from", "to"), ("src", "dst"), ("ego", "alter")),
    *(("source", "destination"), ("sender", "receiver"), ("sender", "recipient")),
)
_PERSON = re.compile(r"(your )?(name|person|user|student|node|vertex|id|label)( ?id)?")
# Numbered people and numbered things look alike, so only a title can keep them apart.
_THING = re.compile(r"(item|movie|product|event|group|paper|book|club|course)( ?id)?")
_FRIEND = re.compile(r"\b(friends?|alter)\b")
_ORDINAL = re.compile(r"\b(best|first|second|third|fourth|fifth|st|nd|rd|th)\b")


def end_columns(cells: Sequence[str]) -> tuple[int, int] | None:
    """The columns that titles such as source and target mark as the ends of links."""
    if len(cells) > 500 or any(map(is_number, cells)):
        return None
    titles = [plain_title(cell) for cell in cells]
    for first, second in _ENDS:
        for title in sorted((each for each in titles if first in each), key=len):
            other = re.sub(rf"\b{first}(?=\b|id|node)", second, title)
            if other != title and other in titles:
                return titles.index(title), titles.index(other)
    return None


def pattern(text: str) -> str:
    """What node1 shares with node7, and a with k."""
    return re.sub(r"\d+|(?<![^\W_])[a-z](?![^\W_])", "*", text.casefold())


def twin_columns(cells: Sequence[str]) -> tuple[int, int] | None:
    """The first titles such as node1 and node2, or u and v. These could be names too."""
    for a, b in combinations(range(min(len(cells), 30)), 2):
        if cells[a].casefold() != cells[b].casefold() and pattern(cells[a]) == pattern(cells[b]):
            return a, b
    return None


def stem(title: str) -> str:
    """A title without its number, so that those of one question's boxes are equal."""
    numbered = any(map(str.isdigit, plain := plain_title(title)))
    words = pattern(_ORDINAL.sub("", plain if numbered else title.casefold()))
    return "".join(each for each in words if each.isalpha() and not each.isnumeric())


def consumer_columns(cells: Sequence[str]) -> tuple[int | None, int | None]:
    """The columns of a consumer table's ids and labels."""
    titles = [plain_title(cell) for cell in cells]
    keys = [place for place, title in enumerate(titles) if title == "id"]
    keys += [at for at, title in enumerate(titles) if title != "label" and names_a_person(title)]
    labels = [titles.index(word) for word in ("label", "name") if word in titles]
    key = next(iter(keys + labels), None)
    return key, next((place for place in labels if place != key), None)


def lists_consumers(cells: Sequence[str]) -> bool:
    """Whether this is a header such as id and label, or name and value."""
    if len(cells) > 500 or any(map(is_number, cells)) or end_columns(cells):
        return False
    key, label = consumer_columns(cells)
    return key is not None and (label is not None or "value" in map(plain_title, cells))


def names_a_person(title: str) -> bool:
    return bool(_PERSON.fullmatch(plain_title(title)))


def names_friends(title: str) -> bool:
    return bool(_FRIEND.search(plain_title(title)))


def two_sides(first: str, second: str) -> tuple[str, str] | None:
    """The kinds at the two ends, where titles such as user and movie show that they differ."""
    a, b = (re.sub(r" ?id$", "", plain_title(each)) for each in (first, second))
    return (a, b) if a and b and bool(_THING.fullmatch(a)) != bool(_THING.fullmatch(b)) else None
