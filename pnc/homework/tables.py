"""The two tables that PNC writes: an empty one for answers, and the marks."""

from pnc.formats.sheets import Sheet
from pnc.homework.marks import Marking


def marks_sheet(marking: Marking) -> Sheet:
    """The marks as a table, for `formats.sheets.sheet_file`."""
    rows = [(each.student, each.score, each.out_of) for each in marking.marks]
    return Sheet("Marks", ("student", "score", "out_of"), rows)
