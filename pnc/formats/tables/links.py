"""A table with one link in each row."""

from collections.abc import Iterator
from itertools import chain, islice, zip_longest

from pnc.formats.columns import Column, Columns, check_attributes
from pnc.formats.draft import Draft
from pnc.formats.names import from_cell, name_notices
from pnc.formats.tables import headers
from pnc.formats.tables.ends import check_unnamed_ends, find_ends
from pnc.formats.tables.promises import comment_notices, keep_promises, read_promises
from pnc.formats.tables.rows import Row
from pnc.formats.tables.shape import Shape, filled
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


def read_links(shape: Shape, has_header: str | None) -> Draft:
    table = shape.table
    promises = read_promises(shape, has_header)
    draft = table.draft("KONECT edge list" if promises.konect else "edge list", shape.titles)
    draft.directed = promises.directed
    align_header(shape)
    header = shape.header
    a, b = find_ends(shape)
    draft.notices += shape.notices
    sides = headers.two_sides(header[a], header[b]) if header else None
    if sides := ("left", "right") if promises.konect == "bip" else sides:
        draft.notices.append(f"The file has two sides, {sides[0]} and {sides[1]}, kept apart.")
        firsts, seconds = Places(draft, sides[0]), Places(draft, sides[1])
    else:
        firsts = seconds = Places(draft)
    width = max(len(header or ()), b + 1, *(len(cells) for _, cells in shape.body))
    titles = header or (["", "", "weight", "time"] if promises.konect else [])
    draft.link_columns = other_columns(titles, width, (a, b))

    for lines, columns in batches(shape, width, (a, b), draft.notices):
        rows = range(len(draft.lines), len(draft.lines) + len(lines))
        places = map(firsts.__getitem__, columns[a]), map(seconds.__getitem__, columns[b])
        draft.ends.extend(chain.from_iterable(zip(*places, strict=True)))
        draft.lines.extend(lines)
        draft.check_rows()
        for key, column in draft.link_columns.items():
            column.extend(rows, columns[int(key)])

    keep_promises(draft, promises)
    draft.notices += comment_notices(shape, set(draft.names))
    for column in draft.link_columns.titled("type"):
        draft.directed |= any(text.casefold() == "directed" for text in column.sample)
    if not header and not promises.konect:
        check_unnamed_ends(draft, shape, has_header)
    draft.notices += name_notices(list(draft.places))
    return draft


def other_columns(titles: list[str], width: int, taken: tuple[int | None, ...]) -> Columns:
    """Empty columns, keyed by their place in the row."""
    check_attributes(width)
    columns = Columns()
    for place, title in zip_longest(range(width), titles[:width], fillvalue=""):
        if place not in taken:
            # pandas and R leave the title above their row numbers blank.
            numbers_rows = place == 0 and not title and any(titles)
            columns[str(place)] = Column("row" if numbers_rows else str(title), int(place) + 1)
    return columns


def align_header(shape: Shape) -> None:
    """R writes no title at all above its row numbers."""
    header, body = shape.header, shape.body
    if header and len(body) > 1 and shape.table.separator in (" ", "\t"):
        numbered = shape.cells(0) == [str(number + 1) for number in range(len(body))]
        if numbered and all(len(cells) == len(header) + 1 and cells[-1] for _, cells in body):
            shape.header = ["", *header]


def batches(
    shape: Shape, width: int, keys: tuple[int, ...], notices: list[str]
) -> Iterator[tuple[list[int], list[tuple[str, ...]]]]:
    """The rows' line numbers and `width` columns, some hundreds of rows at a time."""
    rows = _without_total(shape, keys, notices)
    room = len(shape.header) if shape.header else width
    size = max(50, 2000 // width)
    while batch := list(islice(rows, size)):
        if shape.header and any(cells == shape.header for _, cells in batch):
            batch = [row for row in batch if row[1] != shape.header]
            if (notice := "Skipped the header where it is repeated.") not in notices:
                notices.append(notice)
        columns = list(zip_longest(*(cells for _, cells in batch), fillvalue=""))
        if any(cell.strip() for column in columns[room:] for cell in column):
            line, cells = next(row for row in batch if "".join(row[1][room:]).strip())
            raise PncError(
                f"{shape.table.line_word.capitalize()} {line} has more cells than the table has "
                f"columns: {quoted((shape.table.separator or ', ').join(cells))}. Put double "
                "quotes round a name or number that holds the separator, or add the missing title."
            )
        columns += [("",) * len(batch)] * (width - len(columns))
        yield [line for line, _ in batch], columns


def _without_total(shape: Shape, keys: tuple[int, ...], notices: list[str]) -> Iterator[Row]:
    rows = shape.rows()
    last = next(rows, None)
    for row in rows:
        yield last or row
        last = row
    if last:
        words = filled([cell.strip() for cell in last[1]])
        named = [place for place in keys if "".join(last[1][place : place + 1]).strip()]
        if len(keys) > 1 and len(named) < 2 and headers.is_total(words[0]):
            notices.append(f"Skipped the totals on {shape.table.line_word} {last[0]}.")
        else:
            yield last
