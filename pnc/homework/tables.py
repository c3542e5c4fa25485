"""The two tables that PNC writes: an empty one for answers, and the marks."""

from pnc.formats.sheets import Cell, Sheet, csv_file
from pnc.homework.homework import Homework
from pnc.homework.marks import Answer, Mark, Marking

_POINTS = {"right": 1, "wrong": 0, "blank": 0, "unread": None}
_ATTENTION = {
    "marked": "",
    "unread": "An answer could not be read, so the score may rise.",
    "missing": "No answers.",
    "repeated": "Answered more than once, so not marked yet.",
    "swapped": "Gives another variant than their own, so not marked yet.",
}
_REMARKS = {"blank": "No answer.", "unread": "This answer could not be read."}


def answers_csv(homework: Homework) -> bytes:
    """A row for each student, and an empty column for each question."""
    rows = [(each.student, *[None] * len(homework.questions)) for each in homework.variants]
    return csv_file(Sheet("Answers", ("student", *homework.questions), rows))


def marks_sheet(marking: Marking) -> Sheet:
    """The marks, for `formats.sheets.sheet_file`. What is not marked is empty, never 0.

    Below the roster come the rows that belong to nobody yet.
    """
    known_by = [
        key for key in ("name", "id", "email") if any(getattr(m, key) for m in marking.marks)
    ]
    header = ["student", *known_by, "score", "out_of", "attention"]
    header += [f"{each}_mark" for each in marking.questions]
    header += [f"{each}_{part}" for each in marking.questions for part in ("answer", "feedback")]
    shared = marking.shared
    rows = [_row(each, known_by, each.student in shared) for each in marking.marks]
    rows += [
        [each.student, *[None] * (len(known_by) + 2), each.text]
        for each in marking.doubts
        if each.option == "row"
    ]
    return Sheet("Marks", header, [row + [None] * (len(header) - len(row)) for row in rows])


def _row(mark: Mark, known_by: list[str], is_shared: bool) -> list[Cell]:
    return [
        mark.student,
        *(getattr(mark, key) for key in known_by),
        mark.score if mark.answers else None,
        mark.out_of,
        _ATTENTION[mark.status] or "Somebody else gives this variant too." * is_shared,
        *(_POINTS[each.verdict] for each in mark.answers),
        *(text for each in mark.answers for text in (each.typed, _remark(each))),
    ]


def _remark(answer: Answer) -> str:
    return answer.feedback or _REMARKS.get(answer.verdict, "")
