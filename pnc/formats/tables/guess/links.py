"""Which columns of a list hold the ends and the weights of links, and whether it is such a list."""

import re
from dataclasses import replace
from itertools import combinations

from pnc.formats.columns import MISSING, is_date, is_number, plain_title
from pnc.formats.options import Question, ReadOptions, Role, Unrecognised
from pnc.formats.tables import titles
from pnc.formats.tables.cells import cell_at, filled, mostly_numbers
from pnc.formats.tables.guess.counts import find_declared
from pnc.formats.tables.plan import Plan, Shape
from pnc.formats.weights import weight_column
from pnc.formats.wording import ColumnNotice
from pnc.model.errors import PncError, quoted

_ARROWS = {"&", ">", "<>", "-", "--", "->", "-->", "<->", "–", "—", "→", "↔", "=>"}


def links_plan(shape: Shape, options: ReadOptions, roles: dict[int, Role]) -> Plan:
    shape, declared = find_declared(shape, options.header)
    if declared.konect and not shape.header:
        shape = replace(shape, header=["from", "to", "weight", "time"][: shape.width])
    plan = Plan("links", shape, roles, declared=declared, is_survey=shape.asks_questions)
    if not roles:
        a, b = _find_ends(shape)
        plan.roles = {a: "person", b: "friend"}
        titled = {plain_title(title): place for place, title in enumerate(shape.header or ())}
        values = [titled.get(plain_title(f"{shape.title(end)} value")) for end in sorted((a, b))]
        if values[0] is not None and values[1] is not None and values[0] < values[1]:
            plan.roles |= {values[0]: "value", values[1]: "value"}
        plan.doubt = None if options.table else _doubt(plan, a, b)
    (a,), (b,) = plan.columns("person"), plan.columns("friend")
    is_bipartite = declared.konect == "bip"
    plan.sides = ("left", "right") if is_bipartite else titles.two_sides(*map(shape.title, (a, b)))
    if shape.header:  # NA is a name where it is also a first end
        plan.nobody = (MISSING | {"", "-", "–"}).difference(shape.cells(a))
    return plan


def find_weights(plan: Plan, options: ReadOptions) -> None:
    if options.roles and options.weight_column is None:
        return
    shape, (person,) = plan.shape, plan.columns("person")
    plan.roles = {at: role for at, role in plan.roles.items() if role != "weight"}
    owners = [cell_at(cells, person) for _, cells in shape.body]
    if column := weight_column(plan.free_columns(), options.weight_column, shape.notices, owners):
        plan.roles[column.place] = "weight"


def _overlap(shape: Shape, a: int, b: int) -> float:
    """The share of two columns' names that are in both."""
    first, second = set(shape.cells(a)), set(shape.cells(b))
    return len(first & second) / max(len(first | second), 1)


def _find_ends(shape: Shape) -> tuple[int, int]:
    header, used = shape.header, shape.used
    if header and (ends := titles.end_columns(header)):
        return ends
    if not shape.body:
        raise PncError("The table has a header but no rows, so it has no links.")
    if len(used) < 2:
        raise Unrecognised("This file has one column, but a link needs two names.")
    if len(used) > 6 and {*shape.cells(used[1]), *shape.cells(used[2])} <= {"0", "1"}:
        raise PncError(
            "This looks like a matrix, but its rows do not match its columns, or it has cells "
            "that are not numbers. Is it a list of links? "
            "Add a header that calls the two ends source and target."
        )
    columns = [shape.columns[at] for at in used[:30]]
    free = [
        each.place
        for each in columns
        if not (each.is_time or each.is_weight or _ARROWS.issuperset(each.sample or ["none"]))
    ]
    ids = [shape.columns[at].is_id for at in free[:3]]
    if ids[:1] == [True] and (ids[1:] != [True, False] or not shape.title(0)):  # not userId,movieId
        free = free[1:]
    free = free if len(free) > 1 else used
    words = [at for at in free if not mostly_numbers(shape.cells(at))]
    twins = titles.twin_columns([shape.title(at) * (at in free) for at in range(max(free) + 1)])
    pairs = [(free[0], free[1]), *filter(None, [twins]), *combinations(words, 2)]
    shared = [
        pair for pair in pairs if _overlap(shape, *pair) and not _differ_in_kind(shape, *pair)
    ]
    if twins and len(words) < 2 and (twins[0] == free[1] or not shared):
        return twins
    if not header:
        _refuse_prose(shape, shared[0] if shared else _other_ends(shape, *pairs[0]) or pairs[0])
    if not (shared or header) and len(words) == 1 and free[1] > free[0] + 1 == words[0] + 1:
        return free[0], free[0] + 1  # the second column is there, but empty
    a, b = shared[0] if shared else twins or (words[:2] if len(words) > 1 else pairs[0])
    if header and len(used) > 2:
        both = f"{shape.columns[a]} and {shape.columns[b]}"
        shape.notices.append(ColumnNotice(f"Took {both} as the two ends."))
    return a, b


def _differ_in_kind(shape: Shape, a: int, b: int) -> bool:
    return bool(shape.header) and mostly_numbers(shape.cells(a)) != mostly_numbers(shape.cells(b))


def _doubt(plan: Plan, a: int, b: int) -> Question | None:
    shape = plan.shape
    if titles.end_columns(shape.header or []):
        return None
    if _is_unsigned(shape, a, b):
        friends: dict[int, Role] = dict.fromkeys(shape.series(a), "friend")
        choices = [
            (plan.option({**friends, at: "person"}), f"{shape.columns[at]} names these friends")
            for at in shape.used[: shape.used.index(a)]
            if shape.cells(at) and not shape.columns[at].is_time
        ]
        return Question(
            "roles",
            f"{shape.columns[a]} and {shape.columns[b]} look like a survey's columns of friends, "
            "but no column has such names for who is answering. What is a row?",
            [*choices[-3:], (plan.option({}), "A link between those two columns")],
        )
    if other := _other_ends(shape, a, b):
        ignored: dict[int, Role] = {a: "ignore", b: "ignore"}
        choices = [
            (plan.option({**ignored, x: "person", y: "friend"}), f"Columns {x + 1} and {y + 1}")
            for x, y in (other, (a, b))
        ]
        return Question("roles", "Two pairs of columns could name the ends. Which?", choices)
    if reason := _why_no_network(shape, a, b):
        return Question(
            "table",
            f"This table is probably not a network: {reason}. Is each row a link all the same?",
            [("links", "Yes, each row is a link")],
        )
    return None


def _other_ends(shape: Shape, a: int, b: int) -> tuple[int, int] | None:
    """The ends in rows such as `time i j`, `number i j` or `Ann likes Bob`."""
    c = next((at for at in shape.used if at > b and not shape.columns[at].is_time), None)
    if c is None or shape.columns[c].is_weight:
        return None
    first, second, third = map(shape.cells, (a, b, c))
    if shape.header:
        may_count = shape.columns[a].holds_ids and len({*second}) < len(second)
        return (b, c) if may_count and _overlap(shape, b, c) >= 0.3 else None
    if _overlap(shape, a, b):
        return None
    if len(first) > 9 and _overlap(shape, b, c) > 0.5:
        return b, c
    are_kinds = 2 * len({*second}) <= len(second) < 2 * len({*third}) and not mostly_numbers(second)
    return (a, c) if are_kinds and mostly_numbers(first) == mostly_numbers(third) else None


def _is_unsigned(shape: Shape, a: int, b: int) -> bool:
    """Whether the two ends are more likely the first boxes of a question about friends."""
    if b not in shape.series(a):
        return False
    others = [shape.cells(at) for at in shape.used if at < a and not shape.columns[at].is_time]
    could_sign = any(
        len(set(cells)) == len(cells) and not any(map(str.isdigit, "".join(cells)))
        for cells in others
    )
    is_form = shape.asks_questions or any(map(shape.holds_emails, shape.used[:a]))
    has_gaps = len(shape.cells(b)) < len(shape.body)
    is_timed = shape.is_timed and (has_gaps or titles.names_friends(shape.title(a)))
    return len(shape.series(a)) > 2 or could_sign or is_form or is_timed


def _why_no_network(shape: Shape, a: int, b: int) -> str | None:
    firsts, seconds = shape.cells(a), shape.cells(b)
    if any(map(is_date, firsts[-1:])) != any(map(is_date, seconds[-1:])):
        return "one end of each link would be a date"
    ends, shared = [shape.title(a), shape.title(b)], len({*firsts} & {*seconds})
    if titles.twin_columns(ends) or titles.two_sides(*ends) or titles.names_friends(ends[1]):
        return None
    if not (firsts and seconds and shape.table.is_whole):
        return None
    would_link = f"it would link {quoted(firsts[-1])} to {quoted(seconds[-1])}"
    if mostly_numbers(firsts) and mostly_numbers(seconds):
        measured = len(shape.used) > 4 or 2 * shared < len({*seconds})
        is_numbered = shape.header and shape.columns[shape.used[0]].holds_ids
        return would_link if is_numbered and measured else None
    each_once = max(len({*firsts}) / len(firsts), len({*seconds}) / len(seconds)) == 1
    if shape.header:
        is_weighted = any(each.is_weight for each in shape.columns)
        enough = not is_weighted and len(firsts) + len(shape.used) > 4
    else:
        unlike = len({*map(titles.pattern, firsts + seconds)}) > 2
        enough = unlike and min(len({*firsts}), len({*seconds})) > 2 - mostly_numbers(seconds)
    if each_once and enough and 8 * shared < len(firsts):
        return f"{would_link}, and {'hardly any' if shared else 'no'} name is in both columns"
    return None


def _refuse_prose(shape: Shape, ends: tuple[int, int]) -> None:
    """Refuse sentences, and words that spaces may have split off a name."""
    rows = [cells for _, cells in shape.body]
    if all(re.fullmatch(r"[(\[][^)\]]*|\S+:", filled(cells)[0]) for cells in rows):
        raise Unrecognised("This text has brackets or colons where a table has only separators.")
    even = len({len(filled(cells)) for cells in rows}) == 1
    if shape.table.separator != " ":
        words = sum(len(cell.split()) for cells in rows for cell in cells[:2])
        if not even and words > 4 * len(rows) and not mostly_numbers(shape.cells(2)):
            raise Unrecognised("This text is not a table of links.")
        return
    other = next(at for at in range(3) if at not in ends)
    others, names = shape.cells(other), {*shape.cells(ends[0]), *shape.cells(ends[1])}
    kinds = len(set(others)) < len(others) and names.isdisjoint(others)
    if even and (mostly_numbers(others) or (kinds and len(rows[0]) == 3)):
        return
    for line, cells in shape.body:
        if cells[2:] and not (is_number(cells[other]) or is_date(cells[other])):
            raise Unrecognised(
                f"Line {line} is not two names and a weight: {quoted(' '.join(cells))}. Put names "
                "with spaces in double quotes, or add a header that names the columns. If a line "
                "is a person and their friends, give --table friends."
            )
