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
    in_turn,
    network,
    outcome,
    playing,
    ratio,
    share,
    shown,
)
from pnc.model.bounds import imbalance, imbalance_bound, paper_bound
from pnc.model.market import Market
from pnc.model.sale import simulate
from pnc.networks import generate
from pnc.scenario import Scenario

# The imbalance, as a share of all value, at which both methods promise the same. The factor is
# rounded up, so that it stays a promise. docs/geometric.md derives both.
TURNING_POINT = (2 / 3 - math.log(3) / 2) / 3
FACTOR = math.ceil(1000 * 2 * (1 - TURNING_POINT)) / 1000


def _trap(strategy: str) -> Scenario:
    return playing(generate("greedy-trap", {"k": 5}), strategy)


def _ceiling_board(market: Market) -> Board:
    figures = {
        "All value": paper_bound(market),
        "Imbalance": imbalance(market),
        "Lower ceiling": imbalance_bound(market),
    }
    return Board("What could be earned?", (), [(k, shown(each)) for k, each in figures.items()])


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
    scenario = playing(generate("star", {"n": 7}), "optimal")
    market, (sale,) = scenario.market, outcome(scenario).rounds
    return Scene(
        "Unequal friends cannot both pay in full",
        "If they buy together, the keener one gets a bargain. If not, the later one loses value. "
        "The **imbalance** adds up a score for each link, from 0 for equal friends to 2/3 for very "
        "unequal ones. The optimum is at most all value minus the imbalance.",
        scenario,
        [
            Cue(
                0,
                f"The hub would pay {market.amount(market.top_value)}, and its friends only "
                f"{sale.price}. Each link scores {imbalance(market) / market.links}.",
                lit=1,
                shown=2,
            ),
            Cue(
                bought(1),
                f"So no prices earn over {shown(imbalance_bound(market))}. The best earn "
                f"{sale.revenue}, and greedy's {earned(market, 'greedy').revenue} is close.",
                lit=2,
            ),
        ],
        _ceiling_board(market),
    )


def equal_friends() -> Scene:
    scenario = _trap("geometric")
    market, run = scenario.market, outcome(scenario)
    high, low = market.amount(market.top_value), run.prices[0]
    unlucky, usual, best = (simulate(market, (first, first / 3)) for first in (high, low - 1, low))
    return Scene(
        "Nearly equal friends buy together",
        "Post **geometric prices**, each a third of the one before. Such big steps rarely land "
        "between two nearly equal values, so most friends buy in the same round.",
        scenario,
        [
            Cue(
                0,
                f"In the trap, friends would pay {high} and {low}. The imbalance is only "
                f"{shown(imbalance(market))}.",
                shown=0,
            ),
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
                f"A computer quickly finds a good start. Here {low} earns {run.revenue}, the "
                "optimum.",
                lit=2,
            ),
        ],
        Board(
            "Where to start?",
            ("Prices", "Revenue"),
            [
                (f"{in_turn(each.prices)}, …", shown(each.revenue))
                for each in (unlucky, usual, best)
            ],
        ),
    )


def together() -> Scene:
    scenario = _trap("geometric")
    market, run = scenario.market, outcome(scenario)
    turn = share(Fraction(TURNING_POINT), Fraction(1))
    return Scene(
        f"Together, a factor of {FACTOR}",
        "Try greedy and geometric prices, and keep the better. On **any** network, the optimum is "
        f"then at most {FACTOR} times what you earn. This argument has not been peer-reviewed.",
        scenario,
        [
            Cue(
                0,
                f"If the imbalance is over {turn} of all value, the optimum is so low that greedy "
                "keeps that promise.",
                lit=0,
                shown=1,
            ),
            Cue(
                bought(1),
                f"Otherwise geometric prices keep it. The trap's imbalance is "
                f"{share(imbalance(market), paper_bound(market))}, and they earn {run.revenue} to "
                f"greedy's {earned(market, 'greedy').revenue}.",
                lit=1,
            ),
        ],
        Board(
            "Who keeps the promise?",
            ("Imbalance", "Method"),
            [(f"Over {turn}", "Greedy"), ("Otherwise", "Geometric")],
        ),
    )


def still_open() -> Scene:
    links = "A B, A C, A D, A E, A F, A G, B C, C D, E F, F G"
    spots = (0, 0), (-130, -100), (-220, 0), (-130, 100), (130, -100), (220, 0), (130, 100)
    scenario = playing(replace(network("Both fall short", links), positions=spots), "optimal")
    market, run = scenario.market, outcome(scenario)
    greedy, geometric = (earned(market, name).revenue for name in ("greedy", "geometric"))
    figures = {"Greedy": greedy, "Geometric": geometric, "Optimum": run.revenue}
    return Scene(
        "What is still open",
        "How bad is this method's **exact worst case**? And how low can the factor of **any fast "
        "method** go? We do not know.",
        scenario,
        [
            Cue(0, f"On this network the method earns only {max(greedy, geometric)}.", shown=2),
            Cue(
                bought(1),
                f"The optimum is {run.revenue}, a factor of "
                f"{ratio(run.revenue, max(greedy, geometric))}. The hunt in Experiments finds "
                f"worse networks, but none yet that comes near {FACTOR}.",
                lit=2,
            ),
        ],
        Board("Both fall short", (), [(name, shown(each)) for name, each in figures.items()]),
    )


LESSON = Lesson(
    "open-problem",
    "The open problem",
    "Section 5, which only asks the question",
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
