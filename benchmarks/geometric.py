"""Geometric prices against greedy on a million links, and how often D − H is the tightest bound."""

import math
import time
from collections.abc import Callable, Iterator
from functools import partial

import pnc
from benchmarks.awkward import random_market
from benchmarks.targets import Targets
from pnc.experiments.sketch import ATLAS_CONSUMERS, atlas
from pnc.model.bounds import imbalance_bound
from pnc.networks import EXAMPLES, example, generate, with_amounts
from pnc.strategies.geometric import geometric_run
from pnc.strategies.greedy import greedy_run

LINKS = 1_000_405  # those of a complete network of 1,415 people
PEOPLE = {"sparse": 250_000, "dense": 1_415}
HEAVIEST = {"unit weights": 1, "weights to 10": 10, "weights to 10⁹": 10**9}
MOST_TIMES_GREEDY = 5
REPEATS = 3


def _seconds(work: Callable[[], object]) -> float:
    def once() -> float:
        started = time.process_time()
        work()
        return time.process_time() - started

    return min(once() for _ in range(REPEATS))


def _speed(targets: Targets) -> None:
    for shape, people in PEOPLE.items():
        for weights, heaviest in HEAVIEST.items():
            market = random_market(people, LINKS, heaviest)
            ways: dict[str, list[Callable[[], object]]] = {
                "`solve`": [partial(pnc.solve, market, name) for name in ("geometric", "greedy")],
                "prices alone": [partial(run, market) for run in (geometric_run, greedy_run)],
            }
            for way, pair in ways.items():
                geometric, greedy = map(_seconds, pair)
                what = f"{shape}, {weights}, {way}: {geometric:.2f} s against {greedy:.2f} s"
                targets.check(what, geometric / greedy, MOST_TIMES_GREEDY, "times")


def _generated(family: str, weights: tuple[int, int] | None) -> Iterator[pnc.Market]:
    for seed in range(100):
        market = generate(family, {"n": 100}, seed).market
        yield with_amounts(market, weights=weights, seed=seed)


def _tightness() -> None:
    classes: dict[str, Iterator[pnc.Market]] = {
        "Every network of up to 7 people": (each.market() for each in atlas(ATLAS_CONSUMERS)),
        "The named examples": (example(name).market for name in EXAMPLES),
    }
    for family in ("erdos-renyi", "barabasi-albert", "random-tree"):
        classes[f"`{family}`, 100 people, unit weights"] = _generated(family, None)
        classes[f"`{family}`, 100 people, weights to 10"] = _generated(family, (1, 10))
    print("| Networks | D − H is lower | Equal | `tight_bound` is lower |\n|---|--:|--:|--:|")
    for name, markets in classes.items():
        gaps = [
            imbalance_bound(each) * each.scale - math.floor(pnc.tight_bound(each) * each.scale)
            for each in markets
        ]
        lower, equal = sum(gap < 0 for gap in gaps), sum(gap == 0 for gap in gaps)
        print(f"| {name} | {lower:,} | {equal:,} | {len(gaps) - lower - equal:,} |")
    print()


if __name__ == "__main__":
    _tightness()
    with Targets() as targets:
        _speed(targets)
