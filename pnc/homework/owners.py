"""Whose answers each row holds. A row whose cells disagree is put to the lecturer."""

from collections import defaultdict

from pnc.formats.wording import listed
from pnc.homework.homework import Homework
from pnc.homework.marks import NONE, Doubt, MarkOptions
from pnc.homework.responses import Response
from pnc.homework.students import Register
from pnc.model.errors import PncError, quoted

_MOST_SUGGESTED = 100  # rows, as each is compared with the whole roster


def by_student(
    homework: Homework,
    register: Register,
    rows: list[Response],
    options: MarkOptions,
    doubts: list[Doubt],
    notices: list[str],
) -> dict[str, list[Response]]:
    told = {int(row): student for row, student in options.row.items()}
    notices += [f"Left out row {row}, as you asked." for row in told if told[row] == NONE]
    rows = [each for each in rows if told.get(each.row) != NONE]
    found = {each.row: _fitting(register, each, told.get(each.row)) for each in rows}
    single = [(each, found[each.row][0]) for each in rows if len(found[each.row]) == 1]
    problems = _shared(register, single) if register.is_counted else _unlike(register, single)
    owned: dict[str, list[Response]] = {student: [] for student in register.students}
    for each in rows:
        students = found[each.row]
        if len(students) == 1 and (each.row in told or each.row not in problems):
            owned[students[0]].append(each)
        else:
            like = _likely(register, each) if len(doubts) < _MOST_SUGGESTED else []
            doubts.append(_whose(each, students, like, problems.get(each.row, "")))
    strangers = [each.student for each in doubts if each.student and len(each.choices) == 1]
    if strangers and not any(found.values()):
        nobody = _nobody(homework, register, strangers)
        is_told = options.row or "student" in options.column
        if not is_told and all(len(each.choices) == 1 for each in doubts):  # none is even near
            raise PncError(nobody)
        notices.append(nobody)
    return owned


def by_written_name(register: Register, rows: list[Response]) -> list[tuple[str, list[Response]]]:
    """One variant's rows, apart for each person who wrote a name on it. There is at least one."""
    people: dict[str, tuple[str, list[Response]]] = {}
    for each in rows:
        name = _written_name(register, each)
        people.setdefault(name.casefold(), (name, []))[1].append(each)
    if len(people.keys() - {""}) > 1:
        return list(people.values())
    return [(max((name for name, _ in people.values()), default=""), rows)]


def _written_name(register: Register, response: Response) -> str:
    """What a student calls themselves, in a set that has only numbers for them."""
    return " ".join(register.unknown(response.names))[:200] if register.is_counted else ""


def _fitting(register: Register, response: Response, told: str | None) -> list[str]:
    if told is not None:
        if len(found := register.matching([told])) != 1:
            raise PncError(f"--row names {quoted(told)}, who is not one student on the roster.")
        return found
    if len(found := register.matching(response.names)) == 1:
        return found + register.rivals(found[0], response.names)
    if not found and (register.is_counted or not response.names):
        return _holder(register, response)
    return found


def _holder(register: Register, response: Response) -> list[str]:
    """Whoever was set the row's variant."""
    return [register.students[number - 1]] if (number := register.number(response.variant)) else []


def _likely(register: Register, response: Response) -> list[str]:
    return register.like(register.unknown(response.names)) + _holder(register, response)


def _unlike(register: Register, rows: list[tuple[Response, str]]) -> dict[int, str]:
    """The rows with a student's id or email beside quite another name."""
    unlike = {
        each.row: f"partly fits {quoted(student)}, but gives another name."
        for each, student in rows
        if register.is_unlike(student, each.names)
    }
    # If most are, the column holds something else, such as logins or names in another script.
    return {} if len(unlike) > max(5, len(rows) / 2) else unlike


def _shared(register: Register, rows: list[tuple[Response, str]]) -> dict[int, str]:
    """The rows of different people who give the same variant."""
    names: dict[str, set[str]] = defaultdict(set)
    for each, student in rows:
        if name := _written_name(register, each):
            names[student].add(name.casefold())
    return {
        each.row: "gives the same variant as a row with another name."
        for each, student in rows
        if len(names[student]) > 1
    }


def _whose(response: Response, found: list[str], like: list[str], problem: str) -> Doubt:
    row, cells = response.row, response.names or tuple(filter(None, [response.variant]))
    if not cells:
        typed = listed([each for each in response.typed.values() if each]) or "none"
        text = f"Row {row} has no name. Its answers are {typed}."
    elif found:
        problem = problem or f"fits more than one student: {listed(found, 3)}."
        text = f"Row {row} ({listed(cells)}) {problem}"
    else:
        text = f"Row {row} ({listed(cells)}) is nobody on the roster."
        text += f" Is it {' or '.join(map(quoted, dict.fromkeys(like)))}?" if like else ""
    choices = [(f"{row}={each}", f"It is {each}") for each in dict.fromkeys(found + like)]
    choices.append((f"{row}={NONE}", "Leave this row out"))
    name = cells[0] if cells else ""
    return Doubt(
        "unknown" if name else "nameless", text, "row", tuple(choices), f"{row}=", (row,), name
    )


def _nobody(homework: Homework, register: Register, strangers: list[str]) -> str:
    if register.is_counted:
        advice = "This set knows students only by their variant, so add a column called variant."
    elif strangers[0].isdecimal() and not any(each.id for each in homework.variants):
        advice = "This set has no ids: its roster had none, or gave two students the same one."
    else:
        advice = "Are they for another set of homework?"
    return (
        f"Nobody in these answers was found on the roster of {quoted(homework.title)}. They name "
        f"{listed(strangers, 3)}, and the roster has {listed(register.students, 3)}. {advice} If "
        "another column names the students, say which with --column student=TITLE."
    )
