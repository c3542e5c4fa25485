"""A new link can lower the optimum: a scene and a challenge for the lesson on waiting."""

from dataclasses import replace
from fractions import Fraction

from pnc.analysis import with_weight
from pnc.lessons.challenge import Challenge, Judgement
from pnc.lessons.lesson import Board, Cue, Scene
from pnc.lessons.script import bought, earned, end, fallen, listed, network, playing, shown, worth
from pnc.model.market import Market
from pnc.scenario import Scenario


def a_costly_friendship() -> Scene:
    drawn = network("A costly friendship", "A B, A C, A D, B C, B D, C D, E F, E G, F G, A E")
    spots = (-70, 0), (-190, -80), (-310, 0), (-190, 80), (70, 0), (210, -80), (210, 80)
    scenario = playing(replace(drawn, positions=spots), "optimal")
    market = scenario.market
    before, after = earned(with_weight(market, "A", "E", 0)), earned(market)
    _, last = after.rounds
    return Scene(
        "A friendship can cost the seller",
        "A new link raises two people's values, so you might expect it to help. But **you cannot "
        "turn a buyer away**. Someone whose value has risen may buy a round earlier, which "
        "lowers their old friends' values.",
        scenario,
        [
            Cue(
                0,
                f"Without the link A–E, {listed(before.rounds[0].buyers)} would pay "
                f"{before.prices[0]} each. Then {listed(before.rounds[1].buyers)} would pay "
                f"{before.prices[1]} each: {before.revenue} in all.",
                lit=0,
                shown=1,
            ),
            Cue(
                bought(1),
                f"With that link, E's value is {worth(market, 'E')} too, so E buys in the first "
                "round.",
                shown=1,
            ),
            Cue(
                fallen(1),
                f"So {listed(last.buyers)} have only each other to impress, "
                f"and will pay just {last.price}.",
                shown=1,
            ),
            Cue(
                end(after),
                f"You earn {after.revenue}, and no prices do better. "
                f"The new friendship has cost you {before.revenue - after.revenue}.",
                lit=1,
            ),
        ],
        Board(
            "The optimum",
            (),
            [("Without A–E", shown(before.revenue)), ("With A–E", shown(after.revenue))],
        ),
    )


def _two_pairs() -> Scenario:
    drawn = network("An unwelcome friendship", "A B 3, C D 5")
    return replace(drawn, positions=((-90, -70), (90, -70), (90, 70), (-90, 70)))


def _judge(answer: Scenario) -> Judgement:
    market, start = answer.market, _two_pairs().market
    if set(market.names) != set(start.names):
        return Judgement(False, f"Keep just the four people {listed(start.names)}.")
    if market.total_intrinsic:
        return Judgement(False, "Every intrinsic value must be 0.")
    if not _friendships(start) <= _friendships(market):
        kept = listed(f"{a}–{b} at {weight}" for a, b, weight in start.named_links())
        return Judgement(False, f"Keep the weights {kept}.")
    if market.links > start.links + 1:
        return Judgement(False, "Add only one link.")
    before, after = earned(start).revenue, earned(market).revenue
    if market.links == start.links:
        return Judgement(False, f"The optimum is {shown(before)}. Now add a link.")
    if after < before:
        return Judgement(True, f"The optimum falls from {shown(before)} to {shown(after)}.")
    now = "still" if after == before else f"up from {shown(before)} to"
    return Judgement(False, f"The optimum is {now} {shown(after)}. Try another weight.")


def _friendships(market: Market) -> set[tuple[frozenset[str], Fraction]]:
    return {(frozenset((a, b)), weight) for a, b, weight in market.named_links()}


UNWELCOME_FRIENDSHIP = Challenge(
    "unwelcome-friendship",
    "An unwelcome friendship",
    "Add one link, of any weight, so that the seller's optimum goes down. Change nothing else.",
    _two_pairs,
    _judge,
    lambda: (
        "The seller earns most when each pair buys together, at its own price.",
        "Raise the value of A or B, so that they buy at the price meant for C and D.",
        "Link B to C, with just the weight that brings B's value up to D's.",
    ),
)
