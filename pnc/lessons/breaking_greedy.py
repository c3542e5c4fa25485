"""Greedy's factor of 2 cannot be improved."""

from pnc.lessons.challenge import drawing, loses_by
from pnc.lessons.lesson import Board, Cue, Lesson, Scene
from pnc.lessons.script import bought, earned, end, fallen, outcome, playing, ratio, shown
from pnc.model.bounds import paper_bound
from pnc.networks import generate
from pnc.scenario import Scenario


def _trap(k: int, strategy: str = "greedy") -> Scenario:
    return playing(generate("greedy-trap", {"k": k}), strategy)


def the_trap() -> Scene:
    scenario = _trap(2)
    run = outcome(scenario)
    first, rest = run.rounds
    return Scene(
        "A trap for greedy",
        "When does greedy earn only half? Each link must pay greedy just **once**, so friends "
        "must never have equal values. Other prices must make it pay almost **twice**, so "
        "friends' values must be close. Call such a network a **trap**.",
        scenario,
        [
            Cue(
                0,
                f"Link each of {first.sold} people to each of {rest.sold} others. The top row's "
                "values are higher by 1.",
            ),
            Cue(
                fallen(1),
                f"Greedy posts {first.price}, and only the top row buys. Each link pays once, and "
                "the bottom row's values fall to 0.",
            ),
            Cue(
                end(run),
                f"The rest get it free. Greedy ends with {run.revenue}, exactly its floor.",
            ),
        ],
        payments=True,
    )


def the_way_out() -> Scene:
    scenario = _trap(2, "optimal")
    market, (sale,) = scenario.market, outcome(scenario).rounds
    greedy = earned(market, "greedy").revenue
    return Scene(
        "Ask for one less",
        "Put $k$ people in the top row and $k+1$ in the bottom row. Greedy posts $k+1$ and earns "
        "$k(k+1)$. The price $k$ sells to all $2k+1$ people at once, and earns $k(2k+1)$.",
        scenario,
        [
            Cue(0, f"Start again, and post {sale.price}."),
            Cue(
                bought(1),
                f"Everyone buys at once, so only {paper_bound(market) - sale.revenue} coins stay "
                f"empty. You earn {sale.revenue}, where greedy earned {greedy}.",
            ),
        ],
        payments=True,
    )


def in_the_limit() -> Scene:
    sides = (2, 6, 20, 100)
    results = [
        (earned(market, "greedy").revenue, earned(market).revenue)
        for market in (_trap(k).market for k in sides)
    ]
    scenario = _trap(sides[1])
    return Scene(
        "Greedy can lose almost half",
        "$$\n\\frac{\\mathrm{OPT}}{\\mathrm{Greedy}} = \\frac{k(2k+1)}{k(k+1)} = "
        "{2 - \\frac{1}{k+1}} \\;\\longrightarrow\\; 2\n$$",
        scenario,
        [
            Cue(
                0,
                f"Here k = {sides[1]}. The optimum divided by what a method earns is called its "
                "factor. This example is not in the paper.",
                lit=1,
                shown=2,
            ),
            Cue(
                fallen(1),
                f"Greedy gets 1 more from each of {sides[1]} people, but then nothing from the "
                f"other {sides[1] + 1}.",
                lit=1,
                shown=2,
            ),
            Cue(
                fallen(1),
                f"At k = {sides[-1]} the factor is {ratio(*reversed(results[-1]))}. It gets as "
                "close to 2 as you like, so greedy cannot promise more than half.",
                lit=len(sides) - 1,
            ),
        ],
        Board(
            "Larger traps",
            ("k", "Greedy", "Optimum", "Factor"),
            [
                (str(k), shown(greedy), shown(best), ratio(best, greedy))
                for k, (greedy, best) in zip(sides, results, strict=True)
            ],
        ),
    )


LESSON = Lesson(
    "breaking-greedy",
    "Breaking greedy",
    "Theorem 3.8 is tight",
    (the_trap, the_way_out, in_the_limit),
    (
        drawing(
            "trap-greedy",
            "Set a trap",
            "Draw a network on which the optimum is at least 1.7 times what greedy earns.",
            7,
            loses_by("1.7", "greedy"),
            (
                "Make two sides, with links only between them.",
                "People on one side should have values just above those on the other.",
                "Try three people who each know the same four others.",
            ),
        ),
        drawing(
            "worst-trap",
            "The worst trap",
            "Draw a network on which the optimum is at least 1.8 times what greedy earns.",
            7,
            loses_by("1.8", "greedy"),
            (
                "It is enough for one person to have a value just above everyone else's.",
                "Start with six people who have three friends each, then add a seventh.",
                "Link three people to three others, and give just one of them an extra friend.",
            ),
        ),
    ),
    question="Can greedy really lose half the revenue?",
)
