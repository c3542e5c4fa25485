"""Challenges: a task, hints, and the engine's judgement of an answer."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from pnc.lessons.script import earned, in_turn, network, playing, ratio, shown
from pnc.model.market import Market
from pnc.model.sale import remaining, simulate
from pnc.scenario import SELLER, Scenario

_CALLED = {"greedy": "greedy", "single": "one price"}


class Judgement(NamedTuple):
    won: bool
    says: str


class Goal(NamedTuple):
    mark: Fraction
    rival: str | None  # who earns the mark, which must be beaten; None if it is the optimum


@dataclass(frozen=True)
class Challenge:
    slug: str
    title: str
    task: str
    start: Callable[[], Scenario]  # with the strategy SELLER to post prices, else to be drawn on
    judge: Callable[[Scenario], Judgement]
    hints: Callable[[], Sequence[str]]  # gentlest first
    goal: Callable[[], Goal] | None = None  # of a pricing challenge, for judging it offline


def pricing(
    slug: str,
    title: str,
    task: str,
    scenario: Callable[[], Scenario],
    hints: Sequence[str],
    beat: str | None = None,
) -> Challenge:
    """Post prices that earn the optimum, or else more than the strategy named by `beat`."""

    def judge(answer: Scenario) -> Judgement:
        market, prices = answer.market, answer.prices
        revenue, mark = simulate(market, prices).revenue, earned(market, beat or "optimal").revenue
        rival = f"{_CALLED[beat]} earns {shown(mark)}" if beat else f"the optimum is {shown(mark)}"
        if revenue > mark or (revenue == mark and not beat):
            return Judgement(True, f"You earned {shown(revenue)}, and {rival}.")
        if not remaining(market, prices).top_value:
            if beat and revenue == mark:
                tie = f"You earned {shown(revenue)}, the same as {_CALLED[beat]}."
                return Judgement(False, f"{tie} A tie is not enough: try again.")
            return Judgement(False, f"You earned {shown(revenue)}, but {rival}. Try again.")
        return Judgement(False, f"You have {shown(revenue)} so far; {rival}.")

    def goal() -> Goal:
        return Goal(earned(scenario().market, beat or "optimal").revenue, beat and _CALLED[beat])

    def all_hints() -> list[str]:
        best = earned(scenario().market).prices
        return [*hints, f"One answer has {len(best)} prices and begins with {in_turn(best[:1])}."]

    return Challenge(slug, title, task, lambda: playing(scenario(), SELLER), judge, all_hints, goal)


def drawing(
    slug: str,
    title: str,
    task: str,
    most: int,
    test: Callable[[Market], Judgement],
    hints: Sequence[str],
) -> Challenge:
    """Draw a network of at most `most` people, with unit weights and no intrinsic values."""

    def judge(answer: Scenario) -> Judgement:
        market = answer.market
        if market.consumers > most:
            return Judgement(False, f"You have {market.consumers:,} people; the most is {most}.")
        if not market.is_unweighted:
            return Judgement(False, "Every link must weigh 1.")
        if market.total_intrinsic:
            return Judgement(False, "Every intrinsic value must be 0.")
        if not market.links:
            return Judgement(False, "Nobody would pay anything yet. Link some people.")
        return test(market)

    rules = f"Use at most {most} people, links of weight 1 and no intrinsic values."
    return Challenge(
        slug, title, f"{task} {rules}", lambda: network(title, "A B"), judge, lambda: hints
    )


def loses_by(factor: str, *strategies: str) -> Callable[[Market], Judgement]:
    """The test that the optimum is at least `factor` times what each strategy earns."""

    def test(market: Market) -> Judgement:
        best = earned(market).revenue
        revenues = {_CALLED[name]: earned(market, name).revenue for name in strategies}
        most = max(revenues.values())
        won = best >= Fraction(factor) * most
        told = " and ".join(f"{name} earns {shown(revenue)}" for name, revenue in revenues.items())
        quotient = f"{shown(best)} ÷ {shown(most)} = {ratio(best, most)}".replace("= ≈", "≈ ")
        says = f"{told.capitalize()}. The optimum is {shown(best)}, and {quotient}."
        return Judgement(won, says if won else f"{says} You need {factor}.")

    return test
