"""Network files in and out. A reader fills in a Draft, and `rules.finish` makes it a market."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from pnc.formats import tables
from pnc.formats.draft import Draft, Roster
from pnc.formats.graphs import (
    dot,
    gexf,
    gml,
    graphml,
    matrix_market,
    networkx_list,
    node_link,
    pajek,
)
from pnc.formats.options import NoLinks, Question, Reading, ReadOptions, Unrecognised
from pnc.formats.rules import finish
from pnc.formats.tables import workbook
from pnc.formats.tables.consumers import read_roster
from pnc.formats.tables.rows import text_table
from pnc.formats.text import check_unpacked, to_utf8, unpack
from pnc.formats.values import with_roster
from pnc.model.errors import PncError
from pnc.model.market import Market

__all__ = [
    "FORMAT_NAMES",
    "READERS",
    "NoLinks",
    "Question",
    "ReadOptions",
    "Reading",
    "apply_values",
    "read_network",
    "unpack",
]


class Reader(NamedTuple):
    name: str
    recognises: Callable[[bytes], bool]
    read: Callable[[bytes, ReadOptions], Draft]


# The first reader that recognises the content reads it. Text reaches them as UTF-8.
READERS = (
    Reader("Excel workbooks (xlsx)", workbook.recognises, workbook.read),
    Reader("GraphML", graphml.recognises, graphml.read),
    Reader("GEXF", gexf.recognises, gexf.read),
    Reader("GML", gml.recognises, gml.read),
    Reader("Pajek", pajek.recognises, pajek.read),
    Reader("DOT", dot.recognises, dot.read),
    Reader("Matrix Market", matrix_market.recognises, matrix_market.read),
    Reader("node-link and Cytoscape JSON", node_link.recognises, node_link.read),
    Reader("networkx edge lists", networkx_list.recognises, networkx_list.read),
    Reader("edge lists and adjacency matrices (CSV, TSV or text)", lambda _: True, tables.read),
)
FORMAT_NAMES = tuple(reader.name for reader in (READERS[-1], *READERS[:-1]))

_NO_OPTIONS = ReadOptions()


def read_network(
    data: bytes, options: ReadOptions = _NO_OPTIONS, values: bytes | None = None
) -> Reading:
    """The market in a file of any format, with the consumer table `values` applied to it.

    Raises Question where an option must settle a doubt, and PncError for any other fault.
    """
    draft = _draft(data, options)
    sheet, roster = draft.roster, None if values is None else _roster(values)
    reading, ids = finish(
        draft, replace(options, value_column=None) if sheet or roster else options
    )
    del draft
    if sheet:
        own_options = replace(options, value_column=None) if roster else options
        reading = with_roster(reading, sheet, own_options, ids, own_sheet=True)
        ids = []
    if roster:
        reading = with_roster(reading, roster, options, ids)
    if not reading.market.names:
        raise PncError("The file has no consumers and no links.")
    return reading


def apply_values(market: Market, values: bytes, options: ReadOptions = _NO_OPTIONS) -> Reading:
    """The market with a consumer table's values. Strangers in it join without links."""
    return with_roster(Reading(market, "consumer table"), _roster(values), options)


def _draft(data: bytes, options: ReadOptions) -> Draft:
    try:
        data, notices = _content(data)
        draft = _reader(data).read(data, options)
    except Unrecognised as error:
        raise PncError(f"{error} PNC reads {', '.join(FORMAT_NAMES)}; gzipped or not.") from None
    except MemoryError:
        raise PncError("This file takes more memory to read than there is.") from None
    draft.notices[:0] = notices
    return draft


def _reader(data: bytes) -> Reader:
    return next(reader for reader in READERS if reader.recognises(data))


def _content(data: bytes) -> tuple[bytes, list[str]]:
    # The caller may have unpacked it already, so plain content has the unpacked limit.
    data = unpack(data) if data.startswith(b"\x1f\x8b") else data
    check_unpacked(len(data))
    return (data, []) if workbook.recognises(data) else to_utf8(data)


def _roster(data: bytes) -> Roster:
    data, notices = _content(data)
    if (reader := _reader(data)).read not in (workbook.read, tables.read):
        raise PncError(f"The values must be a table such as id,value, not {reader.name}.")
    table = workbook.consumer_sheet(data) if workbook.recognises(data) else text_table(data)
    roster = read_roster(table)
    roster.notices[:0] = notices
    return roster
