"""The wrong revenues that usual mistakes lead to, each with feedback for the student."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from pnc.homework.homework import Question, Variant
from pnc.model.market import Market
from pnc.model.sale import Run, simulate
from pnc.story import Story
from pnc.strategies import solve

_MOST_EXPLANATIONS = 3  # of one number


@dataclass(frozen=True)
class Mistake:
    answer: Fraction  # above 0, and not the right one
    slips: tuple[str, ...]  # all that lead to it, by their names in `advice`
    feedback: str  # plain text, which does not give the right answer away


def mistakes(variant: Variant, question: Question) -> tuple[Mistake, ...]:
    """Each with an answer of its own, the likeliest first. Prices have none: they are played."""
    if question == "prices":
        return ()
    slips: dict[Fraction, list[str]] = {}
    for slip, answer in _slips(variant, question):
        if answer > 0 and answer != variant.solutions[question].revenue:
            slips.setdefault(answer, []).append(slip)
    story = variant.scenario.story
    return tuple(
        Mistake(answer, tuple(names), hedged(names, story)) for answer, names in slips.items()
    )


def hedged(slips: Sequence[str], story: Story) -> str:
    """Feedback that names the slips as possible, since a number alone proves none of them."""
    if "ties-wait" in slips:  # the same misunderstanding, so it is said once
        slips = [each for each in slips if each != "undercut"]
    words = [advice(story)[slip] for slip in slips[:_MOST_EXPLANATIONS]]
    return "You may have " + " Or you may have ".join(words)


def advice(story: Story) -> dict[str, str]:
    """For each slip, the words that follow "You may have"."""
    falling = f"When {story.a_buyer} buys, the values of their {story.friends} drop."
    revenue = f"A round earns its price times the number of {story.buyers} who buy."
    ties = f"{story.buyers[:1].upper()}{story.buyers[1:]} whose value equals the price do buy."
    return {
        "values-stay": f"forgotten that values fall. {falling}",
        "starting-values": "forgotten that values fall, and added up the starting values. "
        + falling,
        "in-turn": f"let {story.buyers} buy one after another. In a round they all decide at "
        "once, and values fall only afterwards.",
        "ties-wait": f"counted only values above the price. {ties}",
        "undercut": f"kept {story.money(1)} below the values, to make sure of a sale. {ties}",
        "no-weights": "counted every link as 1. A link adds its weight to the value at each end.",
        "no-intrinsic": "left out the intrinsic values. They are part of every value, and never "
        "fall.",
        "price": f"given a price in place of the revenue. {revenue}",
        "sum-of-prices": f"added up the prices. {revenue}",
        "first-round": "stopped after the first round. Those who are left may buy at a lower "
        "price.",
        "highest-price": f"taken the highest price. A lower one sells to more {story.buyers}, "
        "and earns more here.",
        "lowest-price": "taken the price at which everyone buys. A higher one earns more here.",
        "greedy": "given greedy's revenue. Here it pays to post a price below the highest value.",
        "single": "stopped at the best single price. Here several prices earn more than one.",
    }


def _slips(variant: Variant, question: Question) -> Iterator[tuple[str, Fraction]]:
    market, run = variant.scenario.market, variant.solutions[question].run
    if not run.rounds:
        return
    starts = sorted(set(market.values.values()), reverse=True)
    if question == "greedy":
        yield "starting-values", revenue_if_values_stay(market, starts)
        # Then each link is paid for once, whatever the order.
        yield "in-turn", market.total_intrinsic + market.total_weight
    elif question == "single":
        yield "price", run.prices[0]
        yield "in-turn", _if_in_turn(market, run.prices[0])
        yield "ties-wait", max(price * _above(market, price) for price in starts)
        yield "highest-price", simulate(market, starts[:1]).revenue
        yield "lowest-price", simulate(market, starts[-1:]).revenue
    else:
        yield "greedy", variant.solutions["greedy"].revenue
        yield "single", variant.solutions["single"].revenue
        yield "starting-values", revenue_if_values_stay(market, starts)
    yield from _misreadings(market, question)
    if market.scale == 1:
        yield "undercut", _undercut(run)
    if question != "single":
        yield "sum-of-prices", sum(run.prices, Fraction(0))
        yield "first-round", run.rounds[0].revenue
        if sum(map(bool, run.prices)) > 1:
            yield "price", run.prices[0]


def revenue_if_values_stay(market: Market, falling_prices: Sequence[Fraction]) -> Fraction:
    paid = (
        int(size) * next((price for price in falling_prices if price <= value), Fraction(0))
        for value, size in zip(market.values.values(), market.sizes, strict=True)
    )
    return sum(paid, Fraction(0))


def _above(market: Market, price: Fraction) -> int:
    values = zip(market.values.values(), market.sizes, strict=True)
    return sum(int(size) for value, size in values if value > price)


def _if_in_turn(market: Market, price: Fraction) -> Fraction:
    """What one price earns if the keenest buys first, values fall, and so on."""
    earned = Fraction(0)
    while market.names and market.amount(market.top_value) >= price:
        keenest = market.start_values.argmax()
        earned += price * int(market.sizes[keenest])
        others = market.sizes > 0
        others[keenest] = False
        market = market.keeping(others)
    return earned


def _undercut(run: Run) -> Fraction:
    return sum((each.revenue - each.sold for each in run.rounds if each.price), Fraction(0))


def _misreadings(market: Market, strategy: str) -> Iterator[tuple[str, Fraction]]:
    """The right working on a network with some of its numbers overlooked."""
    values, weights = market.amounts(market.intrinsic), market.amounts(market.weights)
    sizes, reach = market.sizes.tolist(), market.reach.tolist()
    overlooked: tuple[tuple[str, list[Fraction], list[Fraction]], ...] = (
        ("no-weights", values, [Fraction(1)] * len(weights)),
        ("no-intrinsic", [Fraction(0)] * len(values), weights),
    )
    for slip, seen_values, seen_weights in overlooked:
        seen = Market.build(market.names, seen_values, market.ends, seen_weights, sizes, reach)
        if seen != market:
            yield slip, solve(seen, strategy, math.inf).revenue
