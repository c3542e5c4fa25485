"""A roster's cells, from text or a workbook."""

import re
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from pnc.formats.names import from_cell
from pnc.formats.options import Question
from pnc.formats.tables import workbook
from pnc.formats.tables.cells import Row, Table, cell_at, filled, text_table
from pnc.formats.text import encoding_notices, to_utf8, unpack
from pnc.formats.wording import counted, listed
from pnc.homework.homework import MOST_STUDENTS
from pnc.homework.workbooks import pick_sheet
from pnc.model.errors import PncError

_MOST_COLUMNS = 1_000  # a gradebook has one for each assignment
_COLOUR = re.compile(rb"\x1b\[[0-9;]*[A-Za-z]")  # as in text saved from a terminal
_EAST_ASIAN = re.compile(r"[\u3005\u3040-\u309f\u3400-\u9fff\uac00-\ud7a3]+")
_NOT_A_LIST = re.compile(rb'\s*(?:[\[{]\s*["{\[]|<(?:[?!]|html|table))', re.I)


def _option(**for_argparse: Any) -> Any:
    return field(default=None, metadata=for_argparse)


@dataclass(frozen=True)
class RosterOptions:
    """Answers to the doubts that a roster can leave. A `Question` names one of these fields."""

    name_column: str | None = _option(
        metavar="A,B", help="the column or columns that hold names, by title or number"
    )
    header: str | None = _option(choices=("yes", "no"), help="whether the first row is a heading")
    namesakes: str | None = _option(
        choices=("merge", "apart"), help="whether rows with one name are one student or several"
    )
    sheet: str | None = _option(metavar="NAME", help="the sheet of a workbook that lists the class")
    extras: str | None = _option(choices=("skip", "keep"), help="for a sheet's hidden rows")
    encoding: str | None = _option(metavar="NAME", help="the text's encoding, such as cp1251")


@dataclass
class RosterTable:
    rows: list[Row]  # below any header
    notices: list[str]
    is_typed: bool  # commas may be parts of names, as in Lee, Ann
    header: list[str] = field(default_factory=list)
    names_at: list[int] = field(default_factory=list)
    may_be_headed: bool = False  # nothing showed whether the first row is a student
    ids_at: list[int] = field(default_factory=list)  # the likeliest first
    has_given_name_first: bool = False  # among `names_at`

    def name_in(self, cells: list[str]) -> str:
        joint = ", " if self.is_typed and not self.header else " "
        parts = filled([cell_at(cells, place) for place in self.names_at])
        if self.has_given_name_first and _EAST_ASIAN.fullmatch("".join(parts)):
            return "".join(reversed(parts))  # 李明
        return joint.join(parts)


def roster_cells(data: bytes, options: RosterOptions) -> RosterTable:
    notices: list[str] = []
    if workbook.recognises(data := unpack(data)):
        table, is_typed = _sheet(data, options, notices), False
    else:
        data, encoding = to_utf8(data, options.encoding)
        data = _COLOUR.sub(b"", data)
        if _NOT_A_LIST.match(data):
            raise PncError("This file is not a roster. Give a table, or one name on each line.")
        notices += encoding_notices("roster", encoding)
        if (table := text_table(data, True)).separator == " ":  # spaces are parts of names
            table = text_table(data, True, "\t")
        is_typed = table.separator == "," and b", " in re.sub(rb'"[^"]*"', b"", data)
    most = 2 * MOST_STUDENTS
    rows = [
        (line, [" ".join(from_cell(cell[:1000]).split()) for cell in cells[:_MOST_COLUMNS]])
        for line, cells in islice(table.rows(), most + 1)
    ]
    if len(rows) > most:
        raise PncError(f"The roster has more students than the limit, {MOST_STUDENTS:,}.")
    if table.comments:
        notices.append(f"Skipped as comments: {listed(list(table.comments.values()), 3)}.")
    return RosterTable([row for row in rows if any(row[1])], notices, is_typed)


def _sheet(data: bytes, options: RosterOptions, notices: list[str]) -> Table:
    sheet = pick_sheet(data, options.sheet, "the class", lambda each: not each.is_hidden, notices)
    if hidden := sheet.hidden_rows.intersection(line for line, _ in sheet.table(True).head):
        rows = counted(len(hidden), "row")
        if options.extras is None:
            problem = f"The sheet has {rows} hidden or filtered out. Are they part of the class?"
            raise Question("extras", problem, [("skip", "No, leave them out"), ("keep", "Yes")])
        notices += [f"Skipped {rows} as hidden."] * (options.extras == "skip")
    return sheet.table(with_hidden_rows=options.extras != "skip")
