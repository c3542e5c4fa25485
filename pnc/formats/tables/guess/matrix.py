"""Whether a table is an adjacency matrix, and where its labels and numbers are."""

from itertools import islice

from pnc.formats.alike import likeliest
from pnc.formats.columns import is_date, is_number, plain_title
from pnc.formats.names import from_cell
from pnc.formats.options import Question, ReadOptions
from pnc.formats.tables import titles
from pnc.formats.tables.cells import TOP_ROWS, Table, cell_at, column_of, filled, mostly_numbers
from pnc.formats.tables.grid import Grid, counting, is_entry, is_nothing
from pnc.formats.tables.guess.counts import KONECT
from pnc.formats.tables.guess.totals import leave_out_totals
from pnc.formats.tables.plan import Shape
from pnc.formats.wording import listed
from pnc.model.errors import PncError, quoted

_WIDEST_LIST = 4  # two ends, a weight and a time


def find_grid(shape: Shape, options: ReadOptions) -> Grid | None:
    """The matrix in the table, or None if the table is a list."""
    table, start, told = shape.table, len(shape.titles), options.table == "matrix"
    if options.table == "links" or (not told and any(map(KONECT.match, table.comments.values()))):
        return None
    tops = range(start + 4) if options.header != "no" else ()
    framed = {top: grid for top in tops if (grid := _framed(table, top, options))}
    for grid in framed.values():
        if _labels_agree(grid):
            return grid
    if shape.header and titles.end_columns(shape.header) and not told:
        return None
    if start in framed and _labels_differ(framed[start], options):
        return framed[start]
    bare = _bare(shape, start, told) or _spoilt(table, start) or _spoilt(table, 0)
    if told and not bare:
        raise PncError("This table is not a matrix: it needs a row for each column of numbers.")
    return bare


def _framed(table: Table, top: int, options: ReadOptions) -> Grid | None:
    """The table taken as numbers with labels above them, in row `top`, and beside them."""
    if top + 1 >= len(table.head):
        return None
    header, body = table.head[top][1], table.head[top + 1 : top + TOP_ROWS]
    if table.separator != " " and any(
        len(filled(row)) > len(header) for _, row in table.head[:top]
    ):
        return None  # a title is narrower
    at = min(cells.index(filled(cells)[0]) for _, cells in body)
    cornerless = header[0] and max(len(cells) for _, cells in body) == len(header) + 1
    header = ["", *header] if cornerless else header
    places = [place for place in range(at + 1, len(header)) if header[place]]
    grid = Grid(table.head[:top], body, places, names_at=at)
    marks = {cell.casefold() for cell in grid.off_diagonal if not is_nothing(cell)}
    marks = {mark for mark in marks if not is_number(mark)}
    is_numeric = grid.share_of_numbers >= 0.5 and not is_date(cell_at(body[0][1], at))
    if len(places) < 2 or not (is_numeric or 0 < len(marks) < 3):
        return None
    if any(len(name) > 1 and name.casefold() in marks for name in column_of(body, at) + header):
        return None  # a survey, whose cells hold the rows' names
    grid.corner = None if cornerless else header[at]
    grid.labels = [from_cell(header[place]) for place in places]
    rows = islice(table.rows_from(body[0][0]), 2 * len(places) + 2)
    grid.names = [from_cell(cell_at(cells, at)) for _, cells in rows]
    if len(grid.names) < 2 * len(places) + 2:
        leave_out_totals(grid, table, options)
    return grid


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


def _labels_differ(grid: Grid, options: ReadOptions) -> bool:
    """Whether this is a matrix although its rows and columns are labelled differently."""
    names, labels, corner = grid.names, grid.labels or [], grid.corner
    told, shared = options.table == "matrix", set(names) & set(labels)
    if len(set(names)) < len(names) or len(set(labels)) < len(labels) or is_number(corner or ""):
        return False
    numbers = sum(map(is_number, labels))
    if numbers and (corner is None or (corner and numbers < len(labels))):
        return False  # a first link, not labels
    if len(shared) < 3 and (grid.share_of_numbers < 1 or not (told or any(grid.off_diagonal))):
        return False
    like = likeliest([each for each in labels[:300] if each not in shared], {*names[:300]} - shared)
    numbered = mostly_numbers(names)
    is_square = len(names) == len(labels) > 2 and not (corner and numbered)
    if is_square and not shared and grid.is_hollow:
        grid.by_position = all(names.index(like[each]) == labels.index(each) for each in like)
        return True
    if paired := {*shared, *like, *like.values()}:  # those that are only alike get a question
        if corner and (len(labels) < 3 or 2 * len(shared | like.keys()) < len(names)):
            return told
        if labels == counting(0, min(len(labels), _WIDEST_LIST)) and len(names) > 2 and not told:
            raise PncError(
                "The rows and columns are numbered, but the table is not square. If it lists "
                "links, change its header to say source, target and weight."
            )
        _check_edges(grid, paired, options)
        return True
    listlike = len(labels) <= _WIDEST_LIST and (numbered or "weight" in map(plain_title, labels))
    is_ticked = len(labels) > 2 and grid.is_ticked
    grid.two_sides = told or (not listlike and (not corner or is_ticked))
    if grid.two_sides and is_square and not told:
        raise Question(
            "table",
            f"The matrix has rows such as {quoted(names[0])} but columns such as "
            f"{quoted(labels[0])}. If they are the same people, label them alike. Do they differ?",
            [("matrix", "Yes, the rows and the columns are different people")],
        )
    return grid.two_sides


def _check_edges(grid: Grid, paired: set[str], options: ReadOptions) -> None:
    """Leave out columns of remarks, and ask about any other outer line that has no partner."""
    remarks = [
        label
        for place, label in zip(grid.places, grid.labels or (), strict=True)
        if label not in paired and not mostly_numbers(cells := column_of(grid.body, place))
        if any(len(cell) > 1 for cell in cells)
    ]
    grid.leave_out([], remarks)
    outer = []
    for side in (grid.names, grid.labels or []):
        inside = [at for at, label in enumerate(side) if label in paired]
        outer.append(side[: inside[0]] + side[inside[-1] + 1 :])
    problem = (
        f"The matrix has a row or a column, but not both, for {listed(outer[0] + outer[1])}. "
        "That may be an age or an average, or the file may be cut short."
    )
    if any(outer) and not options.keeps_extras(problem):
        grid.leave_out(*outer)


def _bare(shape: Shape, top: int, told: bool) -> Grid | None:
    """A square of numbers with labels above it, beside it or nowhere."""
    table = shape.table
    first, *second = (filled(cells) for _, cells in table.head[top : top + 2])
    if second and first == [str(len(second[0]))] * 2 != ["2"] * 2:
        top += 1  # past a line that gives the size
    above, rows = table.head[:top], table.head[top : top + TOP_ROWS]
    words, places = filled(rows[0][1]), [at for at, cell in enumerate(rows[0][1]) if cell]
    height = sum(1 for _ in islice(table.rows_from(rows[0][0]), len(places) + 2))
    grid = Grid(above, rows, places, by_position=True)
    under = Grid(above, rows[1:], places, list(map(from_cell, words)), by_position=True)
    numbers_above = height == len(places) + 1 and len(set(words)) == len(words) > 2
    is_counting = words in (counting(0, len(words)), counting(1, len(words)))
    has_header = shape.header and top == len(shape.titles)
    if has_header or (numbers_above and (is_counting or under.is_hollow)):
        if "weight" in map(plain_title, words) and not told:
            return None
        grid, height = under, height - 1
    elif not is_entry(words[0]):
        grid.names_at = places.pop(0)
    elif not is_entry(words[-1]) and len(places) > 3:
        grid.names_at = places.pop()
    if len(places) < 2 or grid.share_of_numbers < 1:
        return None
    return grid if told or _is_square_matrix(grid, height) else None


def _spoilt(table: Table, top: int) -> Grid | None:
    """A square without labels that blanks or a faulty cell would let pass for a list."""
    rows = table.head[top : top + TOP_ROWS]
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
