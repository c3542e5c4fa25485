"""Marking a table of answers."""

from pnc.formats import content, unpack
from pnc.formats.tables.cells import text_table
from pnc.homework.homework import Homework
from pnc.homework.marks import Answer, Mark, Marking, MarkOptions
from pnc.model.amounts import format_amount
from pnc.model.sale import simulate

_NO_OPTIONS = MarkOptions()


def mark(homework: Homework, answers: bytes, options: MarkOptions = _NO_OPTIONS) -> Marking:
    """Every student's mark. Raises formats.Question if the table cannot be read without asking."""
    (_, header), *rows = text_table(content(unpack(answers), options.encoding)[0]).rows()
    typed = {cells[0]: dict(zip(header, cells, strict=False)) for _, cells in rows}
    marks = []
    for variant in homework.variants:
        found = []
        for question in homework.questions if variant.student in typed else ():
            text = earned = typed[variant.student].get(question, "")
            if question == "prices":
                earned = format_amount(simulate(variant.scenario.market, text).revenue)
            best = variant.solutions["optimal" if question == "prices" else question].revenue
            is_right = earned == format_amount(best)
            found.append(Answer(question, text, "right" if is_right else "wrong"))
        out_of = len(homework.questions)
        marks.append(Mark(variant.student, "marked" if found else "missing", out_of, tuple(found)))
    return Marking(homework.questions, tuple(marks))
