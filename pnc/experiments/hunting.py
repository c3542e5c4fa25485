"""Searching for the market on which a strategy does worst."""

import math
import random
import time
from collections.abc import Generator, Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal, NamedTuple

from pnc.experiments.pricing import (
    Ratio,
    check_count,
    check_seconds,
    ratio,
    run_of,
)
from pnc.experiments.sketch import (
    ATLAS_CONSUMERS,
    MOST_CONSUMERS,
    Kind,
    Sketch,
    atlas,
    changed,
    simpler,
)
from pnc.model.errors import PncError, quoted
from pnc.model.market import Market
from pnc.networks.family import check_seed
from pnc.strategies import name_of, solve_within
from pnc.strategies.own import Pricing
from pnc.strategies.strategy import Budget

KINDS: dict[str, Kind] = {
    kind.name: kind
    for kind in (
        Kind("unweighted", "Unit weights, no intrinsic values", False, False),
        Kind("weighted", "Any weights, no intrinsic values", True, False),
        Kind("with-values", "Any weights and intrinsic values", True, True),
    )
}
# A market that needs more is passed over. Steps, not time, so that a hunt repeats anywhere.
_PROOF = Budget(math.inf, steps=200_000)
_CLIMB = 600  # steps before the search starts afresh
_TEMPERATURES = (0.002, 0.01, 0.03)  # the fall in ratio that a climb readily accepts at its start
_REPORT_EVERY = 100  # markets


@dataclass(frozen=True)
class Find:
    """A market, what the strategy earns on it, and its proved optimum.

    Attributes
    ----------
    market : Market
    revenue, optimum : Fraction
    ratio : Fraction or math.inf
        `optimum` over `revenue`.

    Examples
    --------
    >>> from pnc.experiments import hunt
    >>> *_, last = hunt("greedy", consumers=3)
    >>> print(last.worst.market, last.worst.revenue, last.worst.optimum)
    <Market: 3 consumers, 2 links> 2 3
    """

    market: Market
    revenue: Fraction
    optimum: Fraction

    @property
    def ratio(self) -> Ratio:
        return ratio(self.optimum, self.revenue)


@dataclass(frozen=True)
class HuntReport:
    """The hunt so far. Each report is a valid result by itself.

    Attributes
    ----------
    worst : Find or None
        Already shrunk; None until the strategy has applied to some market.
    is_new : bool
        Whether `worst` has changed since the last report.
    stage : str
        `exhaustive`, `local` or `done`.
    progress : float
        Of this stage, from 0 to 1.
    tried : int
        How many markets so far.
    complete : bool
        Whether every market of this class and size was tried, so that none is worse.

    Examples
    --------
    >>> from pnc.experiments import hunt
    >>> *_, last = hunt("greedy", consumers=3)
    >>> last.stage, last.complete
    ('done', True)
    """

    worst: Find | None
    is_new: bool
    stage: Literal["exhaustive", "local", "done"]
    progress: float
    tried: int
    complete: bool = False


def hunt(
    strategy: Pricing,
    kind: str = "unweighted",
    consumers: int = ATLAS_CONSUMERS,
    *,
    seconds: float = 10.0,
    steps: int | None = None,
    seed: int = 0,
) -> Generator[HuntReport, None, None]:
    """Reports on the search for the highest optimum / revenue; the last one is the result.

    First every unweighted network of up to seven consumers is tried. If the class holds more, a
    local search follows. Bad arguments are refused at the call.

    Parameters
    ----------
    strategy : str or function
        A name, or a function from a `Market` to prices.
    kind : str
        `unweighted`, `weighted` or `with-values`.
    consumers : int
        The most that a market may have, up to 26.
    seconds : float
        Bounds the local search.
    steps : int, optional
        Bounds it too. A hunt that ends by steps gives the same result on every machine.
    seed : int

    Yields
    ------
    HuntReport

    Examples
    --------
    >>> from pnc.experiments import hunt
    >>> *_, last = hunt("greedy", consumers=3)
    >>> print(last.worst.ratio)
    3/2
    """
    name_of(strategy)  # refuses an unknown name
    if kind not in KINDS:
        raise PncError(f"There is no class {quoted(kind)}. Choose from {', '.join(KINDS)}.")
    check_count(consumers, "consumers", MOST_CONSUMERS)
    if steps is not None:
        check_count(steps, "steps")
    check_seconds(seconds)
    check_seed(seed)
    return _Hunt(strategy, KINDS[kind], consumers, random.Random(seed)).run(seconds, steps)


class _Case(NamedTuple):
    ratio: Ratio
    sketch: Sketch
    find: Find


class _Hunt:
    def __init__(self, strategy: Pricing, kind: Kind, most: int, rng: random.Random) -> None:
        self.strategy, self.kind, self.most, self.rng = strategy, kind, most, rng
        self.tried = self.unproved = 0
        self.worst: _Case | None = None
        self.reported: Find | None = None

    def run(self, seconds: float, steps: int | None) -> Generator[HuntReport, None, None]:
        every, starts = atlas(self.most), []
        for place, sketch in enumerate(every):
            if case := self.measure(sketch):
                starts.append(case)
            if self.keep(case) or place % _REPORT_EVERY == 0:
                yield self.report("exhaustive", place / len(every))
        if not self.kind.has_weights and self.most <= ATLAS_CONSUMERS:
            yield self.report("done", 1, complete=not self.unproved)
            return

        starts.sort(key=lambda case: -case.ratio)
        started, peak = time.monotonic(), None
        for step, peak in enumerate(self.climbs(starts), 1):
            spent = (time.monotonic() - started) / seconds if seconds else 1
            if (progress := max(spent, step / (steps or math.inf))) >= 1 or peak.ratio == math.inf:
                break
            if step % _REPORT_EVERY == 0:
                self.keep(peak)
                yield self.report("local", progress)
        self.keep(peak)
        yield self.report("done", 1)

    def climbs(self, starts: list[_Case]) -> Iterator[_Case]:
        """Simulated annealing, again and again. After each step, the worst case met so far."""
        if not self.worst:
            return
        rng, peak = self.rng, self.worst
        while True:
            # From the peak, or from a small network, most likely one that was bad already.
            here = peak if rng.random() < 0.4 else starts[int(rng.random() ** 3 * len(starts))]
            heat = rng.choice(_TEMPERATURES)
            for step in range(_CLIMB):
                case = self.measure(changed(here.sketch, self.kind, self.most, rng))
                slack = rng.expovariate(1) * heat * (1 - step / _CLIMB)
                if case and case.ratio >= here.ratio - Fraction(slack):
                    here = case
                    peak = case if case.ratio > peak.ratio else peak
                yield peak

    def measure(self, sketch: Sketch) -> _Case | None:
        """None if the strategy does not apply or the optimum was not proved."""
        self.tried += 1
        market = sketch.market()
        if (run := run_of(self.strategy, market, _PROOF)) is None:
            return None
        best = solve_within(market, "optimal", _PROOF)
        if not best.proved_optimal:
            self.unproved += 1
            return None
        find = Find(market, run.revenue, best.revenue)
        return _Case(find.ratio, sketch, find)

    def keep(self, case: _Case | None) -> bool:
        """If it is the worst so far, shrink it for as long as it stays as bad, and keep it."""
        if case is None or (self.worst and case.ratio <= self.worst.ratio):
            return False
        while case:
            self.worst = worst = case
            smaller = map(self.measure, simpler(worst.sketch))
            case = next((each for each in smaller if each and each.ratio >= worst.ratio), None)
        return True

    def report(
        self, stage: Literal["exhaustive", "local", "done"], progress: float, complete: bool = False
    ) -> HuntReport:
        before, self.reported = self.reported, self.worst.find if self.worst else None
        is_new = self.reported is not before
        return HuntReport(self.reported, is_new, stage, progress, self.tried, complete)
