"""What can be checked only once every row has been read."""

from collections.abc import Iterator

from pnc.formats.columns import is_number
from pnc.formats.draft import Draft
from pnc.formats.options import ReadOptions
from pnc.formats.tables.cells import filled, mostly_numbers
from pnc.formats.tables.guess.counts import KONECT_COUNTS
from pnc.formats.tables.plan import Declared, Shape
from pnc.formats.wording import counted, cut_short
from pnc.model.errors import quoted


def check_counts(draft: Draft, declared: Declared) -> None:
    rows = len(draft.lines)
    # A count of both directions stays true of a list that gives each link once.
    halved = len(draft.names) == declared.nodes and declared.rows == 2 * rows
    if rows < declared.rows and not halved:
        raise cut_short(
            f"its header counts {declared.rows:,} links, but it lists {rows:,}. If you removed "
            "rows on purpose, remove that count too"
        )
    missing = declared.nodes + declared.right_nodes - len(draft.names)
    if missing <= 0:
        return
    first = 0 if "0" in draft.places else 1
    sides = {"left": declared.nodes, "right": declared.right_nodes}
    sides = sides if declared.right_nodes else {"": declared.nodes}
    numbered = {
        f"{side} {number}".strip()
        for side, count in sides.items()
        for number in range(first, first + count * declared.numbered)
    }
    if numbered.issuperset(draft.places):
        for side, count in sides.items():
            draft.add_numbered(count, side, first)
        outcome = "they are kept as consumers without links"
    else:
        outcome = "they have no names, so they are left out"
    draft.notices.append(f"The header counts {counted(missing, 'node')} in no link; {outcome}.")


def check_comments(shape: Shape, names: list[str], options: ReadOptions) -> Iterator[str]:
    """A notice for rows that are commented out. Asks about one that may just start with #."""
    if not (table := shape.table).comments:
        return
    widths, known = {len(filled(cells)) for _, cells in shape.body}, set(names)
    numeric = [mostly_numbers(shape.cells(place)) for place in shape.used]

    def looks_like_data(text: str) -> bool:
        glued = text[1:2] not in " \t#%"
        cells = filled(table.split(text.lstrip("#% \t") or text))
        if len(cells) not in widths or cells == shape.header or KONECT_COUNTS.fullmatch(text):
            return False
        fits = all(is_number(cell) for cell, number in zip(cells, numeric, strict=False) if number)
        return fits and (any(numeric) or not known.isdisjoint(cells) or (glued and len(cells) > 1))

    lines = [line for line, text in table.comments.items() if looks_like_data(text)]
    for line in [line for line in lines if table.comments[line][1:2] not in " \t#%"][:1]:
        options.keeps_extras(
            f"Line {line}, {quoted(table.comments[line])}, could be a comment or a row."
        )
    if lines:
        yield (
            f"Skipped {counted(len(lines), 'comment line')} that could be data, such as line "
            f"{lines[0]}: {quoted(table.comments[lines[0]])}."
        )
