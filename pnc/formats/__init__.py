"""Network files in and out. A reader fills in a Draft, and `rules.finish` makes it a market."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from importlib import import_module

from pnc.decoding import is_unicode
from pnc.formats import tables
from pnc.formats.draft import Roster
from pnc.formats.format import Format, Writer
from pnc.formats.graphs import typed
from pnc.formats.options import (
    UNASKED,
    NoLinks,
    Question,
    Reading,
    ReadOptions,
    Unrecognised,
    showing,
)
from pnc.formats.rules import finish
from pnc.formats.tables import workbook
from pnc.formats.tables.cells import text_table
from pnc.formats.text import check_unpacked, encoding_notices, gunzip, to_utf8, unpack
from pnc.formats.values import with_roster
from pnc.model.errors import PncError
from pnc.model.market import Market

__all__ = [
    "EXTENSIONS",
    "FORMATS",
    "WRITERS",
    "NoLinks",
    "Question",
    "ReadOptions",
    "Reading",
    "apply_values",
    "content",
    "read_network",
    "unpack",
]

# The first format that recognises the content reads it, and `tables` recognises anything.
_MODULES = (
    "tables.workbook",
    "graphs.graphml",
    "graphs.gexf",
    "graphs.gml",
    "graphs.pajek",
    "graphs.dot",
    "graphs.matrix_market",
    "tables.printed",
    "graphs.node_link",
    "graphs.networkx_list",
    "graphs.tgf",
    "graphs.typed",
    "tables",
)
FORMATS: tuple[Format, ...] = tuple(import_module(f".{name}", __name__).FORMAT for name in _MODULES)
_TABLES_FIRST = (FORMATS[-1], *FORMATS[:-1])  # people are shown the commonest first
_NAMES = ", ".join(each.name for each in _TABLES_FIRST)
WRITERS: tuple[Writer, ...] = tuple(writer for each in _TABLES_FIRST for writer in each.writers)
EXTENSIONS = tuple(dict.fromkeys(each.extension for each in WRITERS))

_NO_OPTIONS = ReadOptions()


def read_network(
    data: bytes, options: ReadOptions = _NO_OPTIONS, values: bytes | None = None
) -> Reading:
    """The market in a file of any format, with the consumer table `values` applied to it.

    Raises Question where an option must settle a doubt, and PncError for any other fault.
    """
    data, encoding = content(data, options.encoding, is_one_of_two=values is not None)
    roster = None if values is None else _roster(values, options, is_one_of_two=True)
    unasked = replace(options, value_column=UNASKED)  # where a table of values takes the option
    own_options = unasked if roster else options
    with _explained():
        draft = _format_of(data).read(data, own_options)
    draft.notices[:0] = encoding_notices("text", encoding)
    sheet, preview = draft.roster, draft.preview
    with showing(lambda: preview):
        reading, ids = finish(draft, unasked if sheet else own_options)
    del draft
    if sheet:
        reading = with_roster(reading, sheet, own_options, dict(ids), own_sheet=True)
    if roster:
        reading = with_roster(reading, roster, options, {} if sheet else dict(ids))
    if not reading.market.names:
        raise PncError("The file has no consumers and no links.")
    return replace(reading, encoding=encoding)


def apply_values(market: Market, values: bytes, options: ReadOptions = _NO_OPTIONS) -> Reading:
    """The market with a consumer table's values. Strangers in it join without links."""
    return with_roster(Reading(market, "consumer table"), _roster(values, options), options)


@contextmanager
def _explained() -> Iterator[None]:
    try:
        yield
    except Unrecognised as error:
        raise PncError(f"{error} PNC reads {_NAMES}; gzipped or not.") from None
    except MemoryError:
        raise PncError("This file takes more memory to read than there is.") from None


def _format_of(data: bytes) -> Format:
    return next(each for each in FORMATS if each.recognises(data))


def content(
    data: bytes, encoding: str | None = None, is_one_of_two: bool = False
) -> tuple[bytes, str | None]:
    """A workbook as it is, or any other file as UTF-8 with the encoding that it had.

    Two files share one `encoding`, so it is not meant for one of them that is in Unicode.
    """
    check_unpacked(len(data := gunzip(data)))
    if workbook.recognises(data):
        return data, None
    with _explained():
        if encoding and is_one_of_two and is_unicode((found := to_utf8(data))[1]):
            return found
        return to_utf8(data, encoding)


def _roster(data: bytes, options: ReadOptions, is_one_of_two: bool = False) -> Roster:
    data, encoding = content(data, options.encoding, is_one_of_two)
    found = _format_of(data)
    if found is workbook.FORMAT:
        return workbook.read_values(data, options)
    table = typed.values_table(data) if found is typed.FORMAT else None
    if not table and found is not tables.FORMAT:
        raise PncError(f"The values must be a table such as id,value, not {found.name}.")
    roster = tables.read_roster(table or text_table(data, options.extras == "keep"), options)
    roster.notices[:0] = encoding_notices("table of values", encoding)
    return roster
