"""Text split into rows and cells, with the separator found from the text itself."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import dropwhile, islice

from pnc.formats.columns import MAX_COLUMNS, is_number
from pnc.formats.text import MB, split_words, text_lines
from pnc.model.errors import PncError

Row = tuple[int, list[str]]  # the line's number and its cells

SAMPLE_ROWS = 1_000  # enough that those who are named in a class have their own rows among them
TOP_ROWS = 60  # for guesses that go through the rows many times
_SAMPLE_CELLS = 50_000
_SEPARATORS = "\t;,|；，、"
_NARROW = {"；": ";", "，": ",", "、": ","}
_NOT_PLAIN = (b'"', b"#", b"%", b"-", b"=")
_QUOTED = re.compile(r'''(?<!\w)"(?:[^"]|"")*+"''')
_DECIMAL_COMMAS = re.compile(r"[^\s,]+\s+[^\s,]+(?:\s+(?:[^\s,]+|[-\d.]+,\d[\d,.eE+-]*))+\s*")
RULE = re.compile(r"[|+:\s]*(?:[-=]{3}|--:?\s*\|\s*:?--|:-+:?\s*\|)[-=|+:\s]*")


@dataclass
class Table:
    """Rows that can be gone through more than once. Empty rows are left out."""

    rows: Callable[[], Iterator[Row]]
    separator: str | None = None  # " " for any white space, None for what a program printed
    comments: dict[int, str] = field(default_factory=dict)  # by line, as far as was read
    is_sheet: bool = False  # whose text may spell numbers as a file with semicolons does
    answers_from: int = 0  # the columns before it hold a form's own records

    @cached_property
    def head(self) -> list[Row]:
        head: list[Row] = []
        for line, cells in islice(self.rows(), SAMPLE_ROWS):
            head.append((line, [cell.strip() for cell in cells]))
            if len(head) >= TOP_ROWS and len(head) * len(cells) > _SAMPLE_CELLS:
                break
        return head

    @cached_property
    def is_whole(self) -> bool:
        """Whether the head is all of the table."""
        return next(islice(self.rows(), len(self.head), None), None) is None

    @property
    def line_word(self) -> str:
        return "line" if self.separator == " " else "row"

    def rows_from(self, line: int) -> Iterator[Row]:
        return dropwhile(lambda row: row[0] < line, self.rows())

    def split(self, line: str) -> list[str]:
        return _split(line, self.separator or " ")


def filled(cells: Sequence[str]) -> list[str]:
    return [cell for cell in cells if cell]


def column_of(rows: Sequence[Row], place: int) -> list[str]:
    return [cells[place] for _, cells in rows if place < len(cells) and cells[place]]


def mostly_numbers(cells: Sequence[str]) -> bool:
    return 2 * sum(map(is_number, cells)) > len(cells)


def usual_width(rows: Sequence[Row]) -> int:
    widths = Counter(len(filled(cells)) for _, cells in reversed(rows))
    return max(widths, key=lambda width: (width > 1, widths[width]), default=0)


def cell_at(cells: list[str], place: int) -> str:
    return cells[place] if place < len(cells) else ""


def _split(line: str, separator: str) -> list[str]:
    if separator == " ":
        return split_words(line)
    return [cell.strip().strip('"') for cell in line.split(separator, MAX_COLUMNS)]


def text_table(data: bytes, keeps_marked_rows: bool = False, separator: str = "") -> Table:
    """With `keeps_marked_rows`, a line such as `#7,Bob` is a row and not a comment."""
    hint = re.match(rb'\s*"?sep=([\t;,|])"?[,;]*[\r\n]', data, re.I)
    separator = hint[1].decode() if hint else separator or find_separator(data)
    if separator in _NARROW:  # a keyboard for Chinese or Japanese gives now one, now the other
        data = data.replace(separator.encode(), (separator := _NARROW[separator]).encode())
    skipped = len(hint[0].splitlines()) if hint else 0
    comments: dict[int, str] = {}
    mark = re.compile(r" *[#%][\s#%]" if keeps_marked_rows else r" *[#%](?![,;]\w)").match
    return Table(lambda: _rows(data, separator, skipped, mark, comments), separator, comments)


def _rows(
    data: bytes,
    separator: str,
    skipped: int,
    is_comment: Callable[[str], object],
    comments: dict[int, str],
) -> Iterator[Row]:
    start = length = 0  # of the row being read, which may run over several lines

    def lines() -> Iterator[str]:
        nonlocal start, length
        for number, line in islice(enumerate(text_lines(data), 1), skipped, None):
            if not length:
                start = number
                if line[0] in " #%-=|+:":
                    if is_comment(line):
                        if len(comments) < 10_000:
                            comments[number] = line.strip()[:1000]
                        continue
                    if RULE.fullmatch(line):
                        continue
            length += len(line)
            if length > 2 * MB:
                raise csv.Error
            yield line
        if length:
            raise csv.Error

    # Without quotes, comments and rules each line is a row, which is much quicker.
    is_plain = not skipped and not any(map(data.__contains__, _NOT_PLAIN))
    source = text_lines(data) if is_plain else lines()
    if separator == " ":
        reader: Iterator[list[str]] = map(split_words, source)
    else:
        reader = csv.reader(source, delimiter=separator, skipinitialspace=True)
        if separator == "\t":
            reader = _spaces_as_tabs(reader)
    try:
        for number, cells in enumerate(reader, 1):
            start, length = number if is_plain else start, 0
            if len(cells) > MAX_COLUMNS:
                raise PncError(f"Row {start} has more than {MAX_COLUMNS:,} columns, the limit.")
            if cells and (cells[0].strip() or "".join(cells).strip()):
                yield start, cells
    except csv.Error:
        raise PncError(
            f"Row {start + is_plain} has a quotation mark that is never closed, or a cell that is "
            "too long. The file may be cut short."
        ) from None


def _spaces_as_tabs(rows: Iterator[list[str]]) -> Iterator[list[str]]:
    """Mend a short row of numbers in which somebody typed a space for a tab."""
    width = 0
    for cells in rows:
        if len(cells) < width and len(words := " ".join(cells).split()) == width:
            cells = words if all(map(is_number, words)) else cells
        width = len(cells) or width
        yield cells


def find_separator(data: bytes) -> str:
    """The mark that cuts the most lines into the same number of cells, or else a space."""
    filled = (line for line in text_lines(data) if line.strip() and line.lstrip()[0] not in "#%")
    text = _QUOTED.sub("q", "".join(islice(filled, TOP_ROWS)))
    lines = re.split(r"\r\n?|\n", text.rstrip("\r\n"))
    body = [line for line in lines[len(lines) // 3 :] if not line.isalnum()]  # clear of any titles

    def evenness(separator: str) -> int:
        marks = {separator, _NARROW.get(separator, separator)}
        counts = Counter(sum(map(line.count, marks)) for line in lines)
        return max(rows for count, rows in counts.items() if count)

    found = [
        separator
        for separator in _SEPARATORS
        if 2 * sum(separator in line.strip(" ") for line in body) >= len(body) > 0
        or (re.search(rf"\S[{separator}]\S", lines[0]) and separator in "".join(lines[1:]))
        or (separator in _NARROW and separator in text and evenness(separator) == len(lines))
        if separator != "\t" or not all(re.search("[,;]\t", line) for line in body)
        if separator != "," or not _commas_are_decimal(body, lines)
    ]
    # A header has the table's separator, but not the marks of the lists in its cells.
    found = [each for each in found if each in lines[0] or each in _NARROW] or found
    separator = max(found, key=evenness, default=" ")
    # A matrix's blank corner, or a title with a space in it, shows that each tab counts.
    tabs_count = re.search(r"^\t[^\t\d]+\t|[^\W\d] \S+\t", lines[0])
    return " " if _spaces_fit_better(body, separator) and not tabs_count else separator


def _commas_are_decimal(body: list[str], lines: list[str]) -> bool:
    """Whether spaces separate the cells, as in `Ann Bob 1,5`."""
    with_commas = [line for line in body if "," in line] or lines[:1]
    if all(_DECIMAL_COMMAS.fullmatch(line.strip()) for line in with_commas):
        return True
    widths = {len(line.split()) for line in body[1:] or lines}
    in_numbers = all(is_number(word) for line in body for word in line.split() if "," in word)
    return len(widths) == 1 and min(widths) > 1 and in_numbers and not all("," in n for n in lines)


def _spaces_fit_better(lines: list[str], separator: str) -> bool:
    """Whether tabs only line the words up, or are mixed with spaces."""
    if separator != "\t" or len({len(line.split()) for line in lines}) > 1:
        return False
    if any(re.match(r"\s*\d+(\t\d+)? +\d+(\s|$)", line) for line in lines):
        return True
    widths = {len(line.split("\t")) for line in lines}
    return len(widths) > 1 and any(" " not in line.strip() for line in lines)
