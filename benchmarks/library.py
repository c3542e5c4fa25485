"""The library's speed and memory targets: `python -m benchmarks.library`."""

import multiprocessing
import resource
import sys
import time
from concurrent.futures import ProcessPoolExecutor

import numpy as np

import pnc
from benchmarks.targets import Targets
from pnc.networks import example


def les_miserables() -> float:
    market = example("les-miserables").market
    started = time.perf_counter()
    solution = pnc.solve(market, "optimal")
    if solution.revenue != 1020 or not solution.proved_optimal:
        raise SystemExit(f"Les Misérables gave {solution.revenue}.")
    return time.perf_counter() - started


def greedy(links: int) -> tuple[float, float]:
    """Seconds, and the process's peak MB. Varied weights make nearly every sale its own round."""
    dice, people = np.random.default_rng(1), links // 5
    pairs = np.unique(np.sort(dice.integers(people, size=(2 * links, 2))), axis=0)
    ends = dice.permutation(pairs[pairs[:, 0] != pairs[:, 1]])[:links]
    weights = dice.integers(1, 10**6, size=links).tolist()
    market = pnc.Market.build([f"n{each}" for each in range(people)], [0] * people, ends, weights)
    started = time.perf_counter()
    pnc.solve(market, "greedy")
    seconds = time.perf_counter() - started
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return seconds, peak / (1e6 if sys.platform == "darwin" else 1e3)


def main() -> None:
    context = multiprocessing.get_context("spawn")
    with Targets() as targets, ProcessPoolExecutor(1, context, max_tasks_per_child=1) as fresh:
        targets.check("Les Misérables proved", fresh.submit(les_miserables).result(), 0.1, "s")
        (small, _), (large, peak) = fresh.map(greedy, (100_000, 1_000_000))
        targets.check("Greedy on 1,000,000 links", large, 5, "s")
        targets.check("Its peak memory", peak, 1000, "MB")
        targets.check("Its time over that of 100,000 links", large / small, 15, "×")


if __name__ == "__main__":
    main()
