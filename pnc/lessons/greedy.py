"""The greedy algorithm and the proof that it earns half of the optimum."""

from dataclasses import replace

from pnc.lessons.challenge import Judgement, drawing, pricing
from pnc.lessons.lesson import Board, Cue, Lesson, Scene
from pnc.lessons.script import (
    bought,
    earned,
    end,
    fallen,
    network,
    outcome,
    playing,
    posted,
    proving,
    share,
    shown,
)
from pnc.model.bounds import greedy_floor, paper_bound
from pnc.model.market import Market
from pnc.networks import example
from pnc.proofs.coin_words import FAR_COINS
from pnc.proofs.greedy_floor import tallying
from pnc.scenario import Scenario

_PSEUDOCODE = (
    "while someone is waiting:",
    "    p ← the highest value",
    "    sell to all who would pay p",
    "    lower their friends' values",
    "return the prices",
)


def the_algorithm() -> Scene:
    scenario = playing(example("clique-and-triangle"), "greedy")
    run = outcome(scenario)
    cues = [Cue(0, "Nobody has bought yet, so everyone is waiting and the loop begins.", lit=0)]
    for number, sale in enumerate(run.rounds, 1):
        cues += [
            Cue(posted(number), f"The highest value is {sale.price}. Post it.", lit=1),
            Cue(bought(number), lit=2),
        ]
        if number < len(run.rounds):
            cues.append(Cue(fallen(number), lit=3))
    best = earned(scenario.market).revenue
    closing = (
        f"Nobody is left. Greedy has {run.revenue}; the optimum was {best}. How bad can it get?"
    )
    return Scene(
        "Always ask for the most",
        "The **greedy** seller posts the highest value that anyone has, again and again. That "
        "can be a mistake. Yet it is fast, $O(n^2)$ steps for $n$ people, and on every network "
        "it earns **at least half** of the optimum.",
        scenario,
        [*cues, Cue(end(run), closing, lit=4)],
        Board("Algorithm 1", (), [(line,) for line in _PSEUDOCODE]),
    )


def _with_room_for_coins() -> Scenario:
    """Every link is long enough for two coins, even on a phone."""
    spots = (0, 0), (-170, -120), (-340, 0), (-170, 120), (170, -120), (170, 120)
    return replace(example("clique-and-triangle"), positions=spots)


def at_most_twice() -> Scene:
    return proving(
        _with_room_for_coins(),
        "ceiling",
        "No link pays more than twice",
        "Let $N$ be the sum of the intrinsic values, $W$ the sum of the link weights, and "
        "$\\mathrm{OPT}$ the optimum. Nobody pays more than their starting value, and each link "
        "counts in just two people's values. So $\\mathrm{OPT} \\le N + 2W$. Call that the "
        "**ceiling**.",
    )


def at_least_once() -> Scene:
    scene = proving(
        _with_room_for_coins(),
        "greedy-floor",
        "Greedy is paid for every link",
        "Greedy's buyers pay **exactly their value**: their intrinsic value, plus each link to a "
        "friend who is still waiting. So every link is paid for by whichever end buys first, and "
        "$\\mathrm{Greedy} \\ge N + W$. Call that the **floor**.",
    )
    # The scene before has brought in N, W and the coins, and the next draws the conclusion.
    cues, _ = tallying(scene.scenario, outcome(scene.scenario).run)
    return replace(scene, cues=[cue for cue in cues[1:] if cue.says != FAR_COINS])


def the_sandwich() -> Scene:
    scenario = playing(example("karate"), "greedy")
    market, run = scenario.market, outcome(scenario)
    best = earned(market).revenue
    return Scene(
        "Put the two together",
        "$$\n\\mathrm{Greedy} \\;\\ge\\; {N + W} \\;\\ge\\; {\\tfrac12\\,(N + 2W)} \\;\\ge\\; "
        "\\tfrac12\\,\\mathrm{OPT}\n$$\n\n"
        "The floor is at least half of the ceiling, so greedy earns at least half of the optimum.",
        scenario,
        [
            Cue(
                0,
                f"A real karate club of {market.consumers}. Before any sale, we know that greedy "
                f"and the optimum both lie between {greedy_floor(market)} and "
                f"{paper_bound(market)}.",
                shown=2,
            ),
            Cue(
                end(run),
                f"Greedy earns {run.revenue}, which is {share(run.revenue, best)} of the optimum. "
                "Does it ever get as little as half?",
                lit=2,
            ),
        ],
        Board(
            "The karate club",
            (),
            [
                ("Floor, N + W", shown(greedy_floor(market))),
                ("Ceiling, N + 2W", shown(paper_bound(market))),
                ("Greedy", shown(run.revenue)),
                ("Optimum", shown(best)),
            ],
        ),
    )


def _fills_every_coin(market: Market) -> Judgement:
    revenue, coins = earned(market, "greedy").revenue, paper_bound(market)
    levels = len(set(market.start_values.tolist()) - {0})
    says = f"Greedy fills {revenue} of the {coins} coins"
    if revenue == coins and levels < 2:
        return Judgement(False, f"{says}, but in one round. You need two or more.")
    return Judgement(revenue == coins, f"{says}.")


LESSON = Lesson(
    "greedy",
    "Greedy earns at least half",
    "Algorithm 1 and Theorem 3.8",
    (the_algorithm, at_most_twice, at_least_once, the_sandwich),
    (
        pricing(
            "beat-greedy",
            "Beat greedy",
            "Post prices that earn more than greedy does here.",
            lambda: network("Beat greedy", "A B, A C, A D, A E, A F, B C, C D, B D, E G, F H"),
            (
                "Greedy sells to A alone. Which links are then paid for only once?",
                "Give A a discount, so that several of A's friends buy in the same round.",
            ),
            beat="greedy",
        ),
        drawing(
            "every-coin",
            "Every coin",
            "Draw a network on which greedy fills both coins of every link, and earns money "
            "in at least two rounds.",
            7,
            _fills_every_coin,
            (
                "A link's two coins are filled only if both friends buy in the same round.",
                "Greedy sells to two friends together only if they have the same value.",
                "The network may be in separate pieces.",
            ),
        ),
    ),
    question="How much do you earn by always posting the highest value?",
)
