"""The paper's open problem: an argument for a factor below 2, and what it leaves open."""

import math
from dataclasses import replace
from fractions import Fraction

from pnc.lessons.challenge import drawing, loses_by
from pnc.lessons.lesson import Board, Cue, Lesson, Scene
from pnc.lessons.script import (
    bought,
    earned,
    fallen,
    listed,
    network,
    outcome,
    playing,
    shown,
    widened,
)
from pnc.model.bounds import paper_bound
from pnc.model.market import Market
from pnc.model.sale import Run, simulate
from pnc.networks import generate
from pnc.scenario import Scenario

# The imbalance, as a share of all value, at which both methods promise the same. The factor is
# rounded up, so that it stays a promise. docs/geometric.md derives both.
TURNING_POINT = (2 / 3 - math.log(3) / 2) / 3
FACTOR = math.ceil(1000 * 2 * (1 - TURNING_POINT)) / 1000


def _trap(strategy: str) -> Scenario:
    return playing(generate("greedy-trap", {"k": 5}), strategy)


def _drawn(title: str, links: str, strategy: str, **spots: tuple[int, int]) -> Scenario:
    scenario = network(title, links)
    positions = tuple(spots[name] for name in scenario.market.names)
    return replace(scenario, strategy=strategy, positions=positions)


def _thirds(market: Market, first: Fraction) -> Run:
    return simulate(market, (first, first / 3))


def _best_thirds(market: Market) -> Run:
    """From the best whole start. A test shows that here no other start or further price helps."""
    starts = range(market.top_value, 0, -1)
    runs = (_thirds(market, market.amount(first)) for first in starts)
    return max(runs, key=lambda run: run.revenue)


def _revenues(title: str, revenues: dict[str, Fraction]) -> Board:
    return Board(title, (), [(name, shown(each)) for name, each in revenues.items()])


def half_of_all_value() -> Scene:
    scenario = _trap("greedy")
    market, run = scenario.market, outcome(scenario)
    return Scene(
        "Can a fast method beat half?",
        "Finding the optimum is NP-hard, but earning half of it is easy. The paper asks what lies "
        "between. Here is an argument that a fast method can promise a little more. **It is not "
        "in the paper, and has not been peer-reviewed.**",
        scenario,
        [
            Cue(0, f"This is greedy's trap again. All the values add up to {paper_bound(market)}."),
            Cue(
                fallen(1),
                f"Greedy always earns at least half of all value, here {run.revenue}. So it is at "
                "its worst only if other prices can collect nearly all of it.",
            ),
        ],
    )


def unequal_friends() -> Scene:
    scenario = playing(widened(generate("star", {"n": 7}), 1.6), "optimal")
    market, (sale,) = scenario.market, outcome(scenario).rounds
    greedy, total = earned(market, "greedy"), paper_bound(market)
    return Scene(
        "Unequal friends cannot both pay in full",
        "If they buy together, the keener one gets a bargain. If not, the later "
        "one loses value. So with many unequal friends, **no prices** collect nearly all value, "
        "and greedy's half is closer to the optimum.",
        scenario,
        [
            Cue(
                0,
                f"The hub would pay {market.amount(market.top_value)}, and each friend only "
                f"{sale.price}. That makes {total} in all.",
                lit=0,
                shown=1,
            ),
            Cue(
                fallen(1),
                f"Greedy sells to the hub first, and earns {greedy.revenue}.",
                lit=1,
                shown=2,
                prices=greedy.prices[:1],
            ),
            Cue(
                bought(1),
                f"Selling to everyone is best, but the hub pays just {sale.price}. The "
                f"optimum is only {sale.revenue}.",
                lit=2,
            ),
        ],
        _revenues(
            "What can be earned?",
            {"All value": total, "Greedy": greedy.revenue, "Optimum": sale.revenue},
        ),
    )


def equal_friends() -> Scene:
    scenario = _trap("geometric")
    market, run = scenario.market, outcome(scenario)
    high, low = market.amount(market.top_value), run.prices[0]
    unlucky, usual, best = (_thirds(market, first) for first in (high, low - 1, low))
    return Scene(
        "Nearly equal friends buy together",
        "Choose a first price, and keep dividing it by 3. These are **geometric prices**. Such "
        "big steps rarely land between two nearly equal values, so most friends buy together.",
        scenario,
        [
            Cue(0, f"In the trap, friends are nearly equal: {high} and {low}.", shown=0),
            Cue(
                fallen(1),
                f"Starting at {high} is unlucky: it separates them.",
                lit=0,
                shown=1,
                prices=unlucky.prices,
            ),
            Cue(
                bought(1),
                f"Most starts, such as {usual.prices[0]}, sell to everyone at once.",
                lit=1,
                shown=2,
                prices=usual.prices,
            ),
            Cue(
                bought(1),
                f"A computer quickly finds a good start. Here the price {low} earns "
                f"{run.revenue}, the optimum.",
                lit=2,
            ),
        ],
        Board(
            "Where to start?",
            ("First price", "Revenue"),
            [(shown(each.prices[0]), shown(each.revenue)) for each in (unlucky, usual, best)],
        ),
    )


def together() -> Scene:
    scenario = _drawn(
        "Greedy does better",
        "A B, A C, A D, A E, E F, E G, F G",
        "greedy",
        A=(-80, 0),
        B=(-170, -100),
        C=(-230, 0),
        D=(-170, 100),
        E=(70, 0),
        F=(200, -80),
        G=(200, 80),
    )
    greedy, geometric = outcome(scenario), _best_thirds(scenario.market)
    return Scene(
        f"Together, a factor of {FACTOR}",
        "Greedy copes with unequal friends, and well-chosen geometric prices with nearly equal "
        "ones. So try both, and keep the better. On **any** network, the optimum is then at most "
        f"{FACTOR} times what you earn. This argument has not been peer-reviewed.",
        scenario,
        [
            Cue(0, "Here A is far from equal to B, C and D.", shown=0),
            Cue(
                bought(2),
                f"The best geometric prices, {listed(map(shown, geometric.prices))}, earn "
                f"{geometric.revenue}.",
                lit=0,
                shown=1,
                prices=geometric.prices,
            ),
            Cue(bought(2), f"Greedy earns {greedy.revenue}, so this time keep greedy.", lit=1),
        ],
        _revenues("Which earns more?", {"Geometric": geometric.revenue, "Greedy": greedy.revenue}),
    )


def still_open() -> Scene:
    scenario = _drawn(
        "Both fall short",
        "A B, A C, A D, A E, D E, E F",
        "optimal",
        A=(-80, 40),
        B=(-210, -70),
        C=(-220, 100),
        D=(0, -90),
        E=(80, 40),
        F=(220, 40),
    )
    market, best = scenario.market, outcome(scenario)
    greedy, geometric = earned(market, "greedy"), _best_thirds(market)
    revenues = {"Greedy": greedy.revenue, "Geometric": geometric.revenue, "Optimum": best.revenue}
    return Scene(
        "What is still open",
        "How bad is this method's **exact worst case**? And how low can the factor of **any fast "
        "method** go? We do not know.",
        scenario,
        [
            Cue(0, "Here both greedy and geometric prices fall short.", shown=0),
            Cue(
                fallen(2),
                f"Greedy earns {greedy.revenue}.",
                lit=0,
                shown=1,
                prices=greedy.prices[:2],
            ),
            Cue(
                fallen(1),
                f"So do geometric prices from {geometric.prices[0]}, and no start earns more.",
                lit=1,
                shown=2,
                prices=geometric.prices,
            ),
            Cue(
                bought(2),
                f"The optimum is {best.revenue}. Worse networks are known, but none yet "
                f"near the factor {FACTOR}.",
                lit=2,
            ),
        ],
        _revenues("Both fall short", revenues),
    )


LESSON = Lesson(
    "open-problem",
    "The open problem",
    "only Section 5’s question. The answer is not peer-reviewed",
    (half_of_all_value, unequal_friends, equal_friends, together, still_open),
    (
        drawing(
            "beat-them-both",
            "Beat them both",
            "Draw a network on which the optimum is at least 1.25 times what greedy earns, "
            "and 1.25 times what one price earns.",
            7,
            loses_by("1.25", "greedy", "single"),
            (
                "Use two separate pieces: one on which greedy does badly, and one that needs a "
                "different price.",
                "Two friends on their own need the price 1.",
                "For the first piece, take a ring of four people and add one diagonal.",
            ),
        ),
    ),
    question="Can a fast method promise more than half?",
)
