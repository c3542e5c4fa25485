"""One price can fall behind without limit, but only logarithmically."""

from dataclasses import replace

from pnc.lessons.challenge import drawing, loses_by
from pnc.lessons.lesson import Board, Cue, Lesson, Scene
from pnc.lessons.script import (
    bought,
    earned,
    end,
    fallen,
    in_turn,
    outcome,
    playing,
    proving,
    ratio,
    shown,
    widened,
)
from pnc.model.amounts import brief_amount
from pnc.model.sale import simulate
from pnc.networks import example, generate
from pnc.scenario import Scenario
from pnc.story import Story


def _cliques(k: int, strategy: str = "optimal") -> Scenario:
    return playing(generate("cliques", {"k": k}), strategy)


def no_good_price() -> Scene:
    scenario = _cliques(3, "single")
    market, (sale,) = scenario.market, outcome(scenario).rounds
    prices = sorted(set(market.amounts(market.start_values)), reverse=True)
    offers = [simulate(market, [price]).rounds[0] for price in prices]
    return Scene(
        "A network with no good price",
        "In a **clique** everyone knows everyone. Make $k$ **tiers** of $k!$ people each: the "
        "first is one clique, the second is cut into two cliques, and so on. Add a hub who knows "
        "everybody. Links weigh 1, and intrinsic values are 0.",
        scenario,
        [
            Cue(
                0,
                "Here k = 3, so each tier has k! = 3 × 2 × 1 = 6 people: a clique of six, two "
                "triangles, or three pairs.",
                shown=0,
            ),
            Cue(
                0,
                "The first price sells only to the hub. Each lower one brings in another tier, "
                "but everyone pays less, so these all earn about the same.",
            ),
            Cue(
                bought(1),
                f"The best is {sale.price}, which earns {sale.revenue}. The other "
                f"{market.consumers - sale.sold} people never buy.",
                lit=prices.index(sale.price),
            ),
        ],
        Board(
            "One price",
            ("Price", "Buyers", "Revenue"),
            [(shown(each.price), shown(each.sold), shown(each.revenue)) for each in offers],
        ),
    )


def a_price_each() -> Scene:
    scenario = _cliques(3)
    market, run = scenario.market, outcome(scenario)
    printed = outcome(example("cliques-as-printed"))
    return Scene(
        "A price for each tier",
        "Sell to the hub first. The tiers are not linked to each other, so tier $i$ can then pay "
        "its full value, $k!/i - 1$. That earns $(k!)^2\\,(1 + \\tfrac12 + \\dots + \\tfrac1k)$, "
        "where one price earned $(k!)^2 + k!$.",
        scenario,
        [
            Cue(fallen(1), f"The hub pays {run.prices[0]}, and everybody else loses just 1."),
            Cue(
                fallen(2),
                f"The big clique pays {run.prices[1]} each. They have no friends in other tiers, "
                "so no other value falls.",
            ),
            Cue(
                end(run),
                f"Then the triangles buy, and then the pairs: {run.revenue} in all, against "
                f"{earned(market, 'single').revenue} for one price.",
            ),
            Cue(
                end(run),
                f"The paper prints the prices {in_turn(printed.prices)}, forgetting that the hub "
                f"has bought. Those earn only {printed.revenue}.",
            ),
        ],
    )


def without_limit() -> Scene:
    tiers = (3, 6, 10, 20)
    markets = [_cliques(k).market for k in tiers]
    scenario = widened(_cliques(tiers[1]), 1.4)
    run = outcome(scenario)
    return Scene(
        "The gap grows without limit",
        "The optimum beats one price by a factor of about $1 + \\tfrac12 + \\dots + \\tfrac1k "
        "\\approx \\ln k$, which grows without limit. But the network needs $n = k \\cdot k! + "
        "1$ people, so the factor grows very slowly, like $\\ln \\ln n$.",
        scenario,
        [
            Cue(
                0,
                f"At k = {tiers[1]} there are {shown(scenario.market.consumers)} people, so each "
                "circle round the hub stands for a whole tier.",
                lit=1,
                shown=2,
            ),
            Cue(
                end(run),
                f"A price for each tier earns {shown(run.revenue)}. One price earns less than "
                "half of that.",
                lit=1,
                shown=2,
            ),
            Cue(
                end(run),
                f"The factor keeps growing, but slowly: see how many people k = {tiers[-1]} needs.",
                lit=len(tiers) - 1,
            ),
        ],
        Board(
            "Optimum ÷ one price",
            ("k", "People", "Factor"),
            [
                (
                    str(k),
                    brief_amount(each.consumers),
                    ratio(earned(each).revenue, earned(each, "single").revenue),
                )
                for k, each in zip(tiers, markets, strict=True)
            ],
        ),
    )


def never_worse_than_log() -> Scene:
    florence = replace(example("florentine"), story=Story(buyer="family", buyers="families"))
    scene = proving(florence, "single-price", "But never past 1 + ln n")
    first, *rest = scene.cues
    says = f"These families of Florence are linked by marriage. {first.says}"
    return replace(scene, cues=[replace(first, says=says), *rest])


LESSON = Lesson(
    "cliques",
    "When one price is not enough",
    "Example 4.5 and Theorem 4.6",
    (no_good_price, a_price_each, without_limit, never_worse_than_log),
    (
        drawing(
            "no-good-price",
            "No good price",
            "Draw a network on which the optimum is at least 1.4 times what one price earns.",
            7,
            loses_by("1.4", "single"),
            (
                "You do not need a hub.",
                "Use separate cliques of two sizes. Each size can then pay its full value, but "
                "only at its own price.",
                "Try a triangle and some pairs.",
            ),
        ),
    ),
    question="How badly can a single price do?",
)
