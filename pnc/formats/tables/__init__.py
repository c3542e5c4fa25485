"""Tables: cells, then the roles that `guess` proposes, then the reader for that layout."""

import re

from pnc.formats import writers
from pnc.formats.draft import Draft, Roster
from pnc.formats.format import Format, Writer
from pnc.formats.options import ReadOptions, Unrecognised, showing
from pnc.formats.tables.cells import Table, text_table
from pnc.formats.tables.cleaning import cleaned
from pnc.formats.tables.guess import complete, propose
from pnc.formats.tables.guess.consumers import find_consumers
from pnc.formats.tables.guess.shape import find_shape
from pnc.formats.tables.guess.told import parse_roles
from pnc.formats.tables.plan import Plan
from pnc.formats.tables.readers.consumers import read_consumers
from pnc.formats.tables.readers.friends import read_friends
from pnc.formats.tables.readers.links import read_links
from pnc.formats.tables.readers.matrix import read_matrix
from pnc.formats.tables.readers.rows import check_comments
from pnc.model.errors import quoted

# Markup, UCINET, Tulip, GDF, VNA, DIMACS and LEDA would pass for odd lists of links.
_FOREIGN = re.compile(
    rb"\s*(<[?!]\w+|<!--|<\w+(?=>\s*<| [\w:]+=[\"'])|\(tlp|nodedef>"
    rb"|dl(?=[\s,]+(?:n[rc]?\s*=|format))"
    rb"|\*(?:node|tie) data|\*(?:edges|arcs)|LEDA\.GRAPH|p (?:edge|cnf|sp) (?=\d))",
    re.I,
)
_READERS = {"links": read_links, "friends": read_friends, "matrix": read_matrix}


def read(data: bytes, options: ReadOptions) -> Draft:
    if foreign := _FOREIGN.match(data):
        raise Unrecognised(
            f"This file is in another format: it starts with {quoted(foreign[1].decode())}."
        )
    return read_table(text_table(data, options.extras == "keep"), options)


def read_table(table: Table, options: ReadOptions) -> Draft:
    if not (table := cleaned(table, options)).head:
        raise Unrecognised("This file holds nothing but comments and empty rows.")
    shape = find_shape(table, options.header)
    with showing(Plan("links", shape, parse_roles(options.roles or "")).preview):
        plan = propose(shape, options)
    with showing(plan.preview):
        complete(plan, options)
        draft = _READERS[plan.layout](plan)
        draft.notices += check_comments(plan.shape, draft.names, options)
    draft.preview, draft.is_survey = plan.preview(), plan.is_survey or draft.is_survey
    return draft


def read_roster(table: Table, options: ReadOptions) -> Roster:
    shape, key, label = find_consumers(cleaned(table, options))
    roster = read_consumers(shape, key, label)
    roster.notices += check_comments(shape, roster.ids, options)
    return roster


FORMAT = Format(
    "edge lists, adjacency matrices and surveys (CSV, TSV or text)",
    lambda data: True,
    read,
    (
        Writer("Links (CSV)", "links.csv", writers.links_csv),
        Writer("Consumers (CSV)", "consumers.csv", writers.consumers_csv, writers.VALUES_SUFFIX),
    ),
)
