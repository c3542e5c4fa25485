"""Adjacency matrices, with labels on both sides, on one side or on neither."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from pnc.formats.columns import is_number
from pnc.formats.draft import Draft
from pnc.formats.names import from_cell
from pnc.formats.options import Question, ReadOptions
from pnc.formats.tables import headers
from pnc.formats.tables.rows import Row
from pnc.formats.tables.shape import Shape, filled, mostly_numbers
from pnc.formats.wording import counted, cut_short
from pnc.model.errors import PncError, quoted

_ZEROS = frozenset(("0", "0.0", "0.00", "0,0", "0.000000000000000000e+00", "", "-", "–", "."))
_TICKS = {"x": "1", "X": "1", "✓": "1", "TRUE": "1", "True": "1", "FALSE": "0", "False": "0"}


@dataclass
class Grid:
    """Where a matrix's parts are."""

    titles: list[Row]
    top: int  # the line of the first row of numbers
    labels_at: int | None  # the column of row labels
    places: list[int]  # the columns of numbers
    labels: list[str] | None  # of those columns
    two_sides: bool = False  # rows and columns are different consumers
    by_position: bool = False  # row k is column k, whatever the labels say


def _is_entry(cell: str) -> bool:
    return cell in _ZEROS or cell in _TICKS or is_number(cell)


def find_grid(shape: Shape, options: ReadOptions) -> Grid | None:
    """The matrix in the table, or None if the table is a list."""
    if options.table == "links" or (shape.header and headers.end_columns(shape.header)):
        return None
    head, forced = shape.table.head, options.table == "matrix"
    if not forced and any(re.match(r"%\s*(a?sym|bip)\b", c) for c in shape.table.comments.values()):
        return None
    start = len(shape.titles)
    for place in range(start + 1) if options.header != "no" else ():
        if grid := _labelled(shape, place, forced and place == start, place == start):
            return grid
    grid = _unlabelled(shape, head[start:], options)
    if forced and not grid:
        raise PncError("This table is not a matrix: it needs one row for each column of numbers.")
    return grid


def _from(shape: Shape, line: int) -> Iterator[Row]:
    return (row for row in shape.table.rows() if row[0] >= line)


def _labelled(shape: Shape, place: int, forced: bool, is_first: bool) -> Grid | None:
    """The matrix that has the row at `place` as its column labels and labels its rows too."""
    head = shape.table.head
    if place + 1 >= len(head):
        return None
    header, body = head[place][1], head[place + 1 :]
    at = min(next((at for at, cell in enumerate(cells) if cell), 0) for _, cells in body)
    if max(len(cells) for _, cells in body) == len(header) + 1 and header[0] and at == 0:
        header = ["", *header]  # no cell at all in the corner
    places = [each for each in range(at + 1, len(header)) if header[each]]
    entries = [cell for _, cells in body[:10] for cell in cells[at + 1 :][:50] if cell]
    if not places or 4 * sum(map(_is_entry, entries)) < 3 * len(entries) - 3 * len(places[:3]):
        return None
    labels = [from_cell(header[each]) for each in places]
    rows = islice(_from(shape, body[0][0]), 2 * len(labels) + 2)
    names = [from_cell("".join(cells[at : at + 1])) for _, cells in rows]
    corner = header[at]
    grid = Grid(head[:place], body[0][0], at, places, labels)
    distinct = len(set(names)) == len(names) and len(set(labels)) == len(labels)
    if is_number(corner):  # every cell is a number, as in a list of links
        counting = labels in (_counting(0, len(labels)), _counting(1, len(labels)))
        return grid if corner == "0" and counting and names == labels and len(labels) > 2 else None
    if len(labels) < 2 or (corner and is_first and not shape.header and len(labels) < 3):
        return grid if names == labels and not corner else None
    if names == labels or list(map(_simplest, names)) == list(map(_simplest, labels)):
        grid.by_position = True
        return grid
    if set(names) == set(labels) and distinct:
        return grid
    if not is_first or not all(map(_is_entry, entries)):
        return None
    shared = set(names) & set(labels)
    if distinct and shared and (not corner or (len(labels) > 2 and 2 * len(shared) >= len(names))):
        if names[: len(labels)] == labels[: len(names)] and not forced:
            if labels in (["0", "1"], ["0", "1", "2"]) and len(names) > len(labels):
                raise _which_kind("The table has numbered rows and columns, but is not square.")
            raise cut_short(f"the matrix has {len(labels):,} columns but not as many rows")
        return grid
    if shared or not distinct or headers.twin_columns(header) and len(labels) < 4:
        return grid if forced else None
    if len(names) == len(labels) > 2 - (not corner) and all(
        "".join(cells[places[row] :][:1]) in _ZEROS for row, (_, cells) in enumerate(body)
    ):
        grid.by_position = not corner or not mostly_numbers(names) or forced
        return grid if grid.by_position else None
    grid.two_sides = True
    listlike = any(map(headers.is_title_word, labels)) or mostly_numbers(names) and len(labels) < 5
    ticked = len(labels) > 2 and all(cell in _ZEROS or cell in ("1", *_TICKS) for cell in entries)
    return grid if forced or (not listlike and (not corner or ticked)) else None


def _counting(first: int, count: int) -> list[str]:
    return [str(number) for number in range(first, first + count)]


def _simplest(label: str) -> str:
    """A label without what R does to column names: X1 or V1 for 1, Ann.Lee for Ann Lee."""
    return re.sub(r"^[xv](?=\d)|[\W_]", "", label.casefold())


def _unlabelled(shape: Shape, rows: list[Row], options: ReadOptions) -> Grid | None:
    """A square of numbers, with labels above it, beside it or nowhere."""
    if not rows:
        return None
    first = rows[0][1]
    used = [place for place, cell in enumerate(first) if cell]
    if len(used) < 2:
        return None
    count = sum(1 for _ in islice(_from(shape, rows[0][0]), len(used) + 2))
    words = filled(first)
    counting = words in (_counting(0, len(words)), _counting(1, len(words)))
    if shape.header or (counting and count == len(used) + 1):
        grid, body = (
            Grid(shape.titles, rows[-1][0], None, used, list(map(from_cell, words))),
            rows[1:],
        )
        grid.top, count = body[0][0] if body else 0, count - 1
        if any(map(headers.is_title_word, words)) and options.table is None:
            return None
    elif not is_number(words[0]) and words[0] not in _ZEROS and words[0] not in _TICKS:
        grid, body = Grid(shape.titles, rows[0][0], used[0], used[1:], None), rows
    else:
        grid, body = Grid(shape.titles, rows[0][0], None, used, None), rows
    size, grid.by_position = len(grid.places), True
    square = [[("".join(cells[at : at + 1])) for at in grid.places[:60]] for _, cells in body]
    off_diagonal = [cell for i, row in enumerate(square) for j, cell in enumerate(row) if i != j]
    if size < 2 or not body or not all(map(_is_entry, off_diagonal)):
        return None
    if options.table == "matrix":
        return grid
    hollow = all(_is_zero(row[i]) for i, row in enumerate(square[: len(square[0])]))
    binary = all(_is_zero(cell) or cell in ("1", "1.0", *_TICKS) for cell in off_diagonal)
    if count != size:
        if size > 2 and len(body) > 1 and (hollow and (size > 4 or binary) or binary and size > 3):
            raise PncError(
                f"This looks like a matrix with {size:,} columns, but it does not have {size:,} "
                "rows. It may be cut short. If its rows and columns are different consumers, "
                "label both."
            )
        return None
    if size > 4:
        return grid
    mirrored = square == [list(column) for column in zip(*square, strict=True)]
    if hollow and (mirrored or binary) or (size > 2 and binary):
        return grid
    if size > 2 and not all(cell.isdecimal() for row in square for cell in row[:2]):
        return grid if hollow or mirrored else None
    level = len({row[i] for i, row in enumerate(square)}) == 1
    if size > 2 and (hollow or (mirrored and (level or size > 3))):
        raise _which_kind(f"The table is a square of {size} by {size} numbers.")
    return None


def _is_zero(cell: str) -> bool:
    return cell in _ZEROS or not re.search("[1-9]", cell.lower().partition("e")[0])


def _which_kind(problem: str) -> Question:
    return Question(
        "table",
        f"{problem} Is it a list of links or an adjacency matrix?",
        [("links", "A list: each row is a link"), ("matrix", "A matrix: each row is a consumer")],
    )


def read_matrix(shape: Shape, grid: Grid) -> Draft:
    table, size = shape.table, len(grid.places)
    shape.titles = grid.titles
    draft = Draft(
        "adjacency matrix",
        shape.title_notices(),
        declares_nodes=False,
        is_table=True,
        separator=table.separator,
        line_word=table.line_word,
    )
    labels = grid.labels or _counting(1, size)
    columns = [
        draft.place(str(number) if grid.by_position else label, label)
        for number, label in enumerate(labels, 1)
    ]
    if grid.two_sides:
        draft.notices.append("The rows and columns have different labels, so they are two sides.")
    count = blanks = 0
    for line, cells in _from(shape, grid.top):
        label = "" if grid.labels_at is None else from_cell("".join(cells[grid.labels_at :][:1]))
        if grid.by_position and count < size:
            owner = columns[count]
            draft.names[owner] = label or draft.names[owner]
        elif grid.by_position or not label:
            raise PncError(f"Row {line} of the matrix has no label, or no column to match it.")
        else:
            owner = draft.place(label, label)
        entries = _entries(grid, line, cells, count, padded=table.separator in (None, "\t"))
        blanks += entries.count("")
        for other, cell in zip(columns, entries, strict=False):
            if cell not in _ZEROS and not _is_nothing(cell, diagonal=other == owner):
                draft.join(owner, other, {"weight": _TICKS.get(cell, cell)}, line)
        count += 1
    if grid.by_position and count < size:
        raise cut_short(f"the matrix has {size:,} columns but {counted(count, 'row')}")
    if blanks > size:
        draft.notices.append(f"Read {counted(blanks, 'blank cell')} of the matrix as no link.")
    draft.directed = not grid.two_sides and draft.is_lopsided()
    return draft


def _is_nothing(cell: str, diagonal: bool) -> bool:
    if diagonal and (cell in _TICKS or not is_number(cell)):
        return cell not in ("TRUE", "True")
    return _TICKS.get(cell) == "0" or bool(re.fullmatch(r"-?0[.,]?0*(e[+-]?0+)?", cell))


def _entries(grid: Grid, line: int, cells: list[str], row: int, padded: bool) -> list[str]:
    end = grid.places[-1] + 1
    entries = [cells[place].strip() for place in grid.places if place < len(cells)]
    if extra := "".join(cells[end:]).strip():
        raise PncError(f"Row {line} of the matrix has {quoted(extra)} beyond its last column.")
    triangle = len(entries) in (row, row + 1) and row < len(grid.places) - 1
    if len(cells) < end and not (padded or triangle or (len(entries) == row and grid.labels)):
        raise cut_short(
            f"row {line} of the matrix has {len(entries):,} of {len(grid.places):,} cells"
        )
    return entries
