from dataclasses import replace
from fractions import Fraction

import pytest

import pnc
from pnc.networks import example, generate
from pnc.playing import Pricer
from pnc.scenario import OWN, Scenario
from pnc.story import NO_STORY
from pnc.strategies import LEADING
from pnc.views.comparison_words import headline, reasons, your_result
from tests import oracle
from tests.markets import plain

SIX = example("clique-and-triangle").market


def compared(market, *prices):
    return Pricer(5).compare(Scenario(market, prices=tuple(map(Fraction, prices))), LEADING)


def unproved(solutions):
    return {name: replace(each, upper_bound=Fraction(99)) for name, each in solutions.items()}


def test_the_opening_example_in_words():
    assert headline(compared(SIX), NO_STORY) == (
        "The best prices earn 14. "
        "Always asking the highest price earns 13, and one fixed price earns 12."
    )
    assert reasons(compared(SIX), NO_STORY) == [
        "Greedy earns 1 less, because the first buyers lower what their friends will pay.",
        "One fixed price earns 2 less, because 2 people never buy.",
    ]


def test_ties_and_worthless_markets():
    assert headline(compared(example("path-of-three").market), NO_STORY).endswith(
        "price earns 3 too."
    )
    pair = compared(pnc.Market.from_links(["AB"]))
    assert headline(pair, NO_STORY).endswith("earns 2 too, and so does one fixed price.")
    assert reasons(pair, NO_STORY)[0].startswith("There is no gap to explain")
    assert "may find better prices" in reasons(unproved(pair), NO_STORY)[0]
    assert headline(compared(pnc.Market.from_links([], {"A": 0})), NO_STORY).startswith(
        "No prices earn"
    )


def test_nothing_unproved_is_called_the_best():
    solutions = unproved(compared(SIX, 3, 1))
    assert headline(solutions, NO_STORY).startswith("The best prices found earn 14.")
    assert your_result(solutions, NO_STORY).endswith("nothing better has been found.")


@pytest.mark.parametrize(
    ("prices", "said"),
    [
        ((3, 1), "You beat greedy! You earned 14, and no prices earn more."),
        ((3, "3/4"), "You beat greedy! You earned 13.5, which is 0.5 less than the best prices."),
        ((5, 2, 1), "You earned 13, the same as greedy."),
        ((5, 1), "You earned 10, which is 3 less than greedy."),
        ((5,), "You earned 5 before you stopped, which is 8 less than greedy."),
        ((), "You have not posted a price yet."),
    ],
)
def test_how_the_visitor_did(prices, said):
    assert your_result(compared(SIX, *prices), NO_STORY) == said


@pytest.mark.parametrize("seed", range(12))
def test_each_reason_gives_the_oracles_gap(seed):
    market = generate("erdos-renyi", {"n": 8, "p": Fraction(2, 5)}, seed).market
    solutions, optimum = compared(market, 3, 1), oracle.optimum(*plain(market))
    gaps = [optimum - solutions[name].revenue for name in ("greedy", "single", OWN)]
    for gap, reason in zip(filter(None, gaps), reasons(solutions, NO_STORY), strict=any(gaps)):
        assert f" {gap} less" in reason
