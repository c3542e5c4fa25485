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
from pnc.formats.tables.worksheets import worksheets
from pnc.formats.text import encoding_notices
from pnc.formats.wording import listed
from pnc.homework.columns import (
    ABOUT,
    STUDENT,
    question_columns,
    student_columns,
    topic,
    which_column,
)
from pnc.homework.homework import Homework, Question
from pnc.homework.marks import MarkOptions
from pnc.homework.students import Register
from pnc.model.amounts import looks_like_amount
from pnc.model.errors import PncError, quoted

MOST_ROWS, MOST_COLUMNS = 5_000, 200
_TIME = re.compile(r"(?=.*\d{4}|.*\d[/.-]\d).{4,24}\d:\d\d.{0,20}")  # a date, then a time of day


@dataclass(frozen=True)
class Response:
    row: int
    names: tuple[str, ...]  # whatever is filled in of a name, an id and an email
    typed: dict[Question, str]
    time: str = ""  # as the table writes it, if it does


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
    named = [at for at in student_columns(titles, options.column) if at in free]
    if STUDENT not in options.column and not _naming(body, named, register):
        named = _naming(body, free, register, by_number=False) or named
    if not named:
        raise which_column(STUDENT, "No column seems to name the students.", titles, free)
    if [titles[at] for at in named] != [STUDENT]:
        notices.append(f"Found the students by {listed([titles[at] for at in named])}.")
    notices += [
        f"Read {ABOUT[question]} from {quoted(titles[at])}."
        for question, at in places.items()
        if titles[at].casefold() != question
    ]
    rows = []
    for line, cells in body:
        typed = {question: cell_at(cells, at) for question, at in places.items()}
        if spilt := _spilt(cells, titles, places.get("prices")):
            typed["prices"] = ", ".join([typed["prices"], *spilt])
            notices.append(f"Row {line}'s prices run over several cells. They were all read.")
        elif len(cells) > len(titles) and cells[-1] and not table.is_sheet:
            raise PncError(
                f"Row {line} has more cells than there are titles, so its answers cannot be told "
                'apart. Put double quotes round a cell that holds a list, as in "5, 2, 1".'
            )
        names = tuple(filled([cell_at(cells, at) for at in named]))
        time = next(filter(_TIME.fullmatch, (cell_at(cells, at)[:60] for at in free)), "")
        rows.append(Response(line, names, typed, time))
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
        table = _sheet(data, options.sheet, notices)
    elif re.match(rb"\s*[{<]", data):
        raise PncError("The answers must be a table, in CSV or .xlsx, but this is JSON or a page.")
    else:
        notices += encoding_notices("answers", encoding)
        table = text_table(data, keeps_marked_rows=True)
    return cleaned(table, reading.ReadOptions(extras="keep"))


def _sheet(data: bytes, choice: str | None, notices: list[str]) -> Table:
    """Rows that a filter hides are still students' answers."""
    tables = {name: each.table(with_hidden_rows=True) for name, each in worksheets(data).items()}
    fits = {
        name: max(map(_fit, each.head[:TOP_ROWS])) for name, each in tables.items() if each.head
    }
    if not fits:
        raise PncError("The workbook is empty.")
    names = [name for name, fit in fits.items() if fit == max(fits.values())]
    problem = "Several sheets could hold the answers."
    if choice is not None:
        names = [name for name in fits if name.strip().casefold() == choice.strip().casefold()]
        problem = f"The workbook has no sheet called {quoted(choice)}."
    if len(names) != 1:
        choices = [(name, name) for name in names or fits]
        raise reading.Question("sheet", f"{problem} Which is it?", choices)
    if len(fits) > 1:
        notices.append(f"Read the sheet {quoted(names[0])}, and no other.")
    return tables[names[0]]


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
        yield line, [from_cell(cell) for cell in cells[:MOST_COLUMNS]]


def _naming(
    body: list[Row], places: list[int], register: Register, by_number: bool = True
) -> list[int]:
    """The columns in which somebody on the roster is named. A bare number may be anything."""
    return [
        at
        for at in places
        if any(
            register.named(cell) and (by_number or not cell.isdecimal())
            for cell in (cell_at(cells, at) for _, cells in body)
        )
    ]


def _spilt(cells: list[str], titles: list[str], place: int | None) -> list[str]:
    """The rest of a last column's list, where it was typed without quotes."""
    if place is None or any(titles[place + 1 :]) or not cell_at(cells, place):
        return []
    rest = filled(cells[place + 1 :])
    return rest if all(looks_like_amount(each.rstrip(")]")) for each in rest) else []
