"""What the Explain page asks about a market. Each question yields ever fuller answers.

Answers are cached by their question, so one whose answer has words in it holds the story.
"""

import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import chain, zip_longest
from typing import Any, NamedTuple

import numpy as np

from pnc import analysis
from pnc.analysis import Best
from pnc.analysis.choices import searched_outlooks
from pnc.analysis.estimates import searched
from pnc.model.errors import PncError
from pnc.model.market import Market, parts
from pnc.model.sale import remaining, simulate
from pnc.story import Story
from pnc.strategies import solve
from pnc.views.explain.assumptions.view import AssumptionView
from pnc.views.explain.influence import Subject, influence_view
from pnc.views.explain.levels import mapped_levels, searched_level
from pnc.views.graph import pack

SEARCH_SECONDS = 5  # for a level of the map, or for the counts, past the map's limit
POINT_SECONDS = 0.5  # for each changed market
REMOVING_SECONDS = 20
REPORT_SECONDS = 0.3


class Answer(NamedTuple):
    content: Any  # as each question says
    done: float  # the share of the work
    best: Best | None = None  # of the whole market, if that was found on the way


@dataclass(frozen=True)
class Levels:
    """The map after these prices, as a `LevelsView` in JSON."""

    story: Story
    after: tuple[Fraction, ...] = ()

    def answers(self, market: Market) -> Iterator[Answer]:
        rest = remaining(market, self.after)
        if whole := analysis.sale_map(rest):
            best = self._from_the_start(market, analysis.mapped_outlook(whole))
            yield Answer(pack(mapped_levels(market, self.after, whole, self.story)), 1, best)
            return
        spent = _clock(SEARCH_SECONDS)
        for outlook in searched_outlooks(rest, SEARCH_SECONDS):
            best = self._from_the_start(market, outlook)
            yield Answer(pack(searched_level(market, self.after, outlook)), spent(), best)

    def _from_the_start(self, market: Market, rest: analysis.Outlook) -> Best:
        run = simulate(market, (*self.after, *rest.best.prices))
        if self.after:  # a bound on what follows them says nothing of other sales
            return Best(run.prices, run.revenue, solve(market, "single").upper_bound)
        bound = max((each.upper_bound for each in rest.choices), default=run.revenue)
        return Best(run.prices, run.revenue, bound)


@dataclass(frozen=True)
class Counts:
    """The best with at most 1, 2, 3, … prices, as a tuple of `Limited`."""

    def answers(self, market: Market) -> Iterator[Answer]:
        spent = _clock(SEARCH_SECONDS)
        for found in analysis.explaining(market, (), SEARCH_SECONDS):
            yield Answer(found.by_count, spent() if found.optimal_count is None else 1, found.best)


@dataclass(frozen=True)
class Curve:
    """The revenues as the subject's amount varies: the points so far, and the last amount."""

    subject: Subject

    def answers(self, market: Market) -> Iterator[Answer]:
        propose = analysis.weights_to_try if len(self.subject) == 2 else analysis.values_to_try
        amounts, points = propose(market, *self.subject), []
        for amount in amounts:
            revenues = analysis.revenues(changed(market, self.subject, amount), POINT_SECONDS)
            points.append(analysis.Point(amount, revenues))
            yield Answer((tuple(points), amounts[-1]), len(points) / len(amounts))


@dataclass(frozen=True)
class Influence:
    """The revenue without each person or link, as an `InfluenceView` in JSON.

    Bounds on two unproved optima say nothing of their gap, so then greedy is the measure.
    """

    story: Story

    def answers(self, market: Market) -> Iterator[Answer]:
        spent, best = _clock(REMOVING_SECONDS), searched(market, POINT_SECONDS)
        strategy = "optimal" if best.proved else "greedy"
        now = (best if best.proved else solve(market, strategy)).revenue
        total, without = parts(market), {}
        for tried, subject in enumerate(_weightiest_first(market), 1):
            left = solve(_removed(market, subject), strategy, 4 * POINT_SECONDS)
            if left.proved_optimal or not best.proved:
                without[subject] = left.revenue
            done = max(tried / total, spent())
            view = influence_view(now, without, total, best.proved, self.story)
            yield Answer(pack(view), done, best)
            if done == 1:
                return


@dataclass(frozen=True)
class Assumption:
    """What `view` makes of the market and the arguments, in JSON. A refusal is an answer too."""

    view: Callable[..., AssumptionView]
    arguments: tuple[object, ...]

    def answers(self, market: Market) -> Iterator[Answer]:
        try:
            yield Answer(pack(self.view(market, *self.arguments)), 1)
        except PncError as error:
            yield Answer(pack({"says": str(error)}), 1)


Question = Levels | Counts | Curve | Influence | Assumption


def answer_reporting(question: Question, market: Market, report: Callable[[Answer], None]) -> None:
    """A job's work. Each answer replaces the last, so some of a quick run are skipped."""
    due, unsent = 0.0, None
    for unsent in question.answers(market):
        if time.monotonic() >= due:
            report(unsent)
            due, unsent = time.monotonic() + REPORT_SECONDS, None
    if unsent:
        report(unsent)


def changed(market: Market, subject: Subject, amount: Fraction) -> Market:
    if len(subject) == 2:
        return analysis.with_weight(market, subject[0], subject[1], amount)
    return analysis.with_value(market, subject[0], amount)


def present_amount(market: Market, subject: Subject) -> Fraction:
    places = sorted(map(market.names.index, subject))
    if len(places) == 1:
        return market.amount(market.intrinsic[places[0]])
    return market.amount(market.weights[(np.sort(market.ends) == places).all(axis=1)].sum())


def _removed(market: Market, subject: Subject) -> Market:
    if len(subject) == 2:
        return changed(market, subject, Fraction(0))
    return analysis.without(market, subject[0])


def _weightiest_first(market: Market) -> Iterator[Subject]:
    """People and links in turn, as time may run out."""
    names = market.names
    groups = np.argsort(-market.start_values * market.sizes, kind="stable")
    rows = np.argsort(-market.weights * market.link_counts, kind="stable")
    people = ((names[group],) for group in groups)
    links = ((names[a], names[b]) for a, b in market.ends[rows])
    return filter(None, chain.from_iterable(zip_longest(people, links)))


def _clock(seconds: float) -> Callable[[], float]:
    started = time.monotonic()
    return lambda: min(1, (time.monotonic() - started) / seconds)
