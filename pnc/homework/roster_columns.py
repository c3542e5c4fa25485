"""Which of a roster's rows is its header, and which columns hold names and ids."""

import re
from dataclasses import replace

from pnc.formats.columns import plain_title
from pnc.formats.names import plain_letters
from pnc.formats.options import Question, items_of
from pnc.formats.tables.cells import Row, cell_at, column_of, filled, usual_width
from pnc.formats.wording import listed
from pnc.homework.roster_cells import RosterOptions, RosterTable
from pnc.homework.roster_heading import heading_rows
from pnc.model.errors import PncError, quoted

EMAIL = re.compile(r"(?<![^\s<(,;:])[^\s<>(),;:@]+@[\w-]+(?:\.[\w-]+)+")
_TOP_ROWS = 20  # in which a header is looked for

# Titles only spare a question. They are compared without capitals, accents or spaces.
_WHOLE = re.compile(r"(?:students?)?(?:full|display|sortable)?names?|students?|nom|naam|姓名|氏名")
_FIRST = re.compile(r"(?:student)?(?:first|given|fore)(?:names?)?|vorname|prenom|nombre|voornaam")
_LAST = re.compile(r"(?:student)?(?:last|family|sur)(?:name)?|nachname|apellidos?|achternaam")
_EMAIL = re.compile(r"e?mail(?:address)?")
_IDS = (  # the best first
    re.compile(r"sisuserid|idnumber|student(?:id|number|no)|matri\w+|学号"),
    re.compile(r"(?:user)?id|username|(?:sis)?login(?:id)?"),
)


def find_columns(table: RosterTable, options: RosterOptions) -> None:
    """Fill in the table's header, and the places of its names and ids."""
    _find_header(table, options.header)
    if not table.rows:
        raise PncError("The roster lists no students. Put one student on each line.")
    table.names_at = _told(table, options.name_column) or _titled(table) or _guessed(table)
    table.has_given_name_first = bool({*table.names_at[:1]} & {*_places(table.header, _FIRST)})
    if table.is_typed and table.header and len(table.names_at) == 1:
        table.rows = [(line, _rejoined(table, cells)) for line, cells in table.rows]
    table.ids_at = [place for title in _IDS for place in _places(table.header, title)] or [
        place for place in _columns(table) if _are_ids(column_of(table.rows, place), table)
    ]


def _find_header(table: RosterTable, told: str | None) -> None:
    """Take the header, and any titles above it, out of the rows."""
    rows = table.rows
    width, top = usual_width(rows), range(min(len(rows), _TOP_ROWS))
    at = None
    if rows and told != "no":
        wide = next((at for at in top if len(filled(rows[at][1])) >= width), 0)
        titled = (at for at in top if _has_titles(rows, at))
        at = next(titled, wide if _heads_codes(rows[wide:]) else None)
    if at is None:
        at = heading_rows(table, told) - 1
    if at < 0:
        return
    if at:
        above = [" ".join(filled(cells)) for _, cells in rows[:at]]
        table.notices.append(f"Skipped what is above the table: {listed(above, 3)}.")
    header = rows[at][1]
    table.rows = [row for row in rows[at + 1 :] if row[1] != header]
    table.header = header if len(filled(header)) > 1 or _has_titles(rows, at) else []


def _has_titles(rows: list[Row], at: int) -> bool:
    cells = rows[at][1]
    if any(map(EMAIL.search, cells)) or filled(cells) == ["Student", "Test"]:
        return False
    if _places(cells, _FIRST) and _places(cells, _LAST):  # either alone may be somebody's name
        return True
    others = [row for row in rows if row[1] != cells]
    return any(
        cells[place] not in column_of(others, place)  # or Student is a role, which many have
        for title in (_WHOLE, _EMAIL, *_IDS)
        for place in _places(cells, title)
    )


def _heads_codes(rows: list[Row]) -> bool:
    """Whether the first row has only words, above a column of ids or emails."""
    (_, cells), below = rows[0], rows[1:]
    return (
        len(filled(cells)) > 1
        and not any(cell.isdecimal() or EMAIL.search(cell) for cell in cells)
        and any(
            cell and not _is_code(cell) and _are_codes(column_of(below, place), len(below))
            for place, cell in enumerate(cells)
        )
    )


def _told(table: RosterTable, option: str | None) -> list[int]:
    places = {str(place + 1): place for place in _columns(table)}
    places |= {title.casefold(): at for at, title in enumerate(table.header) if title}
    items = [option] if option and option.casefold() in places else items_of(option or "")
    for item in items:
        if item.casefold() not in places:
            raise _which_column(table, f"The roster has no column {quoted(item)}.")
    return [places[item.casefold()] for item in items]


def _titled(table: RosterTable) -> list[int]:
    whole, first, last = (
        [place for place in _places(table.header, title) if column_of(table.rows, place)]
        for title in (_WHOLE, _FIRST, _LAST)
    )
    if first and last:
        return [first[0], last[0]]
    # Under "Student" there may be numbers, and beside "First name", "Name" may be the last.
    whole = [place for place in whole if place in _wordy(table)][:1] or whole[:1]
    if first and whole:
        pairs = [(cell_at(row, first[0]), cell_at(row, whole[0])) for _, row in table.rows]
        if 2 * sum(part in name for part, name in pairs) <= len(pairs):
            return [first[0], *whole]
    return whole


def _guessed(table: RosterTable) -> list[int]:
    wordy = _wordy(table)
    if table.is_typed and not table.header:
        if len(table.rows) == 1 and len(wordy) > 2:
            raise PncError("The roster is all on one line. Put one student on each line.")
        if wordy:
            return wordy
    if len(places := wordy or _columns(table)) > 1:
        raise _which_column(table, "Several columns could hold the names.")
    return places


def _which_column(table: RosterTable, problem: str) -> Question:
    wordy = _wordy(table)
    options = [[place] for place in (wordy or _columns(table))[:8]]
    options += [wordy[:2], wordy[1::-1]] * (len(wordy) > 1)
    choices = [
        (
            ",".join(str(place + 1) for place in places),
            f"As in {quoted(replace(table, names_at=places).name_in(table.rows[-1][1]))}",
        )
        for places in options
    ]
    return Question("name_column", f"{problem} How are the students called?", choices)


def _rejoined(table: RosterTable, cells: list[str]) -> list[str]:
    """A row that is longer than the header has been cut at the comma in a name."""
    start = table.names_at[0]
    end = start + 1 + max(len(cells) - len(table.header), 0)
    return [*cells[:start], ", ".join(filled(cells[start:end])), *cells[end:]]


def _places(header: list[str], title: re.Pattern[str]) -> list[int]:
    plain = (plain_letters(plain_title(cell)).replace(" ", "") for cell in header)
    return [place for place, each in enumerate(plain) if title.fullmatch(each)]


def _columns(table: RosterTable) -> list[int]:
    return sorted({place for _, cells in table.rows for place, cell in enumerate(cells) if cell})


def _wordy(table: RosterTable) -> list[int]:
    """The columns that hold mostly words, and not the same ones all the way down."""
    columns = {place: column_of(table.rows, place) for place in _columns(table)}
    may_repeat = len(columns) == 1 or (table.is_typed and not table.header)
    return [
        place
        for place, cells in columns.items()
        if 2 * sum(map(_is_code, cells)) <= len(cells)
        if may_repeat or len(cells) == 1 or len(set(cells)) > 1
    ]


def _is_code(cell: str) -> bool:
    return bool(re.search(r"[\d@]", cell)) and not re.search(r"[^\W\d]{2} | [^\W\d]{2}", cell)


def _are_codes(cells: list[str], rows: int) -> bool:
    return 2 * len(cells) > rows and all(map(_is_code, cells))


def _are_ids(cells: list[str], table: RosterTable) -> bool:
    """Row numbers and grades are too short, or have a decimal mark."""
    is_id = re.compile(r"[\w/-]{3,}").fullmatch
    return _are_codes(cells, len(table.rows)) and all(map(is_id, cells))
