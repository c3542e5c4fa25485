"""How to read a table. Guessing proposes a plan, options edit it, and a reader follows it."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from pnc.formats.options import Layout, Preview, Role, Unsure
from pnc.formats.tables.cells import Row, Table, cell_at, column_of
from pnc.formats.tables.grid import Grid

PREVIEW_ROWS, PREVIEW_COLUMNS, PREVIEW_LETTERS = 5, 60, 80


@dataclass
class Shape:
    """Where a table starts."""

    table: Table
    titles: list[Row]  # above the table
    header: list[str] | None
    body: list[Row]  # a sample from the first row of data on
    notices: list[str] = field(default_factory=list)

    def rows(self) -> Iterator[Row]:
        return self.table.rows_from(self.body[0][0]) if self.body else iter(())

    @property
    def used(self) -> list[int]:
        """The columns that are not empty."""
        rows = [self.header or [], *(cells for _, cells in self.body)]
        return sorted({place for cells in rows for place, cell in enumerate(cells) if cell})

    @property
    def width(self) -> int:
        return max(len(self.header or ()), 0, *(len(cells) for _, cells in self.body))

    def title(self, place: int) -> str:
        return cell_at(self.header or [], place)

    def cells(self, place: int) -> list[str]:
        return column_of(self.body, place)


@dataclass
class Declared:
    """What a list of links says about itself."""

    konect: str | None = None  # sym, asym or bip
    directed: bool = False
    nodes: int = 0
    rows: int = 0
    numbered: bool = False  # the nodes are 1 to `nodes`, or 0 to one less
    right_nodes: int = 0  # on the second side of a bipartite file


@dataclass
class Plan:
    layout: Layout
    shape: Shape
    roles: dict[int, Role]  # by column; the rest are ignored
    doubt: Unsure | None = None  # to be settled before the plan is followed
    weights_open: bool = False  # so the rules that all formats share pick the weights' column
    checks_ends: bool = False  # nothing but their place says that these columns are the ends
    sides: tuple[str, str] | None = None  # the kinds at the two ends, where they differ
    declared: Declared = field(default_factory=Declared)
    nobody: frozenset[str] = frozenset()  # what a friend's cell holds when there is no friend
    marks: str = ""  # the characters that part several names in one cell
    runs_on: bool = False  # cells past the last column are friends too
    floats: frozenset[int] = frozenset()  # columns in which a program wrote the id 2 as 2.0
    grid: Grid | None = None  # of a matrix

    def columns(self, role: Role) -> list[int]:
        return sorted(place for place in self.roles if self.roles[place] == role)

    def preview(self) -> Preview:
        shape, grid = self.shape, self.grid
        rows = [cells for _, cells in (grid or shape).body[:PREVIEW_ROWS]]
        width = max(shape.width, max(self.roles, default=0) + 1)
        titles = {place: shape.title(place) for place in range(width)}
        if grid:
            titles |= dict(zip(grid.places, grid.labels or (), strict=False))
        shown = [
            place
            for place in range(width)
            if place in self.roles or titles[place] or any(cell_at(row, place) for row in rows)
        ][:PREVIEW_COLUMNS]
        return Preview(
            self.layout,
            tuple(self.roles.get(place, "ignore") for place in range(width)),
            {place: titles[place][:PREVIEW_LETTERS] for place in shown},
            {place: [cell_at(row, place)[:PREVIEW_LETTERS] for row in rows] for place in shown},
            any(titles.values()),
        )
