"""A network as a file lists it, before any rule is applied. Every reader fills one in."""

from array import array
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from pnc.formats.columns import Column, Columns
from pnc.formats.names import tidy
from pnc.formats.options import Preview
from pnc.model.errors import PncError, quoted
from pnc.model.limits import check_size, limits

MAX_LETTERS = 40_000_000  # in all ids and labels
FIRST_GRAPH_ONLY = "The file holds more than one graph. Only the first was read."


def take_label(attributes: dict[str, str]) -> str:
    """Remove and return the attribute that names a node."""
    for wanted in ("label", "name"):
        for title, text in attributes.items():
            if title.lower() == wanted and text.strip():
                return attributes.pop(title)
    return ""


@dataclass
class Roster:
    """A table of consumers."""

    ids: list[str]
    labels: list[str]  # empty without a column of labels
    columns: Columns
    lines: list[int]
    separator: str | None
    notices: list[str]
    has_header: bool


@dataclass
class Draft:
    format: str
    notices: list[str] = field(default_factory=list)
    directed: bool = False
    declares_nodes: bool = True  # so a link to any other node deserves a notice
    is_table: bool = False  # so a blank among the weights is a fault
    is_matrix: bool = False  # so a pair in both halves is nothing to remark on
    default_weight: bool = False  # the format says that a missing weight is 1
    separator: str | None = None  # of a text table
    line_word: str = "line"
    roster: Roster | None = None
    preview: Preview | None = None  # of a table
    is_survey: bool = False
    zeros_count: bool = False  # as ratings, when a pair is merged
    weighed_by: Column | None = None  # by a table's plan, as is `valued_by`
    valued_by: Column | None = None
    answered: list[int] = field(default_factory=list)  # the person on each row of a survey

    def __post_init__(self) -> None:
        self.places: dict[str, int] = {}  # by the file's own id
        self.names: list[str] = []
        self.declared = bytearray()
        self.boxes: set[int] = set()  # a drawing tool's groups
        self.node_columns = Columns()
        self.ends = array("i")  # two places for each row
        self.lines = array("i")  # where each row is in the file, or 0
        self.link_columns = Columns()
        self._most = limits()
        self._letters = 0

    def _count_letters(self, name: str) -> None:
        self._letters += len(name)
        if self._letters > MAX_LETTERS:
            raise PncError(f"The names together are past the limit of {MAX_LETTERS:,} characters.")

    def place(self, key: str, name: str | None = None) -> int:
        """The place of the node with this id, which is added if it is new."""
        place = self.places.get(key)
        if place is None:
            place = self.places[key] = len(self.names)
            if place >= self._most.consumers:
                raise PncError(
                    f"This network has more than {self._most.consumers:,} consumers, which is "
                    "the limit here (PNC_CONSUMERS changes it)."
                )
            self.names.append(tidy(key) if name is None else name)
            self._count_letters(key)
            self.declared.append(False)
        return place

    def add_node(self, key: str, label: str = "", attributes: Mapping[str, str] = {}) -> int:
        label = tidy(label)
        if not tidy(key):
            which = f"The node {quoted(label)}" if label else "A node"
            raise PncError(f"{which} has no id.")
        place = self.place(key)
        if self.declared[place] and label and label != self.names[place]:
            raise PncError(
                f"Two nodes have the id {quoted(key)}: {quoted(self.names[place])} and "
                f"{quoted(label)}. Their links cannot be told apart."
            )
        self.declared[place] = True
        self._count_letters(label)
        self.names[place] = label or self.names[place]
        for title, text in attributes.items():
            self.node_columns[title].put(place, text)
        return place

    def add_numbered(self, count: int, side: str = "", first: int = 1) -> None:
        """Declare the nodes that a header counts."""
        check_size(count, 0)
        for number in range(first, first + count):
            self.declared[self.place(f"{side} {number}".strip())] = True

    def add_link(self, a: str, b: str, attributes: Mapping[str, str], line: int = 0) -> None:
        """A link between ids. An empty end is refused later, when the other has its name."""
        self.join(self.place(a), self.place(b), attributes, line)

    def join(self, a: int, b: int, attributes: Mapping[str, str], line: int = 0) -> None:
        row = len(self.lines)
        self.ends.extend((a, b))
        self.lines.append(line)
        for title, text in attributes.items():
            self.link_columns[title].put(row, text)
        self.check_rows()

    def box_unless_linked(self, containers: set[int]) -> None:
        """A node that only holds other nodes is a group box."""
        self.boxes |= containers.difference(self.ends if containers else ())

    def is_lopsided(self) -> bool:
        """Whether some link is listed in one direction only."""
        a, b = np.frombuffer(self.ends, dtype=np.intc).reshape(-1, 2).T.astype(np.int64)
        count = len(self.names)
        return not np.array_equal(np.sort(a * count + b), np.sort(b * count + a))

    def check_rows(self, coming: int = 0) -> None:
        # Twice the limit, since many files list every link in both directions.
        if len(self.lines) + coming > 2 * self._most.links:
            raise PncError(
                f"This file lists more than {2 * self._most.links:,} rows of links; the limit "
                f"here is {self._most.links:,} links (PNC_LINKS changes it)."
            )

    def where(self, row: int) -> str:
        """Such as ` on line 7`, or nothing in a format without lines."""
        return f" on {self.line_word} {self.lines[row]}" if self.lines[row] else ""

    def pair(self, row: int) -> str:
        a, b = self.ends[2 * row : 2 * row + 2]
        return f"{quoted(self.names[a])} and {quoted(self.names[b])}"
