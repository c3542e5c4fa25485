"""Networks of the wanted size, weights and values: all of them, one at random, or one nearby."""

import random
from collections.abc import Iterator
from itertools import product

from pnc.experiments.sketch import ATLAS_CONSUMERS, Sketch, atlas
from pnc.experiments.wanted import Span, Wanted


def count_all(wanted: Wanted) -> int | None:
    """How many sketches `every` gives. None where there are too many people to list them."""
    if wanted.people > ATLAS_CONSUMERS:
        return None
    weights, values = len(_amounts(wanted.weights)), len(_amounts(wanted.values))
    return sum(weights ** len(each.weights) * values**wanted.people for each in _wirings(wanted))


def every(wanted: Wanted) -> Iterator[Sketch]:
    """Each connected network at least once, up to renaming."""
    for wiring in _wirings(wanted):
        for weights in product(_amounts(wanted.weights), repeat=len(wiring.weights)):
            for values in product(_amounts(wanted.values), repeat=wanted.people):
                yield Sketch(values, dict(zip(wiring.weights, weights, strict=True)))


def drawn(wanted: Wanted, rng: random.Random, links: int | None = None) -> Sketch:
    """A random connected network of the wanted size, weights and values."""
    count = wanted.people
    links = links or rng.randint(count - 1, 2 * count)
    places = rng.sample(range(count), count)
    pairs = {tuple(sorted((places[at], rng.choice(places[:at])))) for at in range(1, count)}
    while len(pairs) < min(links, count * (count - 1) // 2):
        pairs.add(tuple(sorted(rng.sample(places, 2))))
    return Sketch(
        tuple(rng.randint(*wanted.values) for _ in places),
        {(a, b): rng.randint(*wanted.weights) for a, b in sorted(pairs)},
    )


def nearby(sketch: Sketch, wanted: Wanted, rng: random.Random) -> Sketch:
    """One random step away, with as many people, and still connected. It needs two people."""
    while not (near := _step(sketch, wanted, rng)).is_connected:
        pass
    return near


def _step(sketch: Sketch, wanted: Wanted, rng: random.Random) -> Sketch:
    person, other = rng.sample(range(wanted.people), 2)
    link, weight = rng.choice(list(sketch.weights)), rng.randint(*wanted.weights)
    end, cut = rng.choice(link), sketch.with_weight(*link, 0)

    def twinned() -> Sketch:  # twins buy together, which is what pays for a link twice
        twins = sketch.with_twin(person).with_weight(person, wanted.people, rng.choice((0, weight)))
        return twins.without(other)

    moves = [lambda: sketch.with_weight(person, other, weight), lambda: cut] * 3 + [twinned] * 2
    moves += [lambda: cut.with_weight(end, other if person == end else person, weight)] * 4
    if len(_amounts(wanted.weights)) > 1:
        moves += [lambda: sketch.with_weight(*link, weight)] * 6
    if len(_amounts(wanted.values)) > 1:
        moves += [lambda: sketch.with_value(person, rng.randint(*wanted.values))] * 5
    return rng.choice(moves)()


def _wirings(wanted: Wanted) -> list[Sketch]:
    people = wanted.people
    return [each for each in atlas(people) if len(each.values) == people and each.is_connected]


def _amounts(span: Span) -> range:
    return range(span[0], span[1] + 1)
