"""Typed lines that would give a person an unlikely name: `Ann 3` and `Ann Bob 2, Bob Cy 3`."""

from collections.abc import Sequence
from itertools import pairwise

from pnc.formats.notation import Notation, cells_of, masked
from pnc.formats.tables.titles import end_columns
from pnc.formats.text import split_words
from pnc.model.amounts import looks_like_amount
from pnc.model.errors import quoted


def doubt(lines: Sequence[str], notation: Notation) -> str | None:
    """A question about the first such line."""
    rows = {
        number: cells_of(line)
        for number, line in enumerate(lines, 1)
        if line.strip()[:1] not in "#%" and not notation.joins(line)
    }
    names = {name for row in rows.values() if not is_like_value(row) for name in row[:2]}
    for number, row in rows.items():
        if is_like_value(row) and row[1] not in names:
            return (
                f"Line {number}: is {quoted(row[1])} a value or a person? For a value, write "
                'Ann = 3. For a link to a person called 3, write Ann "3".'
            )
        if _is_like_links(row):
            return (
                f"Line {number}: is {quoted(row[0])} a link or one person's name? Give each link a "
                "line of its own, or put double quotes round each name."
            )
    return None


def may_be_header(lines: Sequence[str]) -> bool:
    """Whether the first line has only words that never come again, in the lines below it."""
    cells = set(cells_of(lines[0]))
    are_words = len(lines) > 1 and not any(map(looks_like_amount, cells))
    return are_words and all(cells.isdisjoint(cells_of(line)) for line in lines[1:])


def is_like_value(row: Sequence[str]) -> bool:
    """Whether the words are like `Ann 3`."""
    return len(row) == 2 and looks_like_amount(row[1]) and not looks_like_amount(row[0])


def _is_like_links(row: Sequence[str]) -> bool:
    """Whether the cells are like `Ann Bob 2, Cy Di`, `Ann Bob, Bob Cy` or `1 2, 3 4`."""
    links = [masked(cell).split() for cell in row]
    if not all(len(each) == 2 or looks_like_amount(" ".join(each[2:])) for each in links):
        return False
    is_star = len(links) > 2 and len({each[0] for each in links}) == 1
    return is_star or any(
        len(a + b) > 4 or a[1] == b[0] or "".join(a).isdecimal() for a, b in pairwise(links)
    )


def is_doubtful_table(lines: Sequence[str]) -> bool:
    """Whether a file's rows are more likely such lines than a table."""
    if any(len(line.split()) > 3 and "," not in line for line in lines):
        return False  # as in a matrix, whose commas are decimal marks
    if rows := [cells_of(line) for line in lines if "," in line]:
        widths = {len(words) for words in map(split_words, lines) if end_columns(words)}
        if all(len(split_words(line)) in widths for line in lines if "," in line):
            return False  # as `7 0,5 Ann` below `source weight target`
        cells = [cell for row in rows for cell in row]
        return all(map(_is_like_links, rows)) and len(set(cells)) == len(cells)
    rows = [line.split(" ") for line in lines]
    named = {name for row in rows if not is_like_value(row) for name in row}
    are_pairs = all(len(row) < 3 and row[0].isalpha() for row in rows)
    return are_pairs and any(is_like_value(row) and (row[0] in named or not named) for row in rows)
