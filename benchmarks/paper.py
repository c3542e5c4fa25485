"""The paper's constructions and the cheap checks against their time targets."""

import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from itertools import product

import pnc
from pnc.networks import generate
from pnc.networks.sat import Formula, reduce
from pnc.strategies import applicable

Case = tuple[str, float, Callable[[], object]]  # what, its target in seconds, the work


def _prove(build: Callable[[], pnc.Market], strategy: str) -> str:
    solution = pnc.solve(build(), strategy)
    if not solution.proved_optimal:
        raise SystemExit(f"{strategy} did not prove its result.")
    return f"optimum {solution.revenue.numerator:,}"


def _tree(clauses: int) -> pnc.Market:
    every = list(product((1, -1), (2, -2), (3, -3)))
    return reduce(Formula.numbered(3, every[:clauses]), "tree").market


def _market(family: str, **settings: float) -> pnc.Market:
    return generate(family, settings).market


def _obstacles(market: pnc.Market) -> str:
    return f"{market.links:,} links, {len(applicable(market))} strategies apply"


def cases() -> Iterator[Case]:
    for clauses in (5, 7, 8):
        yield f"Tree of {clauses} clauses", 1, partial(_prove, partial(_tree, clauses), "optimal")
    split = partial(_market, "split", clique=1000, outside=1000, p=0.5)
    yield "Split, clique of 1,000 and 1,000 outsiders", 2, partial(_prove, split, "split")
    cliques = partial(_market, "cliques", k=20)
    yield "Example 4.5, k = 20", 0.1, partial(_prove, cliques, "optimal")
    for family, settings in (
        ("random-tree", {"n": 500_000.0}),
        ("erdos-renyi", {"n": 200_000, "p": 0.00005}),
    ):
        yield (
            f"Which strategies apply, {family}",
            1,
            partial(_obstacles, _market(family, **settings)),
        )


def main() -> int:
    print("| Case | CPU seconds | Target | Result |\n|---|---|---|---|")
    missed = False
    for what, target, work in cases():
        started = time.process_time()
        result = work()
        seconds = time.process_time() - started
        missed |= seconds > target
        print(f"| {what} | {seconds:.3f} | {target:g}{' MISSED' * (seconds > target)} | {result} |")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
