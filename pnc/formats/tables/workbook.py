"""Excel workbooks: a sheet of links or a matrix, and perhaps a sheet of consumers."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from typing import Any

from pnc.formats.columns import MAX_COLUMNS, plain_title
from pnc.formats.draft import Draft
from pnc.formats.format import Format, Writer
from pnc.formats.options import NoLinks, Question, ReadOptions, Unrecognised
from pnc.formats.sheets import SHEET_ROWS
from pnc.formats.tables import headers, read_roster, read_table
from pnc.formats.tables.cells import Row, Table
from pnc.formats.tables.guess import NO_LINKS
from pnc.formats.tables.guess.consumers import holds_consumers
from pnc.formats.tables.guess.matrix import find_grid
from pnc.formats.tables.guess.shape import find_shape
from pnc.formats.tables.guess.survey import find_survey
from pnc.formats.text import MB, check_unpacked
from pnc.formats.wording import listed
from pnc.formats.writers import xlsx
from pnc.model.errors import PncError, quoted

MAX_PARTS = 2_000
# openpyxl streams the rows, but holds the other parts in memory at many times their size.
TEXTS_MB, OTHER_PARTS_MB = 40, 8
_LINK_SHEETS = {"links", "link", "edges", "edge", "edgelist", "ties", "connections", "matrix"}
_CONSUMER_SHEETS = {"consumers", "nodes", "node", "vertices", "people", "values", "elements"}
_STRICT = b"purl.oclc.org/ooxml/spreadsheetml"
_UNCALCULATED = re.compile(rb"</f>(?:<v ?/>|<v></v>)?</c>")


def recognises(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def read(data: bytes, options: ReadOptions) -> Draft:
    sheets = _sheets(data)
    ranks = {name: _rank(name, table, options) for name, table in sheets.items()}
    name = _link_sheet(ranks, options.sheet)
    draft = read_table(sheets[name], options)
    draft.format += " in a workbook"
    consumers = _consumer_sheets({other: ranks[other] for other in ranks if other != name})
    if len(consumers) == 1:
        draft.roster = read_roster(sheets[consumers[0]])
    if len(sheets) > 1:
        also = f" and the consumers from {quoted(consumers[0])}" if draft.roster else ""
        draft.notices.insert(0, f"Read the links from the sheet {quoted(name)}{also}.")
    used = [name, *consumers] if draft.roster else [name]
    if skipped := [other for other in sheets if other not in used]:
        draft.notices.append(f"Skipped the other sheets: {listed(skipped)}.")
    return draft


def consumer_sheet(data: bytes) -> Table:
    """The sheet to use when a workbook is given as the table of values."""
    sheets = _sheets(data)
    ranks = {name: _rank(name, table, ReadOptions()) for name, table in sheets.items()}
    names = _consumer_sheets(ranks) or [name for name in sheets if ranks[name]] or list(sheets)
    if len(names) > 1:
        raise PncError(f"Several sheets could hold the values: {listed(names)}. Keep one of them.")
    return sheets[names[0]]


def _rank(name: str, table: Table, options: ReadOptions) -> int:
    """How surely a sheet holds links (above 0) or consumers (below 0)."""
    words = set(plain_title(name).split())
    shape = find_shape(table, None)
    header = shape.header or []
    try:
        grid = find_grid(shape, options)
        sure = bool(
            headers.end_columns(header) or find_survey(shape) or (grid and any(grid.off_diagonal))
        )
    except PncError:
        sure = True  # a matrix with a fault, which reading it will report
    if not sure and words & _CONSUMER_SHEETS and not words & _LINK_SHEETS:
        return -2
    if len(shape.used) < 2:
        return 0
    if not sure and holds_consumers(shape):
        return -1 if header else 0
    return 1 + 2 * bool(words & _LINK_SHEETS) + (sure or bool(headers.twin_columns(header)))


def _consumer_sheets(ranks: dict[str, int]) -> list[str]:
    return [name for name, rank in ranks.items() if rank == min(ranks.values()) < 0]


def _link_sheet(ranks: dict[str, int], choice: str | None) -> str:
    best = max(ranks.values())
    if choice is None and best <= 0 and min(ranks.values()) < 0:
        raise NoLinks(NO_LINKS)
    names = [name for name, rank in ranks.items() if rank == best]
    problem = "Several sheets could hold the links."
    if choice is not None:
        names = [name for name in ranks if name.strip().casefold() == choice.strip().casefold()]
        problem = f"The workbook has no sheet called {quoted(choice)}."
    if len(names) == 1:
        return names[0]
    raise Question("sheet", f"{problem} Which is it?", [(name, name) for name in names or ranks])


@contextmanager
def _damage_reported() -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and other extras
            yield
    except PncError:
        raise
    except Exception as error:  # openpyxl lets every kind of error out of a faulty file
        if "Forbidden" in f"{error!r} {error.__cause__!r}":
            raise PncError("The workbook's XML declares entities, which is not allowed.") from None
        raise PncError("The workbook or zip file is damaged or cut short.") from None


def _sheets(data: bytes) -> dict[str, Table]:
    import openpyxl  # slow to import, and most files never need it

    with _damage_reported():
        _check_archive(data)
        book = openpyxl.load_workbook(
            io.BytesIO(data), read_only=True, data_only=True, keep_links=False
        )
        tables = {sheet.title: _table(sheet) for sheet in book if sheet.sheet_state == "visible"}
    if sheets := {name: table for name, table in tables.items() if table.head}:
        return sheets
    raise PncError("The workbook is empty.")


def _check_archive(data: bytes) -> None:
    if data.count(b"PK\x01\x02") > MAX_PARTS:
        raise PncError(f"The archive has more than {MAX_PARTS:,} parts, which is the limit.")
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        check_unpacked(sum(part.file_size for part in parts))  # zipfile stops at the stated size
        if not any(part.filename.endswith("workbook.xml") for part in parts):
            raise Unrecognised(
                "This is a zip archive but not an .xlsx workbook. Unzip it, or save it as .xlsx."
            )
        for part in parts:
            if re.search(r"worksheets/[^/]*\.xml$", part.filename):
                _check_sheet(archive, part)
            elif re.search(r"(?<!calcChain)\.(xml|rels)$", part.filename):
                most = TEXTS_MB if "sharedStrings" in part.filename else OTHER_PARTS_MB
                if part.file_size > most * MB:
                    raise PncError(
                        f"The workbook's part {quoted(part.filename)} unpacks to more than the "
                        f"limit, {most} MB. Save the links as CSV."
                    )
                if part.filename.endswith("workbook.xml") and _STRICT in archive.read(part):
                    raise PncError(
                        "This workbook is saved as Strict Open XML, which PNC cannot read. Save "
                        "it as an ordinary Excel Workbook (.xlsx), or as CSV."
                    )


def _check_sheet(archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> None:
    without_rows = 0  # blocks, which openpyxl would have to hold all at once
    with archive.open(part) as stream:
        while block := stream.read(MB):
            without_rows += b"row>" not in block and b"<row " not in block
            if without_rows > 4:
                raise PncError("A sheet has a row or other content past the size limit, 4 MB.")
            cells = (
                block[: end.start()].rpartition(b"<c ")[2]
                for end in islice(_UNCALCULATED.finditer(block), 20)
            )
            if any(b't="str"' not in cell for cell in cells):
                raise PncError(
                    "The workbook has formulas that were never calculated. Open it in a "
                    "spreadsheet and save it again."
                )


def _table(sheet: Any) -> Table:
    sheet.reset_dimensions()  # many programs state them wrongly

    def rows() -> Iterator[Row]:
        found = enumerate(sheet.iter_rows(), 1)
        while True:
            with _damage_reported():
                batch = [(line, list(map(_text, row))) for line, row in islice(found, 50)]
            if not batch:
                return
            for line, cells in batch:
                if line > SHEET_ROWS or len(cells) > MAX_COLUMNS:
                    raise PncError("A sheet has more rows or columns than a workbook can hold.")
                if "".join(cells).strip():
                    yield line, cells

    return Table(rows)


def _text(cell: Any) -> str:
    value = cell.value
    if value is None or isinstance(value, str):
        return value or ""
    if type(value) in (int, float):
        # Excel shows 15 digits, so its 0.1 + 0.2 is 0.3.
        text = repr(value if type(value) is int else float(f"{value:.15g}")).removesuffix(".0")
        style = cell.number_format
        # The format 000 shows 7 as 007, and that is the name that its owner sees.
        return text.zfill(len(style)) if text.isdecimal() and not style.strip("0") else text
    return str(value)


FORMAT = Format(
    "Excel workbooks (xlsx)", recognises, read, (Writer("Excel workbook", "network.xlsx", xlsx),)
)
