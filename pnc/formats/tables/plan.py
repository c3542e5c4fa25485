"""How to read a table. Guessing proposes a plan, options edit it, and a reader follows it."""

import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field
from functools import cached_property

from pnc.formats.columns import Column, Columns
from pnc.formats.options import Layout, Preview, Question, Role
from pnc.formats.tables.cells import Row, Table, cell_at, column_of
from pnc.formats.tables.grid import Grid
from pnc.formats.tables.titles import stem

PREVIEW_ROWS, PREVIEW_COLUMNS, PREVIEW_LETTERS = 5, 60, 80


@dataclass
class Shape:
    """Where a table starts, and what the top of each column holds."""

    table: Table
    titles: list[Row]  # above the table
    header: list[str] | None
    body: list[Row]  # a sample from the first row of data on
    notices: list[str] = field(default_factory=list)
    may_have_header: bool = False  # none was taken, but the first row could be one

    def rows(self) -> Iterator[Row]:
        return self.table.rows_from(self.body[0][0]) if self.body else iter(())

    @cached_property
    def used(self) -> list[int]:
        """The columns that are not empty."""
        rows = [self.header or [], *(cells for _, cells in self.body)]
        return sorted({place for cells in rows for place, cell in enumerate(cells) if cell})

    @cached_property
    def width(self) -> int:
        return max(len(self.header or ()), 0, *(len(cells) for _, cells in self.body))

    def title(self, place: int) -> str:
        return cell_at(self.header or [], place)

    def cells(self, place: int) -> list[str]:
        return column_of(self.body, place)

    def empty_columns(self, taken: Collection[int | None] = ()) -> Columns:
        """A column to fill for each place that is not taken, under the place as text."""
        columns = Columns()
        for place in (at for at in range(self.width) if at not in taken):
            # pandas and R leave the title above their row numbers blank.
            numbers_rows = place == 0 and self.header and not self.header[0]
            columns[str(place)] = Column("row" if numbers_rows else self.title(place), place + 1)
        return columns

    @cached_property
    def columns(self) -> list[Column]:
        columns = list(self.empty_columns().values())
        for place, column in enumerate(columns):
            column.extend(range(len(self.body)), [cell_at(row, place) for _, row in self.body])
        return columns

    @cached_property
    def stems(self) -> list[str]:
        return [stem(self.title(place)) for place in range(self.width)]

    def series(self, place: int) -> list[int]:
        """The columns whose titles differ from this one's by a number at most."""
        own = self.stems[place]
        return [at for at in self.used if at == place or (own and self.stems[at] == own)]

    def holds_emails(self, place: int) -> bool:
        cells = self.cells(place)
        return 2 * sum(bool(re.fullmatch(r"[^\s@]+@\S+", cell)) for cell in cells) > len(cells)

    @property
    def asks_questions(self) -> bool:
        return any(mark in title for title in self.header or () for mark in "?？؟")

    @property
    def is_timed(self) -> bool:
        return any(column.is_time for column in self.columns)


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
    doubt: Question | None = None  # to be settled before the plan is followed
    is_survey: bool = False
    sides: tuple[str, str] | None = None  # the kinds at the two ends, where they differ
    declared: Declared = field(default_factory=Declared)
    nobody: frozenset[str] = frozenset()  # what a friend's cell holds when there is no friend
    names_in: Callable[[str], list[str]] = str.split  # a friend's cell
    name_form: str = "{}"  # that makes one name of the person's columns
    namesakes_apart: bool = False
    grid: Grid | None = None  # of a matrix

    def columns(self, role: Role) -> list[int]:
        return sorted(place for place in self.roles if self.roles[place] == role)

    def free_columns(self) -> Columns:
        """The top of each column that has no role yet."""
        return Columns({str(c.place): c for c in self.shape.columns if c.place not in self.roles})

    def person(self, cells: list[str]) -> str:
        """Whose row this is."""
        parts = (cell_at(cells, place).strip() for place in self.columns("person"))
        return self.name_form.format(*parts).strip(", ")

    def option(self, changes: dict[int, Role]) -> str:
        """The value of the option `roles` that gives this plan, with these changes."""
        roles = self.roles | changes
        return ",".join(roles.get(place, "ignore") for place in range(max(roles) + 1))

    def preview(self) -> Preview:
        shape, grid = self.shape, self.grid
        rows = [cells for _, cells in (grid or shape).body[:PREVIEW_ROWS]]
        width = max(shape.width, max(self.roles, default=0) + 1)
        titles = {place: shape.title(place) for place in range(width)}
        if grid and not grid.is_form:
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
