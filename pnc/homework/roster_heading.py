"""Telling a heading from a student by its shape, where its words are not known."""

import re
import unicodedata

from pnc.formats.names import plain_letters
from pnc.formats.options import Question
from pnc.formats.tables.cells import Row, filled
from pnc.homework.roster_cells import RosterTable
from pnc.model.errors import quoted

_MOST_HEADINGS = 5
_SORTED_BY_CHANCE = 5  # fewer names may well be in order


def heading_rows(table: RosterTable, told: str | None) -> int:
    """How many rows at the top are not students. Two signs settle it, and one raises a question."""
    rows, count = table.rows, 0
    while (signs := _signs(rows[count:])) > 1 and count < _MOST_HEADINGS:
        count += 1
    if signs and told is None:
        problem = f"Is {quoted(_text(rows[count]))}, at the top, a heading or a student?"
        raise Question("header", problem, [("yes", "A heading"), ("no", "A student")])
    if signs:
        return count + (told == "yes")
    if told:
        return max(count, 1) if told == "yes" and rows else 0
    if count:
        table.notices.append(
            f"Skipped as a heading: {quoted(_text(rows[count - 1]))}. "
            "If that is a student, add --header no."
        )
    elif _is_misplaced([_text(row) for row in rows]):
        table.notices.append(f"{quoted(_text(rows[0]))} is unlike the rest, but was kept.")
    table.may_be_headed = not count
    return count


def is_odd(name: str) -> bool:
    """Whether it has what few names have."""
    return bool(re.search(r"[\d:]", name))


def _signs(rows: list[Row]) -> int:
    """In how many ways the first row is like a heading, and unlike the rest."""
    if len(rows) < 2:
        return 0
    first, *rest = [filled(cells) for _, cells in rows]
    is_odd_one = is_odd(first[0]) and 2 * sum(is_odd(cells[0]) for cells in rest) < len(rest)
    is_narrow = len(first) == 1 and all(len(cells) > 1 for cells in rest)
    is_unlike = is_narrow or _is_worded_unlike(rows)
    # "Ann2" among full names is both odd and short, but only one thing is strange about it.
    return _is_set_apart(rows) + first[0].endswith(":") + (is_odd_one or is_unlike)


def _is_worded_unlike(rows: list[Row]) -> bool:
    """Whether the first is one word above full names, or alone in ending with a small word.

    A name may have "de" or "van" in it, but seldom last. A script without capitals tells
    nothing, as in 王芳.
    """
    first, *rest = [_text(row).split() for row in rows]
    cased = [words for words in rest if _has_case(words[0])]
    if len(filled(rows[0][1])) > 1 or not _has_case(first[0]) or "@" in first[-1] or not cased:
        return False
    if len(first) == 1:
        return len(rest) > 1 and all(len(words) > 1 for words in cased)
    return first[-1].islower() and not any(words[-1].islower() for words in cased)


def _is_set_apart(rows: list[Row]) -> bool:
    """Whether a blank line follows the first row, and not the second."""
    lines = [line for line, _ in rows[:3]]
    return len(lines) == 3 and lines[1] - lines[0] > 1 == lines[2] - lines[1]


def _is_misplaced(names: list[str]) -> bool:
    """Whether the first is in another script or out of order, as a late student may be too."""
    if len(names) <= _SORTED_BY_CHANCE:
        return False
    script, *scripts = [unicodedata.name(name[0], "?").split()[0] for name in names]
    first, *rest = map(plain_letters, names)
    return script not in scripts or (rest == sorted(rest) and first > rest[0])


def _has_case(text: str) -> bool:
    return text.lower() != text.upper()


def _text(row: Row) -> str:
    return " ".join(filled(row[1]))
