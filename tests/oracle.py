"""The model done the slow, obvious way. It shares no code with pnc.

A network is `values` (name -> intrinsic value) and `links` (a list of (a, b, weight)).
"""

from fractions import Fraction
from functools import cache


def worth(values, links, waiting):
    """Each waiting consumer's value."""
    now = {name: Fraction(values[name]) for name in waiting}
    for a, b, weight in links:
        if a in waiting and b in waiting:
            now[a] += Fraction(weight)
            now[b] += Fraction(weight)
    return now


def play(values, links, prices):
    """The set of buyers in each round."""
    waiting, rounds = set(values), []
    for price in prices:
        now = worth(values, links, waiting)
        rounds.append({name for name in waiting if now[name] >= price})
        waiting -= rounds[-1]
    return rounds


def revenue(values, links, prices):
    rounds = play(values, links, prices)
    return sum(price * len(buyers) for price, buyers in zip(prices, rounds, strict=True))


def greedy(values, links):
    """Greedy's prices."""
    waiting, prices = set(values), []
    while waiting:
        now = worth(values, links, waiting)
        prices.append(max(now.values()))
        waiting = {name for name in waiting if now[name] < prices[-1]}
    return prices


def single(values, links):
    """The best single price."""
    starts = worth(values, links, set(values)).values()
    return max(starts, key=lambda price: (revenue(values, links, [price]), price))


def optimum(values, links):
    """The most that any prices earn."""

    @cache
    def best(waiting):
        now = worth(values, links, waiting)
        options = [Fraction(0)]
        for price in set(now.values()):
            left = frozenset(name for name in waiting if now[name] < price)
            options.append(price * (len(waiting) - len(left)) + best(left))
        return max(options)

    return best(frozenset(values))
