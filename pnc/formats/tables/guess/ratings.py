"""Whether each row is a person's ratings of the people in the header."""

import re
from collections import Counter

from pnc.formats.names import from_cell
from pnc.formats.options import Question, Role
from pnc.formats.tables.cells import mostly_numbers
from pnc.formats.tables.grid import Grid
from pnc.formats.tables.guess.lists import finder
from pnc.formats.tables.guess.survey import answer_once
from pnc.formats.tables.plan import Plan, Shape
from pnc.formats.tables.titles import end_columns
from pnc.model.errors import quoted

WIDEST = 1_000
Wording = tuple[str, str]  # before and after the name, as in "How close? [" and "]"


def find_ratings(shape: Shape) -> Plan | None:
    if (
        not shape.header
        or not shape.body
        or not 2 < shape.width <= WIDEST
        or end_columns(shape.header)
    ):
        return None
    for person in [at for at in shape.used if answer_once(shape.cells(at))][:8]:
        people = set(shape.cells(person))
        grids = [
            places
            for wording, count in _wordings(shape, person).items()
            if 2 * count > max(len(people), 2)
            # Bare names above the rest of the table are an ordinary matrix.
            if any(wording) or shape.is_timed or shape.asks_questions or person > shape.used[0]
            if (places := _rated(shape, person, wording))
            if mostly_numbers([*people]) or all(people.isdisjoint(shape.cells(at)) for at in places)
        ]
        plans = [
            ratings_plan(shape, {person: "person", **dict.fromkeys(places, "weight")})
            for places in grids
        ]
        if len(plans) > 1:
            plans[0].doubt = Question(
                "roles",
                "The table rates everybody more than once. Which question gives the weights?",
                [
                    (plan.option({}), quoted(shape.title(plan.columns("weight")[0])))
                    for plan in plans
                ],
            )
        if plans:
            return plans[0]
    return None


def _wordings(shape: Shape, person: int) -> Counter[Wording]:
    """How many titles have each wording round somebody's name."""
    people, found = shape.cells(person), Counter[Wording]()
    names, numbered = finder(people), mostly_numbers(people)
    for title in shape.header or ():
        for name in names.finditer(title := title[:500]):
            if not numbered or title[name.end() :] == "]":
                found[title[: name.start()], title[name.end() :]] += 1
    return found


def _rated(shape: Shape, person: int, wording: Wording) -> list[int]:
    before, after = wording
    if before or after:
        fits = re.compile(f"{re.escape(before)}.+{re.escape(after)}", re.S).fullmatch
        return [at for at in shape.used if at != person and fits(shape.title(at))]
    people = {name.casefold() for name in shape.cells(person)}
    places = [at for at in shape.used if shape.title(at).casefold() in people]
    places = list(range(places[0], places[-1] + 1))  # those who never answered stand among them
    return [] if person in places else places


def ratings_plan(shape: Shape, roles: dict[int, Role]) -> Plan:
    plan = Plan("matrix", shape, roles)
    places, (person,) = plan.columns("weight"), plan.columns("person")
    labels = [shape.title(place) for place in places]
    for before, after in [wording for wording, _ in _wordings(shape, person).most_common()]:
        if all(label.startswith(before) and label.endswith(after) for label in labels):
            labels = [label.removeprefix(before).removesuffix(after) for label in labels]
            plan.is_survey = bool(before or after)
            break
    plan.is_survey |= shape.is_timed
    names = list(map(from_cell, shape.cells(person)))
    labels = list(map(from_cell, labels))
    plan.grid = Grid(shape.titles, shape.body, places, labels, person, names, is_form=True)
    return plan
