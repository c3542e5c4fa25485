"""The links in an adjacency matrix."""

import re

from pnc.formats.columns import is_number
from pnc.formats.draft import Draft
from pnc.formats.names import from_cell
from pnc.formats.tables.cells import Table, cell_at, mostly_numbers
from pnc.formats.tables.grid import TICKS, Grid, counting, is_nothing
from pnc.formats.tables.plan import Plan
from pnc.formats.tables.readers.rows import expect_answers, keep_answers, own_name, start_draft
from pnc.formats.wording import counted, cut_short, listed
from pnc.model.errors import PncError, quoted


def read_matrix(plan: Plan) -> Draft:
    table, grid = plan.shape.table, plan.grid
    assert grid
    draft = start_draft("adjacency matrix", table, grid.titles)
    draft.zeros_count = _zeros_are_ratings(grid)
    if grid.is_form:
        expect_answers(draft, plan)
    size = len(grid.places)
    columns = [
        draft.place(str(number) if grid.by_position else label, label)
        for number, label in enumerate(grid.labels or counting(1, size), 1)
    ]
    named_by_rows = not (grid.labels and mostly_numbers(grid.names)) or grid.is_respelled
    may_be_short = _rows_may_be_short(table, grid)
    count = blanks = 0
    for line, cells in table.rows_from(grid.body[0][0]):
        name = "" if grid.names_at is None else from_cell(cell_at(cells, grid.names_at))
        if name in grid.left_out or (grid.is_form and cells == plan.shape.header):
            continue
        if grid.by_position and count < size:
            owner = columns[count]
            if name and named_by_rows:
                draft.names[owner] = name
        elif name and not grid.by_position:
            name = own_name(draft, plan, name, line)
            owner = draft.place(name, name)
        else:
            raise PncError(f"Row {line} of the matrix has no label, or no column to match it.")
        if not (grid.by_position or grid.two_sides):
            keep_answers(draft, owner, cells)
        entries = _entries(grid, line, cells, may_be_short)
        blanks += size - len(entries) + entries.count("")
        for other, cell in zip(columns, entries, strict=False):
            if cell == "0" and not draft.zeros_count:
                continue
            weight = grid.marks.get(cell.casefold()) or TICKS.get(cell, cell)
            counts = not is_nothing(weight) or (draft.zeros_count and is_number(cell))
            # People cross out the diagonal in all sorts of ways.
            if counts and (other != owner or is_number(cell)):
                draft.join(owner, other, {"weight": weight}, line)
        count += 1
    if grid.by_position and count < size:
        raise cut_short(f"the matrix has {size:,} columns but {counted(count, 'row')}")
    if blanks > size:
        draft.notices.append(f"Read {counted(blanks, 'blank cell')} of the matrix as no link.")
    if skipped := list(dict.fromkeys([*grid.notes.values(), *grid.left_out])):
        draft.notices.append(f"Skipped totals and remarks: {listed(skipped)}.")
    labels = grid.labels or []
    if mostly_numbers(labels) and labels not in (counting(0, size), counting(1, size)):
        draft.notices.append(f"Read the numbers in the first row as labels: {listed(labels)}.")
    if grid.two_sides:
        draft.notices.append("The rows and columns have different labels, so they are two sides.")
    elif grid.by_position and grid.labels and grid.names and grid.names != grid.labels:
        draft.notices.append("The labels of rows and columns differ; they were matched in order.")
    draft.weighed_by = draft.link_columns.get("weight") if grid.is_weighted else None
    draft.is_matrix, draft.directed = True, not grid.two_sides and draft.is_lopsided()
    # People's own answers are not always returned.
    are_names = all(len(name) > 1 and not re.search(r"\d", name) for name in draft.names)
    draft.is_survey = are_names and (draft.directed or "0" in grid.marks.values())
    return draft


def _zeros_are_ratings(grid: Grid) -> bool:
    """Whether each 0 is somebody's own answer, and does not just fill the matrix."""
    if grid.is_ticked or grid.marks or not (grid.is_weighted and grid.names):
        return False
    cells = {(i, j): cell for i, row in enumerate(grid.square) for j, cell in enumerate(row)}
    halves = {i < j for (i, j), cell in cells.items() if i != j and not is_nothing(cell)}
    return grid.is_form or (len(halves) == 2 and not is_number(cells[0, 0]))


def _rows_may_be_short(table: Table, grid: Grid) -> bool:
    """Sheets and pasted text drop blanks at the end, and a lower triangle stops at the diagonal."""
    lengths = [sum(place < len(cells) for place in grid.places) for _, cells in grid.body]
    trimmed = table.separator == "\t" and min(lengths[:-1], default=0) < len(grid.places)
    triangle = lengths[0] < 2 and all(n == lengths[0] + row for row, n in enumerate(lengths))
    return table.separator is None or table.is_sheet or trimmed or triangle


def _entries(grid: Grid, line: int, cells: list[str], may_be_short: bool) -> list[str]:
    end = grid.places[-1] + 1
    beyond = 1 + max(end - 1, grid.names_at or 0, *grid.notes)
    if not grid.is_form and (extra := "".join(cells[beyond:]).strip()):
        raise PncError(f"Row {line} of the matrix has {quoted(extra)} beyond its last column.")
    entries = [cells[place].strip() for place in grid.places if place < len(cells)]
    if len(cells) < end and not may_be_short:
        raise cut_short(
            f"row {line} of the matrix has {len(entries):,} of {len(grid.places):,} cells"
        )
    return entries
