"""Undoing what programs do to a table's cells, before anything is guessed from them."""

import re
from collections.abc import Callable
from dataclasses import replace

from pnc.formats.columns import is_date
from pnc.formats.options import ReadOptions, items_of
from pnc.formats.tables.cells import Table, cell_at, filled, find_separator, text_table

_CYTOSCAPE_NAME = re.compile(r"(.+) \([^()]+\) (.+)")


def cleaned(table: Table, options: ReadOptions) -> Table:
    table = _with_cytoscape_ends(_without_qualtrics_rows(_split_again(table), options))
    if blanks := {word.casefold() for word in items_of(options.blank or "")}:
        return _changed(table, lambda row: [c * (c.strip().casefold() not in blanks) for c in row])
    return table


def _changed(table: Table, change: Callable[[list[str]], list[str]]) -> Table:
    """The table with each row changed. A row that becomes empty is left out."""
    return replace(
        table, rows=lambda: ((at, new) for at, row in table.rows() if any(new := change(row)))
    )


def _split_again(table: Table) -> Table:
    """A spreadsheet that expects another separator puts each whole row into one cell."""
    rows = [filled(cells) for _, cells in table.head]
    if not rows or any(len(cells) != 1 for cells in rows):
        return table
    separator = find_separator("\n".join(cells[0] for cells in rows).encode())
    if separator == " " or any(f"{separator} " in cells[0] for cells in rows):
        return table  # names such as Ann Lee, or Lee, Ann
    return text_table("\n".join("".join(cells) for _, cells in table.rows()).encode())


def _without_qualtrics_rows(table: Table, options: ReadOptions) -> Table:
    """Qualtrics writes a row of codes, a row of questions and perhaps a row of import ids."""
    codes = table.head[0][1] if table.head else []
    if codes[:2] != ["StartDate", "EndDate"]:
        return table

    def is_preview(row: list[str]) -> bool:
        marks = (("Status", "Survey Preview"), ("Status", "1"), ("DistributionChannel", "preview"))
        return not set(zip(codes, row, strict=False)).isdisjoint(marks)

    previews = [line for line, cells in table.head if is_preview(cells)]
    kept = not previews or options.keeps_extras(f"Row {previews[0]} is a preview of the survey.")
    first = next((at for at, code in enumerate(codes) if re.match(r"Q\d", code)), 0)
    has_questions = not any(is_date(cells[0]) for _, cells in table.head[1:2])

    def answers(row: list[str]) -> list[str]:
        is_own = row[0].startswith('{"') or (has_questions and row[0] == codes[0])
        return [] if is_own or (is_preview(row) and not kept) else row

    table = _changed(table, answers)
    return replace(table, answers_from=first)


def _with_cytoscape_ends(table: Table) -> Table:
    """Cytoscape's table of edges has both ends in one cell: Ann (interacts with) Bob."""
    header, *rows = [cells for _, cells in table.head] or [[]]
    if not {"name", "interaction"} <= set(header) or "source" in map(str.casefold, header):
        return table
    at = header.index("name")
    if not all(_CYTOSCAPE_NAME.fullmatch(cell_at(cells, at)) for cells in rows):
        return table

    def split(row: list[str]) -> list[str]:
        match = _CYTOSCAPE_NAME.fullmatch(name := cell_at(row, at))
        ends = match.groups() if match else ("source", "target") if name == "name" else ("", name)
        return [*row[:at], *ends, *row[at + 1 :]]

    return _changed(table, split)
