"""Names that may be one person's. They are asked about, and merged only on request."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from decimal import Decimal
from difflib import get_close_matches
from itertools import islice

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
    counts = Counter(map(_folded, names))
    return [name for name in names if counts[_folded(name)] > 1 or _FLOAT.fullmatch(name)]


def merge_names(
    draft: Draft, ends: Array, declared: set[int], asked: str | None
) -> tuple[Pairs, dict[int, int]]:
    """Redirect `ends` as asked. Returns the look-alikes, and where each merged place went."""
    names = draft.names
    may_slip = draft.is_table and not all(map(str.isdecimal, names))
    same = _same_numbers(names, declared) if may_slip and asked != NONE else {}
    pairs = (pair for pair in _look_alikes(draft, ends) if declared.isdisjoint(pair))
    found = dict(islice(pairs, MOST_PAIRS)) if may_slip else {}
    if asked:
        same |= found if asked == ALL else {} if asked == NONE else _asked(asked, names)
    else:
        _ask(found, names, is_survey=bool(draft.answered))
    if merged := _followed(same, names):
        places = np.arange(len(names))
        places[list(merged)] = list(merged.values())
        ends[:] = places[ends]
        draft.notices.append(f"Merged {_said(merged, names, 'into')}.")
    if left := {
        slip: meant for slip, meant in found.items() if merged.keys().isdisjoint((slip, meant))
    }:
        draft.notices.append(f"Kept apart, though they look alike: {_said(left, names, 'and')}.")
    if draft.answered:
        _note_answers(draft, merged)
    return tuple((names[slip], names[meant]) for slip, meant in found.items()), merged


def _ask(found: dict[int, int], names: list[str], is_survey: bool) -> None:
    """In a survey a slip has no row of its own. Elsewhere Ann and Anne may well both be there."""
    likely = {a: b for a, b in found.items() if is_survey or _folded(names[a]) == _folded(names[b])}
    if likely:
        yes = ALL if likely == found else merge_option((names[a], names[likely[a]]) for a in likely)
        text = f"Some names look alike: {_said(likely, names, 'and')}. Is each pair one person?"
        raise Question("merge", text, [(yes, "Yes, merge them"), (NONE, "No, keep them apart")])


def _same_numbers(names: list[str], declared: set[int]) -> dict[int, int]:
    """Programs write the id 20000 as 2e+04 or 20000.0. Rename those, or merge them."""
    floats = {at: Decimal(name) for at, name in enumerate(names) if _FLOAT.fullmatch(name)}
    are_whole = floats and all(each == int(each) for each in floats.values())
    if not (are_whole and any(map(str.isdecimal, names))):
        return {}
    places, same = {name: place for place, name in enumerate(names)}, {}
    for place in sorted(floats.keys() - declared):
        if (meant := places.setdefault(whole := str(int(floats[place])), place)) == place:
            names[place] = whole
        else:
            same[place] = meant
    return same


def _said(pairs: dict[int, int], names: list[str], word: str) -> str:
    said = [f"{quoted(names[a])} {word} {quoted(names[b])}" for a, b in islice(pairs.items(), 10)]
    return "; ".join(said) + (f"; and {len(pairs) - 10:,} more" if len(pairs) > 10 else "")


def _note_answers(draft: Draft, merged: dict[int, int]) -> None:
    rows = np.bincount([merged.get(at, at) for at in draft.answered], minlength=len(draft.names))
    if silent := [draft.names[at] for at in np.flatnonzero(rows == 0) if at not in merged]:
        draft.notices.append(f"Named, but never answered: {listed(silent)}.")
    if twice := listed([draft.names[at] for at in np.flatnonzero(rows > 1)]):
        draft.notices.append(f"Counted all the friends, and the last value, of {twice}.")


def _asked(text: str, names: list[str]) -> dict[int, int]:
    places, pairs = {name: place for place, name in enumerate(names)}, {}
    for item in items_of(text):
        for sign in re.finditer("=", item):
            slip, meant = item[: sign.start()].strip(), item[sign.end() :].strip()
            if slip in places and meant in places:
                pairs[places[slip]] = places[meant]
                break
        else:
            raise PncError(f"Cannot merge {quoted(item)}. Write two of its names, as in Anne=Ann.")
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


def _folded(name: str) -> str:
    """A name without case, accents, width or a final full stop."""
    return name if name.isdecimal() else plain_letters(name).rstrip(".。") or name


def _look_alikes(draft: Draft, ends: Array) -> Iterator[tuple[int, int]]:
    """Each likely slip with the name meant: the one that answered, or else the commoner."""
    names, answered = draft.names, set(draft.answered)
    uses = np.bincount(ends.ravel(), minlength=len(names))
    first: dict[str, int] = {}
    for place in np.lexsort((-uses, ~np.isin(np.arange(len(names)), draft.answered))).tolist():
        if (meant := first.setdefault(_folded(names[place]), place)) != place:
            yield place, meant
    if len(first) <= MOST_SPELLCHECKED and (answered or not draft.is_matrix):
        places = {names[at]: at for at in sorted(first.values())}
        sure = {
            name for name, at in places.items() if at in answered or uses[at] > 1 > len(answered)
        }
        found = likeliest([name for name in places if name not in sure], sure, bool(answered))
        yield from ((places[slip], places[meant]) for slip, meant in found.items())


def likeliest(slips: Iterable[str], names: Collection[str], loosely: bool = True) -> dict[str, str]:
    """Each slip with the one name that it is spelt much like, or is a part of."""
    words, found = {name: _words(name) for name in names}, {}
    letters = {"".join(words[name]): name for name in sorted(names)}
    for slip in slips:
        own = "".join(parts := _words(slip))
        near = [name for name in names if sorted(words[name]) == sorted(parts)]
        if not near and own.isalpha() and len(own) < 60:
            near = [name for name in names if _is_part(parts, words[name])]
            like = [
                each for each in letters if each[:1] == own[0] and abs(len(each) - len(own)) < 3
            ]
            close = get_close_matches(own, like, 2, 0.75 if loosely else 0.85)
            near = near or [letters[each] for each in close if len(parts[-1]) > 1]  # not Team B
        if len(near) == 1 and parts:
            found[slip] = near[0]
    return found


def _words(name: str) -> list[str]:
    """Dots between digits stay, as 1.2 is not 2.1."""
    return re.findall(r"-?\d[\d.:/-]*|[^\W\d_]+", plain_letters(name)) * (len(name) < 200)


def _is_part(a: list[str], b: list[str]) -> bool:
    """Whether one is a first name and the other a full one, in a script with spaces or without."""
    short, long = sorted((a, b), key=lambda words: len("".join(words)))
    is_unspaced = len(long) == len(short) == 1 < len(short[0]) and short[0] >= "\u3040"
    return bool(short) and ({*short} < {*long} or (is_unspaced and short[0] in long[0]))
