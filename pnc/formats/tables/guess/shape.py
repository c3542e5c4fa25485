"""Where a table starts: any titles above it, and its header."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import chain

from pnc.formats.columns import is_date, is_missing, is_number
from pnc.formats.names import tidy
from pnc.formats.tables import titles
from pnc.formats.tables.cells import (
    TOP_ROWS,
    Row,
    Table,
    column_of,
    filled,
    mostly_numbers,
    usual_width,
)
from pnc.formats.tables.guess.counts import is_counts
from pnc.formats.tables.guess.lists import MARKS
from pnc.formats.tables.plan import Shape
from pnc.formats.wording import ColumnNotice
from pnc.model.errors import quoted


def find_shape(table: Table, has_header: str | None) -> Shape:
    head = table.head
    if has_header == "yes" and head and is_counts(head[0][1]):
        has_header = "no"  # a line of counts is skipped like a header, but it names no columns
    if has_header != "no" and (place := _named_header(table)) is not None:
        return _under_header(table, place)
    start = _count_titles(head[:TOP_ROWS])
    above, rows = head[:start], head[start:]
    if has_header == "no" or not rows:
        return Shape(table, above, None, rows)
    if header := _commented_header(table, rows):
        return Shape(table, above, header, rows)
    first, below = rows[0][1], rows[1:]
    is_header = has_header == "yes" or _is_header(first, below[:TOP_ROWS])
    is_apart = not is_header and _stands_apart(table, rows)
    if is_header or (is_apart and _is_the_only_one_apart(first, below)):
        shape = _under_header(table, start)
        shape.notices.append(
            ColumnNotice(f"Read {quoted(', '.join(filled(first)))} as the header.")
        )
        return shape
    return Shape(table, above, None, rows, may_have_header=is_apart)


def _under_header(table: Table, place: int) -> Shape:
    header, body = table.head[place][1], table.head[place + 1 :]
    numbered = column_of(body, 0) == [str(number + 1) for number in range(len(body))]
    longer = all(len(cells) == len(header) + 1 and cells[-1] for _, cells in body)
    if numbered and longer and len(body) > 1 and table.separator in (" ", "\t"):
        header = ["", *header]  # R writes no title at all above its row numbers
    return Shape(table, table.head[:place], header, body)


def _names_columns(cells: list[str]) -> bool:
    asks = any(map(titles.names_a_person, cells)) and any(map(titles.names_friends, cells))
    return bool(titles.end_columns(cells) or titles.lists_consumers(cells) or asks)


def _named_header(table: Table) -> int | None:
    head = table.head[:TOP_ROWS]
    for place, (_, cells) in enumerate(head[:30]):
        below = head[place + 1 :]
        if not _names_columns(cells[:100]):
            continue
        if table.separator == " " and below and len(cells) > max(len(row) for _, row in below):
            continue  # a title such as "Links from Ann to Bob"
        width = len(filled(cells))
        if any(len(filled(row)) == width and _recurs(row, below) for _, row in head[:place]):
            return None  # the links began further up
        return place
    return None


def _names(cells: Sequence[str]) -> set[str]:
    """What a row could name, with lists split up."""
    parts = (part.strip() for cell in cells[:100] for part in (cell, *re.split(MARKS, cell)))
    return {tidy(part) for part in parts if part and not is_number(part)}


def _recurs(cells: list[str], below: Sequence[Row]) -> bool:
    """Whether a word of the row turns up again, as a name would."""
    names = _names(cells)
    return any(row != cells and not names.isdisjoint(_names(row)) for _, row in below)


def _kind(cell: str) -> str:
    if is_number(cell) or is_date(cell):
        return "figure"
    return "email" if "@" in cell[1:] else "word"


def _contrasts(cells: list[str], below: Sequence[Row]) -> list[bool]:
    """For each cell, whether it is of another kind than most of its column."""
    found = []
    for place, cell in enumerate(cells[:100]):
        kinds = [_kind(each) for each in column_of(below, place) if not is_missing(each)]
        found.append(bool(cell) and 2 * kinds.count(_kind(cell)) < len(kinds))
    return found


def _is_header(cells: list[str], below: Sequence[Row]) -> bool:
    """Whether a row is unlike those below it in a way that only a header is."""
    words, contrasts = filled(cells), _contrasts(cells, below)
    figures = [word for word in words if _kind(word) == "figure"]
    if figures:  # only as the numbers of a form's boxes, above names
        counted = figures == [str(number + 1) for number in range(max(len(figures), 2))]
        return counted and sum(contrasts) >= len(figures) < len(words)
    unlike = [cell for cell, differs in zip(cells, contrasts, strict=False) if differs]
    if _labels_a_grid(cells, below) or (len(words) > 2 and not below):
        return True
    if not words or _recurs(cells, below):
        return False
    if any(not (is_missing(cell) or re.match(r"[\d#]\S*$", cell)) for cell in unlike):
        return True  # and not just a faulty number
    if any(word.endswith(("?", "？", "]")) and len(word) > 3 for word in words):
        return True
    twins = titles.twin_columns(cells)
    return bool(twins and below) and all(
        titles.pattern(name) != titles.pattern(cells[place])
        for place in twins or ()
        for name in column_of(below, place)
    )


def _labels_a_grid(cells: list[str], below: Sequence[Row]) -> bool:
    """Whether the row has the names in one column, above columns that hold none of them."""
    columns = [{*column_of(below, place)} for place in range(min(len(cells), 100))]
    for title, names in zip(cells, columns, strict=False):
        under = [columns[at] for at, cell in enumerate(cells[:100]) if cell in names]
        if 2 * len(under) > max(len(names), 2) and {title, *names}.isdisjoint(chain(*under)):
            marks = {cell for cell in chain(*under) if not is_number(cell)}
            return any(under) and len(marks) <= len(under) and marks.isdisjoint(columns[0])
    return False


def _stands_apart(table: Table, rows: list[Row]) -> bool:
    """Whether the first row holds only words, and none that is anywhere else in the file."""
    cells, words = rows[0][1], filled(rows[0][1])
    are_words = all(_kind(word) == "word" for word in words)
    if len(rows) < 2 or not are_words or any(_contrasts(cells, rows[1:TOP_ROWS])):
        return False
    if len(words) < usual_width(rows) and mostly_numbers(column_of(rows, len(words))):
        return False
    if {*map(titles.pattern, words)} <= {titles.pattern(cell) for cell in rows[1][1]}:
        return False  # a and b, above c and d
    if _recurs(cells, rows[1:]):
        return False
    return all({*words}.isdisjoint(row) for _, row in table.rows_from(rows[-1][0] + 1))


def _is_the_only_one_apart(cells: list[str], below: Sequence[Row]) -> bool:
    """Whether such a row is surely a header. Two strangers may well be linked to each other."""
    words, rows = filled(cells), [row for _, row in below[:TOP_ROWS]]
    if all(map(str.islower, words)) and not any(c.islower() for row in rows for c in row[:2]):
        return rows[0][0][:1].isupper() and not _recurs([*map(str.title, words)], below)
    if titles.names_a_person(words[0]) or _kind(" ".join(rows[0])) == "email":
        return True
    listed = any(len(_names(row)) > 3 for row in rows)
    uses = Counter(name for _, row in below for name in _names(row))
    linked = sum(any(uses[name] > 1 for name in _names(row)) for row in rows)
    return (len(words) > 2 or listed) and 10 * linked >= 8 * len(rows) > 24


def _count_titles(head: list[Row]) -> int:
    """How many rows at the top are titles and notes. A row that could be data is not one."""
    width = usual_width(head)
    count = 0
    for place, (line, cells) in enumerate(head[:-1][:30] if width > 1 else ()):
        words, below = filled(cells), head[place + 1 :]
        if len(cells) == 1 and is_number(words[0]):  # a count of nodes or links
            count = place + 1
            continue
        above_header = len(below) > 1 and _is_header(below[0][1], below[1:])
        labels_a_matrix = not cells[0] and len(words) >= width - 1 > 1 and not above_header
        is_note = len(words) == 1 or words[0].endswith((":", "："))
        stands_apart = line + 1 < below[0][0] and [below[0][0] + 1] == [at for at, _ in below[1:2]]
        has_figures = any(_kind(word) == "figure" for word in words)
        if mostly_numbers(words[:2]) or _recurs(cells, below) or labels_a_matrix:
            break
        is_wider = len(cells) > max(len(row) for _, row in below)
        if len(words) >= width and not (is_wider or above_header) and _is_header(cells, below):
            break
        if (
            is_note
            or (above_header and (len(words) < width or not has_figures))
            or (stands_apart and (len(words) != width or is_date(words[1])))
            or (is_wider and any(_contrasts(cells, below)) and not has_figures)
        ):
            count = place + 1
        elif len(words) == width:
            break
    return count


def _commented_header(table: Table, rows: list[Row]) -> list[str] | None:
    """A header in a comment, as in `# source target time`."""
    above = [text for line, text in table.comments.items() if line < rows[0][0]]
    for text in reversed(above[-3:]):
        cells = table.split(text.lstrip("#% \t"))
        named = _names_columns(cells) or titles.twin_columns(cells) == (0, 1)
        if len(cells) == len(rows[0][1]) and named and not any(map(is_number, cells)):
            is_row = _recurs(cells, rows) or _is_header(rows[0][1], rows[1:TOP_ROWS])
            return None if is_row else cells
    return None
