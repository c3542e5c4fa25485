"""What a list of links says about itself in comments and in a line of counts."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from pnc.formats.columns import is_number
from pnc.formats.draft import Draft
from pnc.formats.options import Question
from pnc.formats.tables.shape import Shape, filled, mostly_numbers, usual_width
from pnc.formats.wording import counted, cut_short
from pnc.model.errors import quoted
from pnc.model.limits import check_size, limits

KONECT = re.compile(r"%\s*(sym|asym|bip)\b(\s+[\w-]+){0,3}")
_KONECT_COUNTS = re.compile(r"%\s*(\d{1,30})\s+(\d{1,30})\s+(\d{1,30})")
_SNAP_COUNTS = re.compile(r"#\s*Nodes:\s*(\d{1,30}),?\s+Edges:\s*(\d{1,30})\b", re.I)
_COUNT = re.compile(r"[1-9]\d{0,29}", re.A)


@dataclass
class Promises:
    konect: str | None = None  # sym, asym or bip
    directed: bool = False
    nodes: int = 0
    rows: int = 0
    numbered: bool = False  # the nodes are 1 to `nodes`, or 0 to one less
    right_nodes: int = 0  # on the second side of a bipartite file


def read_promises(shape: Shape, has_header: str | None) -> Promises:
    """Also takes a line of counts out of the shape's body."""
    found = Promises()
    top = shape.body[0][0] if shape.body else 0
    for text in (text for line, text in shape.table.comments.items() if line < top):
        if not found.konect and (match := KONECT.fullmatch(text)):
            found.konect = match[1]
            found.directed = match[1] == "asym"
        elif found.konect and (match := _KONECT_COUNTS.fullmatch(text)):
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
        line, cells = shape.body.pop(0)
        found.nodes, found.rows, found.numbered = *counts, True
        shape.notices.append(
            f"Read {shape.table.line_word} {line}, {quoted(' '.join(filled(cells)))}, as counts of "
            "nodes and links, not as a link."
        )
    check_size(found.nodes + found.right_nodes, found.rows // 2)
    return found


def is_counts(cells: list[str]) -> bool:
    """Whether a row could be `nodes links` or `nodes nodes links`."""
    words = filled(cells)
    shaped = len(words) == 2 or (len(words) == 3 and words[0] == words[1])
    return shaped and all(map(_COUNT.fullmatch, words))


def _line_of_counts(shape: Shape, sure: bool) -> tuple[int, int] | None:
    if len(shape.body) < 2 or not is_counts(shape.body[0][1]):
        return None
    words, sample = filled(shape.body[0][1]), shape.body[1:]
    nodes, promised = int(words[0]), int(words[-1])
    seen = {name for _, cells in sample for name in filled(cells)[:2]}
    if sure:
        return nodes, promised
    if len(seen) > nodes or len(sample) > 2 * promised + 1:
        return None
    rows, seen = _census(shape, nodes)
    if len(seen) > nodes:
        return None
    unlike_links = len(words) != usual_width(sample) or not any(map(is_number, seen))
    largest = max((int(name) for name in seen if _COUNT.fullmatch(name)), default=0)
    if promised == rows or (2 * promised == rows and (rows >= 20 or unlike_links)):
        if unlike_links or rows >= 20 or (len(seen) == nodes and not shape.header):
            return nodes, promised
        doubtful = largest <= nodes and rows > 2
    elif unlike_links and promised > rows and promised != nodes + 1:
        return nodes, promised
    else:  # perhaps counts, above a list that was cut short
        beyond = promised > 1.05 * max(largest, nodes) and promised > rows >= 20
        huge = nodes > limits().consumers > 1000 * largest
        doubtful = huge or (beyond and (words[0] not in seen or nodes >= largest))
    if doubtful and not shape.header:
        raise Question(
            "header",
            f"The first line, {quoted(' '.join(words))}, could be a link, or it could count "
            f"{nodes:,} nodes and {promised:,} links; {counted(rows, 'row')} follow it. "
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


def keep_promises(draft: Draft, promises: Promises) -> None:
    rows = len(draft.lines)
    # A count of both directions stays true of a list that gives each link once.
    halved = len(draft.names) == promises.nodes and promises.rows == 2 * rows
    if rows < promises.rows and not halved:
        raise cut_short(
            f"its header counts {promises.rows:,} links, but it lists {rows:,}. If you removed "
            "rows on purpose, remove that count too"
        )
    missing = promises.nodes + promises.right_nodes - len(draft.names)
    if missing <= 0:
        return
    first = 0 if "0" in draft.places else 1
    sides = {"left": promises.nodes, "right": promises.right_nodes}
    sides = sides if promises.right_nodes else {"": promises.nodes}
    numbered = {
        f"{side} {number}".strip()
        for side, count in sides.items()
        for number in range(first, first + count * promises.numbered)
    }
    if numbered.issuperset(draft.places):
        for side, count in sides.items():
            draft.add_numbered(count, side, first)
        outcome = "they are kept as consumers without links"
    else:
        outcome = "they have no names, so they are left out"
    draft.notices.append(f"The header counts {counted(missing, 'node')} in no link; {outcome}.")


def comment_notices(shape: Shape, names: set[str]) -> Iterator[str]:
    """A notice for the comment lines that could have been meant as rows."""
    table, width = shape.table, usual_width(shape.body)
    numeric = [mostly_numbers(shape.cells(place)) for place in shape.used]

    def looks_like_data(text: str) -> bool:
        glued = text[1:2] not in " \t#%"
        cells = filled(table.split(text.lstrip("#% \t") or text))
        if len(cells) != width or cells == shape.header or _KONECT_COUNTS.fullmatch(text):
            return False
        fits = all(is_number(cell) for cell, number in zip(cells, numeric, strict=False) if number)
        return fits and (any(numeric) or glued or not names.isdisjoint(cells))

    if lines := [line for line, text in table.comments.items() if looks_like_data(text)]:
        yield (
            f"Skipped {counted(len(lines), 'comment line')} that could be data, such as line "
            f"{lines[0]}: {quoted(table.comments[lines[0]])}. Put double quotes round a name "
            "that starts with # or %."
        )
