"""What nobody knows: whether a fast algorithm can beat the factor 2."""

from pnc.lessons.challenge import drawing, loses_by
from pnc.lessons.lesson import Board, Cue, Lesson, Scene
from pnc.lessons.script import (
    bought,
    earned,
    end,
    network,
    outcome,
    playing,
    ratio,
    shown,
    widened,
    worth,
)
from pnc.model.bounds import greedy_floor, paper_bound, tight_bound
from pnc.networks import example, generate
from pnc.strategies.dual.cooling import lowering
from pnc.strategies.dual.remainder import whole


def the_better_of_two() -> Scene:
    links = "A B, A C, A D, B C, B D, C D, A E, E F"
    scenario = playing(network("Both fall short", links), "optimal")
    market, run = scenario.market, outcome(scenario)
    greedy, single = (earned(market, name).revenue for name in ("greedy", "single"))
    return Scene(
        "Can a fast method beat half?",
        "Finding the optimum is NP-hard, but earning half of it is easy. **The paper leaves open "
        "what lies between.** Can a fast (polynomial-time) method promise a factor below 2? Or "
        "is even getting close NP-hard?",
        scenario,
        [
            Cue(
                0,
                "One price does well on greedy's trap, and greedy does well on the cliques. Why "
                "not try both, and keep the better?",
                shown=0,
            ),
            Cue(0, f"On this network greedy earns {greedy}, and one price {single}.", shown=2),
            Cue(
                end(run),
                f"The optimum is {run.revenue}, so both can fall short at once, here by a factor "
                f"of {ratio(run.revenue, max(greedy, single))}.",
                lit=2,
            ),
        ],
        Board(
            "Both fall short",
            (),
            [
                ("Greedy", shown(greedy)),
                ("One price", shown(single)),
                ("Optimum", shown(run.revenue)),
            ],
        ),
    )


def the_yardstick() -> Scene:
    scenario = playing(generate("star", {"n": 12}), "optimal")
    market, run = scenario.market, outcome(scenario)
    return Scene(
        "The ceiling is too high",
        "Our proof compared greedy with the ceiling $N + 2W$. But on a star even the optimum is "
        "barely half of that. So **no method** can be proved to beat the factor 2 in this way. "
        "We need a lower ceiling first.",
        scenario,
        [
            Cue(0, f"This star has {market.links} links, so the ceiling is {paper_bound(market)}."),
            Cue(
                bought(1),
                "The leaves pay only if they buy with the hub, at the price 1. That earns "
                f"{run.revenue}, the optimum, far below the ceiling.",
            ),
        ],
    )


def over_to_you() -> Scene:
    scenario = playing(widened(example("les-miserables"), 1.5), "optimal")
    market, run = scenario.market, outcome(scenario)
    hubs = tuple(market.start_values.argsort()[::-1][:4].tolist())
    first, second = (market.names[place] for place in hubs[:2])
    figures = {
        "Ceiling, N + 2W": paper_bound(market),
        "A lower ceiling": tight_bound(market),
        "Optimum": run.revenue,
        "Greedy": earned(market, "greedy").revenue,
        "Floor, N + W": greedy_floor(market),
    }
    return Scene(
        "A lower ceiling",
        "A link pays twice only if both friends buy in the same round, and then the one with the "
        "higher value pays less than they would have. Allowing for that gives a lower ceiling, "
        "which is not in the paper.",
        scenario,
        [
            Cue(
                0,
                f"The {market.consumers} characters of Les Misérables. Their values add up to "
                f"{shown(paper_bound(market))}, the paper's ceiling.",
                lit=0,
                shown=1,
            ),
            Cue(
                0,
                f"{first} would pay {worth(market, first)}, and nobody else more than "
                f"{worth(market, second)}. Friends so unequal cannot both pay in full, which "
                f"lowers the ceiling to {shown(tight_bound(market))}.",
                lit=1,
                shown=2,
                close_up=hubs,
            ),
            Cue(
                end(run),
                f"A full search finds the optimum, {shown(run.revenue)}, so even this ceiling is "
                "well above it.",
                lit=2,
            ),
        ],
        Board("Les Misérables", (), [(name, shown(each)) for name, each in figures.items()]),
    )


def closing_in() -> Scene:
    scenario = playing(widened(example("les-miserables"), 1.5), "greedy")
    market, run = scenario.market, outcome(scenario)
    proved: list[int] = []
    remainder = whole(market)
    assert remainder, "The dual bound applies to this network."
    for _ in lowering(remainder, proved.append):
        if proved:
            break
    ceilings = {"The paper's": paper_bound(market), "With penalties": market.amount(proved[0])}
    ceilings["The optimum"] = earned(market).revenue
    sure = {name: f"{100 * run.revenue // each}%" for name, each in ceilings.items()}
    loose, dual, exact = sure.values()
    return Scene(
        "A still lower ceiling",
        "The rule that nobody pays more than their value ties each person to their friends. Drop "
        "that rule, and instead subtract a **penalty** for charging someone too much. Each "
        "person can then be priced separately, and the total is a ceiling. A computer adjusts "
        "the penalties to lower it.",
        scenario,
        [
            Cue(
                end(run),
                f"Greedy earns {shown(run.revenue)}. By the paper's ceiling, that is at least "
                f"{loose} of the best possible.",
                lit=0,
                shown=1,
            ),
            Cue(
                end(run),
                f"Penalties lower the ceiling to {shown(ceilings['With penalties'])}, so greedy "
                f"has at least {dual}. This also works on networks too large to search.",
                lit=1,
                shown=2,
            ),
            Cue(
                end(run),
                f"The true optimum shows that greedy has at least {exact}. The course ends here. "
                "Next, try the challenge, or hunt for bad networks in Experiments.",
                lit=2,
            ),
        ],
        Board(
            f"How good is greedy's {shown(run.revenue)}?",
            ("Ceiling", "Amount", "Greedy has"),
            [(name, shown(each), sure[name]) for name, each in ceilings.items()],
        ),
    )


LESSON = Lesson(
    "open-problem",
    "The open problem",
    "Section 5, after Theorems 3.7 and 3.8",
    (the_better_of_two, the_yardstick, over_to_you, closing_in),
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
