"""An upload as the tab holds it: the files, the answers, and the report as plain data."""

from typing import Literal

from msgspec import Struct

from pnc.app.shared.context import Context
from pnc.formats.options import Role

Box = Literal["file", "paste", "values"]
Pair = tuple[str, str]


class File(Struct, frozen=True):
    name: str
    base64: str
    box: Box  # that it was put into


class Asked(Struct):
    """A question, or a choice of column. `choices` pairs each answer with its words."""

    text: str
    choices: list[Pair]
    chosen: str | None = None


class Column(Struct):
    """The top of one column of a table."""

    place: int
    title: str
    cells: list[str]


class Result(Struct):
    """What a reading gave."""

    totals: str
    counts: str
    notices: list[str]
    first_links: list[Pair]  # each with its weight; a table shows its columns instead
    columns: dict[str, Asked]  # where weights and values could come from, by option
    alike: list[Pair]  # a likely slip and the name meant
    picture: str


class Report(Struct):
    """One attempt to read a network or a table of values, with the answers given so far."""

    network: File | None  # None puts the table onto the open network
    under: Box  # the box that was filled last
    opening: str  # of the network that it made, or that was open when it began
    made: str = ""  # the signature of that network as it was read
    answers: dict[str, str] = {}  # by the fields of ReadOptions
    asked: dict[str, Asked] = {}
    merges: list[Pair] = []
    roles: list[Role] = []  # of all of a table's columns
    columns: list[Column] = []  # that are shown, in that order
    doubt: str = ""  # why the result does not replace the open network until it is accepted
    result: Result | None = None
    error: str = ""

    def __post_init__(self) -> None:
        if not all(0 <= each.place < len(self.roles) for each in self.columns):
            raise ValueError("A column has no role.")

    @property
    def is_read(self) -> bool:
        return self.result is not None and not self.doubt

    def forget(self, *options: str) -> None:
        for option in options:
            self.answers.pop(option, None)
            self.asked.pop(option, None)


class Draft(Struct):
    table: File | None = None  # of values, which also applies to the next file
    report: Report | None = None


def current_draft(context: Context) -> Draft:
    """The tab's draft, without a report on a network that has since been replaced."""
    draft = context.state(Draft)
    if draft.report and draft.report.opening != context.work.opening:
        draft.report = None
    return draft
