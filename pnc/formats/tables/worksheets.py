"""The cells in an Excel workbook's sheets."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from defusedxml import ElementTree

from pnc.formats.columns import MAX_COLUMNS
from pnc.formats.options import Unrecognised
from pnc.formats.sheets import SHEET_ROWS
from pnc.formats.tables.cells import Row, Table, cell_at
from pnc.formats.text import MB, check_unpacked
from pnc.model.errors import PncError, quoted

MAX_PARTS = 2_000
# openpyxl streams the rows, but holds the other parts in memory at many times their size.
TEXTS_MB, OTHER_PARTS_MB = 40, 8
_STYLES = "xl/styles.xml"
_STRICT = b"purl.oclc.org/ooxml/spreadsheetml"
_UNCALCULATED = re.compile(rb"</f>(?:<v ?/>|<v></v>)?</c>")
_HIDDEN_ROW = re.compile(rb"""[<:]row (?=[^>]*hidden="[1t])[^>]*?\br="(\d{1,7})""")
_MERGED = re.compile(rb'''mergeCell ref="([A-Z]{1,3})(\d{1,7}):\1(\d{1,7})"''')
_CONTROL = re.compile("_x00([01][0-9A-F])_")


@dataclass
class Worksheet:
    """What openpyxl leaves out when it streams a sheet's rows, and those rows."""

    hidden_rows: set[int] = field(default_factory=set)
    merged: dict[int, dict[int, int]] = field(default_factory=dict)  # top row: column: bottom row
    is_hidden: bool = False
    source: Any = None

    def table(self, with_hidden_rows: bool) -> Table:
        skipped = set() if with_hidden_rows else self.hidden_rows
        rows = lambda: (row for row in _rows(self.source, self.merged) if row[0] not in skipped)  # noqa: E731
        return Table(rows, ";", is_sheet=True)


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


def worksheets(data: bytes) -> dict[str, Worksheet]:
    import openpyxl  # slow to import, and most files never need it

    with _damage_reported():
        parts = _check_archive(data)
        book = openpyxl.load_workbook(
            _without_looks(data), read_only=True, data_only=True, keep_links=False
        )
    sheets = {}
    for source in book:
        source.reset_dimensions()  # many programs state them wrongly
        sheet = sheets[source.title] = parts.get(source._worksheet_path) or Worksheet()
        sheet.source, sheet.is_hidden = source, source.sheet_state != "visible"
    return sheets


def _without_looks(data: bytes) -> io.BytesIO:
    """The workbook with no styles but its number formats. openpyxl rejects many harmless ones."""
    with zipfile.ZipFile(book := io.BytesIO(data), "a") as archive:
        if _STYLES in archive.namelist():
            styles = ElementTree.fromstring(archive.read(_STYLES))
            styles[:] = [each for each in styles if each.tag.endswith(("numFmts", "cellXfs"))]
            for style in styles.iterfind("{*}cellXfs/*"):
                style[:], style.attrib = [], {"numFmtId": style.get("numFmtId", "0")}
            archive.writestr(_STYLES, ElementTree.tostring(styles))  # the later part counts
    return book


def _check_archive(data: bytes) -> dict[str, Worksheet]:
    sheets = {}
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
                sheets[part.filename] = _check_sheet(archive, part)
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
    return sheets


def _check_sheet(archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> Worksheet:
    from openpyxl.utils import column_index_from_string

    sheet, tail = Worksheet(), b""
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
            text, tail = tail + block, block[-500:]
            if b"hidden=" in text:
                sheet.hidden_rows.update(map(int, _HIDDEN_ROW.findall(text)))
            for column, top, bottom in _MERGED.findall(text):
                place = column_index_from_string(column.decode()) - 1
                sheet.merged.setdefault(int(top), {})[place] = int(bottom)
    return sheet


def _rows(source: Any, merged: dict[int, dict[int, int]]) -> Iterator[Row]:
    """A cell that is merged with those below it counts in each of their rows."""
    found, above = enumerate(source.iter_rows(), 1), dict[int, tuple[int, str]]()
    while True:
        with _damage_reported():
            batch = [(line, list(map(_text, row))) for line, row in islice(found, 50)]
        if not batch:
            return
        for line, cells in batch:
            if line > SHEET_ROWS or len(cells) > MAX_COLUMNS:
                raise PncError("A sheet has more rows or columns than a workbook can hold.")
            if not "".join(cells).strip():
                continue
            above |= {at: (end, cell_at(cells, at)) for at, end in merged.get(line, {}).items()}
            for place, (end, text) in above.items():
                if line <= end:
                    cells += [""] * (place + 1 - len(cells))
                    cells[place] = text
            yield line, cells


def _text(cell: Any) -> str:
    value = cell.value
    if value is None or isinstance(value, str):
        return _CONTROL.sub(lambda code: chr(int(code[1], 16)), value or "")
    if type(value) in (int, float):
        # Excel shows 15 digits, so its 0.1 + 0.2 is 0.3.
        text = repr(value if type(value) is int else float(f"{value:.15g}")).removesuffix(".0")
        text += "0" * (text[-4:-3] == ".")  # so that 1.125 cannot be taken for a thousand and more
        style = cell.number_format
        # The format 000 shows 7 as 007, and that is the name that its owner sees.
        return text.zfill(len(style)) if text.isdecimal() and not style.strip("0") else text
    return str(value)
