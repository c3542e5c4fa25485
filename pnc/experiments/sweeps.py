"""Pricing many networks of a family while a parameter varies."""

import hashlib
import pickle
from collections.abc import Generator, Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass
from fractions import Fraction
from itertools import product
from typing import NamedTuple

from pnc.experiments.pricing import check_count, check_seconds, run_of
from pnc.experiments.rows import Row
from pnc.experiments.workers import in_order
from pnc.model.amounts import AmountLike, list_items
from pnc.model.errors import PncError, quoted
from pnc.model.market import Market
from pnc.model.sale import simulate
from pnc.networks import checked_settings, generate
from pnc.networks.family import Number, check_seed
from pnc.processes import pickled
from pnc.strategies import LEADING, STRATEGIES, labelled, solve_within
from pnc.strategies.own import Pricing
from pnc.strategies.strategy import Budget

SECONDS_EACH = 1.0


@dataclass(frozen=True)
class Task:
    """One network of a sweep, yet to be built and priced."""

    family: str
    settings: dict[str, Number]
    trial: int
    seed: int
    network: int
    networks: int
    seconds: float
    strategies: dict[str, Pricing]


class Priced(NamedTuple):
    market: Market
    rows: list[Row]
    best_prices: tuple[Fraction, ...]  # they earn the rows' `best_found`


def sweep(
    family: str,
    vary: Mapping[str, Iterable[AmountLike]],
    settings: Mapping[str, AmountLike] | None = None,
    *,
    trials: int = 5,
    seed: int = 0,
    seconds: float = SECONDS_EACH,
    strategies: Sequence[Pricing] | Mapping[str, Pricing] = LEADING,
    workers: int = 1,
) -> Generator[Row, None, None]:
    """A row for each network and each strategy that applies to it, as soon as it is known.

    Every value has its first trial before any has its second, so a sweep that is stopped early
    still spans the range. Bad arguments are refused at the call, before any work.

    Parameters
    ----------
    family : str
        Such as `spider` or `erdos-renyi`; docs/library.md lists them.
    vary : mapping of parameter to values
        Such as `{"n": [10, 20, 40]}`. With several, every combination is tried.
    settings : mapping of parameter to value, optional
        Fixes the others.
    trials : int
        Networks for each value.
    seed : int
    seconds : float
        Bounds the search for each optimum.
    strategies : sequence, or mapping from labels
        Each is a name, or a function from a `Market` to prices.
    workers : int
        Processes. With more than one, what a function uses must be picklable or importable.

    Yields
    ------
    Row

    Examples
    --------
    >>> from pnc.experiments import sweep
    >>> for row in sweep("spider", {"k": [3, 9]}, trials=1, strategies=["single"]):
    ...     print(row.settings["k"], row.ratio[0])
    3 9/8
    9 27/20
    """
    points = _points(family, vary, settings or {})
    check_count(trials, "trials")
    check_count(workers, "workers")
    check_seed(seed)
    check_seconds(seconds)
    named = labelled(strategies)
    if workers > 1:
        _check_portable(named)
    tasks = tasks_of(family, points, trials, seed, seconds, named)
    return _rows(tasks, min(workers, trials * len(points)))


def tasks_of(
    family: str,
    points: Sequence[dict[str, Number]],
    trials: int,
    seed: int,
    seconds: float,
    strategies: dict[str, Pricing],
) -> Iterator[Task]:
    """A sweep's networks in order, from arguments that have been checked."""
    total = trials * len(points)
    cases = ((trial, point) for trial in range(1, trials + 1) for point in points)
    return (
        Task(family, point, trial, _own_seed(seed, point, trial), place, total, seconds, strategies)
        for place, (trial, point) in enumerate(cases, 1)
    )


def _rows(tasks: Iterable[Task], workers: int) -> Generator[Row, None, None]:
    with closing(in_order(_price, tasks, workers)) as results:
        for rows in results:
            yield from rows


def _points(
    family: str, vary: Mapping[str, Iterable[AmountLike]], settings: Mapping[str, AmountLike]
) -> list[dict[str, Number]]:
    lists = {}
    for name, values in vary.items():
        if name in settings:
            raise PncError(f"The setting {quoted(name)} is both varied and fixed. Choose one.")
        if isinstance(values, str):
            values = list(list_items(values))
        lists[name] = list(values) if isinstance(values, Iterable) else [values]
        if not lists[name]:
            raise PncError(f"There are no values for {quoted(name)}. List some, as in 10,20,40.")
    points = (
        checked_settings(family, {**settings, **dict(zip(lists, values, strict=True))})
        for values in product(*lists.values())
    )
    return list({tuple(point.values()): point for point in points}.values())


def _check_portable(strategies: Mapping[str, Pricing]) -> None:
    for label, each in strategies.items():
        try:
            pickled(each)
        except (pickle.PicklingError, AttributeError, TypeError):
            raise PncError(
                f"The strategy {quoted(label)} cannot be sent to other processes. "
                "Define it in a module that you import, or use one worker."
            ) from None


def _own_seed(seed: int, settings: Mapping[str, Number], trial: int) -> int:
    """Depends on nothing else in the sweep, so adding values or trials changes no network."""
    key = " ".join([f"{seed:x}", *map(str, settings.values()), str(trial)])
    return int.from_bytes(hashlib.sha256(key.encode()).digest()[:4]) >> 1  # fits the app's box


def _price(task: Task) -> list[Row]:
    return price(task).rows


def price(task: Task, known: Sequence[Fraction] = ()) -> Priced:
    """`known` prices are replayed. They may raise the best found, and prove nothing."""
    market = generate(task.family, task.settings, task.seed).market
    budget = Budget(task.seconds)
    # The split table proves an optimum at once, however large the network.
    exact = "optimal" if STRATEGIES["split"].obstacle(market) else "split"
    solution = solve_within(market, exact, budget)
    runs = {
        label: run
        for label, each in task.strategies.items()
        if each != "optimal" and (run := run_of(each, market, budget)) is not None
    }
    best = max([solution.run, *runs.values(), simulate(market, known)], key=lambda run: run.revenue)
    rows = [
        Row(
            task.family,
            dict(task.settings),
            task.trial,
            task.seed,
            task.network,
            task.networks,
            market.consumers,
            market.links,
            label,
            runs.get(label, best).revenue,
            best.revenue,
            solution.upper_bound,
        )
        for label, each in task.strategies.items()
        if label in runs or each == "optimal"
    ]
    return Priced(market, rows, best.prices)
