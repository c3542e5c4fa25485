"""Whether each row is a person and those they name, and which columns hold them."""

import re
from itertools import chain

from pnc.formats.columns import is_missing
from pnc.formats.options import Question, Role
from pnc.formats.tables import titles
from pnc.formats.tables.cells import TOP_ROWS, cell_at, filled, mostly_numbers
from pnc.formats.tables.guess.counts import is_counts
from pnc.formats.tables.guess.lists import MARKS, finder, splitter
from pnc.formats.tables.plan import Plan, Shape
from pnc.model.errors import PncError

WIDEST_FORM = 100
_NAME_FORMS = ("{0} {1}", "{1} {0}", "{0}{1}", "{0}, {1}", "{1}, {0}")
_WHAT_IS_A_ROW = (
    ("friends", "Each row is a person and the people they name"),
    ("links", "Each row is one link"),
)


def answer_once(people: list[str]) -> bool:
    return 4 * len(set(people)) >= 3 * len(people) > 0


def find_survey(shape: Shape, sure: bool = False) -> Plan | None:
    """The plan for a table in which some columns name the people of another."""
    if not shape.body or shape.width > WIDEST_FORM or (sure and not shape.header):
        return None
    ends = titles.end_columns(shape.header or [])
    plan = None if ends else _likeliest(shape)
    if plan is None and (ends := ends or titles.twin_columns(shape.header or [])):
        plan = friends_plan(shape, {ends[0]: "person", ends[1]: "friend"})
    if plan is None or sure:
        return plan
    (person, *_), friends = plan.columns("person"), plan.columns("friend")
    people, is_titled = shape.cells(person), titles.names_friends(shape.title(friends[0]))
    if len(friends) == 1:
        return plan if holds_lists(plan) or (not ends and _asks_for_one_friend(plan)) else None
    numbers_rows = mostly_numbers(people) and len(friends) == 2 and len(people[0]) < 3
    if numbers_rows and shape.columns[person].is_id and not is_titled:
        return None
    spaced = shape.table.separator == " " and not shape.header  # a name may have two words
    if spaced or (numbers_rows and (shape.columns[person].is_id or not is_titled)):
        plan.doubt = Question("table", "Several columns hold names. What is a row?", _WHAT_IS_A_ROW)
    return plan


def _likeliest(shape: Shape) -> Plan | None:
    """The leftmost column, or first name and surname, whose people are named about most often."""
    places = [at for at in shape.used if shape.cells(at) and not shape.columns[at].is_time]
    places = [at for at in places if 2 * len(shape.cells(at)) > len(shape.body)]
    words = [at for at in places if not mostly_numbers(shape.cells(at))]
    words = words if shape.header else words[:1]
    for among in (words, [at for at in places if at not in words] * bool(shape.header)):
        choices = [
            who
            for at in among
            if not titles.names_friends(shape.title(at)) and len(shape.series(at)) == 1
            for who in ([at, at + 1], [at])
            if answer_once(shape.cells(at)) or at == among[0] or len(who) > 1
            if len(who) == 1 or (at + 1 in words and at in words)
        ]
        found = [_naming(shape, who) for who in choices[:12]]
        if best := max((count for count, _ in found), default=0):
            near_best = (roles for count, roles in found if 4 * count > 3 * best)
            return friends_plan(shape, next(near_best))
    friends = [at for at in shape.used if titles.names_friends(shape.title(at))]
    for at in (at for at in words + places if friends and at < friends[0]):
        numeric = {mostly_numbers(cells) for each in (at, *friends) if (cells := shape.cells(each))}
        if len(numeric) == 1 and not shape.holds_emails(at):  # nobody who is named has answered
            return friends_plan(shape, {at: "person", **dict.fromkeys(friends, "friend")})
    return None


def _naming(shape: Shape, who: list[int]) -> tuple[int, dict[int, Role]]:
    """How many cells name the people in these columns, and the roles that this gives."""
    plan = Plan("friends", shape, dict.fromkeys(who, "person"))
    plan.name_form = _name_form(plan)
    people = [plan.person(cells) for _, cells in shape.body]
    is_single = len(who) == 1 and shape.header and not re.search(MARKS, " ".join(people))
    given = [name.split()[0] for name in people if " " in name and is_single]  # first names
    names, known, counts = finder(people + given), set(people), {}
    for at in (at for at in shape.used if at not in who and not shape.columns[at].is_time):
        rows = zip(people[:TOP_ROWS], shape.body, strict=False)
        cells = [(own, cell) for own, (_, row) in rows if (cell := cell_at(row, at)[:300])]
        named = [
            cell
            for own, cell in cells
            if {*map(str.casefold, names.findall(cell))} - {own.casefold(), *own.casefold().split()}
        ]
        if mostly_numbers(filled(people)):  # small ids are easily taken for scores
            in_series = len(shape.series(at)) > 1
            listed = any(len(re.findall(r"\d+", cell)) > 2 or ";" in cell for cell in named)
            likely = titles.names_friends(shape.title(at)) or in_series or listed
            fits = (likely or min(map(len, filled(people))) > 2) and 2 * len(named) >= len(cells)
        else:
            fits = 3 * len(named) >= len(cells) or not known.isdisjoint(named)
        if named and fits and shape.holds_emails(at) == shape.holds_emails(who[0]):
            counts[at] = len(named)
    friends = sorted({place for at in counts for place in shape.series(at)})
    if counts and not shape.header and who[0] + 1 in counts:  # a list goes on to the row's end
        friends = [at for at in shape.used if at in counts or not shape.columns[at].is_numeric]
        friends = [at for at in friends if at > who[-1] and not shape.columns[at].is_time]
        friends = friends if len(counts) > 1 else list(counts)
    plan.roles |= dict.fromkeys(friends, "friend")
    return sum(counts.values()), plan.roles


def _name_form(plan: Plan) -> str:
    """How the others write a name that its owner gives in several columns."""
    who, body = plan.columns("person"), plan.shape.body[:TOP_ROWS]
    if len(who) != 2:
        return " ".join(["{}"] * len(who))
    text = "\n".join(cell for _, cells in body for cell in cells)
    parts = [[cell_at(cells, at) for at in who] for _, cells in body]
    return max(_NAME_FORMS, key=lambda form: sum(form.format(*each) in text for each in parts))


def _known(plan: Plan) -> set[str]:
    """The names of those who answered, and their first names."""
    people = {plan.person(cells) for _, cells in plan.shape.body} - {""}
    return people | {name.split()[0] for name in people if plan.is_survey}


def holds_lists(plan: Plan) -> bool:
    """Whether cells hold several names each, and not one name such as `Lee, Ann`."""
    shape, (friend,) = plan.shape, plan.columns("friend")
    lists = [names for cell in shape.cells(friend) if len(names := plan.names_in(cell)) > 1]
    names, known = list(chain(*lists)), _known(plan).union(shape.cells(friend))
    if lists and re.search(r"\bfriends\b", shape.title(friend), re.I):
        return True
    return 2 * sum(name in known for name in names) + (len(lists) > 2) > len(names)


def _asks_for_one_friend(plan: Plan) -> bool:
    """Whether two columns of names are a form's answers rather than a list of links."""
    shape, (friend,) = plan.shape, plan.columns("friend")
    people, named = shape.cells(plan.columns("person")[0]), shape.cells(friend)
    is_titled = titles.names_friends(shape.title(friend))
    numbers = [each for each in shape.columns[friend + 1 :] if each.is_numeric]
    is_form = shape.asks_questions or shape.is_timed or any(map(shape.holds_emails, shape.used))
    is_form |= is_titled and all(each.is_payment for each in numbers)
    is_weighted = any(each.is_weight for each in numbers) or mostly_numbers(people)
    choice, reached = {plan.person(row): cell_at(row, friend) for _, row in shape.body}, set(people)
    for _ in people:  # in a tree, following everybody's link leads to one root
        reached = {choice.get(name, name) for name in reached}
    is_tree = len(reached) == 1 and bool(numbers)  # without weights, the root may be "nobody"
    is_ring = len({*named}) == len(people)
    is_form |= len({*people}) == len(people) > 5 and not (is_weighted or is_tree or is_ring)
    mostly_answered = 3 * len(_known(plan).intersection(named)) >= 2 * len({*named})
    return bool(shape.header) and is_form and answer_once(people) and (is_titled or mostly_answered)


def friends_plan(shape: Shape, roles: dict[int, Role]) -> Plan:
    is_survey = bool(shape.header) and not titles.end_columns(shape.header or [])
    plan = Plan("friends", shape, roles, is_survey=is_survey)
    plan.name_form = _name_form(plan)
    people = {plan.person(cells) for _, cells in shape.body} - {""}
    names_in = splitter(people, [c for at in plan.columns("friend") for c in shape.cells(at)])

    def named(cell: str) -> list[str]:
        names = [] if is_missing(cell) and cell not in people else names_in(cell)
        return [name for name in names if name in people or not is_missing(name)]

    plan.names_in = named
    return plan


def adjacency_list(shape: Shape) -> Plan:
    """The first column names a person, and every other a friend."""
    if not shape.header and all(" " not in " ".join(filled(row)) for _, row in shape.titles):
        alone = shape.may_have_header  # those were not titles, but people who name nobody
        shape = Shape(shape.table, [], None, shape.table.head, may_have_header=alone)
    used = [at for at in shape.used if not shape.columns[at].is_time]
    if len(used) < 2:
        raise PncError("This table has one column, so nobody names a friend.")
    return friends_plan(shape, {used[0]: "person", **dict.fromkeys(used[1:], "friend")})


def find_adjacency_list(shape: Shape) -> Plan | None:
    """The plan for rows of whole numbers whose later ones are ids rather than weights."""
    rows = [filled(cells) for _, cells in shape.body]
    if shape.header or not all(cell.isdecimal() for row in rows for cell in row):
        return None
    if rows and is_counts(rows[0]) and len({len(row) for row in rows[1:]}) == 1:
        rows = rows[1:]
    people, later = {row[0] for row in rows}, [cell for row in rows for cell in row[2:]]
    if not later or len(people) < len(rows) or any(len({*row}) < len(row) for row in rows):
        return None
    widths, named = {len(row) for row in rows}, people.union(*(row[1:2] for row in rows))
    known = sum(cell in named for cell in later) / len(later) if shape.table.is_whole else 1
    spread = len(rows) > 3 and known == 1 and 2 * len({*later}) > len(rows)
    if not (spread if len(widths) == 1 else known >= 0.5):
        return None
    plan = adjacency_list(shape)
    if len(widths) == 1 or max(widths) < 4:
        problem = "The numbers after the second in a row could be weights, or more people."
        plan.doubt = Question("table", f"{problem} What is a row?", _WHAT_IS_A_ROW)
    return plan
