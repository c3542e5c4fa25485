"""Finding a network that is as wanted."""

import random
import time
from collections.abc import Generator
from dataclasses import dataclass
from typing import NamedTuple

from pnc.experiments.measuring import Measures, measure
from pnc.experiments.sketch import Sketch
from pnc.experiments.wanted import Wanted


class Example(NamedTuple):
    sketch: Sketch
    measures: Measures


@dataclass(frozen=True)
class FindReport:
    example: Example | None
    progress: float
    tried: int
    done: bool = False
    exhaustive: bool = False
    reason: str = ""  # why there is no example, and what to relax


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


def search(wanted: Wanted, seconds: float, seed: int) -> Generator[FindReport, None, None]:
    """Reports on the search; the last one is the result."""
    if wanted.obstacle:
        yield FindReport(None, 1, 0, True, True, wanted.obstacle)
        return
    rng, started, tried = random.Random(seed), time.monotonic(), 0
    while (spent := time.monotonic() - started) < seconds:
        sketch, tried = drawn(wanted, rng), tried + 1
        if wanted.fits(measures := measure(sketch)):
            yield FindReport(Example(sketch, measures), 1, tried, True)
            return
        if tried % 100 == 0:
            yield FindReport(None, spent / seconds, tried)
    yield FindReport(None, 1, tried, True, reason="The time ran out.")
