"""A class's students, from a list of names or a table that a course system exported."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from pnc.formats.names import told_apart
from pnc.formats.options import Question
from pnc.formats.tables.cells import cell_at
from pnc.formats.wording import counted, listed
from pnc.homework.homework import MOST_STUDENTS
from pnc.homework.roster_cells import RosterOptions, RosterTable, roster_cells
from pnc.homework.roster_columns import EMAIL, find_columns
from pnc.homework.roster_heading import is_odd
from pnc.model.errors import PncError, quoted

__all__ = ["Roster", "RosterOptions", "Student", "numbered", "read_roster"]

NAME_CHARACTERS = 100
_NO_OPTIONS = RosterOptions()
_CANVAS_ROWS = {"points possible", "student, test", "test student"}
_BULLET = re.compile(r"^(?:\d{1,4}[.)]|[-*•]) ")


class Student(NamedTuple):
    name: str  # no other student has it
    id: str = ""
    email: str = ""


@dataclass(frozen=True)
class Roster:
    students: tuple[Student, ...]
    notices: tuple[str, ...] = ()  # how it was read, and all that was changed or skipped


def numbered(count: int) -> Roster:
    """For a class whose names are not given."""
    if not 1 <= count <= MOST_STUDENTS:
        raise PncError(f"The number of students must be from 1 to {MOST_STUDENTS:,}.")
    return Roster(tuple(Student(f"Student {number}") for number in range(1, count + 1)))


def read_roster(data: bytes, options: RosterOptions = _NO_OPTIONS) -> Roster:
    """The students in text, CSV or a workbook. Raises `formats.Question` where there is doubt."""
    table = roster_cells(data, options)
    find_columns(table, options)
    students = _told_apart(list(_students(table)), options.namesakes, table.notices)
    if not students:
        raise PncError("The roster lists no students. Put one student on each line.")
    if len(students) > MOST_STUDENTS:
        raise PncError(f"The roster has more students than the limit, {MOST_STUDENTS:,}.")
    names = [each.name for each in students]
    span = " to ".join(map(quoted, dict.fromkeys((names[0], names[-1]))))
    read = f"Read {counted(len(names), 'student')}: {span}."
    read += " If the first is a heading, add --header yes." * table.may_be_headed
    return Roster(tuple(students), (read, *table.notices))


def _students(table: RosterTable) -> Iterator[Student]:
    ids_at, total = _ids_at(table), _total_line(table)
    skipped, nameless, names, unknown = [], [], [], []
    for line, cells in table.rows:
        email = next((found[0] for cell in cells if (found := EMAIL.search(cell))), "")
        key = "" if ids_at is None else cell_at(cells, ids_at)
        name = _bare(table.name_in(cells))
        if name.casefold() in _CANVAS_ROWS or line == total or not (name or key or email):
            skipped.append(name or f"row {line}")
            continue
        if not name:
            nameless.append(name := (key or email).partition("@")[0])
        if len(name) > NAME_CHARACTERS:
            raise PncError(
                f"Row {line} has {quoted(name, 30)}, which is too long for a name. The limit is "
                f"{NAME_CHARACTERS} characters. Put one student on each line."
            )
        names.append(name)
        unknown += [name] * (not key and not email)
        yield Student(name, key, email)
    odd = [name for name in names if is_odd(name) and name not in nameless]
    # Such as a row of totals, where the others have no digit in their name, or have an id.
    rare = [name for some in (odd, unknown) if 2 * len(some) < len(names) for name in some]
    notes = {
        "Skipped, as they are not students": skipped,
        "These have no name, so their id or the start of their email stands for it": nameless,
        "Kept as students, though they may be something else": list(dict.fromkeys(rare)),
    }
    table.notices += [f"{what}: {listed(items, 5)}." for what, items in notes.items() if items]


def _bare(name: str) -> str:
    """Without a list's bullet, an email or control characters."""
    name = re.sub(r"<>|\(\)|[\x00-\x1f\x7f-\x9f]", "", EMAIL.sub("", _BULLET.sub("", name)))
    return " ".join(name.split()).strip(",; ")


def _total_line(table: RosterTable) -> int | None:
    """The last row's line, if it alone is like "Total: 2"."""
    *others, last = [table.name_in(cells) for _, cells in table.rows]
    is_total = others and re.search(r": ?\d", last) and not any(":" in each for each in others)
    return table.rows[-1][0] if is_total else None


def _ids_at(table: RosterTable) -> int | None:
    """The first column of ids that gives no two names the same one. A near miss gets a note."""
    for place in table.ids_at:
        pairs = ((cell_at(row, place), table.name_in(row).casefold()) for _, row in table.rows)
        counts = Counter(key for key, _ in dict.fromkeys(pairs) if key)
        shared = [key for key, count in counts.items() if count > 1]
        if counts and not shared:
            return place
        if shared and 2 * len(counts) >= counts.total():
            table.notices.append(
                f"Different students have the same id: {listed(shared, 5)}. So marking will know "
                "nobody by that column. Correct the roster if students will answer by id."
            )
    return None


def _told_apart(students: list[Student], choice: str | None, notices: list[str]) -> list[Student]:
    """Each with a name of their own. Only the lecturer can say that two rows are one student."""
    rows = Counter(map(_folded, students))
    if repeated := list(dict.fromkeys(each.name for each in students if rows[_folded(each)] > 1)):
        if choice is None:
            raise Question(
                "namesakes",
                f"The roster has {listed(repeated, 5)} more than once, with nothing to tell the "
                "rows apart. Are they different students?",
                [("apart", "Yes, number them"), ("merge", "No, one sheet for each name")],
            )
        if choice == "merge":
            seen = dict[Student, Student]()
            students = list({seen.setdefault(_folded(each), each): 0 for each in students})
            notices.append(f"Listed more than once, and given one sheet: {listed(repeated, 5)}.")
    counts, turns = Counter(each.name.casefold() for each in students), Counter[str]()
    names, marked = [], []
    for name, key, _ in students:
        turns[folded := name.casefold()] += 1
        if counts[folded] > 1:
            is_usable = key and "@" not in key and key != name
            marked.append(name := f"{name} ({key if is_usable else turns[folded]})")
        names.append(name)
    if marked:
        notices.append(f"Students who share a name are told apart as {listed(marked, 6)}.")
    names = told_apart(names, [str(place) for place in range(1, len(names) + 1)])[0]
    return [each._replace(name=name) for each, name in zip(students, names, strict=True)]


def _folded(student: Student) -> Student:
    return Student(*map(str.casefold, student))
