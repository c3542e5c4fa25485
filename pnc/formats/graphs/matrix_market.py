"""Matrix Market, in coordinate and array form. SciPy's reader would round the weights."""

import re
from collections.abc import Iterator

from pnc.formats.draft import Draft
from pnc.formats.format import Format
from pnc.formats.options import ReadOptions
from pnc.formats.text import text_lines, whole_number
from pnc.formats.wording import cut_short
from pnc.model.errors import PncError, quoted
from pnc.model.limits import check_size

Lines = Iterator[tuple[int, list[str]]]

_BANNER = re.compile(rb"\s*%%? ?MatrixMarket([^\r\n]{0,200})", re.I)


def read(data: bytes, options: ReadOptions) -> Draft:
    match = _BANNER.match(data)
    banner = match[1].decode(errors="ignore").lower().split() if match else []
    for kind in {"complex", "skew-symmetric", "vector"}.intersection(banner):
        raise PncError(
            f"This Matrix Market file is {kind}, so it cannot hold weights of 0 or more."
        )
    lines = (
        (line, words)
        for line, text in enumerate(text_lines(data), 1)
        if (words := text.split()) and not words[0].startswith("%")
    )
    line, words = next(lines, (0, list[str]()))
    if len(words) != (2 if "array" in banner else 3):
        raise PncError("The Matrix Market file has no line that gives its size. Is it cut short?")
    height, width, *entries = (whole_number(word, f"The size on line {line}") for word in words)
    symmetric = "symmetric" in banner or "hermitian" in banner
    if symmetric and height != width:
        raise PncError(f"A symmetric matrix must be square, but this is {height:,} by {width:,}.")
    check_size(height if height == width else height + width, sum(entries) // 2)

    draft = Draft("Matrix Market", is_table=True, is_matrix=True)
    if height == width:
        draft.add_numbered(height)
    else:
        draft.add_numbered(height, "row")
        draft.add_numbered(width, "column")
        draft.notices.append("The matrix is not square, so its rows and columns are two sides.")
    if entries:
        _read_coordinates(draft, lines, height, width, entries[0], "pattern" in banner)
    else:
        _read_array(draft, lines, height, width, symmetric)
    draft.directed = height == width and not symmetric and draft.is_lopsided()
    return draft


def _read_coordinates(
    draft: Draft, lines: Lines, height: int, width: int, entries: int, pattern: bool
) -> None:
    offset = 0 if height == width else height
    for line, words in lines:
        if len(draft.lines) == entries:
            raise PncError(f"Line {line} is past the {entries:,} entries that the header counts.")
        if len(words) not in ((2, 3) if pattern else (3,)):
            if next(lines, None) is None and len(words) < 3:
                break
            raise PncError(f"Line {line} is not a matrix entry: {quoted(' '.join(words))}.")
        row, column = (whole_number(word, f"An index on line {line}") for word in words[:2])
        if not (1 <= row <= height and 1 <= column <= width):
            raise PncError(f"The entry on line {line} is outside the {height} by {width} matrix.")
        draft.join(row - 1, offset + column - 1, {"weight": words[2]} if words[2:] else {}, line)
    if len(draft.lines) < entries:
        raise cut_short(f"its header counts {entries:,} entries, but it has {len(draft.lines):,}")


def _read_array(draft: Draft, lines: Lines, height: int, width: int, symmetric: bool) -> None:
    offset = 0 if height == width else height
    cells = (
        (row, offset + column)
        for column in range(width)
        for row in range(column if symmetric else 0, height)
    )
    for line, words in lines:
        for word in words:
            if (cell := next(cells, None)) is None:
                raise PncError(f"Line {line} is past the end of the {height} by {width} matrix.")
            if word.lower().partition("e")[0].strip("0.") or not word.startswith("0"):
                draft.join(*cell, {"weight": word}, line)
    if next(cells, None):
        raise cut_short(f"it has too few numbers for a {height:,} by {width:,} matrix")


FORMAT = Format("Matrix Market", _BANNER.match, read)
