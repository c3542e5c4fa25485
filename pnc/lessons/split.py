"""The dynamic programme for split networks."""

import math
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
from pnc.playing import Pricer
from pnc.proofs.split_table import Table
from pnc.scenario import Scenario
from pnc.strategies.split import Row, split_table


def _one_by_one() -> Scenario:
    """Sells to the clique a member at a time, which passes through every row's network."""
    scenario = example("split")
    return posting(scenario, earned(scenario.market, "greedy").prices)


def _members(market: Market, rows: Sequence[Row]) -> list[str]:
    """Highest degree first."""
    return [market.names[row.member] for row in reversed(rows)]


def _table() -> Table:
    return Table(playing(example("split"), "split"), Pricer(math.inf))


def few_states() -> Scene:
    scenario = _one_by_one()
    market = scenario.market
    members = _members(market, list(split_table(market)))
    ringed = tuple(map(market.names.index, members))
    return Scene(
        "A clique and some outsiders",
        "A **split** network is a clique, plus outsiders who know only its members. Let links "
        "weigh 1 and **all intrinsic values be equal**, here 0. Then members with more friends "
        "buy first, and no outsider's value is above a member's. So all that matters is how many "
        "members are still waiting.",
        scenario,
        [
            Cue(
                0,
                f"{listed(members)}, with rings, are the clique’s members. "
                "No two outsiders are friends.",
                ringed=ringed,
            ),
            Cue(
                fallen(1),
                f"When {members[0]} buys, every other member loses exactly 1. "
                "Their order stays the same.",
                ringed=ringed,
            ),
            Cue(
                fallen(2),
                f"So whatever you post, what is left is one of just {len(members)} networks, or "
                "worth nothing. We can solve them all.",
                ringed=ringed,
            ),
        ],
    )


def filling_in() -> Scene:
    table = _table()
    return Scene(
        "Fill in the table",
        "Row $i$ is the network $G_i$ that is left when only $i$ members are waiting. A price "
        "$p$ there has $b$ buyers and leaves a smaller $G_h$, which an earlier row has solved: "
        "$\\mathrm{OPT}(G_i) = \\max_p\\,\\{\\,p\\,b + \\mathrm{OPT}(G_h)\\,\\}$.",
        table.scenario,
        table.filling_in(),
        table.board(),
    )


def reading_back() -> Scene:
    table = _table()
    return Scene(
        "Read off the prices",
        "Each row records its best price and the row that it leads to. There are at most $n$ "
        "rows, with at most $n$ prices to try in each. So on these networks we get the **exact "
        "optimum in $O(n^2)$ steps**.",
        table.scenario,
        table.reading_back(),
        table.board(),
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
