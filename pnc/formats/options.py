"""What a reader is told, what it asks and what it returns."""

import csv
import io
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, fields
from typing import Any, Literal, get_args

from pnc.model.errors import PncError, quoted
from pnc.model.market import Market

Layout = Literal["links", "matrix", "friends"]
Role = Literal["person", "friend", "weight", "value", "ignore"]
ROLES: tuple[Role, ...] = get_args(Role)
UNASKED = ""  # as value_column: only a column that is titled so, and no question


def _option(help: str, *choices: str, metavar: str = "NAME") -> Any:
    shown = {"choices": choices} if choices else {"metavar": metavar}
    return field(default=None, metadata={"help": help, **shown})


@dataclass(frozen=True)
class ReadOptions:
    """Answers to the doubts that a file can leave. None lets the file decide."""

    weight_column: str | None = _option(
        "the column (name or number) or attribute that holds weights, or none"
    )
    value_column: str | None = _option(
        "the column (name or number) or attribute that holds intrinsic values, or none"
    )
    repeats: str | None = _option(
        "how to merge a pair that is listed more than once", "sum", "max", "min", "mean"
    )
    decimal: str | None = _option(
        "the decimal mark, where the file leaves it in doubt", "point", "comma"
    )
    header: str | None = _option(
        "whether a table's first row is a header or a line of counts", "yes", "no"
    )
    table: str | None = _option(
        "whether a row is a link, a row of a matrix, or a person and those they name",
        *get_args(Layout),
    )
    sheet: str | None = _option("the sheet of a workbook that holds the links")
    roles: str | None = _option(
        f"what each column of a table holds, in order: {', '.join(ROLES)}", metavar="ROLE,ROLE"
    )
    merge: str | None = _option(
        "names to read as one person; alike for all that look alike; none to keep all apart",
        metavar="TYPO=NAME,...",
    )
    unmatched: str | None = _option(
        "for names in the table of values that the network lacks: match them to the same names "
        "spelt otherwise, add them as other people, or skip them",
        "match",
        "add",
        "skip",
    )
    encoding: str | None = _option("the text's encoding, by Python's name for it, such as cp1251")
    blank: str | None = _option(
        "cells that count as empty, such as a form's word for nobody or no", metavar="WORD,..."
    )
    extras: str | None = _option(
        "for rows and columns that may not be data: hidden, commented out, previews or totals",
        "skip",
        "keep",
    )
    namesakes: str | None = _option(
        "whether a survey's rows with one name are one person or several", "merge", "apart"
    )

    def keeps_extras(self, problem: str) -> bool:
        """Whether something that may not be data counts. Asks if no option says."""
        if self.extras is None:
            choices = [("skip", "No, leave it out"), ("keep", "Yes, read it like the rest")]
            raise Question("extras", f"{problem} Does it belong in the network?", choices)
        return self.extras == "keep"

    def blanks_with(self, word: str) -> str:
        """The option `blank` with one more word."""
        return option_of([*items_of(self.blank or ""), word])

    def __post_init__(self) -> None:
        for option in fields(self):
            given, choices = getattr(self, option.name), option.metadata.get("choices")
            if choices and given not in (None, *choices):
                raise PncError(
                    f"The option {option.name} is {quoted(given)}; "
                    f"it must be {' or '.join(choices)}."
                )


def items_of(option: str) -> list[str]:
    """The items of an option that is a list, such as `blank`. Double quotes keep one whole."""
    try:
        rows = csv.reader(io.StringIO(option), skipinitialspace=True)
        return [item.strip() for row in rows for item in row]
    except csv.Error:
        return [option]


def option_of(items: Iterable[str]) -> str:
    csv.writer(out := io.StringIO()).writerow(items)
    return out.getvalue().removesuffix("\r\n")


class Question(PncError):
    """A doubt that the `option` field of ReadOptions settles. `choices` are (value, label)."""

    def __init__(self, option: str, text: str, choices: Iterable[tuple[str, str]]) -> None:
        self.option, self.text, self.choices = option, text, tuple(choices)
        super().__init__(option, text, self.choices)

    def __str__(self) -> str:
        values = (quoted(value) if " " in value else value for value, _ in self.choices)
        return f"{self.text} Answer with --{self.option.replace('_', '-')} {'|'.join(values)}."


@contextmanager
def asking_in_python() -> Iterator[None]:
    """A question from the block names the keyword argument that answers it, not the option."""
    try:
        yield
    except Question as question:
        answers = " or ".join(quoted(value) for value, _ in question.choices)
        raise PncError(f"{question.text} Answer with {question.option}={answers}.") from None


class NoLinks(PncError):
    """The file is a table of consumers, which can give values to a network but is not one."""


class Unrecognised(PncError):
    """The content is in none of the formats. The message gets their list added to it."""


@dataclass(frozen=True)
class Preview:
    """The top of a table and the plan for it. Empty columns have no title or cells here."""

    layout: Layout
    roles: tuple[Role, ...]
    titles: dict[int, str]
    cells: dict[int, list[str]]
    has_header: bool


@contextmanager
def showing(preview: Callable[[], Preview | None]) -> Iterator[None]:
    """Any refusal from the block carries the table's preview, so that its plan can be mended."""
    try:
        yield
    except PncError as error:
        vars(error)["preview"] = preview()
        raise


def preview_of(error: PncError) -> Preview | None:
    return vars(error).get("preview")


@dataclass(frozen=True)
class Reading:
    market: Market
    format: str
    notices: tuple[str, ...] = ()  # all that was changed or skipped
    weight_columns: tuple[str, ...] = ()  # what ReadOptions.weight_column could pick
    value_columns: tuple[str, ...] = ()  # what ReadOptions.value_column could pick
    weight_column: str | None = None  # the one in use
    value_column: str | None = None
    preview: Preview | None = None  # of a table
    alike: tuple[tuple[str, str], ...] = ()  # a likely slip and the name meant, merged or not
    encoding: str | None = None  # None for a workbook
    is_survey: bool = False  # so its names and values are people's private answers
