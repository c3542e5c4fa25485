"""What a list of links says about itself in comments and in a line of counts."""

import re
from dataclasses import replace
from itertools import islice

from pnc.formats.columns import is_number
from pnc.formats.options import Question
from pnc.formats.tables.cells import filled, usual_width
from pnc.formats.tables.plan import Declared, Shape
from pnc.formats.wording import counted
from pnc.model.errors import quoted
from pnc.model.limits import check_size, limits

KONECT = re.compile(r"%\s*(sym|asym|bip)\b(\s+[\w-]+){0,3}")
KONECT_COUNTS = re.compile(r"%\s*(\d{1,30})\s+(\d{1,30})\s+(\d{1,30})")
_SNAP_COUNTS = re.compile(r"#\s*Nodes:\s*(\d{1,30}),?\s+Edges:\s*(\d{1,30})\b", re.I)
_COUNT = re.compile(r"[1-9]\d{0,29}", re.A)


def find_declared(shape: Shape, has_header: str | None) -> tuple[Shape, Declared]:
    """The shape without any line of counts, and what that line or the comments declare."""
    found = Declared()
    top = shape.body[0][0] if shape.body else 0
    for text in (text for line, text in shape.table.comments.items() if line < top):
        if not found.konect and (match := KONECT.fullmatch(text)):
            found.konect = match[1]
            found.directed = match[1] == "asym"
        elif found.konect and (match := KONECT_COUNTS.fullmatch(text)):
            found.rows, found.nodes, right = map(int, match.groups())
            found.right_nodes, found.numbered = right * (found.konect == "bip"), True
        elif match := _SNAP_COUNTS.match(text):
            found.nodes, found.rows = map(int, match.groups())
        found.directed |= bool(re.match(r"\W*directed\b", text, re.I))
    above = [word for _, cells in shape.titles for word in filled(cells)]
    if 0 < len(above) < 3 and all(map(_COUNT.fullmatch, above)):
        check_size(int(above[0]) if len(above) == 2 else 0, int(above[-1]) // 2)
        if len(above) == 2:
            found.nodes, found.rows, found.numbered = int(above[0]), int(above[1]), True
    elif not (found.konect or has_header == "no") and (
        counts := _line_of_counts(shape, sure=has_header == "yes" and not shape.header)
    ):
        (line, cells), shape = shape.body[0], replace(shape, body=shape.body[1:])
        found.nodes, found.rows, found.numbered = *counts, True
        shape.notices.append(
            f"Read {shape.table.line_word} {line}, {quoted(' '.join(filled(cells)))}, as counts of "
            "nodes and links, not as a link."
        )
    check_size(found.nodes + found.right_nodes, found.rows // 2)
    return shape, found


def is_counts(cells: list[str]) -> bool:
    """Whether a row could be `nodes links` or `nodes nodes links`."""
    words = filled(cells)
    shaped = len(words) == 2 or (len(words) == 3 and words[0] == words[1])
    return shaped and all(map(_COUNT.fullmatch, words))


def _line_of_counts(shape: Shape, sure: bool) -> tuple[int, int] | None:
    if len(shape.body) < 2 or not is_counts(shape.body[0][1]):
        return None
    words, sample = filled(shape.body[0][1]), shape.body[1:]
    nodes, links = int(words[0]), int(words[-1])
    seen = {name for _, cells in sample for name in filled(cells)[:2]}
    if sure:
        return nodes, links
    if len(seen) > nodes or len(sample) > 2 * links + 1:
        return None
    rows, seen = _census(shape, nodes)
    if len(seen) > nodes:
        return None
    unlike_links = len(words) != usual_width(sample) or not any(map(is_number, seen))
    largest = max((int(name) for name in seen if _COUNT.fullmatch(name)), default=0)
    if links == rows or (2 * links == rows and (rows >= 20 or unlike_links)):
        if unlike_links or rows >= 20 or (len(seen) == nodes and not shape.header):
            return nodes, links
        doubtful = largest <= nodes and rows > 2
    elif unlike_links and links > rows and links != nodes + 1:
        return nodes, links
    else:  # perhaps counts, above a list that was cut short
        beyond = links > 1.05 * max(largest, nodes) and links > rows >= 20
        huge = nodes > limits().consumers > 1000 * largest
        doubtful = huge or (beyond and (words[0] not in seen or nodes >= largest))
    if doubtful and not shape.header:
        raise Question(
            "header",
            f"The first line, {quoted(' '.join(words))}, could be a link, or it could count "
            f"{nodes:,} nodes and {links:,} links; {counted(rows, 'row')} follow it. "
            "Is it a line of counts?",
            [("yes", "Yes, it counts nodes and links"), ("no", "No, it is a link")],
        )
    return None


def _census(shape: Shape, most: int) -> tuple[int, set[str]]:
    """The number of rows after the first, and their names, up to a little more than `most`."""
    a, b = [*shape.used, 1][:2]
    most, rows = min(most, limits().consumers), shape.rows()
    count, seen = 0, set[str]()
    next(rows)
    while len(seen) <= most and (batch := list(islice(rows, 50))):
        count += len(batch)
        seen.update(cell.strip() for _, cells in batch for cell in cells[a : b + 1 : b - a])
    return count, seen
