"""Reading a list of students."""

from dataclasses import dataclass
from typing import NamedTuple

from pnc.formats.text import to_utf8, unpack
from pnc.homework.homework import MOST_STUDENTS
from pnc.model.errors import PncError


class Student(NamedTuple):
    name: str  # no other student has it
    id: str = ""
    email: str = ""


@dataclass(frozen=True)
class RosterOptions:
    """Answers to the doubts that a roster can leave. A `Question` names one of these fields."""

    name_column: str | None = None  # titles or numbers, such as "2,1"
    header: str | None = None  # yes or no
    namesakes: str | None = None  # merge or apart
    sheet: str | None = None
    encoding: str | None = None


@dataclass(frozen=True)
class Roster:
    students: tuple[Student, ...]
    notices: tuple[str, ...] = ()  # all that was changed or skipped


def numbered(count: int) -> Roster:
    """For a class whose names are not given."""
    if not 1 <= count <= MOST_STUDENTS:
        raise PncError(f"The number of students must be from 1 to {MOST_STUDENTS:,}.")
    return Roster(tuple(Student(f"Student {number}") for number in range(1, count + 1)))


def read_roster(data: bytes, options: RosterOptions = RosterOptions()) -> Roster:
    """Raises `formats.Question` where an option must settle a doubt."""
    lines = to_utf8(unpack(data), options.encoding)[0].decode().splitlines()
    return Roster(tuple(Student(line.strip()) for line in lines if line.strip()))
