"""What happens in each beat of a round, in plain text.

A seller may type any price, so assets/stage/game-words.js words the first two beats too.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from pnc.model.market import Array, Market
from pnc.model.sale import Round, Run, Sale
from pnc.scenario import OWN
from pnc.story import Story
from pnc.words import MOST_NAMES, called, figure

MOST_FALLS = 2  # sizes of fall that are spelt out


@dataclass(frozen=True)
class Happening:
    """A round with the values around it, in units."""

    round: Round
    paid_for: Array  # each buyer's value when they bought
    fallen: Array  # who lost value
    before: Array
    after: Array
    by_one_friend: bool  # each of those has just one friend among the buyers
    left: int  # people still waiting afterwards
    highest: int | None  # the highest value among them


def happenings(run: Run) -> Iterator[Happening]:
    market = run.market
    sale, left = Sale(market), market.consumers
    known = market.start_values.copy()
    for price in run.prices:
        yield (happening := happen(sale, price, known, left))
        left = happening.left


def happen(sale: Sale, price: Fraction, known: Array, left: int) -> Happening:
    """Post the price to `left` people. `known` is a copy of their values, and is kept so."""
    posted = sale.post(price)
    buyers = list(posted.indices)
    links, entries = sale.market.adjacency, sale.entries(buyers)
    to_waiting = sale.waiting[links.other[entries]]
    fallen = np.unique(links.other[entries][to_waiting])
    by_one = bool(sale.market.sizes[links.owner[entries][to_waiting]].sum() == len(fallen))
    before, after = known[fallen], sale.values[fallen]
    known[fallen] = after
    left -= posted.sold
    return Happening(posted, known[buyers], fallen, before, after, by_one, left, sale.highest())


def opening(market: Market, story: Story) -> str:
    """What the viewer is looking at."""
    if not market.names:
        return f"Nobody is here yet. Add some {story.buyers} on the Build page."
    who = f"each {story.buyer} in a group" if market.is_grouped else story.a_buyer
    weights = f" Some {story.friends} count for more." if len(np.unique(market.weights)) > 1 else ""
    return (
        f"Each circle shows what {who} would pay: "
        f"more for every {story.friend} who lacks the {story.product}.{weights}"
        f"{intrinsic_values(market, story)}"
    )


def intrinsic_values(market: Market, story: Story) -> str:
    """A sentence to append, if some circle holds more than its links add up to."""
    if not market.intrinsic.any():
        return ""
    most = story.money(market.amount(market.intrinsic.max()))
    if market.common_intrinsic is not None:
        return f" Each circle includes an intrinsic value of {most}, which never falls."
    name = called(market.names[market.intrinsic.argmax()])
    return f" Circles include intrinsic values, which never fall, such as {most} for {name}."


def beats(
    market: Market, happening: Happening, strategy: str, story: Story
) -> tuple[str, str, str]:
    """The price is posted; the buyers buy; their friends' values fall."""
    return (
        _asking(market, happening, strategy, story),
        _buying(market, happening, story),
        falling(market, happening, story),
    )


def closing(run: Run, left: int, story: Story) -> str:
    unsold = f", and {story.people(left)} never bought" if left else ""
    return f"The seller has earned {story.money(run.revenue)} in all{unsold}."


def _asking(market: Market, happening: Happening, strategy: str, story: Story) -> str:
    """The price, and a strategy's reason for it."""
    price = happening.round.price
    asks = f"The {'greedy ' if strategy == 'greedy' else ''}seller asks {story.money(price)}"
    if strategy == OWN or not happening.round.sold:
        return f"{asks}."
    most = market.amount(happening.paid_for.max())
    if not most:
        return "Nobody who is left would pay anything, so the price drops to 0."
    if strategy == "single":
        return f"{asks}, the price that earns most if only one is allowed."
    if price == most:
        return f"{asks}, the most that anyone would pay."
    if happening.paid_for.min() < happening.paid_for.max():
        return f"{asks}, less than some would pay, so that more {story.buyers} buy at once."
    return f"{asks}."


def _buying(market: Market, happening: Happening, story: Story) -> str:
    sale, price = happening.round, story.money(happening.round.price)
    if happening.highest is None and not sale.sold:
        return f"Nobody buys: everyone owns the {story.product} already."
    if happening.highest is not None and not sale.sold:
        highest = story.money(market.amount(happening.highest))
        return f"Nobody buys at {price}: the most anyone would pay is {highest}."
    buyers, several = story.who(market, sale.indices)
    if not sale.price:
        gets = "get" if several else "gets"
        text = f"{buyers} {gets} {story.it} free, and the seller earns nothing more."
    elif several:
        takings = f"{figure(sale.sold)} × {price} = {story.money(sale.revenue)}"
        text = f"{buyers} buy at {price}, which earns {takings}."
    else:
        text = f"{buyers} buys at {price}."
    if (most := market.amount(happening.paid_for.max())) > sale.price:
        keenest = np.array(sale.indices)[happening.paid_for == happening.paid_for.max()]
        text += f" {story.who(market, keenest.tolist())[0]} would have paid {story.money(most)}."
    return text


def falling(market: Market, happening: Happening, story: Story) -> str:
    if not happening.left:
        return f"Everyone owns {story.it} now."
    if not happening.round.sold:
        return "Nothing changes."
    if not len(happening.fallen):
        return f"No {story.friend} of theirs is waiting, so no value falls."
    losers = defaultdict(list)
    losses = (happening.before - happening.after).tolist()
    for group, loss in zip(happening.fallen.tolist(), losses, strict=True):
        losers[loss].append(group)

    def money(loss: int) -> str:
        return story.money(market.amount(loss))

    def told(loss: int) -> str:
        names, several = story.who(market, losers[loss])
        return f"{names} would {'each ' * several}pay {money(loss)} less"

    owners = f"{story.friends} of theirs now have"
    if happening.by_one_friend:
        owners = f"{story.a_friend} now has"
    if len(losers) <= MOST_FALLS:
        return f"{', and '.join(map(told, losers))}, because {owners} {story.it}."
    people = story.people(int(market.sizes[happening.fallen].sum()))
    if len(happening.fallen) <= MOST_NAMES:
        people = story.who(market, happening.fallen.tolist())[0]
    span = f"between {money(min(losers))} and {money(max(losers))}"
    return f"{people} would pay {span} less, because {owners} {story.it}."
