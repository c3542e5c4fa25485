"""The part of a plan that says where a matrix has its labels and numbers."""

import re
from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property

from pnc.formats.columns import MISSING, is_number
from pnc.formats.options import Question, ReadOptions
from pnc.formats.tables.cells import Row, cell_at
from pnc.formats.wording import listed
from pnc.model.errors import quoted

TICKS = dict.fromkeys(("x", "X", "✓", "TRUE", "True", "Yes", "yes"), "1")
_NOTHING = re.compile(r"-?0[.,]?0*(?:[eE][+-]?0+)?|[-–—－.]?|FALSE|False|No|no|NA")


@dataclass
class Grid:
    titles: list[Row]  # above the matrix
    body: list[Row]  # a sample from the first row of numbers on
    places: list[int]  # the columns of numbers
    labels: list[str] | None = None  # of those columns
    names_at: int | None = None  # the column of row labels
    names: list[str] = field(default_factory=list)  # in that column, as far as was looked
    corner: str | None = ""  # None where the labels have no cell before them
    notes: dict[int, str] = field(default_factory=dict)  # the titles of other columns, by place
    left_out: set[str] = field(default_factory=set)  # the labels of rows such as totals
    marks: dict[str, str] = field(default_factory=dict)  # the weight that each stands for
    is_weighted: bool = True
    by_position: bool = False  # row k is column k, whatever the labels say
    two_sides: bool = False  # rows and columns are different consumers
    is_form: bool = False  # each row is somebody's answers, and other columns hold more of them

    @cached_property
    def square(self) -> list[list[str]]:
        """The top left of the numbers."""
        places = self.places[: len(self.body) + 9]
        rows = [
            row for _, row in self.body if cell_at(row, self.names_at or 0) not in self.left_out
        ]
        return [[cell_at(cells, place) for place in places] for cells in rows]

    def leave_out(self, rows: list[str], columns: list[str]) -> None:
        """Take the rows and columns with these labels out of the matrix."""
        labelled = dict(zip(self.places, self.labels or (), strict=True))
        self.notes |= {place: label for place, label in labelled.items() if label in columns}
        self.places = [place for place in labelled if place not in self.notes]
        self.labels = [labelled[place] for place in self.places]
        self.names = [name for name in self.names if name not in rows]
        self.left_out.update(rows)
        vars(self).pop("square", None)

    def find_tick(self, options: ReadOptions) -> None:
        """One kind of mark is a tick. Of two, the other means no, and people give it themselves."""
        own, others = set(), Counter[str]()
        for row, cells in enumerate(self.square):
            name = cell_at(self.body[row][1], self.names_at or 0)
            for at, cell in enumerate(cells):
                is_own = at == row if self.by_position else name == (self.labels or [])[at]
                if is_number(cell) and not is_nothing(cell):
                    return
                if is_own:
                    own.add(cell.casefold())
                elif not is_nothing(cell) and cell not in MISSING:
                    others[cell.casefold()] += 1
        kinds = [kind for kind, _ in others.most_common()]
        is_sure = len(kinds) == 1 or (len(kinds) == 2 and own & {*kinds} == {kinds[0]})
        blanks = sum(not cell for cell in self.off_diagonal)
        if options.blank and 4 * blanks > others.total():  # the option has named the mark for no
            self.marks = dict.fromkeys(kinds, "1")
        elif is_sure:
            self.marks = {kinds[0]: "0", kinds[-1]: "1"}
        elif 1 < len(kinds) < 7:
            raise Question(
                "blank",
                f"The grid is marked with {listed(kinds)}. Which means that there is no link? Any "
                "other mark is then a link of weight 1.",
                [(options.blanks_with(kind), f"{quoted(kind)} means no link") for kind in kinds],
            )

    def check_ranks(self, choice: str | None) -> None:
        """Ask if everybody gives 1, 2, 3 and so on, since 1 may then be the closest friend."""
        rows = [sorted(cell for cell in row if not is_nothing(cell)) for row in self.square]
        ranked = [row for row in rows if len(row) > 1 and row == sorted(counting(1, len(row)))]
        if choice is None and len(ranked) == sum(row not in ([], ["1"]) for row in rows) > 2:
            choices = [
                ("weight", "They are weights"),
                ("none", "They are not: every link weighs 1"),
            ]
            problem = "The numbers in each row look like ranks: 1, 2 and so on. Are they weights?"
            raise Question("weight_column", problem, choices)
        self.is_weighted = (choice or "").casefold() != "none"

    @property
    def off_diagonal(self) -> list[str]:
        rows = enumerate(self.square)
        return [cell for i, row in rows for j, cell in enumerate(row) if i != j]

    @property
    def is_hollow(self) -> bool:
        return all(is_nothing(cell_at(row, i)) for i, row in enumerate(self.square))

    @property
    def is_ticked(self) -> bool:
        numbers = [cell for row in self.square for cell in row if is_number(cell)]
        cells = self.off_diagonal + numbers
        return all(is_nothing(cell) or cell in ("1", "1.0", *TICKS) for cell in cells)

    @property
    def is_symmetric(self) -> bool:
        return self.square == [list(column) for column in zip(*self.square, strict=True)]

    @property
    def is_respelled(self) -> bool:
        return list(map(_simplest, self.names)) == list(map(_simplest, self.labels or ()))

    @property
    def share_of_numbers(self) -> float:
        return sum(map(is_entry, cells := self.off_diagonal)) / max(len(cells), 1)


def is_entry(cell: str) -> bool:
    return is_nothing(cell) or cell in TICKS or is_number(cell)


def is_nothing(cell: str) -> bool:
    return bool(_NOTHING.fullmatch(cell))


def counting(first: int, count: int) -> list[str]:
    return [str(number) for number in range(first, first + count)]


def _simplest(label: str) -> str:
    """A label without what R does to column names: X1 or V1 for 1, Ann.Lee for Ann Lee."""
    return re.sub(r"^[xv](?=\d)|[\W_]", "", label.casefold())
