"""Whether a table is an adjacency matrix, and where its labels and numbers are."""

from itertools import islice

from pnc.formats.columns import is_number, plain_title
from pnc.formats.names import from_cell
from pnc.formats.options import Question, ReadOptions
from pnc.formats.tables import headers
from pnc.formats.tables.cells import (
    SAMPLE_ROWS,
    Row,
    Table,
    cell_at,
    column_of,
    filled,
    mostly_numbers,
)
from pnc.formats.tables.grid import TICKS, Grid, counting, is_nothing
from pnc.formats.tables.guess.counts import KONECT
from pnc.formats.tables.plan import Shape
from pnc.formats.wording import cut_short
from pnc.model.errors import PncError, quoted

_WIDEST_LIST = 4  # two ends, a weight and a time


def find_grid(shape: Shape, options: ReadOptions) -> Grid | None:
    """The matrix in the table, or None if the table is a list."""
    table, start, told = shape.table, len(shape.titles), options.table == "matrix"
    if options.table == "links" or (not told and any(map(KONECT.match, table.comments.values()))):
        return None
    first = table.head[0][1]
    only_words = len(filled(first)) > 2 and not any(map(is_number, first))
    has_corner = not first[0] or headers.is_title_word(first[0])
    if len(table.head) == 1 and has_corner and only_words and not shape.header:
        raise cut_short("it has the labels of a matrix but no rows")
    tops = range(start + 4) if options.header != "no" else ()
    framed = {top: grid for top in tops if (grid := _framed(table, top))}
    for grid in framed.values():
        if _labels_agree(grid):
            return grid
    if shape.header and headers.end_columns(shape.header) and not told:
        return None
    if start in framed and _labels_differ(framed[start], told):
        return framed[start]
    bare = _bare(shape, start, told) or _spoilt(table, start) or _spoilt(table, 0)
    if told and not bare:
        raise PncError("This table is not a matrix: it needs a row for each column of numbers.")
    return bare


def _framed(table: Table, top: int) -> Grid | None:
    """The table taken as numbers with labels above them, in row `top`, and beside them."""
    if top + 1 >= len(table.head):
        return None
    header, body = table.head[top][1], table.head[top + 1 :]
    at = min(cells.index(filled(cells)[0]) for _, cells in body)
    cornerless = header[0] and max(len(cells) for _, cells in body) == len(header) + 1
    header = ["", *header] if cornerless else header
    places = [place for place in range(at + 1, len(header)) if header[place]]
    notes = _note_columns(header, body, at, places)
    places = [place for place in places if place not in notes]
    grid = Grid(table.head[:top], body, places, names_at=at, notes=notes)
    if len(places) < 2 or grid.share_of_numbers < 0.5:
        return None
    grid.corner = None if cornerless else header[at]
    grid.labels = [from_cell(header[place]) for place in places]
    rows = islice(table.rows_from(body[0][0]), 2 * len(places) + 2)
    grid.names = [from_cell(cell_at(cells, at)) for _, cells in rows]
    if len(grid.names) > 2 and headers.is_total(grid.names[-1]):
        grid.total_column = headers.is_total(grid.labels[-1]) and len(places) > 2
        grid.total_row = grid.total_column or grid.names[-1] not in grid.labels
        if grid.total_column:
            del grid.places[-1], grid.labels[-1]
        if grid.total_row:
            del grid.names[-1], grid.square
    return grid


def _note_columns(header: list[str], body: list[Row], at: int, places: list[int]) -> dict[int, str]:
    """Columns such as a role or a remark, beside one column for each row."""
    names = {cell_at(cells, at) for _, cells in body}
    others = {place: header[place] for place in places if header[place] not in names}
    if len(names) < 3 or not names <= {header[place] for place in places}:
        return {}
    if len(names) + 1 >= SAMPLE_ROWS:  # there may be more rows than were looked at
        return {}
    return {
        place: title
        for place, title in others.items()
        if any(len(cell) > 1 for cell in column_of(body, place))
        and not mostly_numbers(column_of(body, place))
    }


def _labels_agree(grid: Grid) -> bool:
    """Whether the rows bear the labels of the columns."""
    names, labels = grid.names, grid.labels or []
    if mostly_numbers(labels) and len(set(labels)) < len(labels):
        return False  # the first row and column of a symmetric matrix without labels
    if grid.corner and len(labels) < 3 and (grid.titles or not grid.is_hollow):
        return False
    if grid.corner and is_number(grid.corner):  # all numbers, as in a list of links
        even = len({len(cells) for _, cells in grid.body}) == 1
        return even and grid.corner == "0" and names == labels == counting(1, max(3, len(labels)))
    sure = grid.is_hollow or len(labels) > _WIDEST_LIST or not mostly_numbers(names)
    grid.by_position = names == labels or (grid.is_respelled and sure)
    return grid.by_position or sorted(names) == sorted(set(labels)) == sorted(labels)


def _labels_differ(grid: Grid, told: bool) -> bool:
    """Whether this is a matrix although its rows and columns are labelled differently."""
    names, labels, corner = grid.names, grid.labels or [], grid.corner
    if grid.share_of_numbers < 1 or is_number(corner or "") or len(set(labels)) < len(labels):
        return False
    if len(set(names)) < len(names) or (corner is None and any(map(is_number, labels))):
        return False
    if corner and any(map(is_number, labels)) and not all(map(is_number, labels)):
        return False  # a first link, not labels
    if shared := set(names) & set(labels):
        if corner and (len(labels) < 3 or 2 * len(shared) < len(names)):
            return told
        if names[: len(labels)] == labels[: len(names)] and not told:
            if labels == counting(0, len(labels)) and len(labels) <= _WIDEST_LIST < len(names) + 2:
                raise PncError(
                    "The rows and columns are numbered, but the table is not square. If it lists "
                    "links, change its header to say source, target and weight."
                )
            raise cut_short(f"the matrix has {len(labels):,} columns but not as many rows")
        return True
    numbered = mostly_numbers(names)
    if len(names) == len(labels) > 2 and grid.is_hollow and not (corner and numbered):
        if not told:
            _require_same_order(names, labels)
        grid.by_position = True
        return True
    grid.two_sides = True
    listlike = any(map(headers.is_title_word, labels)) or (numbered and len(labels) <= _WIDEST_LIST)
    return told or (not listlike and (not corner or (len(labels) > 2 and grid.is_ticked)))


def _require_same_order(names: list[str], labels: list[str]) -> None:
    """Ask before a row such as Bob R is taken for the column Ann, when there is a column Bob."""
    rows, columns = ([set(plain_title(each).split()) for each in side] for side in (names, labels))
    places = {word: place for place, words in enumerate(columns) for word in words if len(word) > 1}
    for place, words in enumerate(rows):
        others = [places[word] for word in sorted(words) if word in places and word.isalpha()]
        if others and words.isdisjoint(columns[place]):
            raise Question(
                "table",
                f"The row {quoted(names[place])} is in the place of the column "
                f"{quoted(labels[place])}, but looks like {quoted(labels[others[0]])}. Label the "
                "rows and columns alike. Or are they in the same order all the same?",
                [("matrix", "Yes, the first row is the first column, and so on")],
            )


def _bare(shape: Shape, top: int, told: bool) -> Grid | None:
    """A square of numbers with labels above it, beside it or nowhere."""
    table = shape.table
    first = filled(table.head[top][1])
    if (
        table.head[top + 1 :]
        and first == [str(len(filled(table.head[top + 1][1])))] * 2 != ["2"] * 2
    ):
        top += 1  # past a line that gives the size
    titles, rows = table.head[:top], table.head[top:]
    words, places = filled(rows[0][1]), [at for at, cell in enumerate(rows[0][1]) if cell]
    height = sum(1 for _ in islice(table.rows_from(rows[0][0]), len(places) + 2))
    grid = Grid(titles, rows, places, by_position=True)
    under = Grid(titles, rows[1:], places, list(map(from_cell, words)), by_position=True)
    numbers_above = height == len(places) + 1 and len(set(words)) == len(words) > 2
    counted = words in (counting(0, len(words)), counting(1, len(words)))
    if (shape.header and top == len(shape.titles)) or (
        numbers_above and (counted or under.is_hollow)
    ):
        if any(map(headers.is_title_word, words)) and len(words) <= _WIDEST_LIST and not told:
            return None
        grid, height = under, height - 1
    elif not (is_number(words[0]) or is_nothing(words[0]) or words[0] in TICKS):
        grid.names_at = places.pop(0)
    if len(places) < 2 or grid.share_of_numbers < 1:
        return None
    return grid if told or _is_square_matrix(grid, height) else None


def _spoilt(table: Table, top: int) -> Grid | None:
    """A square without labels that blanks or a faulty cell would let pass for a list."""
    rows = table.head[top:]
    places = sorted({at for _, cells in rows for at, cell in enumerate(cells) if cell})
    size = len(places)
    if size < 3 or size != sum(1 for _ in islice(table.rows_from(rows[0][0]), size + 1)):
        return None
    grid = Grid(table.head[:top], rows, places, by_position=True)
    square = [row[: len(rows)] for row in grid.square]
    faults = sum(not (is_number(cell) or is_nothing(cell)) for row in square for cell in row)
    hollow = all(is_nothing(row[i]) or not is_number(row[i]) for i, row in enumerate(square))
    pairs = [{square[i][j], square[j][i]} for i in range(len(square)) for j in range(i)]
    numbers = [set(filter(is_number, pair)) for pair in pairs]
    symmetric = all(len(pair) < 2 for pair in numbers)
    ticked = all(pair <= {"0", "1"} for pair in numbers)
    return grid if 2 * faults < size and hollow and (symmetric or ticked) else None


def _is_square_matrix(grid: Grid, height: int) -> bool:
    size, hollow, ticked = len(grid.places), grid.is_hollow, grid.is_ticked
    if height != size:
        if height > 1 and ((hollow and size > _WIDEST_LIST) or (ticked and size + hollow > 3)):
            raise _which_kind(
                f"This looks like a matrix with {size:,} columns but not as many rows, so it may "
                "be cut short, or have two sides that both need labels."
            )
        return False
    if size == 2:
        return hollow and (ticked or grid.is_symmetric)
    symmetric = grid.is_symmetric
    if size > 2 * _WIDEST_LIST or ticked or (hollow and symmetric):
        return True
    if (hollow and size > 3) or (symmetric and size > _WIDEST_LIST):
        return True
    if not all(cell.isdecimal() for row in grid.square for cell in row[:2]):
        return hollow or symmetric or size > _WIDEST_LIST  # nobody's number is a fraction
    level = len({row[i] for i, row in enumerate(grid.square)}) == 1
    if hollow or size > _WIDEST_LIST or (symmetric and (level or size > 3)):
        raise _which_kind(f"The table is a square of {size} by {size} numbers.")
    return False


def _which_kind(problem: str) -> Question:
    return Question(
        "table",
        f"{problem} Is it a list of links or an adjacency matrix?",
        [("links", "A list: each row is a link"), ("matrix", "A matrix: each row is a consumer")],
    )
