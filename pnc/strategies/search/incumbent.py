"""A search's best sequence and proved bound, and the budget that it spends."""

import math
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from fractions import Fraction

from pnc.model.bounds import quick_bound
from pnc.model.market import Market
from pnc.model.sale import Run, Sale
from pnc.strategies.single import demand
from pnc.strategies.strategy import Budget, Plan, Progress

REPORT_SECONDS = 0.12
GRACE_SECONDS = 0.1  # for writing out a sequence that was found just before the end

Trail = tuple[int, "Trail"] | None  # the last price in units, and the trail before it


class Spent(Exception):
    """The budget has run out, or the search was stopped."""


class Incumbent:
    """The best result so far, valid at every moment. At first the better of greedy and single."""

    def __init__(self, market: Market, budget: Budget) -> None:
        began = time.monotonic()
        self.market, self.budget = market, budget
        self.bound = int(quick_bound(market) * market.scale)
        self.prices: tuple[Fraction, ...] = ()
        self._run: Run | None = None  # of those prices, if they have been played
        self.revenue = self.expanded = 0
        self._last_call = math.inf
        values, people = demand(market)
        if len(values) and values[0]:
            best = (values * people).argmax()
            self.prices = (market.amount(values[best]),)
            self.revenue = int(values[best] * people[best])
        self._next_report = math.inf
        self.offer(())
        self._started = time.monotonic()
        # Writing a sequence out, and the caller's replay of it, each take about as long as the
        # work above did. So can a step that cannot be interrupted.
        end, setup = self._started + budget.seconds, self._started - began
        self._last_call = end + GRACE_SECONDS - setup
        self._deadline = min(end, self._last_call - setup)
        self.report()

    @property
    def proved(self) -> bool:
        return self.revenue == self.bound

    def offer(self, opening: Sequence[int]) -> None:
        """Make the prices normal, finish greedily, and keep the result if it is the best yet."""
        market, sale = self.market, Sale(self.market)
        rounds, revenue = [], 0
        given = iter(opening)
        while highest := sale.highest():
            price = next((each for each in given if each <= highest), highest)
            if price < highest:
                price = int(sale.values[sale.waiting & (sale.values >= price)].min())
            rounds.append(sale.post(market.amount(price)))
            revenue += price * rounds[-1].sold
            if self._now() > self._last_call:
                return
        if revenue > self.revenue:
            self._run = Run(market, tuple(rounds))
            self.prices, self.revenue = self._run.prices, revenue

    def offer_trail(self, trail: Trail) -> None:
        opening = []
        while trail:
            price, trail = trail
            opening.append(price)
        if opening:
            self.offer(opening[::-1])

    def cap(self, ceiling: int) -> None:
        """Take note that no sequence earns more than both `ceiling` and the best one here."""
        self.bound = min(self.bound, max(ceiling, self.revenue))

    @contextmanager
    def untimed(self) -> Iterator[None]:
        """Let brief work finish whatever the clock says, unless no time was given at all.

        A busy machine can pause for longer than a short budget, which must not cost a proof.
        """
        limits = self._deadline, self._last_call
        if self.budget.seconds:
            self._deadline = self._last_call = math.inf
        try:
            yield
        finally:
            self._deadline, self._last_call = limits

    def spend(self, states: int) -> None:
        """Count states that are about to be expanded, or raise Spent."""
        if self.budget.steps is not None and self.expanded + states > self.budget.steps:
            raise Spent
        self.check()
        self.expanded += states

    def check(self) -> None:
        """Report if that is due, and raise Spent if the search must end."""
        if self._now() >= self._deadline:
            raise Spent
        if self.budget.stopped and self.budget.stopped():
            self._last_call = min(self._last_call, time.monotonic() + GRACE_SECONDS)
            raise Spent

    def report(self) -> None:
        now = time.monotonic()
        self._next_report = now + REPORT_SECONDS
        if self.budget.report:
            revenue, bound = map(self.market.amount, (self.revenue, self.bound))
            seconds = now - self._started
            self.budget.report(Progress(self.prices, revenue, bound, seconds, self.expanded))

    def plan(self) -> Plan:
        return Plan(self.prices, self.market.amount(self.bound), self._run)

    def _now(self) -> float:
        now = time.monotonic()
        if now >= self._next_report:
            self.report()
        return now
