"""Excel workbooks: a sheet of links or a matrix, and perhaps a sheet of consumers."""

from dataclasses import replace

from pnc.formats.draft import Draft, Roster
from pnc.formats.format import Format, Writer
from pnc.formats.options import UNASKED, NoLinks, Question, ReadOptions, Unrecognised
from pnc.formats.tables import read_roster, read_table
from pnc.formats.tables.cells import Table, filled
from pnc.formats.tables.cleaning import cleaned
from pnc.formats.tables.guess import NO_LINKS, propose
from pnc.formats.tables.guess.shape import find_shape
from pnc.formats.tables.titles import end_columns, twin_columns
from pnc.formats.tables.worksheets import Worksheet, worksheets
from pnc.formats.weights import which_values
from pnc.formats.wording import counted, listed
from pnc.formats.writers import xlsx
from pnc.model.errors import PncError, quoted

CONSUMERS = -1  # a sheet's rank


def recognises(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def read(data: bytes, options: ReadOptions) -> Draft:
    sheets, ranks = _ranked(data)
    name = _link_sheet(sheets, ranks, options.sheet)
    notices: list[str] = []
    others = {each: sheets[each] for each in sheets if each != name and ranks[each] == CONSUMERS}
    table = _table(sheets, name, options, notices)
    draft = read_table(table, replace(options, value_column=UNASKED) if others else options)
    if (
        not (consumers := _consumer_sheet(others, {*draft.places, *draft.names}, options))
        and others
    ):
        draft = read_table(table, options)
    draft.format += " in a workbook"
    if consumers:
        draft.roster = read_roster(_table(sheets, consumers, options, notices), options)
    if len(sheets) > 1:
        also = f" and the consumers from {quoted(consumers)}" if consumers else ""
        notices.insert(0, f"Read the links from the sheet {quoted(name)}{also}.")
    if skipped := [other for other in sheets if other not in (name, consumers)]:
        notices.append(f"Skipped the other sheets: {listed(skipped)}.")
    draft.notices[:0] = notices
    return draft


def read_values(data: bytes, options: ReadOptions) -> Roster:
    """The consumers in a workbook that is given as the table of values."""
    sheets, ranks = _ranked(data)
    shown = [name for name in sheets if not sheets[name].is_hidden] or list(sheets)
    names = [name for name in shown if ranks[name] == CONSUMERS] or shown
    if len(names) > 1:
        raise PncError(f"Several sheets could hold the values: {listed(names)}. Keep one of them.")
    notices: list[str] = []
    roster = read_roster(_table(sheets, names[0], options, notices), options)
    roster.notices += notices
    return roster


def _ranked(data: bytes) -> tuple[dict[str, Worksheet], dict[str, int]]:
    sheets = worksheets(data)
    tables = {name: sheet.table(with_hidden_rows=True) for name, sheet in sheets.items()}
    if ranks := {name: _rank(table) for name, table in tables.items() if table.head}:
        return {name: sheets[name] for name in ranks}, ranks
    raise PncError("The workbook is empty.")


def _rank(table: Table) -> int:
    """How surely a sheet holds links, if above 0."""
    options = ReadOptions(extras="skip", merge="none")
    try:
        plan = propose(shape := find_shape(cleaned(table, options), None), options)
    except NoLinks:
        return CONSUMERS
    except Unrecognised:
        return 0
    except PncError:
        return 2  # links with a fault, which reading them will report
    if not shape.body or plan.doubt:
        return 0 if not (shape.body and shape.header) or plan.is_survey else CONSUMERS
    titled = end_columns(shape.header or []) or twin_columns(shape.header or [])
    return 2 if titled or plan.layout != "links" or shape.header else 1


def _table(
    sheets: dict[str, Worksheet], name: str, options: ReadOptions, notices: list[str]
) -> Table:
    """A sheet's table, with or without its hidden rows."""
    sheet = sheets[name]
    table = sheet.table(with_hidden_rows=True)
    if lines := sheet.hidden_rows and [at for at, _ in table.rows() if at in sheet.hidden_rows]:
        rows = f"{counted(len(lines), 'row')} of the sheet {quoted(name)}"
        if not options.keeps_extras(f"Row {min(lines)} is hidden or filtered out ({rows} in all)."):
            notices.append(f"Skipped {rows} as hidden.")
            return sheet.table(with_hidden_rows=False)
    return table


def _link_sheet(sheets: dict[str, Worksheet], ranks: dict[str, int], choice: str | None) -> str:
    shown = {name: rank for name, rank in ranks.items() if not sheets[name].is_hidden} or ranks
    best = max(shown.values())
    if choice is None and best <= 0 and CONSUMERS in shown.values() and len(shown) > 1:
        raise NoLinks(NO_LINKS)
    names = [name for name, rank in shown.items() if rank == best]
    problem = "Several sheets could hold the links."
    if choice is not None:
        names = [name for name in ranks if name.strip().casefold() == choice.strip().casefold()]
        problem = f"The workbook has no sheet called {quoted(choice)}."
    if len(names) == 1:
        return names[0]
    raise Question("sheet", f"{problem} Which is it?", [(name, name) for name in names or ranks])


def _consumer_sheet(
    sheets: dict[str, Worksheet], people: set[str], options: ReadOptions
) -> str | None:
    """The sheet that lists the people who are in the links, or else one that is headed id."""
    heads = {name: sheet.table(with_hidden_rows=True).head for name, sheet in sheets.items()}
    names = [
        name
        for name, head in heads.items()
        if 3 * sum(not people.isdisjoint(filled(row)[:3]) for _, row in head) >= len(head)
    ]
    names = names or [name for name in heads if "id" in map(str.casefold, heads[name][0][1])]
    names = [name for name in names if not sheets[name].is_hidden] or [
        name
        for name in names
        if options.keeps_extras(f"The sheet {quoted(name)} lists consumers, but is hidden.")
    ]
    if len(names) > 1 and options.value_column is None:
        problem = f"The sheets {listed(names)} all list consumers. Keep one of them, or use none."
        raise which_values(problem, [])
    return names[0] if len(names) == 1 else None


FORMAT = Format(
    "Excel workbooks (xlsx)", recognises, read, (Writer("Excel workbook", "network.xlsx", xlsx),)
)
