"""A table with one link in each row."""

from collections.abc import Iterable
from itertools import chain

from pnc.formats.draft import Draft
from pnc.formats.names import name_notices
from pnc.formats.tables.plan import Plan
from pnc.formats.tables.readers.checks import check_counts, check_unnamed_ends, comment_notices
from pnc.formats.tables.readers.rows import Places, batches, other_columns
from pnc.formats.wording import listed
from pnc.model.errors import PncError, quoted

Batch = tuple[list[int], list[tuple[str, ...]]]


def read_links(plan: Plan, has_header: str | None) -> Draft:
    shape, konect = plan.shape, plan.declared.konect
    draft = shape.table.draft("KONECT edge list" if konect else "edge list", shape.titles)
    draft.directed = plan.declared.directed
    draft.notices += shape.notices
    (a,), (b,) = plan.columns("person"), plan.columns("friend")
    left, right = plan.sides or ("", "")
    if plan.sides:
        draft.notices.append(f"The file has two sides, {left} and {right}, kept apart.")
    firsts = seconds = Places(draft, left, a in plan.floats)
    if plan.sides or plan.floats:
        seconds = Places(draft, right, b in plan.floats)
    width = max(shape.width, max(plan.roles) + 1)
    titles = shape.header or (["", "", "weight", "time"] if konect else [])
    value_places = plan.columns("value")
    draft.link_columns = other_columns(titles, width, (a, b, *value_places))
    draft.weights_open = plan.weights_open
    for place in plan.columns("weight"):
        draft.weighed_by = draft.link_columns[str(place)]

    alone: dict[int, None] = {}
    values: dict[int, str] = {}
    for lines, columns in batches(shape, width, (a, b), draft.notices):
        cells = columns  # with the rows of those who name nobody
        if plan.nobody and not plan.nobody.isdisjoint(columns[b]):
            (lines, columns), people = _without_loners((lines, columns), a, b, plan.nobody)
            alone |= dict.fromkeys(map(firsts.__getitem__, people))
        rows = range(len(draft.lines), len(draft.lines) + len(lines))
        places = map(firsts.__getitem__, columns[a]), map(seconds.__getitem__, columns[b])
        draft.ends.extend(chain.from_iterable(zip(*places, strict=True)))
        draft.lines.extend(lines)
        draft.check_rows()
        for key, column in draft.link_columns.items():
            column.extend(rows, columns[int(key)])
        for end, at in zip(sorted((a, b)), value_places, strict=False):
            given = (
                row for row in zip(cells[end], cells[at], strict=True) if row[1] not in plan.nobody
            )
            _keep_values(draft, values, firsts if end == a else seconds, given)

    if value_places:
        title = " and ".join(shape.title(at) or f"column {at + 1}" for at in value_places)
        draft.valued_by = draft.node_columns[title]
        draft.valued_by.extend(list(values), list(values.values()))
    if names := [draft.names[place] for place in alone]:
        draft.notices.append(f"Read a blank or NA as no friend, beside {listed(names)}.")
    check_counts(draft, plan.declared)
    draft.notices += comment_notices(shape, set(draft.names))
    for column in draft.link_columns.titled("type"):
        draft.directed |= any(text.casefold() == "directed" for text in column.sample)
    if plan.checks_ends:
        check_unnamed_ends(draft, shape, has_header)
    draft.notices += name_notices(list(draft.places))
    return draft


def _keep_values(
    draft: Draft, values: dict[int, str], places: Places, rows: Iterable[tuple[str, str]]
) -> None:
    """Add each row's name and value to `values`, by the consumer's place."""
    for name, cell in rows:
        if not (name.strip() and (text := cell.strip())):
            continue
        if values.setdefault(place := places[name], text) != text:
            raise PncError(
                f"The value of {quoted(draft.names[place])} is {quoted(values[place])} in one row "
                f"and {quoted(text)} in another. Give the same value each time, or only once."
            )


def _without_loners(
    batch: Batch, a: int, b: int, nobody: frozenset[str]
) -> tuple[Batch, list[str]]:
    """The rows that are links, and the people whose rows hold no friend and nothing after one."""
    lines, columns = batch
    kept, people = [], []
    for row, cells in enumerate(zip(*columns, strict=True)):
        after = {cell.strip() for cell in cells[max(a, b) + 1 :]}
        if cells[a].strip() and cells[b] in nobody and after <= nobody | {""}:
            people.append(cells[a])
        else:
            kept.append(row)
    links = [tuple(column[row] for row in kept) for column in columns]
    return ([lines[row] for row in kept], links), people
