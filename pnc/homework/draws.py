"""Random networks for a recipe, and what makes two of them the same or equally hard."""

import random
from itertools import combinations
from typing import NamedTuple

from pnc.experiments.measuring import Measures
from pnc.experiments.sketch import Sketch
from pnc.experiments.wanted import Span
from pnc.homework.recipe import Recipe


class Dice:
    """Draws that a seed fixes for good. Python promises that of `random()` alone."""

    def __init__(self, seed: int) -> None:
        self._random = random.Random(seed).random

    def below(self, count: int) -> int:
        return int(self._random() * count)

    def within(self, span: Span) -> int:
        return span[0] + self.below(span[1] - span[0] + 1)

    def shuffled(self, count: int) -> list[int]:
        return sorted(range(count), key=lambda _: self._random())


class Level(NamedTuple):
    """What all the variants of a set share."""

    links: int
    greedy_rounds: int  # at prices above 0
    ends_at_zero: bool  # greedy then gives it away, in a round that some count and some do not
    prices: int  # the fewest that earn the optimum


def drawn(recipe: Recipe, links: int, dice: Dice) -> Sketch:
    """A connected network with so many links, or the lecturer's own with new weights."""
    wanted, count = recipe.wanted, recipe.people
    values = [dice.within(wanted.values) for _ in range(count)]
    if recipe.network:
        market = recipe.network.market
        pairs = [(min(a, b), max(a, b)) for a, b in market.ends.tolist()]
        if recipe.keeps_values:
            values = (market.intrinsic // market.scale).tolist()
    else:
        order = dice.shuffled(count)
        tree = (sorted((order[at], order[dice.below(at)])) for at in range(1, count))
        pairs = [(a, b) for a, b in tree]
        others = [pair for pair in combinations(range(count), 2) if pair not in pairs]
        pairs += [others.pop(dice.below(len(others))) for _ in range(links - len(pairs))]
    return Sketch(tuple(values), {pair: dice.within(wanted.weights) for pair in pairs})


def level_of(sketch: Sketch, measures: Measures) -> Level:
    waiting = frozenset(range(len(sketch.values)))
    for _ in range(measures.greedy_rounds):
        waiting = _moves(sketch, waiting)[0]
    return Level(len(sketch.weights), measures.greedy_rounds, bool(waiting), len(measures.prices))


def map_size(sketch: Sketch) -> int:
    """How many moves the sale map has, which is how long a search by hand is."""
    everyone = frozenset(range(len(sketch.values)))
    seen, ahead, count = {everyone}, [everyone], 0
    while ahead:
        moves = _moves(sketch, ahead.pop())
        count += len(moves)
        ahead += [each for each in moves if each not in seen]
        seen.update(moves)
    return count


def _moves(sketch: Sketch, waiting: frozenset[int]) -> list[frozenset[int]]:
    """Who is left after each sensible price, from the highest down."""
    values = {person: sketch.values[person] for person in waiting}
    for (a, b), weight in sketch.weights.items():
        if a in waiting and b in waiting:
            values[a] += weight
            values[b] += weight
    prices = sorted(set(values.values()) - {0}, reverse=True)
    return [frozenset(each for each in waiting if values[each] < price) for price in prices]


def likeness(sketch: Sketch) -> tuple[object, ...]:
    """Equal for networks that differ only in their names.

    This is colour refinement. The few other networks that it cannot tell apart have the same sale
    at any prices, so they are no use as two variants either.
    """
    colours, history = list(sketch.values), list[object]()
    while True:
        around: list[list[tuple[int, int]]] = [[] for _ in colours]
        for (a, b), weight in sketch.weights.items():
            around[a].append((weight, colours[b]))
            around[b].append((weight, colours[a]))
        kinds = [(own, *sorted(links)) for own, links in zip(colours, around, strict=True)]
        history.append(ranked := tuple(sorted(kinds)))
        if len(set(kinds)) == len(set(colours)):
            return tuple(history)
        colours = [ranked.index(kind) for kind in kinds]
