"""Time and peak memory of one solver on one market, in a process of its own."""

import multiprocessing
import os
import threading
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from typing import NamedTuple

import psutil

from pnc.model.market import Market

BRIEF_SECONDS = 0.3  # a briefer run is repeated, and the quickest counts
REPEATS = 5


class Result(NamedTuple):
    revenue: int  # in units
    bound: int | None
    expanded: int | None
    marks: tuple[tuple[float, int], ...] = ()  # (seconds into the budget, revenue) of each report


class Measured(NamedTuple):
    result: Result
    seconds: float  # the lower of CPU and wall-clock time: fair to threads and on a busy machine
    megabytes: float  # the most that resident memory grew


Solver = Callable[[Market, float], Result]


def measure(solver: Solver, market: Market, seconds: float, profile: str = "local") -> Measured:
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(_measure_here, solver, market, seconds, profile).result()


def _measure_here(solver: Solver, market: Market, seconds: float, profile: str) -> Measured:
    os.environ["PNC_PROFILE"] = profile
    market.start_values  # noqa: B018  (belongs to the market, so it is made before measuring)
    process, done = psutil.Process(), threading.Event()
    resident = [process.memory_info().rss]

    def watch() -> None:
        while not done.wait(0.01):
            resident.append(process.memory_info().rss)

    def timed() -> tuple[float, Result]:
        wall, cpu = time.perf_counter(), time.process_time()
        result = solver(market, seconds)
        return min(time.perf_counter() - wall, time.process_time() - cpu), result

    threading.Thread(target=watch, daemon=True).start()
    taken, result = timed()
    done.set()
    peak = max(*resident, process.memory_info().rss) - resident[0]
    if taken < BRIEF_SECONDS and result.revenue == result.bound:
        taken = min(timed()[0] for _ in range(REPEATS))
    return Measured(result, taken, peak / 2**20)
