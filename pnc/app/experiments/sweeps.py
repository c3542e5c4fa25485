"""A sweep and its results, whether it is a study or the visitor's own.

The server caches results under the hash of the record that holds their prices. So any tab that has
the record finds them, and prices that a browser made up reach nobody else.
"""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from itertools import accumulate, islice
from typing import NamedTuple

from pnc.app.experiments import records
from pnc.app.experiments.designs import check_sweep, study_design
from pnc.app.experiments.experiment import Experiment, digest
from pnc.app.experiments.records import SweepRecord
from pnc.app.experiments.state import SweepAttempt
from pnc.app.shared.context import Context
from pnc.experiments import STUDIES
from pnc.experiments.reporting import Prices, SweepDesign, Swept, sweep_reporting
from pnc.model.amounts import format_amount, to_amount
from pnc.model.errors import PncError
from pnc.networks import FAMILIES, Parameter, generate
from pnc.scenario import Scenario
from pnc.server.jobs import Task
from pnc.views.sweep_points import Axes, Point, symbol
from pnc.words import counted

PRICE_CHARACTERS = 60_000  # of one sweep; the networks beyond are searched from scratch
CHECKPOINT_SECONDS = 5  # between the times that a running sweep is stored


class Priced(NamedTuple):
    """One network. A point's place counts every strategy, whether or not it applies."""

    points: list[Point]
    prices: str  # the best found
    is_proved: bool
    is_final: bool


class Findings:
    """What a job has reported, on top of the networks that it started from."""

    def __init__(self, design: SweepDesign, networks: Sequence[Priced]) -> None:
        self.design, self.networks = design, list(networks)

    def receive(self, report: Swept) -> None:
        strategies, varied = self.design.strategies, self.design.varied
        first = report.place * len(strategies)
        points = [
            Point.of(first + strategies.index(row.strategy), row, varied, guarantee)
            for row, guarantee in report.rows
        ]
        prices = " ".join(map(format_amount, report.best_prices))
        priced = Priced(points, prices, report.is_proved, report.is_final)
        self.networks[report.place : report.place + 1] = [priced]


def sweep_name(study: str | None) -> str:
    return "sweep" if study is None else f"study {study}"


def parameter_label(parameter: Parameter) -> str:
    letter = symbol(parameter.name)
    return f"{parameter.label.removesuffix(f', {letter}')} ({letter})"


class Sweep(Experiment):
    attempt: SweepAttempt

    def __init__(self, context: Context, record: SweepRecord) -> None:
        super().__init__(context, sweep_name(record.study), "study" if record.study else "sweep")
        self.design, self.fingerprint = record.design, digest(record.design)
        prices = _within_limit(record.prices[: record.priced])
        priced = min(record.priced, self.design.networks)
        self.record = SweepRecord(1, record.study, self.design, priced, prices)
        cached = self._cached()
        self.networks: Sequence[Priced] = cached or ()
        held = self.state.sweeps.get(self.name)
        self.is_attempted = bool(held and held.design == self.fingerprint)
        self.attempt = held if held and self.is_attempted else SweepAttempt(self.fingerprint)
        is_left_so = self.attempt.ending and cached is not None
        self.awaits_replay = _final(self.networks) < priced and not is_left_so

    @classmethod
    def stored(cls, context: Context, name: str) -> "Sweep | None":
        """None unless the record is there, and this server can run it."""
        record = records.read(context, name, SweepRecord)
        if record is None or name != sweep_name(record.study):
            return None
        if record.study is None:
            with suppress(PncError):
                check_sweep(record.design, context.services.limits)
                return cls(context, record)
        study = STUDIES.get(record.study or "")
        if study and record.design == study_design(study, record.design.seed):
            return cls(context, record)
        return None

    @cached_property
    def axes(self) -> Axes:
        design = self.design
        varied = {each.name: each for each in FAMILIES[design.family].parameters}[design.varied]
        values = tuple(map(varied.read, design.values))
        return Axes(varied.name, parameter_label(varied), values, design.strategies, design.trials)

    @cached_property
    def points(self) -> list[Point]:
        return [point for each in self.networks for point in each.points]

    def begin(self, is_replay: bool = False) -> None:
        """Price the networks that are left, or with `is_replay` only those that were stored."""
        self.attempt = SweepAttempt(self.fingerprint, is_replay, self.context.request.now)
        self.state.sweeps[self.name], self.state.running = self.attempt, self.name
        self.awaits_replay = False
        records.write(self.context, self.name, self.record)

    def progress(self) -> tuple[float, str]:
        done, total = _final(self.networks), self.design.networks
        return done / total, f"{done:,} of {counted(total, 'network', 'networks')}"

    def scenario(self, place: int) -> Scenario | None:
        """The network of the point at this place, which needs no results."""
        network, strategy = divmod(place, len(self.design.strategies))
        if not 0 <= network < self.design.networks:
            return None
        task = next(islice(self.design.tasks(), network, None))
        scenario = generate(task.family, task.settings, task.seed)
        found = self._best_prices(network)
        return replace(scenario, strategy=self.design.strategies[strategy], found=found)

    def _work(self) -> tuple[str, bool]:
        return digest(self.record, self.attempt.is_replay), self.sort == "study"

    def _task(self) -> Task[Findings]:
        priced = max(self.record.priced, len(self.networks))
        final = {place for place, each in enumerate(self.networks) if each.is_final}
        known = {place: self._best_prices(place) for place in range(priced) if place not in final}
        fresh = range(priced, priced if self.attempt.is_replay else self.design.networks)
        findings = Findings(self.design, self.networks)
        return Task(sweep_reporting, (self.design, known, fresh), findings, self.seconds)

    def _take(self, progress: Findings) -> None:
        if progress.design != self.design:  # the tab's state named another sweep's job
            return
        self.networks, self.awaits_replay = tuple(progress.networks), False
        now = self.context.request.now
        if not self.is_running or abs(now - self.attempt.stored_at) >= 1000 * CHECKPOINT_SECONDS:
            self.attempt.stored_at = now
            self._store()

    def _store(self) -> None:
        """A replay that was cut short forgets none of the prices that it did not reach."""
        was, count = self.record, len(self.networks)
        prices = _within_limit([each.prices for each in self.networks] + was.prices[count:])
        self.record = SweepRecord(1, was.study, self.design, max(count, was.priced), prices)
        records.write(self.context, self.name, self.record)
        self.networks = max(self._cached() or (), self.networks, key=_knowledge)
        self.context.results.cache.put(None, ("sweep", digest(self.record)), self.networks)

    def _cached(self) -> Sequence[Priced] | None:
        key = "sweep", digest(self.record)
        cached: Sequence[Priced] | None = self.context.results.cache.find(None, key)
        return cached

    def _best_prices(self, network: int) -> Prices:
        """Nothing, where the record has no room for them or they cannot be read."""
        with suppress(IndexError, PncError):
            is_priced = network < len(self.networks)
            text = self.networks[network].prices if is_priced else self.record.prices[network]
            return tuple(to_amount(each, "A price") for each in text.split())
        return ()


def _final(networks: Sequence[Priced]) -> int:
    return sum(each.is_final for each in networks)


def _knowledge(networks: Sequence[Priced]) -> tuple[int, int, int]:
    return _final(networks), sum(each.is_proved for each in networks), len(networks)


def _within_limit(prices: list[str]) -> list[str]:
    lengths = accumulate(len(each) + len('"",') for each in prices)
    return prices[: sum(length <= PRICE_CHARACTERS for length in lengths)]
