"""The dynamic programme for split networks."""

from collections.abc import Sequence

from pnc.lessons.challenge import pricing
from pnc.lessons.lesson import Board, Cue, Lesson, Scene
from pnc.lessons.script import (
    earned,
    end,
    fallen,
    listed,
    network,
    outcome,
    playing,
    posting,
    shown,
    worth,
)
from pnc.model.market import Market
from pnc.networks import example
from pnc.scenario import Scenario
from pnc.strategies.split import Option, Row, split_table


def _one_by_one() -> Scenario:
    """Sells to the clique a member at a time, which passes through every row's network."""
    scenario = example("split")
    return posting(scenario, earned(scenario.market, "greedy").prices)


def _members(market: Market, rows: Sequence[Row]) -> list[str]:
    """Highest degree first."""
    return [market.names[row.member] for row in reversed(rows)]


def _sum(option: Option) -> str:
    rest = option.revenue - option.price * option.sold
    return f"{option.sold} × {option.price}" + (f" + {rest}" if option.then else "")


def _table(market: Market, rows: Sequence[Row]) -> Board:
    return Board(
        "The most still to be earned",
        ("Row", "Waiting", "Post", "Go to", "Earns"),
        [
            (
                str(row.size),
                "".join(_members(market, rows[: row.size])),
                shown(row.best.price),
                f"row {row.best.then}" if row.best.then else "end",
                shown(row.best.revenue),
            )
            for row in rows
        ],
    )


def few_states() -> Scene:
    scenario = _one_by_one()
    market = scenario.market
    members = _members(market, list(split_table(market)))
    return Scene(
        "A clique and some outsiders",
        "A **split** network is a clique, plus outsiders who know only its members. Let links "
        "weigh 1 and **all intrinsic values be equal**, here 0. Then members with more friends "
        "buy first, and no outsider's value is above a member's. So all that matters is how many "
        "members are still waiting.",
        scenario,
        [
            Cue(
                0, f"{listed(members)} are the members of the clique. No two outsiders are friends."
            ),
            Cue(
                fallen(1),
                f"When {members[0]} buys, every other member loses exactly 1. "
                "Their order stays the same.",
            ),
            Cue(
                fallen(2),
                f"So whatever you post, what is left is one of just {len(members)} networks, or "
                "worth nothing. We can solve them all.",
            ),
        ],
    )


def filling_in() -> Scene:
    scenario = _one_by_one()
    market = scenario.market
    rows = list(split_table(market))
    cues = []
    for place, row in enumerate(rows):
        waiting = listed(_members(market, rows[: row.size]))
        step = fallen(len(rows) - row.size)
        if not place:
            says = f"Start from the end. Row 1: only {waiting} is left, with no friend to impress."
            cues.append(Cue(step, says, lit=0, shown=1))
            continue
        prices = listed((str(option.price) for option in row.options), " or ")
        sums = ", ".join(_sum(option).replace(" ", "\N{NO-BREAK SPACE}") for option in row.options)
        cues += [
            Cue(
                step,
                f"Row {row.size}: the members {waiting} are waiting. You could post {prices}.",
                shown=place,
            ),
            Cue(
                step,
                f"Buyers × price, plus the best from whoever is left: {sums}. The largest is "
                f"{row.best.revenue}.",
                lit=place,
                shown=place + 1,
            ),
        ]
    return Scene(
        "Fill in the table",
        "Row $i$ is the network $G_i$ that is left when only $i$ members are waiting. A price "
        "$p$ there has $b$ buyers and leaves a smaller $G_h$, which an earlier row has solved: "
        "$\\mathrm{OPT}(G_i) = \\max_p\\,\\{\\,p\\,b + \\mathrm{OPT}(G_h)\\,\\}$.",
        scenario,
        cues,
        _table(market, rows),
    )


def reading_back() -> Scene:
    scenario = playing(example("split"), "split")
    market, run = scenario.market, outcome(scenario)
    rows = list(split_table(market))
    cues = [Cue(0, "The last row is the whole network, so start there.", lit=len(rows) - 1)]
    size = len(rows)
    for number, sale in enumerate(run.rounds, 1):
        then = rows[size - 1].best.then
        says = f"Row {size} says post {sale.price}, which earns {sale.revenue}. " + (
            f"Go to row {then}."
            if then
            else f"That makes {run.revenue}, the optimum. Greedy earns "
            f"{earned(market, 'greedy').revenue}, and one price {earned(market, 'single').revenue}."
        )
        cues.append(Cue(fallen(number), says, lit=size - 1))
        size = then
    return Scene(
        "Read off the prices",
        "Each row records its best price and the row that it leads to. There are at most $n$ "
        "rows, with at most $n$ prices to try in each. So on these networks we get the **exact "
        "optimum in $O(n^2)$ steps**.",
        scenario,
        cues,
        _table(market, rows),
    )


def mind_the_ties() -> Scene:
    scenario = playing(example("split-tie"), "split")
    market, run = scenario.market, outcome(scenario)
    rows = list(split_table(market, as_printed=True))
    first, second = _members(market, rows)[:2]
    return Scene(
        "Equal values buy together",
        "The paper's formula lets a round stop after any member. But **people with equal values "
        "always buy together**, so it can claim too much. To correct it, stop only between "
        "members with different numbers of friends.",
        scenario,
        [
            Cue(
                0,
                f"The paper's formula sells to {first} alone and claims {rows[-1].best.revenue}. "
                f"But {second} would also pay {worth(market, second)}, and so buys too.",
                lit=0,
                shown=1,
            ),
            Cue(
                end(run),
                f"With {first} and {second} kept together, the table gives {run.revenue}. Trying "
                "all prices confirms it.",
                lit=1,
            ),
        ],
        Board(
            "The optimum, according to",
            (),
            [
                ("The paper's formula", shown(rows[-1].best.revenue)),
                ("The corrected formula", shown(run.revenue)),
                ("Trying all prices", shown(earned(market).revenue)),
            ],
        ),
    )


LESSON = Lesson(
    "split",
    "Split networks",
    "Theorem 3.9",
    (few_states, filling_in, reading_back, mind_the_ties),
    (
        pricing(
            "be-the-table",
            "Be the table",
            "A, B, C and D form a clique. Find the optimal prices, on paper first if you can.",
            lambda: network(
                "Be the table",
                "A B, A C, A D, B C, B D, C D, A E, A F, A G, A H, A I, A K, B I, B J, C J",
            ),
            (
                "Work backwards. What is the most that you can earn once A and B have bought?",
                "Once A has bought, one low price can sell to an outsider as well as the clique.",
            ),
        ),
    ),
    question="Is there a kind of network whose best prices are easy to find?",
)
