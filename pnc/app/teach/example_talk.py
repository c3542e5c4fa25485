"""The example talk that Teach offers. Every figure in its captions is computed."""

from dataclasses import replace
from functools import cache

from pnc.app.shared.examples import DEFAULT_EXAMPLE, placed_example
from pnc.deck import Deck, Scene
from pnc.lessons.script import earned, listed, playing, shown
from pnc.scenario import SELLER


@cache
def example_talk() -> Deck:
    """A lecturer's copy is known by its title, so give a new example a new title."""
    network = placed_example(DEFAULT_EXAMPLE)
    greedy, optimal, single = (
        earned(network.market, name) for name in ("greedy", "optimal", "single")
    )
    best_prices = listed(map(shown, optimal.run.prices), " and then ")
    scenes = (
        Scene(
            "How much can the class earn?",
            "This coat is worth more to you while your friends do not have one. "
            "You are the seller: which price do you post first?",
            playing(network, SELLER),
        ),
        Scene(
            "Always ask the highest price",
            "A **greedy** seller always asks the most that anyone would pay. That earns "
            f"{shown(greedy.revenue)}. Watch what each sale does to the buyer's friends.",
            playing(network, "greedy"),
        ),
        Scene(
            "A lower first price earns more",
            f"The best prices are {best_prices}. They earn **{shown(optimal.revenue)}**, because "
            "friends who buy in the same round do not lower each other's value.",
            replace(network, strategy="greedy", versus="optimal", found=optimal.run.prices),
        ),
        Scene(
            "What if only one price is allowed?",
            f"No single price earns more than {shown(single.revenue)}. That is "
            f"{shown(optimal.revenue - single.revenue)} less than the best prices earn.",
            playing(network, "single"),
        ),
    )
    return Deck("Example: selling a coat", scenes)
