"""A survey's other answers, and the doubts that answers can leave."""

from collections import Counter

from pnc.formats.alike import MOST_SPELLCHECKED, likeliest
from pnc.formats.columns import Column, is_missing, plain_title
from pnc.formats.options import Question, ReadOptions, Role, option_of
from pnc.formats.tables import titles
from pnc.formats.tables.cells import cell_at
from pnc.formats.tables.guess.survey import answer_once, holds_lists
from pnc.formats.tables.plan import Plan
from pnc.formats.weights import chosen_column, which_values, which_weights
from pnc.formats.wording import listed
from pnc.model.errors import quoted


def check_answers(plan: Plan, options: ReadOptions) -> None:
    """Add the roles of weights and values to the plan, and ask about anything doubtful."""
    if options.weight_column and not plan.grid:
        _pick(plan, "weight", options.weight_column)
    if options.value_column:
        _pick(plan, "value", options.value_column)
    if not options.roles and plan.shape.header:
        _find_amounts(plan, options)
        _check_one_question(plan)
    if plan.is_survey:
        _check_namesakes(plan, options.namesakes)
    if options.blank is None and not plan.grid and plan.shape.table.is_whole:
        _check_nobody(plan)


def _pick(plan: Plan, role: Role, choice: str) -> None:
    plan.roles = {at: each for at, each in plan.roles.items() if each != role}
    ask = which_values if role == "value" else which_weights
    if column := chosen_column(plan.free_columns(), choice, ask):
        plan.roles[column.place] = role


def _find_amounts(plan: Plan, options: ReadOptions) -> None:
    shape, friends, person = plan.shape, plan.columns("friend"), plan.columns("person")[0]
    numbers = [
        each
        for each in shape.columns[shape.table.answers_from :]
        if each.place not in plan.roles and not (each.is_id or each.is_time)
        if each.is_numeric or (each.is_payment and any(map(str.isdigit, "".join(each.sample))))
        if each.is_payment or not (each.holds_ids and (each.place < person or each.holds_codes))
    ]
    if friends and options.weight_column is None:
        weights = _weights(plan, numbers)
        plan.roles |= dict.fromkeys((each.place for each in weights), "weight")
        numbers = [each for each in numbers if each not in weights]
    is_open = len(friends) == 1 and not (options.weight_column or plan.columns("weight"))
    could_be_weights = is_open and not holds_lists(plan)
    if not options.value_column and len(titled := [c for c in numbers if c.is_payment]) == 1:
        plan.roles[titled[0].place] = "value"
    elif numbers and options.value_column is None:
        raise which_values(
            f"The survey has numbers in {', '.join(map(str, numbers[:3]))}.", numbers
        )
    elif numbers and could_be_weights:
        raise which_weights(
            f"The numbers in {numbers[0]} could also be the links' weights.", numbers
        )


def _weights(plan: Plan, numbers: list[Column]) -> list[Column]:
    """A column of numbers for each column of friends: numbered as they are, or beside them."""
    friends = plan.columns("friend")
    if len(friends) == 1:
        words = {"weight", "closeness", "value"}
        return [each for each in numbers if words & {*plain_title(each.title).split()}][:1]
    for stem in dict.fromkeys(titles.stem(each.title) for each in numbers):
        series = [each for each in numbers if titles.stem(each.title) == stem]
        if len(series) == len(friends):
            return series
    after = [each for each in numbers if each.place - 1 in friends]
    return after if len(after) == len(friends) else []


def _check_one_question(plan: Plan) -> None:
    """Columns whose titles differ by more than a number may ask whom one likes, and dislikes."""
    questions: dict[str, list[int]] = {}
    for place in plan.columns("friend"):
        if (title := plan.shape.title(place)) and plan.shape.cells(place):
            questions.setdefault(titles.stem(title), []).append(place)
    if len(questions) < 2:
        return
    weight_of = dict(zip(plan.columns("friend"), plan.columns("weight"), strict=False))
    choices = [(plan.option({}), "All of them")]
    for places in list(questions.values())[:8]:
        others = [at for at in plan.columns("friend") if at not in places]
        others += [weight_of[at] for at in others if at in weight_of]
        only = f"Only {listed([*map(plan.shape.title, places)])}"
        choices.append((plan.option(dict.fromkeys(others, "ignore")), only))
    asked = listed([plan.shape.title(places[0]) for places in questions.values()])
    raise Question("roles", f"Different questions name people: {asked}. Which make links?", choices)


def _check_namesakes(plan: Plan, choice: str | None) -> None:
    """Two rows with one name are one person's only if an address or the answers agree."""
    shape, first = plan.shape, dict[str, tuple[int, list[str]]]()
    plan.namesakes_apart = choice == "apart"
    emails = [at for at in shape.used if shape.holds_emails(at)]
    if choice or not (emails or answer_once([plan.person(cells) for _, cells in shape.body])):
        return
    for line, cells in shape.body:
        key = [cell_at(cells, at).casefold() for at in emails[:1] or plan.roles]
        earlier, own_key = first.setdefault(name := plan.person(cells), (line, key))
        if name and own_key != key:
            raise Question(
                "namesakes",
                f"Rows {earlier} and {line} are both from {quoted(name)}. Is that one person?",
                [
                    ("merge", "Yes: count all their friends, and their last value"),
                    ("apart", "No, two people. Whoever names them means the first"),
                ],
            )


def _check_nobody(plan: Plan) -> None:
    """Ask about a name that never answers, and is used as a word for nobody would be."""
    signed = {plan.person(cells) for _, cells in plan.shape.body} - {""}
    people, are_capitalised = set(map(str.casefold, signed)), all(map(str.istitle, signed))
    rows = [
        [name for at in plan.columns("friend") for name in plan.names_in(cell_at(cells, at))]
        for _, cells in plan.shape.body
    ]
    counts = Counter(name for row in rows for name in row)
    strangers = [name for name in counts if name.casefold() not in people and not is_missing(name)]
    slips = likeliest(strangers[:MOST_SPELLCHECKED], signed)  # those get a question of their own
    strangers = [
        name for name in strangers if name not in slips or any(r.count(name) > 1 for r in rows)
    ]
    if 3 * len(strangers) > 2 * len(counts):
        return
    longest = max((len(name.split()) for name in people), default=0)
    most_named, suspects = max(map(len, rows), default=0), []
    has_boxes = len(plan.columns("friend")) > 1
    is_full = has_boxes and len(rows) > 3 and {*map(len, rows)} == {most_named}
    for name in strangers[:100]:
        naming = [row for row in rows if name in row]
        is_last = all(set(row[row.index(name) :]) <= set(strangers) for row in naming)
        alone = [len(row) == 1 for row in naming]
        is_filler = has_boxes or all(alone)
        stands_out = most_named > 1 and (any(alone) or is_full)
        if (
            counts[name] > len(naming)
            or len(name.split()) > longest + 1
            or (are_capitalised and not name.istitle())
            or (is_last and is_filler and plan.is_survey and (counts[name] > 1 or stands_out))
        ):
            suspects.append(name)
    if suspects := suspects[:10]:
        each = [(option_of([name]), f"Only {quoted(name)} means nobody") for name in suspects]
        raise Question(
            "blank",
            f"Some give {listed(suspects)} as a friend, but there are no answers under that name. "
            'Is it a real name, or a way to say "nobody"?',
            [
                (option_of(suspects), "It means nobody" if len(each) == 1 else "All mean nobody"),
                *(each if len(each) > 1 else ()),
                ("none", "It is a name" if len(each) == 1 else "All are names"),
            ],
        )
