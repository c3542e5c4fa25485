"""The best single price earns at least 1 / (1 + ln n) of the optimum (Theorem 4.6)."""

import math
from fractions import Fraction

from pnc.deck import Board, Cue, Scene
from pnc.model.bounds import paper_bound
from pnc.playing import Pricer
from pnc.proofs.proof import Proof
from pnc.proofs.script import bought, comparable, comparable_money, ratio, shown
from pnc.scenario import Scenario
from pnc.words import figure

CAPTION = (
    "One price earns a rectangle under the sorted values, and the best rectangle limits every "
    "bar. So with $n$ bars, no prices earn more than $1 + \\ln n$ times the best single price."
)


def scene(scenario: Scenario, pricer: Pricer) -> Scene:
    market, story, money = scenario.market, scenario.story, scenario.story.money
    (sale,) = pricer.play(scenario).rounds
    n, revenue, bars = market.consumers, sale.revenue, paper_bound(market)
    capped = revenue * sum(Fraction(1, place) for place in range(1, n + 1))
    factor = 1 + math.log(n)
    best = pricer.play(scenario, "optimal")
    rows = [
        ("Best single price earns R", comparable(revenue)),
        ("Optimum" if best.proved_optimal else "Best prices found", comparable(best.revenue)),
        ("Sum of the bars", comparable(bars)),
        ("Sum of the marks", ratio(capped)),
        ("R × (1 + ln n)", ratio(revenue * Fraction(factor))),
    ]
    times = shown(Fraction(math.ceil(100 * factor), 100))  # rounded up, so that it is a bound

    def about_row(row: int, says: str, cap: Fraction | None = revenue) -> Cue:
        return Cue(bought(1), says, row, row + 1, cap=cap)

    cues = [
        Cue(
            0,
            f"Each bar is one {story.buyer}’s value, tallest first. A single price earns "
            "price × buyers: a rectangle under the bars.",
            shown=0,
        ),
        *_other_rectangles(scenario, pricer, sale.price),
        about_row(
            0,
            f"No rectangle is larger than the one at the price {money(sale.price)}: {sale.sold} × "
            f"{figure(sale.price)} = {money(revenue)}. Call that R. "
            "It is the most that one price earns.",
            cap=None,
        ),
        about_row(
            0,
            "Ask the second bar’s value, and at least 2 buy. That cannot earn more than R, so the "
            "second bar is at most R/2.",
            cap=None,
        ),
        about_row(
            0,
            "In the same way the third bar is at most R/3, and so on. Draw a mark at each of "
            "these heights: no bar can pass its mark.",
        ),
        about_row(
            2,
            "Nobody ever pays more than their bar. So no prices earn more than the sum of the "
            f"bars, {comparable_money(story, bars)}.",
        ),
        about_row(
            3,
            f"There are n = {n} bars. They add up to no more than their marks, which make "
            "R × (1 + 1/2 + … + 1/n).",
        ),
        about_row(
            4,
            "Strips of height 1/2, 1/3, …, 1/n fit under the curve 1/x from 1 to n, whose area is "
            "ln n. So the marks make at most R × (1 + ln n).",
        ),
        about_row(
            4,
            f"Here 1 + ln {n} is just under {times}. So no prices earn more than {times} times "
            "what the best single price earns.",
        ),
    ]
    board = Board("How far above R can prices get?", (), rows)
    return Scene(PROOF.title, CAPTION, scenario, cues, board, bars_first=True)


def _other_rectangles(scenario: Scenario, pricer: Pricer, best: Fraction) -> list[Cue]:
    """The tallest and the widest, unless they are the best."""
    market, story = scenario.market, scenario.story
    values = [value for value in market.amounts(market.start_values) if value]
    cues = []
    for price, kind, shape in (max(values), "high", "tallest"), (min(values), "low", "widest"):
        if price != best:
            (sale,) = pricer.replay(market, (price,)).rounds
            says = (
                f"The {kind} price {story.money(price)} sells to {story.people(sale.sold)}. That "
                f"is the {shape} rectangle: {sale.sold} × {figure(price)} = "
                f"{story.money(sale.revenue)}."
            )
            cues.append(Cue(bought(1), says, shown=0, prices=(price,)))
    return cues


PROOF = Proof(
    name="single-price",
    title="The single price’s guarantee",
    about="Fit rectangles under the sorted values, to see how far one price can fall behind.",
    strategy="single",
    build=scene,
    most_people=80,
    needs=lambda market: (
        None if market.consumers > 2 else "It needs three bars or more to compare."
    ),
)
