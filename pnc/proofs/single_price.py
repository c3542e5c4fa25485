"""The best single price earns at least 1 / (1 + ln n) of the optimum (Theorem 4.6)."""

import math
from fractions import Fraction

from pnc.deck import Board, Cue, Scene
from pnc.model.bounds import paper_bound
from pnc.playing import Pricer
from pnc.proofs.proof import Proof
from pnc.proofs.script import bought, comparable, ratio
from pnc.scenario import Scenario
from pnc.words import figure

CAPTION = (
    "Sort the values: $d_1 \\ge d_2 \\ge \\dots \\ge d_n$. The price $d_i$ sells to at least "
    "$i$ buyers, so if the best single price earns $R$, then $d_i \\le R/i$. Add these up: "
    "$\\mathrm{OPT} \\le \\sum d_i \\le R\\,(1 + \\tfrac12 + \\dots + \\tfrac1n) \\le "
    "R\\,(1 + \\ln n)$."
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
        ("R (1 + ½ + … + 1/n)", ratio(capped)),
        ("R (1 + ln n)", ratio(revenue * Fraction(factor))),
    ]
    parts = ", intrinsic value included" if market.total_intrinsic else ""
    cues = [
        Cue(
            0,
            f"Each bar is one {story.buyer}’s value{parts}, tallest first. A single price earns "
            "price × buyers: a rectangle under the bars.",
            shown=0,
        ),
        *_other_rectangles(scenario, pricer, sale.price),
        Cue(
            bought(1),
            f"No rectangle is larger than the one at the price {money(sale.price)}: {sale.sold} × "
            f"{figure(sale.price)} = {money(revenue)}. Call that R. "
            "It is the most that one price earns.",
            lit=0,
            shown=1,
        ),
        Cue(
            bought(1),
            "Ask the second bar’s value, and at least 2 buy. That earns at most R, so the bar is "
            "at most R/2. The third is at most R/3, and so on: no bar passes its mark.",
            lit=0,
            shown=1,
            cap=revenue,
        ),
        Cue(
            bought(1),
            f"Nobody ever pays more than their bar, so the optimum is at most the sum of the bars, "
            f"{money(bars)}. That is at most the sum of the marks.",
            lit=2,
            shown=4,
            cap=revenue,
        ),
        Cue(
            bought(1),
            f"With n = {story.people(n)}, the marks add up to at most R (1 + ln n). So "
            f"the optimum is at most {ratio(factor)} times what the best single price earns.",
            lit=4,
            cap=revenue,
        ),
    ]
    board = Board("Each line is at most the next", (), rows)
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
