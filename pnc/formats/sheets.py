"""A table as CSV, for programs, or as a workbook, for spreadsheets.

CSV has no types, so Excel takes its 7/3 for a date, its prices 3 1/2 for 3.5 and its name 007
for 7. A workbook says which cells are numbers and which are text.
"""

import csv
import io
import math
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from functools import partial
from itertools import chain, zip_longest
from typing import Any, Literal, NamedTuple

from pnc.formats.names import protect, to_cell
from pnc.model.amounts import format_amount, nearest_double
from pnc.model.errors import PncError

SheetFormat = Literal["xlsx", "csv"]
Cell = str | bool | int | Fraction | float | None

# Excel's own limits.
SHEET_ROWS = 1_048_576
SHEET_COLUMNS = 16_384
CELL_CHARACTERS = 32_767


class Sheet(NamedTuple):
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]


_Page = tuple[Sheet, Callable[[Cell], Cell]]  # with what a workbook holds for each cell


def sheet_file(sheet: Sheet, format: SheetFormat) -> bytes:
    return csv_file(sheet) if format == "csv" else workbook(sheet)


def csv_file(sheet: Sheet) -> bytes:
    """Amounts are exact, None is blank and no text can act as a formula."""
    text = csv_text(chain([sheet.header], sheet.rows))
    # Excel takes a file for UTF-8 only when it has a byte-order mark.
    return text.encode("ascii" if text.isascii() else "utf-8-sig")


def csv_text(rows: Iterable[Iterable[Cell]]) -> str:
    csv.writer(text := io.StringIO()).writerows(map(_csv_cell, row) for row in rows)
    return text.getvalue()


def _csv_cell(value: Cell) -> str:
    if isinstance(value, str):
        return to_cell(value)
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Fraction | int):
        return format_amount(value)
    return "" if value is None else str(value)


def workbook(*sheets: Sheet) -> bytes:
    """Results to calculate with. A sheet with a rounded number is followed by an exact copy."""
    pages: list[_Page] = []
    for sheet in sheets:
        pages.append((sheet, _as_number))
        if any(map(_is_rounded, chain.from_iterable(sheet.rows))):
            pages.append((sheet._replace(title=f"{sheet.title} (exact)"), _as_exact))
    return _book(pages)


def network_workbook(*sheets: Sheet) -> bytes:
    """For PNC to read back: a cell that is not a number holds what it would in CSV."""
    return _book([(sheet, partial(_as_exact, escape=to_cell)) for sheet in sheets])


def _as_number(value: Cell) -> Cell:
    return value if _is_rounded(value) else _as_exact(value)


def _fitted(text: str) -> str:
    text = protect(text)
    return text if len(text) <= CELL_CHARACTERS else f"{text[: CELL_CHARACTERS - 1]}…"


def _as_exact(value: Cell, escape: Callable[[str], str] = _fitted) -> Cell:
    """A number, or text where a spreadsheet's 15 digits cannot hold it."""
    if isinstance(value, str):
        return escape(value) or None
    if isinstance(value, float):
        return value if math.isfinite(value) else str(value)
    if isinstance(value, Fraction | int) and not _survives(value):
        return format_amount(value)
    return value


def _survives(amount: Fraction | int) -> bool:
    if amount.denominator == 1 and abs(amount.numerator) < 10**15:
        return True
    return Fraction(f"{nearest_double(amount):.15g}") == amount


def _is_rounded(value: Cell) -> bool:
    """Whether a spreadsheet can hold this amount only nearly. An int, such as a seed, is never."""
    return isinstance(value, Fraction) and not _survives(value) and 1e-300 < abs(value) < 1e300


def _book(pages: list[_Page]) -> bytes:
    from openpyxl import Workbook  # slow to import
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.utils import get_column_letter

    def cell(value: Cell) -> Any:
        if isinstance(value, str) and value.startswith(("=", "#")):
            text = WriteOnlyCell(page, value)
            text.data_type = "s"  # or openpyxl would make it a formula or an error
            return text
        return float(value) if isinstance(value, Fraction) else value

    if any(len(each.rows) >= SHEET_ROWS or len(each.header) > SHEET_COLUMNS for each, _ in pages):
        raise PncError(
            f"A sheet holds {SHEET_ROWS:,} rows and {SHEET_COLUMNS:,} columns, too few for this. "
            "Use CSV."
        )
    book = Workbook(write_only=True)
    for sheet, convert in pages:
        page = book.create_sheet(sheet.title)
        page.freeze_panes = "A2"
        for place, column in enumerate(zip_longest(sheet.header, *sheet.rows), 1):
            longest = max(len(each) if isinstance(each, str) else 8 for each in column)
            page.column_dimensions[get_column_letter(place)].width = min(longest, 40) + 2
        for row in chain([sheet.header], sheet.rows):
            page.append([cell(convert(value)) for value in row])
    book.save(out := io.BytesIO())
    return out.getvalue()
