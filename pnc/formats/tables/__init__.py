"""Tables: cells, then a plan that `guess` proposes, then the reader for the plan's layout."""

import re

from pnc.formats import writers
from pnc.formats.draft import Draft, Roster
from pnc.formats.format import Format, Writer
from pnc.formats.options import ReadOptions, Unrecognised, showing
from pnc.formats.tables.cells import Table, text_table
from pnc.formats.tables.guess import propose, unplanned
from pnc.formats.tables.guess.consumers import find_consumers
from pnc.formats.tables.readers.consumers import read_consumers
from pnc.formats.tables.readers.friends import read_friends
from pnc.formats.tables.readers.links import read_links
from pnc.formats.tables.readers.matrix import read_matrix
from pnc.model.errors import quoted

# Markup, UCINET, Tulip, GDF, VNA, DIMACS and LEDA would pass for odd lists of links.
_FOREIGN = re.compile(
    rb"\s*(<[?!]\w+|<!--|<\w+(?=>\s*<| [\w:]+=[\"'])|\(tlp|nodedef>"
    rb"|dl(?=[\s,]+(?:n[rc]?\s*=|format))"
    rb"|\*(?:node|tie) data|\*(?:edges|arcs)|LEDA\.GRAPH|p (?:edge|cnf|sp) (?=\d))",
    re.I,
)


def read(data: bytes, options: ReadOptions) -> Draft:
    if foreign := _FOREIGN.match(data):
        raise Unrecognised(
            f"This file is in another format: it starts with {quoted(foreign[1].decode())}."
        )
    return read_table(text_table(data), options)


def read_table(table: Table, options: ReadOptions) -> Draft:
    if not table.head:
        raise Unrecognised("This file holds nothing but comments and empty rows.")
    with showing(lambda: unplanned(table, options).preview()):
        plan = propose(table, options)
    with showing(plan.preview):
        if plan.doubt:
            raise plan.doubt
        if plan.grid:
            draft = read_matrix(plan, plan.grid)
        elif plan.layout == "friends":
            draft = read_friends(plan)
        else:
            draft = read_links(plan, options.header)
    if plan.floats:
        draft.notices.append("Read ids such as 2.0 as whole numbers, to match the other column.")
    draft.preview = plan.preview()
    return draft


def read_roster(table: Table) -> Roster:
    return read_consumers(*find_consumers(table))


FORMAT = Format(
    "edge lists, adjacency matrices and surveys (CSV, TSV or text)",
    lambda data: True,
    read,
    (
        Writer("Links (CSV)", "links.csv", writers.links_csv),
        Writer("Consumers (CSV)", "consumers.csv", writers.consumers_csv, writers.VALUES_SUFFIX),
    ),
)
