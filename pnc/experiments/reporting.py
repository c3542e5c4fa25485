"""Sweeps, hunts and finds as the app's jobs run them. A child process needs none of the app."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from fractions import Fraction
from itertools import islice
from typing import NamedTuple

import msgspec

from pnc.experiments.finding import FindReport, search
from pnc.experiments.hunting import KINDS, HuntReport, hunt
from pnc.experiments.rows import Row
from pnc.experiments.sketch import ATLAS_CONSUMERS
from pnc.experiments.sweeps import Task, price, tasks_of
from pnc.experiments.wanted import Wanted
from pnc.networks import checked_settings
from pnc.networks.family import Number
from pnc.strategies import STRATEGIES, solve
from pnc.strategies.own import Pricing
from pnc.strategies.strategy import Promise

Prices = tuple[Fraction, ...]


class SweepDesign(msgspec.Struct, frozen=True):
    """What a sweep is to do. The same design gives the same networks. Amounts are exact text."""

    family: str
    varied: str
    values: tuple[str, ...]  # ascending
    fixed: dict[str, str]
    strategies: tuple[str, ...]
    trials: int
    seed: int
    seconds: float  # for each network's optimum

    @property
    def networks(self) -> int:
        return len(self.values) * self.trials

    def grid(self) -> list[dict[str, Number]]:
        """The family's settings at each value. Refuses those that it cannot build."""
        return [
            checked_settings(self.family, {**self.fixed, self.varied: value})
            for value in self.values
        ]

    def tasks(self) -> Iterator[Task]:
        # The optimum always applies, so it gives a row for every network.
        strategies: dict[str, Pricing] = {name: name for name in (*self.strategies, "optimal")}
        return tasks_of(self.family, self.grid(), self.trials, self.seed, self.seconds, strategies)


class HuntDesign(msgspec.Struct, frozen=True):
    strategy: str
    kind: str
    consumers: int
    seconds: float = 0  # of local search, which comes after the small networks
    seed: int = 0

    @property
    def searches_locally(self) -> bool:
        return KINDS[self.kind].has_weights or self.consumers > ATLAS_CONSUMERS


class Swept(NamedTuple):
    """One network of a sweep."""

    place: int  # from 0
    rows: list[tuple[Row, Promise | None]]  # each with its strategy's guarantee on this network
    best_prices: Prices
    is_proved: bool
    is_final: bool  # its optimum is proved, or has had all of its seconds


class Hunted(NamedTuple):
    report: HuntReport
    best_prices: Prices  # for its worst case


def sweep_reporting(
    design: SweepDesign, known: dict[int, Prices], fresh: range, report: Callable[[Swept], None]
) -> None:
    """Price the networks whose places have `known` prices, and then the `fresh` ones.

    All known prices are replayed before any search, so those networks may be reported twice.
    """
    unproved = []
    for place, task in enumerate(islice(design.tasks(), fresh.start)):
        if place in known:
            report(swept := _swept(replace(task, seconds=0), known[place], design))
            if not swept.is_final:
                unproved.append((task, swept.best_prices))
    for task, prices in unproved:
        report(_swept(task, prices, design))
    for task in islice(design.tasks(), fresh.start, fresh.stop):
        report(_swept(task, (), design))


def _swept(task: Task, known: Prices, design: SweepDesign) -> Swept:
    market, (*rows, optimum), prices = price(task, known)
    guaranteed = [(row, STRATEGIES[row.strategy].promise(market)) for row in rows]
    proved = optimum.optimum_proved
    is_final = proved or task.seconds == design.seconds
    return Swept(task.network - 1, guaranteed, prices, proved, is_final)


def hunt_reporting(design: HuntDesign, report: Callable[[Hunted], None]) -> None:
    prices: Prices = ()
    for each in hunt(
        design.strategy, design.kind, design.consumers, seconds=design.seconds, seed=design.seed
    ):
        if each.worst and each.is_new:
            prices = solve(each.worst.market).prices
        report(Hunted(each, prices))


def find_at_once(wanted: Wanted, unlike: tuple[str, ...]) -> FindReport:
    """The result, for a request that `Wanted.is_quick`."""
    *_, last = search(wanted, 0, 0, unlike)
    return last


def find_reporting(
    wanted: Wanted,
    seconds: float,
    seed: int,
    unlike: tuple[str, ...],
    report: Callable[[FindReport], None],
) -> None:
    for each in search(wanted, seconds, seed, unlike):
        report(each)
