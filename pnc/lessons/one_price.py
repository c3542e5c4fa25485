"""Networks on which a single price is nearly enough."""

from fractions import Fraction

from pnc.lessons.challenge import Judgement, drawing
from pnc.lessons.lesson import Board, Cue, Lesson, Scene
from pnc.lessons.script import (
    bought,
    earned,
    fallen,
    outcome,
    playing,
    ratio,
    share,
    shown,
    widened,
)
from pnc.model.bounds import paper_bound
from pnc.model.market import Market
from pnc.model.sale import simulate
from pnc.networks import generate, randomised
from pnc.strategies import STRATEGIES
from pnc.strategies.barabasi_albert import promised_ratio
from pnc.strategies.erdos_renyi import erdos_renyi_prices
from pnc.strategies.single import single_prices


def forests() -> Scene:
    scenario = playing(widened(generate("random-tree", {"n": 14}, seed=4), 1.8), "forest")
    market = scenario.market
    low, high = (simulate(market, [price]).rounds[0] for price in (1, 2))
    leaves = low.sold - high.sold
    return Scene(
        "Forests: ask for 1 or for 2",
        "What if you may post **one price** only? In this lesson links weigh 1 and intrinsic "
        "values are 0. A **forest** is a network with no loops, and a **leaf** has just one "
        "friend. With $n$ people, $\\ell$ leaves and nobody alone, the paper shows that "
        "$\\mathrm{OPT} \\le 2n - \\ell$.",
        scenario,
        [
            Cue(
                0,
                f"Here n = {low.sold} and ℓ = {leaves}. The price 1 would sell to everyone, for "
                f"{low.revenue}.",
                lit=0,
                shown=1,
            ),
            Cue(
                bought(1),
                f"The price 2 sells to everyone but the leaves, for {high.revenue}. With many "
                "leaves, 1 would be better.",
                lit=1,
                shown=2,
            ),
            Cue(
                bought(1),
                "The better price earns at least this weighted average of the two: ⅔ · n + ⅓ · "
                "2(n − ℓ) = ⅔ · (2n − ℓ). So the optimum is at most 1.5 times as much.",
                lit=2,
            ),
        ],
        Board(
            "Theorem 4.1",
            (),
            [
                ("Price 1 earns n", shown(low.revenue)),
                ("Price 2 earns 2(n − ℓ)", shown(high.revenue)),
                ("Ceiling, 2n − ℓ", shown(2 * low.sold - leaves)),
                ("Optimum", shown(earned(market).revenue)),
            ],
        ),
    )


def spiders() -> Scene:
    legs = (4, 10, 100)
    spiders = [playing(generate("spider", {"k": k}), "optimal") for k in legs]
    results = [(earned(each.market, "single").revenue, outcome(each).revenue) for each in spiders]
    single, best = results[0]
    first, second = outcome(spiders[0]).rounds
    return Scene(
        "A spider gets close to 1.5",
        "A **spider** has a hub in the middle and $k \\ge 3$ legs of two people each. The best "
        "single price, 2, earns $2k+2$. The two prices $k$ and 1 earn $3k$. As $k$ grows, the "
        "factor $3k/(2k+2)$ approaches 1.5.",
        spiders[0],
        [
            Cue(
                0,
                f"With {legs[0]} legs, one price earns {single} at best. Two prices earn more.",
                shown=0,
            ),
            Cue(
                fallen(1),
                f"The hub pays {first.price}. Each leg is now two friends with equal values, who "
                "will buy together.",
                shown=0,
            ),
            Cue(
                fallen(2),
                f"The pairs pay {second.revenue}, which makes {best}. The table shows the factor "
                "growing with more legs.",
                lit=0,
            ),
        ],
        Board(
            "Larger spiders",
            ("Legs", "One price", "Optimum", "Factor"),
            [
                (str(k), shown(one), shown(most), ratio(most, one))
                for k, (one, most) in zip(legs, results, strict=True)
            ],
        ),
    )


def coin_tosses() -> Scene:
    sizes, chance = (30, 150, 600), Fraction(1, 2)
    scenario = playing(generate("erdos-renyi", {"n": sizes[0], "p": chance}, 1), "erdos-renyi")
    market, (sale,) = scenario.market, outcome(scenario).rounds
    larger = [randomised.erdos_renyi(n, chance, 1).market for n in sizes[1:]]

    def taken(market: Market) -> tuple[str, ...]:
        rules = (erdos_renyi_prices(market), single_prices(market))
        shares = (share(simulate(market, each).revenue, paper_bound(market)) for each in rules)
        return (str(market.consumers), *shares)

    return Scene(
        "Random networks: everyone is average",
        "In an **Erdős–Rényi** network each pair is linked with chance $\\eta$. If $\\eta$ is "
        "far above $\\sqrt{\\ln n / n}$, everyone has about $(n-1)\\eta$ friends. So post a "
        "share $\\delta$ less: $(1-\\delta)(n-1)\\eta$. For large $n$, the factor is "
        "almost certainly at most ${(1+\\delta)/(1-\\delta)}$.",
        scenario,
        [
            Cue(
                0,
                f"Here {market.consumers} people tossed a coin for each link. The bars show their "
                "values: everyone knows roughly half of the others.",
                shown=0,
            ),
            Cue(
                bought(1),
                "In a small crowd values still vary, so the rule takes a large δ and posts only "
                f"{sale.price}. All {sale.sold} buy.",
                lit=0,
                shown=1,
            ),
            Cue(
                bought(1),
                f"With {sizes[-1]} people δ can be smaller, so one price earns more of the "
                "ceiling. The share grows slowly towards 100%.",
                lit=len(sizes) - 1,
            ),
        ],
        Board(
            "Share of the ceiling earned",
            ("People", "This rule", "Best one price"),
            [taken(each) for each in (market, *larger)],
        ),
        bars_first=True,
    )


def hubs() -> Scene:
    beta, crowd = 2, 2000
    scenario = playing(generate("barabasi-albert", {"n": 24, "beta": beta}, 1), "barabasi-albert")
    market, (sale,) = scenario.market, outcome(scenario).rounds
    best = earned(market).revenue

    def factors(beta: int) -> tuple[str, ...]:
        large = randomised.barabasi_albert(crowd, beta, 1).market
        # The proof's bound: on balance, a link to someone of degree β pays only once.
        ceiling = paper_bound(large) - beta * int((large.start_values == beta).sum())
        revenue = simulate(large, [beta]).revenue
        return str(beta), ratio(ceiling, revenue), ratio(promised_ratio(beta))

    return Scene(
        "Networks with hubs: sell to everyone",
        "In a **Barabási–Albert** network each newcomer links to $\\beta$ people, favouring the "
        "popular. The price $\\beta$ sells to everyone and earns $n\\beta \\approx W$, half of "
        "the ceiling. For large $n$, the factor is almost certainly at most about $2 - "
        "\\tfrac{2}{\\beta+2}$.",
        scenario,
        [
            Cue(
                0,
                f"Here β = {beta}. A few hubs have many friends, and many people have just {beta}.",
                shown=0,
            ),
            Cue(
                bought(1),
                f"Everyone buys, for {sale.revenue}. The hubs would have paid more, yet the "
                f"optimum is only {best}.",
                shown=0,
            ),
            Cue(
                bought(1),
                "Why? The friends of someone with β links have higher values. Selling to both "
                "together means charging the friend less, which cancels the gain.",
                lit=1,
            ),
        ],
        Board(
            f"The factor with {shown(crowd)} people",
            ("β", "Is at most", "As n grows"),
            [factors(each) for each in (1, beta, 5)],
        ),
    )


def _hard_forest(market: Market) -> Judgement:
    if STRATEGIES["forest"].obstacle(market):
        return Judgement(False, "This network has a loop, so it is not a forest.")
    single, best = earned(market, "single").revenue, earned(market).revenue
    won = single <= Fraction(4, 5) * best
    says = f"One price earns {single} of a possible {best}, which is {share(single, best)}."
    return Judgement(won, says if won else f"{says} You need 80% or less.")


LESSON = Lesson(
    "one-price",
    "When one price is enough",
    "Theorems 4.1, 4.3 and 4.4",
    (forests, spiders, coin_tosses, hubs),
    (
        drawing(
            "hard-forest",
            "A hard forest",
            "Draw a forest (a network with no loops) on which one price earns at most 80% of "
            "the optimum.",
            20,
            _hard_forest,
            (
                "The prices 1 and 2 do equally badly when about half of the people are leaves.",
                "Let one person pay a high price and leave only pairs of friends behind.",
                "Draw the lesson's spider, with one more leg.",
            ),
        ),
    ),
    question="Where does a single price do nearly as well as many?",
)
