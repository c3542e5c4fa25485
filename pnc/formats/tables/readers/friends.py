"""A table with a person in each row, and the people they name."""

from collections.abc import Iterator

from pnc.formats.draft import Draft
from pnc.formats.names import name_notices
from pnc.formats.tables.cells import cell_at
from pnc.formats.tables.plan import Plan
from pnc.formats.tables.readers import rows
from pnc.formats.wording import listed
from pnc.model.errors import PncError, quoted


def read_friends(plan: Plan) -> Draft:
    shape = plan.shape
    draft = rows.start_draft("list of friends", shape.table, shape.titles)
    draft.notices += shape.notices
    draft.is_matrix = True  # naming each other is nothing to remark on
    rows.expect_answers(draft, plan)
    places, name_parts = rows.Places(draft), plan.columns("person")
    friends, weights = plan.columns("friend"), plan.columns("weight")
    if shape.header:
        titles = [shape.title(place) or f"column {place + 1}" for place in friends]
        who = quoted(" ".join(map(shape.title, name_parts)))
        draft.notices.append(f"Read {who} as the person, who names {listed(titles)}.")
    for line, cells in shape.rows():
        if cells == shape.header:
            continue
        named = list(_named(plan, friends, weights, line, cells))
        name = plan.person(cells)
        if not name and named:
            raise PncError(f"Row {line} names {quoted(named[0][0])}, but not who is answering.")
        if not name:
            draft.notices += [_UNFINISHED] * (_UNFINISHED not in draft.notices)
            continue
        rows.keep_answers(draft, person := places[rows.own_name(draft, plan, name, line)], cells)
        for friend, attributes in named:
            draft.join(person, places[friend], attributes, line)
    draft.weighed_by = draft.link_columns.get("weight")
    draft.notices += name_notices(draft.names)
    return draft


_UNFINISHED = "Skipped rows that name nobody at all."


def _named(
    plan: Plan, friends: list[int], weights: list[int], line: int, cells: list[str]
) -> Iterator[tuple[str, dict[str, str]]]:
    """Each friend with any weight. There is one column of weights, or one for each of friends."""
    width = len(plan.shape.header or cells)
    runs_on = friends[-1] >= len(plan.shape.header or range(plan.shape.width)) - 1
    beyond = range(friends[-1] + 1, len(cells)) if runs_on else range(0)
    if not runs_on and (extra := "".join(cells[width:]).strip()):
        raise PncError(f"Row {line} has {quoted(extra)} beyond the table's last column.")
    for order, place in enumerate([*friends[: len(cells)], *beyond]):
        weight = {"weight": cell_at(cells, weights[order % len(weights)])} if weights else {}
        yield from ((name, weight) for name in plan.names_in(cell_at(cells, place).strip()))
