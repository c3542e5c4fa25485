"""The board table as text, a workbook, CSV, Markdown and LaTeX, and for the browser."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Literal, NamedTuple, TypedDict

from pnc.formats.sheets import Cell, Sheet, csv_file, workbook
from pnc.model.amounts import brief_amount, format_amount
from pnc.story import NO_STORY
from pnc.views.figures.latex import FONT, escaped, tex_file
from pnc.views.figures.shapes import ems, one_line
from pnc.views.figures.table import Table
from pnc.words import called

TableFormat = Literal["text", "xlsx", "csv", "markdown", "latex"]

# A longer or wider LaTeX table continues below.
PAGE_ROWS = 35
PAGE_EMS = 34
LONGEST_NAME = 40  # in LaTeX


class TableView(TypedDict):
    head: list[str]
    rows: list[list[str]]  # a name, then a cell for each round
    buying: list[int]  # for each row, the place of the cell in which they buy, or 0
    foot: list[list[str]]
    note: str  # may be empty


def cells(table: Table, amount: Callable[[Fraction], str]) -> TableView:
    def line(name: str, amounts: Sequence[Fraction]) -> list[str]:
        return [one_line(name), *map(amount, amounts), *[""] * (table.columns - len(amounts))]

    return {
        "head": ["Round", *map(str, range(1, table.columns + 1))],
        "rows": [line(row.label, row.values) for row in table.rows],
        "buying": [len(row.values) if row.buys else 0 for row in table.rows],
        "foot": [line(*each) for each in table.foot.items()],
        "note": table.note,
    }


def _marked(view: TableView, buyer: str, escape: Callable[[str], str] = str) -> list[list[str]]:
    """The consumers' rows, with each buyer's cell put in place of the @ in `buyer`."""
    rows = [list(map(escape, row)) for row in view["rows"]]
    for row, place in zip(rows, view["buying"], strict=True):
        if place:
            row[place] = buyer.replace("@", row[place])
    return rows


def _text(table: Table) -> str:
    view = cells(table, format_amount)
    head, rows = view["head"], _marked(view, "[@]")
    widths = [max(map(_columns, each)) for each in zip(head, *rows, *view["foot"], strict=True)]

    def line(row: list[str]) -> str:
        name = row[0] + " " * (widths[0] - _columns(row[0]))
        aligned = (each if each.endswith("]") else f"{each} " for each in row[1:])
        return "".join([name, *map(str.rjust, aligned, (3 + each for each in widths[1:]))]).rstrip()

    rule = "-" * (sum(widths) + 3 * table.columns)
    foot = [line(each) for each in view["foot"] if any(each[1:])]
    lines = [line(head), rule, *map(line, rows), rule, *foot]
    return _with_note(lines, table.note)


def _with_note(lines: list[str], note: str) -> str:
    return "\n".join([*lines, *(["", note] if note else []), ""])


def _columns(words: str) -> int:
    """That a terminal gives them."""
    if words.isascii():
        return len(words)
    letters = (each for each in words if not unicodedata.combining(each))
    return sum(2 if unicodedata.east_asian_width(each) in "WF" else 1 for each in letters)


def _sheet(table: Table) -> Sheet:
    """Values stay plain numbers, so the buyers are named in a row of their own."""
    grouped = any(row.people > 1 for row in table.rows)

    def line(name: str, items: Sequence[Cell], people: Cell = None) -> list[Cell]:
        return [name, *items, *[None] * (table.columns - len(items)), *[people] * grouped]

    rounds = [f"round {each}" for each in range(1, table.columns + 1)]
    rows = [
        *(line(row.name, row.values, row.people) for row in table.rows),
        *(line(name[0].lower() + name[1:], amounts) for name, amounts in table.foot.items()),
        line("buyers", ["; ".join(each.buyers) for each in table.sales]),
    ]
    story = table.story
    first = "consumer" if story.buyer == NO_STORY.buyer else story.buyer
    if story.currency:
        first += f" (values in {story.currency})"
    return Sheet("Values", [first, *rounds, *[story.buyers] * grouped], rows)


def _plain(words: str) -> str:
    """As Markdown that shows these very words."""
    return re.sub(r"[][\\`*_<>|&~$@:^]", r"\\\g<0>", words)


def _markdown(table: Table) -> str:
    view = cells(table, format_amount)
    rows = _marked(view, "**@**", _plain)
    foot = [[f"*{_plain(name)}*", *rest] for name, *rest in view["foot"]]
    lines = [view["head"], [":--", *["--:"] * table.columns], *rows, *foot]
    return _with_note([f"| {' | '.join(line)} |" for line in lines], _plain(table.note))


def _latex(table: Table) -> str:
    view = cells(table, lambda amount: brief_amount(amount, 30))
    for line, row in zip(view["rows"], table.rows, strict=True):
        if len(row.name) > LONGEST_NAME:
            line[0] = f"{line[0][: LONGEST_NAME - 1]}…{line[0][len(called(row.name)) :]}"
    lines = [view["head"], *view["rows"], *view["foot"]]
    widths = [max(map(ems, column)) + 1.2 for column in zip(*lines, strict=True)]
    # The frame hangs into the margin, so that a buyer's digits stay in line with the rest.
    rows = _marked(view, r"\pncbuys{@}", escaped)
    foot = [list(map(escaped, line)) for line in view["foot"]]
    tabulars = []
    for block in _blocks(widths):
        waiting = [row for row in rows if row[block.start]]
        for top in range(0, len(waiting) or 1, PAGE_ROWS):
            parts = [[view["head"]], waiting[top : top + PAGE_ROWS]]
            tabulars.append(_tabular(parts + [foot] * (top + PAGE_ROWS >= len(waiting)), block))
    if table.note:
        tabulars.append(escaped(table.note))
    body = [
        r"\providecommand\pncbuys[1]{{\fboxsep=1.5pt\fbox{#1}\kern-1.9pt}}%",
        rf"{{{FONT}\renewcommand\arraystretch{{1.1}}%",
        "\n\\par\\bigskip\\noindent\n".join(tabulars) + "}%",
    ]
    return tex_file(
        "any document", [r"\documentclass{article}", r"\setlength\parindent{0pt}"], body
    )


def _blocks(widths: list[float]) -> list[slice]:
    """The rounds' columns, as many at a time as fit a page beside the names."""
    starts, used = [1], widths[0]
    for column, width in enumerate(widths[1:], 1):
        if used + width > PAGE_EMS and column > starts[-1]:
            starts.append(column)
            used = widths[0]
        used += width
    return list(map(slice, starts, [*starts[1:], len(widths)]))


def _tabular(parts: list[list[list[str]]], block: slice) -> str:
    body = "\\hline\n".join(
        "".join(" & ".join([line[0], *line[block]]) + " \\\\\n" for line in part) for part in parts
    )
    return f"\\begin{{tabular}}{{l|{'r' * (block.stop - block.start)}}}\n{body}\\end{{tabular}}"


class TableWriter(NamedTuple):
    extension: str
    write: Callable[[Table], bytes]  # text is in UTF-8


TABLE_WRITERS: dict[TableFormat, TableWriter] = {
    "text": TableWriter(".txt", lambda table: _text(table).encode()),
    "xlsx": TableWriter(".xlsx", lambda table: workbook(_sheet(table))),
    "csv": TableWriter(".csv", lambda table: csv_file(_sheet(table))),
    "markdown": TableWriter(".md", lambda table: _markdown(table).encode()),
    "latex": TableWriter(".tex", lambda table: _latex(table).encode()),
}
