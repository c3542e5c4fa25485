"""How several names are written in one cell."""

import re
from collections import Counter
from collections.abc import Callable, Collection
from itertools import pairwise

_MARKS = ",;|\n，、；،"
MARKS = f"[{_MARKS}]"


def finder(people: Collection[str]) -> re.Pattern[str]:
    """Finds these names in a text. Only scripts with spaces show where a name ends."""
    names = sorted((name for name in set(people) if 0 < len(name) < 100), key=len, reverse=True)
    either, letter = "|".join(map(re.escape, names)) or "(?!)", "[0-9A-Za-zÀ-ɏͰ-ԯ]"
    return re.compile(f"(?<!{letter})(?:{either})(?!{letter})", re.I)


def splitter(people: Collection[str], cells: list[str]) -> Callable[[str], list[str]]:
    """A function from a cell to its names, for a column with these cells among these people."""
    known = set(people)
    marks = [mark for mark in _MARKS if not any(mark in name for name in known)]
    if any(";" in cell for cell in cells) and not any(
        known.intersection(map(str.strip, part.split(",")))
        for cell in cells
        for part in cell.split(";")
        if "," in part
    ):
        marks = [mark for mark in marks if mark != ","]  # as in Lee, Ann; Ray, Bob
    pieces = [
        piece for cell in cells[:500] for piece in _split(cell[:500], marks) if piece not in known
    ]
    marks += _joiners(known, pieces)
    with_comma = sum("," in name for name in known)

    def names_in(cell: str) -> list[str]:
        if not with_comma:
            return _split(cell, marks)
        names: list[str] = []
        for piece in _split(cell, [mark for mark in marks if "," not in mark]):
            parts = [piece] if piece in known else _split(piece, [","])
            in_pairs = 2 * with_comma > len(known) and len(parts) % 2 == 0
            while parts:
                size = 2 if in_pairs or ", ".join(parts[:2]) in known else 1
                names.append(", ".join(parts[:size]))
                del parts[:size]
        return names

    return names_in


def _split(cell: str, marks: list[str]) -> list[str]:
    parts = re.split("|".join(map(re.escape, marks)) or "(?!)", cell)
    return [part.strip() for part in parts if part.strip()]


def _joiners(people: set[str], pieces: list[str]) -> list[str]:
    """Whatever stands between two people's names, such as a slash or a word for "and"."""
    first_names = {name.partition(" ")[0] for name in people}
    names, seen = finder(people | first_names), Counter[str]()
    for piece in pieces:
        found = pairwise(names.finditer(piece))
        seen.update({piece[first.end() : second.start()] for first, second in found})
    return [
        joiner
        for joiner in sorted(seen, key=len, reverse=True)
        if 0 < len(joiner) < 7 and not any(joiner in name for name in people)
        if 2 * seen[joiner] >= sum(joiner in piece for piece in pieces)
    ]
