"""Making networks that all differ and are equally hard, and giving them to students.

Effort is counted in draws, never in seconds, so that a seed gives the same set on any machine.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from statistics import median_low
from typing import NamedTuple

from pnc.experiments.measuring import Measures, measure
from pnc.experiments.sketch import Sketch
from pnc.homework.draws import Dice, Level, drawn, level_of, likeness, map_size
from pnc.homework.homework import MOST_LINKS, MOST_PEOPLE, QUESTIONS, Homework, Question, Variant
from pnc.homework.recipe import LARGEST_AMOUNT, Recipe
from pnc.homework.roster import Student
from pnc.layout import layout
from pnc.layout.untangling import untangled
from pnc.model.errors import PncError
from pnc.model.market import Market
from pnc.scenario import Scenario
from pnc.story import NO_STORY

DEFAULT_TITLE = "Pricing in a social network"
_TRIAL = 1_500  # draws for each number of links, to learn which level is plentiful
_PLENTY = 25  # different networks of one level among them
_DRAWS_EACH = 120  # for each variant, so that there are several to choose from
_PATIENCE = 15_000  # draws without anything new, after which the supply has run out
_NEIGHBOURS = 3  # so many variants before each should share no answer with it


class TooFew(PncError):
    """The recipe has no more networks to give."""


class _Candidate(NamedTuple):
    sketch: Sketch
    answers: tuple[tuple[str, object], ...]  # each with its question


def networks(recipe: Recipe) -> Iterator[Scenario]:
    """The recipe's networks, placed, for as long as they are asked for. Then raises TooFew.

    No network depends on how many follow it, so the first three are a true preview.
    """
    own = recipe.network.placed() if recipe.network else None
    story = own.story if own and recipe.story == NO_STORY else recipe.story
    for sketch in sketches(recipe):
        if own:
            weights = list(sketch.weights.values())
            market = Market.build(own.market.names, sketch.values, own.market.ends, weights)
            yield Scenario(market, positions=own.positions, story=story)
        else:
            market = sketch.market()
            yield Scenario(market, positions=untangled(market, layout(market)), story=story)


def assign(
    students: Sequence[Student],
    scenarios: Iterable[Scenario],
    title: str = DEFAULT_TITLE,
    questions: tuple[Question, ...] = QUESTIONS,
    seed: int | None = None,
) -> Homework:
    """The set in which each student in turn takes the next network."""
    variants = (
        Variant(student.name, scenario, student.id, student.email)
        for student, scenario in zip(students, islice(scenarios, len(students)), strict=True)
    )
    return Homework(title, tuple(variants), questions, seed)


def sketches(recipe: Recipe) -> Iterator[Sketch]:
    """Each is the one, of those drawn so far, whose answers are the least worth copying."""
    draws = _draws(recipe)
    pool: list[_Candidate] = []
    chosen: list[_Candidate] = []
    used = Counter[tuple[str, object]]()
    while True:
        pool += filter(None, islice(draws, _DRAWS_EACH))
        pool = pool or list(islice(filter(None, draws), 1))
        if not pool:
            raise _too_few(recipe, len(chosen))
        near = {answer for each in chosen[-_NEIGHBOURS:] for answer in each.answers}
        costs = [
            (len(near.intersection(answers)), sum(used[each] ** 2 for each in answers))
            for _, answers in pool
        ]
        chosen.append(best := pool.pop(costs.index(min(costs))))
        used.update(best.answers)
        yield best.sketch


def _draws(recipe: Recipe) -> Iterator[_Candidate | None]:
    """For each draw, a new network of the set's level or None. Ends when there seem no more."""
    level, size = _plentiful_level(recipe)
    dice, seen, idle = Dice(recipe.seed), set(), 0
    while (idle := idle + 1) < _PATIENCE:
        sketch = drawn(recipe, level.links, dice)
        if (
            _suits(recipe, measures := measure(sketch))
            and level_of(sketch, measures) == level
            and abs(map_size(sketch) - size) <= max(1, size // 5)
            and (key := likeness(sketch)) not in seen
        ):
            seen.add(key)
            idle = 0
            answers = (measures.greedy, measures.single, measures.optimal, measures.prices)
            yield _Candidate(sketch, tuple(zip(QUESTIONS, answers, strict=True)))
        else:
            yield None


def _plentiful_level(recipe: Recipe) -> tuple[Level, int]:
    """The level with the most networks, and their usual map size. The seed has no say in it."""
    dice = Dice(0)
    sizes: defaultdict[Level, dict[object, int]] = defaultdict(dict)
    for links in _link_counts(recipe):
        for _ in range(_TRIAL):
            sketch = drawn(recipe, links, dice)
            if _suits(recipe, measures := measure(sketch)):
                sizes[level_of(sketch, measures)][likeness(sketch)] = map_size(sketch)
        if any(len(each) >= _PLENTY for each in sizes.values()):
            break
    if not sizes:
        raise _too_few(recipe, 0)
    level = max(sizes, key=lambda each: len(sizes[each]))
    return level, median_low(sizes[level].values())


def _link_counts(recipe: Recipe) -> list[int]:
    """In the order to try them. Few links make a clear figure."""
    if recipe.network:
        return [recipe.network.market.links]
    count = recipe.people
    most = min(count * (count - 1) // 2, MOST_LINKS)
    return [count + extra for extra in (2, 3, 4, 1, 5, 6, 0, -1) if count + extra <= most]


def _suits(recipe: Recipe, measures: Measures) -> bool:
    revenues = {measures.greedy, measures.single, measures.optimal}
    return len(revenues) == 3 and recipe.wanted.fits(measures)


def _too_few(recipe: Recipe, count: int) -> TooFew:
    wanted = recipe.wanted
    low, high = wanted.weights
    weights = f"every weight {low}" if low == high else f"weights from {low} to {high}"
    size = "your links" if recipe.network else f"{recipe.people} people"
    found = f"only {count:,} different, equally hard networks" if count > 1 else "only one network"
    ways = {
        "leave the number of prices open": wanted.rounds,
        "leave the order of the revenues open": wanted.order,
        f"allow weights from {low} to {high + 2}": high + 2 <= LARGEST_AMOUNT,
        "allow intrinsic values from 0 to 2": wanted.values == (0, 0),
        "start from a network with more links": recipe.network,
        "ask for more people": not recipe.network and recipe.people < MOST_PEOPLE,
    }
    advice = ", or ".join([way for way, helps in ways.items() if helps][:3])
    return TooFew(
        f"PNC found {found if count else 'no network'} with {size}, {weights} and three different "
        f"revenues{' as you asked' * bool(wanted.rounds or wanted.order)}. Each student needs one. "
        f"To get more, {advice or 'allow a wider range of weights'}."
    )
