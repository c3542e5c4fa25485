"""Coins: one at each end of each link, and one for each intrinsic value.

A person's value is the sum of their coins that are still empty, and what they pay fills those
coins. So all the coins make N + 2W, and the filled amounts make the revenue.
"""

from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal

from pnc.model.market import Market, parts
from pnc.model.sale import Run
from pnc.proofs.script import bought, fallen
from pnc.scenario import BEATS

MOST_PEOPLE, MOST_LINKS = 15, 20  # with room for their coins
MOST_DRAWN = 200  # people and links, in a talk that asks for coins anyway

# A lost coin can never be filled, and nor can the rest of one that is partly filled.
State = Literal["empty", "filled", "partly", "lost"]
KEY: dict[State, str] = {
    "empty": "empty coin",
    "filled": "filled (paid)",
    "partly": "partly filled",
    "lost": "can never be filled",
}


@dataclass(frozen=True)
class Coin:
    owner: int  # by place in the market
    other: int | None  # the far end of its link; None for an intrinsic value
    amount: Fraction
    paid: Fraction = Fraction(0)  # into it, by the end of the sale
    step: int | None = None  # at which it is filled or lost; None if it stays empty

    def state(self, step: int) -> State:
        """How it looks at that step of the run."""
        if self.step is None or step < self.step:
            return "empty"
        return "filled" if self.paid == self.amount else "partly" if self.paid else "lost"


def coins(run: Run) -> list[Coin]:
    """Every coin, and what the run does to it. Groups and large networks have none."""
    market = run.market
    if market.is_grouped or parts(market) > MOST_DRAWN:
        return []
    never = len(run.rounds) + 1
    rounds = {buyer: n for n, sale in enumerate(run.rounds, 1) for buyer in sale.indices}
    settled = []
    for owner, purse in enumerate(_purses(market)):
        own = rounds.get(owner, never)
        owed = run.rounds[own - 1].price if own < never else Fraction(0)
        friends = [(own if c.other is None else rounds.get(c.other, never), c) for c in purse]
        # Links to those who buy in the same round come early, so that they are seen to pay twice.
        for theirs, coin in sorted(friends, key=lambda pair: pair[0] != own):
            if theirs < own:
                coin = replace(coin, step=fallen(theirs))
            elif own < never:
                coin = replace(coin, paid=min(owed, coin.amount), step=bought(own))
            owed -= coin.paid
            settled.append(coin)
    return settled


def first_struck_out(every: list[Coin]) -> int | None:
    """The first step at which a coin is lost because the other end of its link has bought."""
    return min((coin.step for coin in every if coin.step and coin.step % BEATS == 0), default=None)


def key(every: list[Coin]) -> dict[State, str]:
    """The lines of the key that these coins need."""
    used = {"empty"} | {coin.state(coin.step or 0) for coin in every}
    return {state: words for state, words in KEY.items() if state in used}


def _purses(market: Market) -> list[list[Coin]]:
    """Each person's empty coins, with the intrinsic value first."""
    values = market.amounts(market.intrinsic)
    purses = [[Coin(owner, None, value)] if value else [] for owner, value in enumerate(values)]
    for (a, b), weight in zip(market.ends.tolist(), market.amounts(market.weights), strict=True):
        if weight:
            purses[a].append(Coin(a, b, weight))
            purses[b].append(Coin(b, a, weight))
    return purses
