"""Strategies' revenues side by side, as shares and ratios."""

from collections.abc import Mapping
from fractions import Fraction
from math import ceil, floor
from typing import TypedDict

from pnc.model.amounts import brief_amount, format_amount
from pnc.story import Story
from pnc.strategies.strategy import Solution
from pnc.views.styles import colour, result_title

Solutions = Mapping[str, Solution]  # of one market, sharing one upper bound


class Score(TypedDict):
    title: str
    colour: str
    revenue: str
    share: str  # of the optimum
    length: float  # of its bar, from 0 to 1


def percent(share: Fraction) -> str:
    """To the nearest tenth, but only the whole reads 100%, and only nothing 0%."""
    tenths = round(share * 1000)
    return _in_tenths(min(max(tenths, 1), 999) if 0 < share < 1 else tenths)


def _in_tenths(tenths: int) -> str:
    return f"{format_amount(Fraction(tenths, 10))}%"


def share_of_optimum(solution: Solution, solutions: Solutions) -> str:
    """An interval while the optimum is not proved, rounded outwards so that it stays true."""
    best = max(each.revenue for each in solutions.values())
    if not best:
        return "100%"
    least, most = solution.revenue / solution.upper_bound, solution.revenue / best
    if least == most:
        return percent(least)
    return f"{_in_tenths(floor(least * 1000))} to {_in_tenths(ceil(most * 1000))}"


def ratio(revenue: Fraction, best: Fraction, bound: Fraction) -> str:
    """The optimum over the revenue, to three places; an interval while it is not proved."""
    if not revenue:
        return "earns nothing" if best else "1"
    least, most = (_three_places(amount / revenue) for amount in (best, bound))
    return least if best == bound else f"{least} to {most}"


def _three_places(exact: Fraction) -> str:
    if exact == round(exact, 3) or exact >= 10**6:
        return brief_amount(exact, 10)
    return f"≈{float(round(exact, 3)):.3f}"


def certainty(solutions: Solutions, story: Story) -> str:
    """What is known about the optimum."""
    best = max(solutions.values(), key=lambda each: each.revenue)
    if best.proved_optimal:
        return f"It is proved that no prices earn more than {story.money(best.revenue)}."
    return (
        f"The optimum is not proved: it lies between {story.money(best.revenue)} and the upper "
        f"bound of {story.money(best.upper_bound)}. "
    ) + assurance(best.revenue, best.upper_bound, "The best prices found")


def assurance(revenue: Fraction, bound: Fraction, prices: str = "These prices") -> str:
    """What is certain of prices whose optimum is not proved."""
    least = _in_tenths(floor(revenue / bound * 1000))
    return f"{prices} earn at least {least} of the best possible."


def scores(solutions: Solutions) -> list[Score]:
    """The revenues as the browser lists them."""
    best = max(each.revenue for each in solutions.values())
    return [
        {
            "title": result_title(each),
            "colour": colour(name),
            "revenue": format_amount(each.revenue),
            "share": share_of_optimum(each, solutions),
            "length": float(each.revenue / best) if best else 0,
        }
        for name, each in solutions.items()
    ]
