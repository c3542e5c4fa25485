"""A matrix's rows and columns of totals, known by their sums."""

from contextlib import suppress
from itertools import compress, islice

import numpy as np

from pnc.formats.names import from_cell
from pnc.formats.options import ReadOptions
from pnc.formats.tables.cells import Table, cell_at
from pnc.formats.tables.grid import Grid, is_nothing
from pnc.model.amounts import to_amount
from pnc.model.errors import PncError, quoted

WIDEST = 1_000  # columns; the rows are held in memory


def _totals(lines: list[list[str]], labels: list[str], paired: set[str]) -> list[str]:
    """The labels whose cell, in nearly every line, is the sum of the people's. A mark counts 1."""

    def amount(cell: str) -> float:
        with suppress(PncError, OverflowError):
            return float(to_amount(cell))
        return float(not is_nothing(cell.strip()))

    amounts = np.array([list(map(amount, line)) for line in lines])
    counted = np.array([label in paired or not paired for label in labels])
    others = amounts[:, counted].sum(axis=1, keepdims=True) - amounts * counted
    hits = (np.isclose(amounts, others) & (amounts > 0)).sum(axis=0)
    found = (4 * hits >= 3 * max(amounts.any(axis=1).sum(), 2)) & (amounts.max(axis=0) > 1)
    return list(compress(labels, found))


def leave_out_totals(grid: Grid, table: Table, options: ReadOptions) -> None:
    labels, places = grid.labels or [], grid.places
    if not 2 < len(places) <= WIDEST or len(grid.body) < 3:
        return
    whole = [cells for _, cells in islice(table.rows_from(grid.body[0][0]), 2 * WIDEST)]
    names = [from_cell(cell_at(cells, grid.names_at or 0)) for cells in whole]
    paired = set(names) & set(labels)
    columns = _totals([[cell_at(r, at) for at in places] for _, r in grid.body[:9]], labels, paired)
    rows = _totals([[cell_at(r, at) for r in whole] for at in places[:9]], names, paired)
    for label in paired & {*rows, *columns}:  # a person's weights may be sums, but not their own
        corner = cell_at(whole[names.index(label)], places[labels.index(label)])
        problem = f"{quoted(label)} has the sums of the others' weights, like a total."
        is_total = label in rows and label in columns
        if not is_total or (is_nothing(corner.strip()) and options.keeps_extras(problem)):
            rows, columns = ([each for each in side if each != label] for side in (rows, columns))
    grid.leave_out(rows, columns)
