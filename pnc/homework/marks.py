"""What marking is told, and what it returns."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import Any, Literal

from pnc.homework.homework import Question
from pnc.model.errors import PncError, quoted

NONE = "none"  # as a column: there is none. As a row's student: leave the row out
RIGHT, WRONG = "right", "wrong"  # as what an answer means


@dataclass(frozen=True)
class MarkOptions:
    """The lecturer's answers to doubts. Each field is the option of `pnc mark` of that name.

    All is text, so `MarkOptions(**json)` restores what `dataclasses.asdict` gave. Row numbers are
    those of one file: start afresh with another.
    """

    column: Mapping[str, str] = field(default_factory=dict)  # "student" or a question: its column
    row: Mapping[str, str] = field(default_factory=dict)  # "7": the student whose row it is
    means: Mapping[str, str] = field(default_factory=dict)  # "7:prices": "5, 2, 1"
    repeats: str | None = None  # first or last
    sheet: str | None = None
    encoding: str | None = None
    variant: Mapping[str, str] = field(default_factory=dict)  # "7": the number to mark it against

    def answering(self, option: str, value: str) -> "MarkOptions":
        """With one more doubt settled: by a choice of a `Doubt`, or of a `Question` raised."""
        options: dict[str, Any] = asdict(self)
        key, equals, given = value.partition("=")
        if option in ("repeats", "sheet", "encoding"):
            options[option] = value
        elif option in options and equals:
            options[option][key.strip()] = given.strip()
        else:
            raise PncError(f"--{option} takes two things joined by =, not {quoted(value)}.")
        return MarkOptions(**options)


@dataclass(frozen=True)
class Answer:
    question: Question
    typed: str
    verdict: Literal["right", "wrong", "blank", "unread"]
    feedback: str = ""  # plain text for the student


@dataclass(frozen=True)
class Mark:
    student: str
    # unread: the score may yet rise. With the last three nothing is marked, and the score is 0.
    status: Literal["marked", "unread", "missing", "repeated", "swapped"]
    out_of: int
    answers: tuple[Answer, ...] = ()  # in the order of the questions
    rows: tuple[int, ...] = ()  # of the file
    id: str = ""  # the roster's, like the email
    email: str = ""
    name: str = ""  # as the student wrote it, in a set made from a count

    @property
    def label(self) -> str:
        return f"{self.student} ({self.name})" if self.name else self.student

    @property
    def score(self) -> int:
        return sum(each.verdict == "right" for each in self.answers)


@dataclass(frozen=True)
class Doubt:
    """Something that only the lecturer can settle, with `MarkOptions.answering(option, value)`.

    The value is one of the `choices`, or else `prefix` followed by a student's name (for the
    option `row`) or by what the answer means (for `means`).
    """

    kind: Literal["unknown", "nameless", "repeated", "unread", "swapped"]
    text: str  # whole sentences, with what was typed
    option: str
    choices: tuple[tuple[str, str], ...]  # each value with its label
    prefix: str  # such as "7=" or "7:prices="; empty if there are only the choices
    rows: tuple[int, ...]
    student: str = ""  # as the roster has them, or as typed if unknown
    typed: str = ""  # the answer that could not be read


@dataclass(frozen=True)
class Marking:
    questions: tuple[Question, ...]
    marks: tuple[Mark, ...]  # in the roster's order; a `shared` variant has several
    doubts: tuple[Doubt, ...] = ()
    notices: tuple[str, ...] = ()  # how the file was read

    @property
    def missing(self) -> tuple[str, ...]:
        return tuple(each.student for each in self.marks if each.status == "missing")

    @property
    def shared(self) -> list[str]:
        """In a set made from a count, the students' numbers that several people have answered."""
        counts = Counter(each.student for each in self.marks)
        return [student for student, count in counts.items() if count > 1]
