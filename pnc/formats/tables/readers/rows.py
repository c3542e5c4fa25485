"""What the readers share: rows in batches, names in cells, and a person's own answers."""

from collections.abc import Iterator
from itertools import islice, zip_longest
from operator import itemgetter

from pnc.formats.columns import check_attributes, is_missing, is_number
from pnc.formats.draft import Draft
from pnc.formats.names import from_cell
from pnc.formats.options import ReadOptions
from pnc.formats.tables.cells import Row, Table, cell_at, filled, mostly_numbers
from pnc.formats.tables.plan import Plan, Shape
from pnc.formats.wording import counted
from pnc.model.errors import PncError, quoted


class Places(dict[str, int]):
    """The place of the consumer in a cell. Each spelling is tidied once."""

    def __init__(self, draft: Draft, side: str = "") -> None:
        self.draft, self.side = draft, side

    def __missing__(self, cell: str) -> int:
        name = key = from_cell(cell)
        if self.side and name:
            key = f"{self.side} {name}"
            name = key if name.isdecimal() else name
        place = self.draft.place(key, name)
        if len(self) < 2 * len(self.draft.names):  # endless spellings must not fill the memory
            self[cell] = place
        return place


def start_draft(format: str, table: Table, titles: list[Row]) -> Draft:
    draft = Draft(format, title_notices(table, titles), declares_nodes=False, is_table=True)
    draft.separator, draft.line_word = table.separator, table.line_word
    return draft


def title_notices(table: Table, titles: list[Row]) -> list[str]:
    skipped = f"Skipped {counted(len(titles), table.line_word)} above the table"
    return [f"{skipped}, starting with {quoted(' '.join(filled(row)))}." for _, row in titles[:1]]


def batches(shape: Shape, notices: list[str]) -> Iterator[tuple[list[int], list[tuple[str, ...]]]]:
    """The rows' line numbers and columns, some hundreds of rows at a time."""
    rows, width = shape.rows(), max(shape.width, 2)
    check_attributes(width)
    room = len(shape.header) if shape.header else width
    size = max(50, 2000 // width)
    while batch := list(islice(rows, size)):
        if shape.header in map(itemgetter(1), batch):
            batch = [row for row in batch if row[1] != shape.header]
            if (notice := "Skipped the header where it is repeated.") not in notices:
                notices.append(notice)
        columns = list(zip_longest(*map(itemgetter(1), batch), fillvalue=""))
        if any(cell.strip() for column in columns[room:] for cell in column):
            line, cells = next(row for row in batch if "".join(row[1][room:]).strip())
            raise PncError(
                f"{shape.table.line_word.capitalize()} {line} has more cells than the table has "
                f"columns: {quoted((shape.table.separator or ', ').join(cells))}. Put double "
                "quotes round a name or number that holds the separator, or add the missing title."
            )
        columns += [("",) * len(batch)] * (width - len(columns))
        yield list(map(itemgetter(0), batch)), columns


def expect_answers(draft: Draft, plan: Plan) -> None:
    """Make every column that names nobody an attribute, which could hold the intrinsic values."""
    if plan.shape.header or plan.columns("value"):
        taken = [place for place, role in plan.roles.items() if role != "value"]
        draft.node_columns = plan.shape.empty_columns(set(taken))
        check_attributes(len(draft.node_columns))
    for place in plan.columns("value"):
        draft.valued_by = draft.node_columns[str(place)]


def own_name(draft: Draft, plan: Plan, name: str, line: int) -> str:
    """The name of whoever gave this row, which may have to differ from an earlier row's."""
    is_second = plan.namesakes_apart and draft.places.get(from_cell(name)) in draft.answered
    return f"{name} (row {line})" if is_second else name


def keep_answers(draft: Draft, person: int, cells: list[str]) -> None:
    draft.answered.append(person)
    for column in draft.node_columns.values():
        answer = cell_at(cells, column.place).strip()
        column.put(person, "" if is_missing(answer) else answer)


def check_comments(shape: Shape, names: list[str], options: ReadOptions) -> Iterator[str]:
    """A notice for rows that are commented out. Asks about one that may just start with #."""
    if not (table := shape.table).comments:
        return
    widths, known = {len(filled(cells)) for _, cells in shape.body}, set(names)
    numeric = [mostly_numbers(shape.cells(place)) for place in shape.used]

    def looks_like_data(text: str) -> bool:
        glued = text[1:2] not in " \t#%"
        cells = filled(table.split(text.lstrip("#% \t") or text))
        if len(cells) not in widths or cells == shape.header or text.startswith("% "):
            return False
        fits = all(is_number(cell) for cell, number in zip(cells, numeric, strict=False) if number)
        return fits and (any(numeric) or not known.isdisjoint(cells) or (glued and len(cells) > 1))

    lines = [line for line, text in table.comments.items() if looks_like_data(text)]
    for line in [line for line in lines if table.comments[line][1:2] not in " \t#%"][:1]:
        options.keeps_extras(
            f"Line {line}, {quoted(table.comments[line])}, could be a comment or a row."
        )
    if lines:
        yield (
            f"Skipped {counted(len(lines), 'comment line')} that could be data, such as line "
            f"{lines[0]}: {quoted(table.comments[lines[0]])}."
        )
