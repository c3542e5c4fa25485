"""A table with one link in each row."""

from collections.abc import Iterable
from itertools import chain

from pnc.formats.columns import MISSING
from pnc.formats.draft import Draft
from pnc.formats.names import name_notices
from pnc.formats.tables.plan import Declared, Plan
from pnc.formats.tables.readers.rows import Places, batches, start_draft
from pnc.formats.wording import counted, cut_short, listed
from pnc.model.errors import PncError, quoted

Batch = tuple[list[int], list[tuple[str, ...]]]


def read_links(plan: Plan) -> Draft:
    shape, konect = plan.shape, plan.declared.konect
    draft = start_draft("KONECT edge list" if konect else "edge list", shape.table, shape.titles)
    draft.directed = plan.declared.directed
    draft.notices += shape.notices
    (a,), (b,) = plan.columns("person"), plan.columns("friend")
    left, right = plan.sides or ("", "")
    if plan.sides:
        draft.notices.append(f"The file has two sides, {left} and {right}, kept apart.")
    firsts = Places(draft, left)
    seconds = Places(draft, right) if plan.sides else firsts
    value_places = plan.columns("value")
    draft.link_columns = shape.empty_columns((a, b, *value_places))
    for place in plan.columns("weight"):
        draft.weighed_by = draft.link_columns[str(place)]

    alone: dict[int, None] = {}
    values: dict[int, tuple[str, int]] = {}
    for lines, columns in batches(shape, draft.notices):
        cells, all_lines = columns, lines  # with the rows of those who name nobody
        if plan.nobody and not plan.nobody.isdisjoint(columns[b]):
            (lines, columns), people = _without_loners((lines, columns), plan)
            alone |= dict.fromkeys(map(firsts.__getitem__, people))
        rows = range(len(draft.lines), len(draft.lines) + len(lines))
        places = map(firsts.__getitem__, columns[a]), map(seconds.__getitem__, columns[b])
        draft.ends.extend(chain.from_iterable(zip(*places, strict=True)))
        draft.lines.extend(lines)
        draft.check_rows()
        for key, column in draft.link_columns.items():
            column.extend(rows, columns[int(key)])
        for end, at in zip(sorted((a, b)), value_places, strict=False):
            given = zip(cells[end], cells[at], all_lines, strict=True)
            _keep_values(draft, values, firsts if end == a else seconds, given)

    if value_places:
        title = " and ".join(shape.title(at) or f"column {at + 1}" for at in value_places)
        draft.valued_by = draft.node_columns[title]
        draft.valued_by.extend(list(values), [text for text, _ in values.values()])
    if names := [draft.names[place] for place in alone]:
        draft.notices.append(f"Read a blank or NA as no friend, beside {listed(names)}.")
    _check_counts(draft, plan.declared)
    for column in draft.link_columns.titled("type"):
        draft.directed |= any(text.casefold() == "directed" for text in column.sample)
    draft.notices += name_notices(list(draft.places))
    return draft


def _keep_values(
    draft: Draft,
    values: dict[int, tuple[str, int]],
    places: Places,
    rows: Iterable[tuple[str, str, int]],
) -> None:
    """Add each row's value and line to `values`, by the consumer's place."""
    for name, cell, line in rows:
        if name.strip() and (text := cell.strip()) and text not in MISSING:
            earlier, first_line = values.setdefault(place := places[name], (text, line))
            if earlier != text:
                raise PncError(
                    f"The value of {quoted(draft.names[place])} is {quoted(earlier)} on row "
                    f"{first_line} and {quoted(text)} on row {line}. Give the same value each time."
                )


def _without_loners(batch: Batch, plan: Plan) -> tuple[Batch, list[str]]:
    """The rows that are links, and the people whose rows hold no friend and nothing after one."""
    (lines, columns), nobody = batch, plan.nobody
    (a,), (b,) = plan.columns("person"), plan.columns("friend")
    longest = max((len(name.split()) for name in columns[b]), default=0) + 1
    kept, people = [], []
    for row, cells in enumerate(zip(*columns, strict=True)):
        after = {cell.strip() for cell in cells[max(a, b) + 1 :]}
        is_name = (
            0 < len(cells[a].split()) <= max(longest, 2) and ":" not in cells[a]
        )  # not a footnote
        if is_name and cells[b] in nobody and after <= nobody:
            people.append(cells[a])
        else:
            kept.append(row)
    links = [tuple(column[row] for row in kept) for column in columns]
    return ([lines[row] for row in kept], links), people


def _check_counts(draft: Draft, declared: Declared) -> None:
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
