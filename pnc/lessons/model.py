"""Who buys, when, and what the seller is after."""

from pnc.lessons.challenge import pricing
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
    posted,
    posting,
    shown,
    worth,
)
from pnc.model.sale import remaining, simulate
from pnc.networks import example


def showing_off() -> Scene:
    friends = example("clique-and-triangle")
    top = worth(friends.market, "A")
    return Scene(
        "Worth more while your friends lack it",
        "A rare watch, a designer coat: part of the pleasure is that your friends don't have one. "
        "Each friend who buys takes some of that away, which is a **negative externality**. "
        "You are the seller, and you know who is friends with whom.",
        posting(friends, [top]),
        [
            Cue(
                0,
                "Lines join friends. A circle shows what that person would pay: 1 for each friend "
                "who lacks the product. Press Next.",
            ),
            Cue(posted(1), f"You post one price, the same for everybody. Try {top}."),
            Cue(bought(1), f"A has {top} friends to impress, so the price is just right. A buys."),
            Cue(fallen(1), "Now nobody can impress A. Every friend of A would pay 1 less."),
        ],
    )


def all_at_once() -> Scene:
    scenario = posting(example("clique-and-triangle"), "2")
    market, (sale,) = scenario.market, outcome(scenario).rounds
    return Scene(
        "Everyone decides at once",
        "In each round, everyone whose value is **at least the price** buys. They all decide at "
        "the same moment, on the values from before that round. Nobody holds out for a better "
        "price, and nobody gets a refund.",
        scenario,
        [
            Cue(0, f"Start again with the same people. If you post {sale.price}, who buys?"),
            Cue(
                bought(1),
                f"All {sale.sold}, for {sale.sold} × {sale.price} = {sale.revenue}. Each expected "
                "to show off, and finds out too late that their friends bought it too.",
            ),
            Cue(
                fallen(1),
                f"But A would have paid {worth(market, 'A')}. "
                "A low price is low for the keenest buyer as well.",
            ),
        ],
    )


def the_problem() -> Scene:
    friends = example("clique-and-triangle")
    market = friends.market
    best = earned(market)
    first, second = best.rounds
    tries = [simulate(market, "2"), earned(market, "greedy").run, best.run]
    return Scene(
        "The seller's problem",
        "You may post as many prices $p_1, p_2, \\dots$ as you like, one per round. If $B_t$ is "
        "the set of people who buy in round $t$, your **revenue** is $\\sum_t p_t\\,|B_t|$. "
        "Which prices make it largest? That is the whole subject of this course.",
        posting(friends, best.prices),
        [
            Cue(
                0,
                f"Starting high and working down earns {tries[1].revenue}. "
                "Can you see a way to earn more?",
                lit=1,
                shown=2,
            ),
            Cue(
                fallen(1),
                f"Post {first.price}. {listed(first.buyers)} buy together and pay "
                f"{first.revenue}. {listed(second.buyers)} still have each other to impress.",
                shown=2,
            ),
            Cue(
                fallen(2),
                f"Post {second.price} for them, and you have {best.revenue}. "
                "No prices earn more here. We call that the optimum.",
                lit=2,
            ),
        ],
        Board(
            "Three tries",
            ("Prices", "Revenue"),
            [(in_turn(run.prices), shown(run.revenue)) for run in tries],
        ),
    )


def in_general() -> Scene:
    rivals = example("friends-and-rivals")
    market = rivals.market
    sale = earned(market, "greedy").rounds[0]
    scenario = posting(rivals, [sale.price])
    (keenest,) = sale.buyers
    own = market.amount(market.intrinsic[sale.indices[0]])
    links = {
        a if b == keenest else b: weight
        for a, b, weight in market.named_links()
        if keenest in (a, b)
    }
    rival = max(links, key=links.__getitem__)
    after = worth(remaining(market, scenario.prices), rival)
    return Scene(
        "Some friends matter more",
        "In general, person $i$ has an **intrinsic value** $\\nu_i \\ge 0$ for the thing itself, "
        "and each link has a **weight** $w_{ij} \\ge 0$, the same from both ends. The value to $i$ "
        "is $\\nu_i + \\sum_j w_{ij}$, summed over the friends $j$ who have not bought yet.",
        scenario,
        [
            Cue(
                0,
                f"{keenest} would pay {sale.price}: {own} for the product itself, and "
                f"{' + '.join(map(shown, links.values()))} for impressing {listed(links)}. "
                "Click anyone to see their sum.",
            ),
            Cue(
                end(outcome(scenario)),
                f"When {keenest} buys, each friend loses the weight of their link. "
                f"{rival} minds most, and falls from {worth(market, rival)} to {after}.",
            ),
        ],
    )


LESSON = Lesson(
    "model",
    "The model",
    "Section 2",
    (showing_off, all_at_once, the_problem, in_general),
    (
        pricing(
            "first-sale",
            "Your first sale",
            "Find the optimal prices for these six people.",
            lambda: network("Your first sale", "A B, A C, A E, A F, B C, B F, C D, C F, D E"),
            (
                "Type a price, or click a bar, to see who would buy before you post it.",
                "Selling to the keenest people first leaves their friends with nothing to pay for.",
            ),
        ),
    ),
    question="What would you pay for something that your friends don't have yet?",
)
