"""A small market that is cheap to change, and the changes that a search makes to it."""

import hashlib
import math
import random
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from string import ascii_uppercase

from pnc.model.market import Market

MOST_CONSUMERS = len(ascii_uppercase)
ATLAS_CONSUMERS = 7  # networkx lists every network up to this size
LARGEST = 100  # weight or value; a find should be easy to check by hand


@dataclass(frozen=True)
class Kind:
    """A class of markets."""

    name: str
    title: str
    has_weights: bool
    has_values: bool


@dataclass(frozen=True)
class Sketch:
    values: tuple[int, ...]
    weights: Mapping[tuple[int, int], int]  # by pair, lower place first; never 0

    def market(self) -> Market:
        pairs = sorted(self.weights)
        names = list(ascii_uppercase[: len(self.values)])
        return Market.build(names, self.values, pairs, [self.weights[pair] for pair in pairs])

    def with_weight(self, a: int, b: int, weight: int) -> "Sketch":
        weights = {**self.weights, (min(a, b), max(a, b)): weight}
        return replace(self, weights={pair: each for pair, each in weights.items() if each})

    def with_value(self, person: int, value: int) -> "Sketch":
        return replace(self, values=(*self.values[:person], value, *self.values[person + 1 :]))

    def without(self, person: int) -> "Sketch":
        return Sketch(
            self.values[:person] + self.values[person + 1 :],
            {
                (a - (a > person), b - (b > person)): weight
                for (a, b), weight in self.weights.items()
                if person not in (a, b)
            },
        )

    def with_twin(self, person: int) -> "Sketch":
        """With a newcomer who has this person's value and links."""
        copied = {
            (sum(pair) - person, len(self.values)): weight
            for pair, weight in self.weights.items()
            if person in pair
        }
        return Sketch((*self.values, self.values[person]), {**self.weights, **copied})

    def scaled(self, times: int, over: int = 1) -> "Sketch":
        """Rounded up, so that no link is lost."""
        return Sketch(
            tuple(-(-value * times // over) for value in self.values),
            {pair: -(-weight * times // over) for pair, weight in self.weights.items()},
        )

    @property
    def largest(self) -> int:
        return max([*self.values, *self.weights.values()])

    @property
    def is_connected(self) -> bool:
        parts = [1 << person for person in range(len(self.values))]  # each one's reach, as bits
        for a, b in self.weights:
            if parts[a] != parts[b]:
                joined = parts[a] | parts[b]
                parts = [joined if part & joined else part for part in parts]
        return len(set(parts)) == 1

    @property
    def shape(self) -> str:
        """The same under any renaming, so two sketches whose shapes differ are truly different."""
        friends: list[dict[int, int]] = [{} for _ in self.values]
        for (a, b), weight in self.weights.items():
            friends[a][b] = friends[b][a] = weight
        # Colour refinement. Counting shared friends tells apart networks in which all look alike.
        colours = list(self.values)
        for _ in range(4):
            views = [
                sorted(
                    (weight, colours[other], len(own.keys() & friends[other].keys()))
                    for other, weight in own.items()
                )
                for own in friends
            ]
            colours = [_digest(each) for each in zip(colours, views, strict=True)]
        return f"{_digest(sorted(colours)):x}"


def _digest(content: object) -> int:
    return int.from_bytes(hashlib.blake2b(repr(content).encode(), digest_size=8).digest())


def atlas(most: int) -> list[Sketch]:
    """Every network of one to `most` consumers that networkx lists, smallest first."""
    import networkx as nx

    return [
        Sketch((0,) * len(graph), {(min(link), max(link)): 1 for link in graph.edges})
        for graph in nx.graph_atlas_g()
        if 1 <= len(graph) <= most
    ]


def changed(sketch: Sketch, kind: Kind, most: int, rng: random.Random) -> Sketch:
    """One random step away, within the class and with at most `most` consumers."""
    count = len(sketch.values)
    person, other = rng.sample(range(count), 2) if count > 1 else (0, 0)
    link = rng.choice(list(sketch.weights)) if sketch.weights else None
    weight = sketch.weights[link] if link else 1
    moves = [lambda: sketch]
    if count > 1:
        moves = [lambda: sketch.with_weight(person, other, weight)] * 3
        moves.append(lambda: sketch.without(person))
    if count < most:
        newcomer = replace(sketch, values=(*sketch.values, sketch.values[person]))
        moves += [lambda: newcomer, lambda: newcomer.with_weight(person, count, weight)]
        moves += [lambda: sketch.with_twin(person)] * 2
    if link:
        cut = sketch.with_weight(*link, 0)
        moves += [lambda: cut] * 2 + [lambda: cut.with_weight(person, other, weight)] * 2
    if link and kind.has_weights:
        moves += [lambda: sketch.with_weight(*link, _nudged(weight, rng))] * 8
    if kind.has_weights and 2 * sketch.largest <= LARGEST:
        moves.append(lambda: sketch.scaled(2))
    if kind.has_values:
        value = _nudged(sketch.values[person], rng)
        moves += [lambda: sketch.with_value(person, value)] * 8
        moves.append(lambda: replace(sketch, values=(value,) * count))
    return rng.choice(moves)()


def _nudged(amount: int, rng: random.Random) -> int:
    reach = rng.choice((1, 1, 3, amount // 2 + 1, amount + 1))
    return min(max(amount + rng.choice((-1, 1)) * rng.randint(1, reach), 0), LARGEST)


def simpler(sketch: Sketch) -> Iterator[Sketch]:
    """Sketches with less in them, the boldest cuts first."""
    people = range(len(sketch.values))
    if len(people) > 1:
        yield from map(sketch.without, people)
    yield from (sketch.with_weight(*pair, 0) for pair in sketch.weights)
    if (common := math.gcd(*sketch.values, *sketch.weights.values())) > 1:
        yield sketch.scaled(1, common)
    for person, value in enumerate(sketch.values):
        yield from (sketch.with_value(person, less) for less in _below(value, 0))
    for pair, weight in sketch.weights.items():
        yield from (sketch.with_weight(*pair, less) for less in _below(weight, 1))


def _below(amount: int, least: int) -> list[int]:
    return sorted(each for each in {least, amount // 2, amount - 1} if least <= each < amount)
