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
    widened,
    worth,
)
from pnc.model.sale import remaining, simulate
from pnc.networks import example


def showing_off() -> Scene:
    friends = example("clique-and-triangle")
    top = worth(friends.market, "A")
    return Scene(
        "Worth more while your friends lack it",
        "Part of the pleasure of a designer coat is that your friends don't have one. Each friend "
        "who buys takes some of that away: a **negative externality**. You are the seller, and "
        "you know who is friends with whom.",
        posting(friends, [top]),
        [
            Cue(
                0,
                "Lines join friends. A circle shows that person's value, the most they would "
                "pay: 1 for each friend who lacks the product. Press Next.",
            ),
            Cue(posted(1), f"You post one price, the same for everybody. Here it is {top}."),
            Cue(
                bought(1),
                f"A has {top} friends who lack it, so A buys. Nobody else would pay that much.",
            ),
            Cue(fallen(1), "Nobody can impress A with it now, so each of A's friends loses 1."),
        ],
    )


def all_at_once() -> Scene:
    scenario = posting(example("clique-and-triangle"), "2")
    market, (sale,) = scenario.market, outcome(scenario).rounds
    return Scene(
        "Everyone decides at once",
        "Each price that you post is one **round**. Everyone whose value is **at least the "
        "price** buys, all at once, going by their values before that round. Nobody holds out "
        "for a better price, and nobody gets a refund.",
        scenario,
        [
            Cue(0, f"Start again. If you post {sale.price}, who buys?"),
            Cue(
                bought(1),
                f"All {sale.sold}, because no value is below {sale.price}. You earn {sale.sold} × "
                f"{sale.price} = {sale.revenue}.",
            ),
            Cue(
                fallen(1),
                f"But A would have paid {worth(market, 'A')}. Everyone gets the same price, so "
                "you miss the difference.",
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
        "You may post as many prices $p_1, p_2, \\dots$ as you like, one per round. If $b_t$ "
        "people buy in round $t$, your **revenue** is $p_1 b_1 + p_2 b_2 + \\dots$ Which prices "
        "make it largest?",
        posting(friends, best.prices),
        [
            Cue(
                0,
                f"Posting the highest value each time earns {tries[1].revenue}. Press Next to see "
                "prices that earn more.",
                lit=1,
                shown=2,
            ),
            Cue(
                fallen(1),
                f"Post {first.price}. {listed(first.buyers)} buy together and pay {first.revenue} "
                f"in all. {listed(second.buyers)} lose 1 each, but still have each other to "
                "impress.",
                shown=2,
            ),
            Cue(
                fallen(2),
                f"Post {second.price} for them, and you have {best.revenue}. No prices earn more, "
                f"so we call {best.revenue} the optimum.",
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
    rivals = widened(example("friends-and-rivals"), 1.4)  # so that a phone shows every weight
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
        "In general, person $i$ has an **intrinsic value** $\\nu_i \\ge 0$, what the product "
        "itself is worth to them. The link to a friend $j$ has a **weight** $w_{ij} \\ge 0$. "
        "A person's value is their intrinsic value, plus the weights of their links to friends "
        "who have not bought yet.",
        scenario,
        [
            Cue(
                0,
                f"{keenest} would pay {sale.price}: {own} for the product itself, and "
                f"{' + '.join(map(shown, links.values()))} for impressing {listed(links)}. "
                "Pick anyone to see their sum.",
            ),
            Cue(
                end(outcome(scenario)),
                f"{keenest} buys, and each friend loses the weight of their link. {rival} loses "
                f"most, falling from {worth(market, rival)} to {after}.",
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
            "Warm up on a network like the lesson's. Post prices, one after another, that earn as "
            "much as possible.",
            lambda: network("Your first sale", "A B, A C, A E, A F, B C, B F, C D, C F, D E"),
            (
                "Pick the highest price, and see who would buy. What would their friends pay then?",
                "If those with the highest value buy first, their friends' values fall. Try "
                "starting lower.",
            ),
        ),
        pricing(
            "second-sale",
            "Your second sale",
            "The lesson's prices are not the best for these seven people. Find the prices that "
            "earn the most.",
            lambda: network("Your second sale", "A B, A C, A F, B D, B F, B G, C D, D F, E F, F G"),
            (
                "Starting low does not always pay. Here one person can be sold to alone.",
                "After your first price, look for one that many people would pay together.",
            ),
        ),
    ),
    question="What would you pay for something that your friends don't have yet?",
)
