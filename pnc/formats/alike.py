"""Names that may be one person's. They are asked about, and merged only on request."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import combinations, islice

import numpy as np

from pnc.formats.draft import Draft
from pnc.formats.names import plain_letters
from pnc.formats.options import Question, items_of, option_of
from pnc.formats.wording import listed
from pnc.model.errors import PncError, quoted
from pnc.model.market import Array

ALL, NONE = "alike", "none"  # the option's values that merge every pair found, and none
MOST_PAIRS = 100
MOST_SPELLCHECKED = 1_000  # names; among more, a letter's difference means little

_FLOAT = re.compile(r"\d{1,20}\.\d{1,20}|\d(?:\.\d{1,20})?[eE]\+\d\d", re.A)

Pairs = tuple[tuple[str, str], ...]


def merge_option(pairs: Iterable[tuple[str, str]]) -> str:
    """The value of the option `merge` that reads each slip as the name beside it."""
    return option_of(map("=".join, pairs))


def easily_confused(names: Sequence[str]) -> list[str]:
    """The names that a table's reader would merge or ask about, unless they are declared."""
    counts = Counter(plains := list(map(_plain, names)))
    pairs = zip(names, plains, strict=True)
    return [name for name, plain in pairs if counts[plain] > 1 or _FLOAT.fullmatch(name)]


def merge_names(
    draft: Draft, ends: Array, declared: set[int], asked: str | None
) -> tuple[Pairs, dict[int, int]]:
    """Redirect `ends` as asked. Returns the look-alikes, and where each merged place went."""
    names = draft.names
    same = _same_numbers(names, declared) if draft.is_table and asked != NONE else {}
    settled = {*same, *declared}
    pairs = (pair for pair in _look_alikes(draft, ends) if settled.isdisjoint(pair))
    found = dict(islice(pairs, MOST_PAIRS)) if draft.is_table else {}
    if not asked and (
        likely := {
            a: b for a, b in found.items() if draft.answered or _plain(names[a]) == _plain(names[b])
        }
    ):
        merging = merge_option((names[a], names[b]) for a, b in likely.items())
        raise Question(
            "merge",
            f"Some names look alike: {_said(likely, names, 'and')}. Is each pair one person?",
            [
                (ALL if likely == found else merging, "Yes, merge them"),
                (NONE, "No, keep them apart"),
            ],
        )
    chosen = found if asked == ALL else {} if asked in (None, NONE) else _asked(asked or "", names)
    merged = _followed(same | chosen, names)
    if merged:
        places = np.arange(len(names))
        places[list(merged)] = list(merged.values())
        ends[:] = places[ends]
        draft.notices.append(f"Merged {_said(merged, names, 'into')}.")
    if left := {slip: meant for slip, meant in found.items() if slip not in merged}:
        draft.notices.append(
            f"These names look alike, but are read as different people unless you merge them: "
            f"{_said(left, names, 'and')}."
        )
    if draft.answered:
        _note_answers(draft, merged)
    return tuple((names[slip], names[meant]) for slip, meant in found.items()), merged


def _same_numbers(names: list[str], declared: set[int]) -> dict[int, int]:
    """Programs write the id 20000 as 2e+04 or 20000.0. Rename those, or merge them."""
    same = {}
    floats = [at for at, name in enumerate(names) if _FLOAT.fullmatch(name) and at not in declared]
    numbers = [Decimal(names[at]) for at in floats]
    if (
        not floats
        or any(each != int(each) for each in numbers)
        or not any(map(str.isdecimal, names))
    ):
        return {}
    places = {name: place for place, name in enumerate(names)}
    for place, number in zip(floats, numbers, strict=True):
        if (meant := places.setdefault(whole := str(int(number)), place)) == place:
            names[place] = whole
        else:
            same[place] = meant
    return same


def _said(pairs: dict[int, int], names: list[str], word: str) -> str:
    said = [f"{quoted(names[a])} {word} {quoted(names[b])}" for a, b in islice(pairs.items(), 10)]
    return "; ".join(said) + (f"; and {len(pairs) - 10:,} more" if len(pairs) > 10 else "")


def _note_answers(draft: Draft, merged: dict[int, int]) -> None:
    rows = np.bincount([merged.get(at, at) for at in draft.answered], minlength=len(draft.names))
    silent = [draft.names[at] for at in np.flatnonzero(rows == 0) if at not in merged]
    if silent:
        draft.notices.append(f"Named, but never answered: {listed(silent)}.")
    if twice := [draft.names[at] for at in np.flatnonzero(rows > 1)]:
        draft.notices.append(
            f"Some have several rows; all their friends count, and their last value: "
            f"{listed(twice)}."
        )


def _asked(text: str, names: list[str]) -> dict[int, int]:
    places, pairs = {name: place for place, name in enumerate(names)}, {}
    for item in items_of(text):
        for sign in re.finditer("=", item):
            slip, meant = item[: sign.start()].strip(), item[sign.end() :].strip()
            if slip in places and meant in places:
                pairs[places[slip]] = places[meant]
                break
        else:
            raise PncError(
                f"Cannot merge {quoted(item)}. Write two of the file's names, as in Anne=Ann, "
                f"or write {ALL}."
            )
    return pairs


def _followed(pairs: dict[int, int], names: list[str]) -> dict[int, int]:
    """Each slip with the name at the end of its chain."""
    final = {}
    for slip, meant in pairs.items():
        passed = {slip}
        while meant in pairs:
            if meant in passed:
                raise PncError(f"The merges lead from {quoted(names[meant])} back to that name.")
            passed.add(meant)
            meant = pairs[meant]
        final[slip] = meant
    return final


def _plain(name: str) -> str:
    """A name without case, accents or spacing. Marks between digits stay, as 1.2 is not 12."""
    if name.isdecimal():
        return name
    letters = plain_letters(name)
    return re.sub(r"(?<!\d)[\s.。_'’-]|[\s.。_'’-](?!\d)", "", letters) or name


def _look_alikes(draft: Draft, ends: Array) -> Iterator[tuple[int, int]]:
    """Each likely slip with the name meant: the one that answered, or else the commoner."""
    names, answered = draft.names, set(draft.answered)
    uses = np.bincount(ends.ravel(), minlength=len(names))
    order = np.lexsort((-uses, ~np.isin(np.arange(len(names)), draft.answered))).tolist()
    first: dict[str, int] = {}
    for place in order:
        if (meant := first.setdefault(_plain(names[place]), place)) != place:
            yield place, meant
    if len(first) > MOST_SPELLCHECKED:
        return
    near: dict[int, set[int]] = {}
    for meant, slip in _near_pairs(first, names, shortest=3 if answered else 4):
        if answered:
            likely = meant in answered and slip not in answered
        else:
            likely = uses[slip] == 1 < uses[meant] and not draft.is_matrix
        if likely:
            near.setdefault(slip, set()).add(meant)
    yield from ((slip, min(meant)) for slip, meant in sorted(near.items()) if len(meant) == 1)


def _near_pairs(first: dict[str, int], names: list[str], shortest: int) -> set[tuple[int, int]]:
    """Pairs, in the order of `first`, that are one letter apart or a first name and a full one."""
    sharing: dict[str, list[str]] = {}
    for plain in (each for each in first if len(each) < 60 and each.isalpha()):
        for key in {plain, *(plain[:at] + plain[at + 1 :] for at in range(len(plain)))}:
            sharing.setdefault(key, []).append(plain)
    pairs = {
        (first[a], first[b])
        for group in sharing.values()
        for a, b in combinations(group, 2)
        if max(len(a), len(b)) >= shortest and _one_slip(a, b)
        if names[first[a]][-2:-1] != " "  # Team A is not Team B
    }
    for place in first.values():
        given, _, rest = names[place].partition(" ")
        if rest and _plain(given) in first:
            pairs.add((place, first[_plain(given)]))
    return pairs


def _one_slip(a: str, b: str) -> bool:
    """Whether names that share all letters but one differ by a letter or a swap."""
    if len(a) != len(b):
        return True
    wrong = [at for at in range(len(a)) if a[at] != b[at]]
    return len(wrong) == 1 or a[wrong[0] : wrong[-1] + 1] == b[wrong[0] : wrong[0] + 2][::-1]
