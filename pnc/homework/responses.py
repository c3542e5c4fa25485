"""A form's or a spreadsheet's export, as a row of typed text for each response."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice, takewhile

from pnc.formats import content, unpack
from pnc.formats import options as reading
from pnc.formats.names import from_cell
from pnc.formats.tables.cells import TOP_ROWS, Row, Table, cell_at, filled, text_table
from pnc.formats.tables.cleaning import cleaned
from pnc.formats.tables.worksheets import Worksheet
from pnc.formats.text import encoding_notices
from pnc.formats.wording import listed
from pnc.homework.columns import (
    ABOUT,
    STUDENT,
    question_columns,
    topic,
)
from pnc.homework.homework import Homework, Question
from pnc.homework.marks import MarkOptions
from pnc.homework.naming import naming_columns, variant_column
from pnc.homework.students import Register
from pnc.homework.workbooks import pick_sheet
from pnc.model.amounts import looks_like_amount
from pnc.model.errors import PncError, quoted
from pnc.model.limits import ENTRY_CHARACTERS

MOST_ROWS, MOST_COLUMNS = 5_000, 200
_TIME = re.compile(r"(?=.*\d{4}|.*\d[/.-]\d).{4,24}\d:\d\d.{0,20}")  # a date, then a time of day
_KEPT = 2 * ENTRY_CHARACTERS  # of a cell, so one that is cut is still too long to be an answer
_IN_A_CELL = re.compile(r'[^\r\n\t",;|]+')


@dataclass(frozen=True)
class Response:
    row: int
    names: tuple[str, ...]  # whatever is filled in of a name, an id and an email
    typed: dict[Question, str]
    time: str = ""  # as the table writes it, if it does
    variant: str = ""  # as typed
    beside: str = ""  # numbers just after the prices, under other titles, which may be more prices


@dataclass(frozen=True)
class Responses:
    questions: tuple[Question, ...]  # those that have a column
    rows: list[Response]
    notices: list[str]


def read_responses(data: bytes, homework: Homework, options: MarkOptions) -> Responses:
    """Raises formats.Question where a sheet or a column cannot be told."""
    notices: list[str] = []
    table = _table(data, options, notices)
    (_, titles), *body = _from_header(table, register := Register(homework.variants), notices)
    places = question_columns(titles, homework.questions, options.column)
    free = [at for at in range(len(titles)) if at not in places.values()]
    variant_at = variant_column(titles, body, free, register)
    numbered = [] if variant_at is None else [variant_at]
    free = [at for at in free if at not in numbered]
    named = naming_columns(titles, body, free, register, options.column, bool(numbered))
    if (by := [titles[at] for at in named + numbered]) != [STUDENT]:
        notices.append(f"Found the students by {listed(by)}.")
    notices += [
        f"Read {ABOUT[question]} from {quoted(titles[at])}."
        for question, at in places.items()
        if titles[at].casefold() != question
    ]
    rows = []
    for line, cells in body:
        typed = {question: cell_at(cells, at) for question, at in places.items()}
        after = places.get("prices", len(cells)) + 1
        spilt = _spilt(cells, after, {*places.values(), *named, *numbered})
        if spilt and not any(titles[after:]) and len(spilt) == len(filled(cells[after:])):
            typed["prices"] = ", ".join([typed["prices"], *spilt])
            notices.append(f"Row {line}'s prices run over several cells. They were all read.")
        elif len(cells) > len(titles) and cells[-1] and not table.is_sheet:
            raise PncError(
                f"Row {line} has more cells than there are titles, so its answers cannot be told "
                'apart. Put double quotes round a cell that holds a list, as in "5, 2, 1".'
            )
        names = tuple(filled([cell_at(cells, at) for at in named]))
        time = next(filter(_TIME.fullmatch, (cell_at(cells, at)[:60] for at in free)), "")
        variant = "".join(cell_at(cells, at) for at in numbered)
        beside = ", ".join(spilt) if any(titles[after:]) else ""
        rows.append(Response(line, names, typed, time, variant, beside))
    notices += [
        f"Skipped row {at} as a comment: {quoted(it)}." for at, it in table.comments.items()
    ]
    return Responses(tuple(places), rows, notices)


def _table(data: bytes, options: MarkOptions, notices: list[str]) -> Table:
    try:
        data, encoding = content(unpack(data), options.encoding)
    except PncError as error:  # the formats of networks are no help here
        raise PncError(str(error).partition(" PNC reads ")[0]) from None
    if encoding is None:
        sheet = pick_sheet(data, options.sheet, "the answers", _sheet_fit, notices)
        table = sheet.table(with_hidden_rows=True)  # what a filter hides is still answers
    elif re.match(rb"\s*[{<]", data):
        raise PncError("The answers must be a table, in CSV or .xlsx, but this is JSON or a page.")
    else:
        notices += encoding_notices("answers", encoding)
        # One endless answer must not stop the reader, and with it everybody's marks.
        data = _IN_A_CELL.sub(lambda run: run[0][:_KEPT], data.decode()).encode()
        table = text_table(data, keeps_marked_rows=True)
    return cleaned(table, reading.ReadOptions(extras="keep"))


def _sheet_fit(sheet: Worksheet) -> tuple[int, bool]:
    return max(map(_fit, sheet.table(with_hidden_rows=True).head[:TOP_ROWS]))


def _fit(row: Row) -> tuple[int, bool]:
    """How like a header a row is."""
    cells = filled(row[1][:MOST_COLUMNS])
    topics = set(map(topic, cells)) - {None}
    return len(topics) * (len(cells) > 1), len(cells) > 1


def _from_header(table: Table, register: Register, notices: list[str]) -> list[Row]:
    """The header and the rows below it, without any copies of the header."""
    rows = list(islice(_tidy(table), MOST_ROWS + 2))
    if len(rows) > MOST_ROWS + 1:
        raise PncError(f"The table has more than {MOST_ROWS:,} rows, which is the limit.")
    if not rows:
        raise PncError("The table of answers is empty.")

    def is_titles(row: Row) -> bool:
        return not any(register.named(cell) and not cell.isdecimal() for cell in row[1])

    top = list(takewhile(is_titles, rows[:TOP_ROWS]))
    if not top or not _fit(header := max(top, key=_fit))[1]:
        raise PncError(
            "The table of answers needs a first row of titles, such as student, greedy, single, "
            "optimal, prices. The file answers.csv has one."
        )
    if header is not rows[0]:
        notices.append(f"Took the titles from row {header[0]}, and skipped what is above it.")
    return [header, *(row for row in rows if row[0] > header[0] and row[1] != header[1])]


def _tidy(table: Table) -> Iterator[Row]:
    for line, cells in table.rows():
        if any(cells[MOST_COLUMNS:]):
            raise PncError(f"Row {line} has more than {MOST_COLUMNS} columns, which is the limit.")
        tidy = (from_cell(cell[:_KEPT]) for cell in cells[:MOST_COLUMNS])
        yield line, ["" if cell == "anonymous" else cell for cell in tidy]  # a form's "no email"


def _spilt(cells: list[str], start: int, taken: set[int]) -> list[str]:
    """The numbers that follow a list's cell, as its rest does if it was typed without quotes."""
    if not cell_at(cells, start - 1):
        return []
    rest = filled(
        [cells[at] for at in takewhile(lambda at: at not in taken, range(start, len(cells)))]
    )
    return list(takewhile(lambda cell: looks_like_amount(cell.rstrip(")]")), rest))
