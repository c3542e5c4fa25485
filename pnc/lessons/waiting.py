"""Values only fall, and what that says about good prices."""

from fractions import Fraction

from pnc.lessons.challenge import pricing
from pnc.lessons.costly_friendship import UNWELCOME_FRIENDSHIP, a_costly_friendship
from pnc.lessons.lesson import Board, Cue, Lesson, Scene
from pnc.lessons.script import (
    bought,
    earned,
    end,
    fallen,
    in_turn,
    listed,
    network,
    outcome,
    posting,
    shown,
)
from pnc.model.sale import normal, simulate
from pnc.networks import example


def selling_in_turn() -> Scene:
    path = example("path-of-three")
    run = earned(path.market, "greedy")
    first, _ = run.rounds
    return Scene(
        "Each sale lowers the friends' values",
        "With an ordinary product you could sell to the highest bidder first and to the others "
        "later. Here the others lose interest meanwhile: every sale lowers the values of the "
        "buyer's friends, and **values never rise**.",
        posting(path, run.prices),
        [
            Cue(0, f"B has two friends and would pay {first.price}. Why not post {first.price}?"),
            Cue(
                fallen(1),
                "B buys. But B was the only friend of A and C, so their values fall to 0.",
            ),
            Cue(end(run), f"A and C get it free, so your revenue stays at {run.revenue}."),
        ],
    )


def selling_together() -> Scene:
    path = example("path-of-three")
    scenario = posting(path, "1")
    (sale,) = outcome(scenario).rounds
    slow = earned(path.market, "greedy").revenue
    return Scene(
        "Sell to friends together",
        "Friends who buy in the **same round** both pay to impress the other. If one buys first, "
        "only that one does. So a high price earns more from each buyer, but a low price lets "
        "more friends buy together.",
        scenario,
        [
            Cue(0, f"The same three people. This time post only {sale.price}."),
            Cue(
                bought(1),
                "B pays less, but A and C buy too, before their values can fall. You earn "
                f"{sale.revenue} instead of {slow}.",
            ),
        ],
    )


def tidy_prices() -> Scene:
    scenario = posting(example("clique-and-triangle"), "2.5, 4, 0.5")
    market, run = scenario.market, outcome(scenario)
    first, wasted, last = run.rounds
    raised = normal(market, scenario.prices)
    tidy: list[Fraction | None] = [raised[0], None, raised[1]]
    return Scene(
        "Only a few prices are worth trying",
        "Skip every round in which nobody buys, and the prices that remain **go down**. Raise "
        "each to the lowest value among its buyers, and the same people pay more. Such prices "
        "are called **normal**, and they can always reach the optimum.",
        scenario,
        [
            Cue(
                0,
                f"A careless seller posts {in_turn(run.prices)}. We can improve on that.",
                shown=0,
            ),
            Cue(
                bought(1),
                f"{listed(first.buyers)} buy at {shown(first.price)}. "
                f"Every one of them would have paid {raised[0]}, so ask for that.",
                lit=0,
                shown=1,
            ),
            Cue(
                bought(2),
                f"Nobody buys: whoever refused {shown(first.price)} also refuses {wasted.price}, "
                "as values never rise. Skip this round.",
                lit=1,
                shown=2,
            ),
            Cue(
                bought(3),
                f"{listed(last.buyers)} would have paid {raised[1]}. The improved prices earn "
                f"{simulate(market, raised).revenue} instead of {shown(run.revenue)}.",
                lit=2,
            ),
            Cue(
                end(run),
                "So only somebody's current value is worth posting. Even so, a large network can "
                "have far too many sequences to try.",
            ),
        ],
        Board(
            "Improving the prices",
            ("Posted", "Buyers", "Better price"),
            [
                (shown(sale.price), shown(sale.sold), "skip it" if better is None else f"{better}")
                for sale, better in zip(run.rounds, tidy, strict=True)
            ],
        ),
    )


LESSON = Lesson(
    "waiting",
    "Why waiting costs the seller",
    "Observations 3.1, 3.3 and 3.5",
    (selling_in_turn, selling_together, tidy_prices, a_costly_friendship),
    (
        pricing(
            "who-can-wait",
            "Who can wait?",
            "Find the optimal prices. The links have weights now, and some people like the "
            "product for itself.",
            lambda: network(
                "Who can wait?",
                "A B 4, B C, C D 3, D E 2, B E 2, E F, A F, A = 1, C = 2, F = 2",
            ),
            (
                "Friends with a heavy link between them should buy in the same round.",
                "An intrinsic value never falls. Someone whose value is mostly intrinsic loses "
                "little by buying later.",
            ),
        ),
        UNWELCOME_FRIENDSHIP,
    ),
    question="Why not sell to one person at a time?",
)
