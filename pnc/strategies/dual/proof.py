"""The check in integers that turns any multipliers and shares into a proved bound.

docs/solver.md has the proof. Of each link's two shares, the certificate gives that of the end with
the lower top price. The other is worked out here as the least that the link's inequality
allows, so a wrong certificate can only make the bound weaker.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from pnc.model.market import Array
from pnc.strategies.dual.batches import MOST_ENTRIES
from pnc.strategies.dual.remainder import Remainder

ONE = 1 << 16  # multipliers and shares are rounded to this many parts
LARGEST = 1 << 14  # and cut down to this size, which with MOST_PRICES keeps sums within 64 bits


class Certificate(NamedTuple):
    """Tables with an entry for each band of prices, laid end to end."""

    multipliers: Array  # μ
    multiplier_starts: Array  # for each consumer
    shares: Array  # φ divided by the link's weight
    share_starts: Array  # for each link


def proved_bound(
    remainder: Remainder, certificate: Certificate, tick: Callable[[], None] = lambda: None
) -> int:
    """No prices earn more than this many units. `tick` is called often, and may raise."""
    return sum(proved_terms(remainder, certificate, tick)[0].tolist()) // ONE * remainder.unit


def proved_terms(
    remainder: Remainder, certificate: Certificate, tick: Callable[[], None]
) -> tuple[Array, Array]:
    """Each consumer's term if still waiting, and if they have bought, in parts of a price unit."""
    weights, own, unsure = remainder.weights, remainder.own, remainder.unsure
    counts, ranks = remainder.bands(), np.argsort(remainder.rising())
    starts, links, others = remainder.links_by_consumer()

    def multipliers(consumers: Array, bands: Array) -> Array:
        places = certificate.multiplier_starts[consumers, None] + bands
        unbought = bands < counts[consumers, None] - unsure[consumers, None]
        return np.asarray(np.maximum(_whole(certificate.multipliers, places), 0) * unbought)

    def shares(chosen: Array, bands: Array) -> Array:
        return _whole(certificate.shares, certificate.share_starts[chosen, None] + bands)

    waiting, bought = np.zeros((2, len(counts)), np.int64)
    for consumer, count in enumerate(counts.tolist()):
        bands, alone = np.arange(count), np.array([consumer])
        mu, (lowest, highest) = multipliers(alone, bands)[0], remainder.prices(alone, count)
        prices = np.where(mu < ONE, highest[0], lowest)  # where in each band the term is most
        terms = ONE * prices + mu * (own[consumer] - prices)
        rows = max(1, MOST_ENTRIES // count)
        for first in range(starts[consumer], starts[consumer + 1], rows):
            tick()
            entries = np.arange(first, min(first + rows, starts[consumer + 1]))
            is_lower = ranks[consumer] < ranks[others[entries]]
            given, derived = links[entries[is_lower]], entries[~is_lower]
            terms += weights[given] @ shares(given, bands)
            theirs, friends = shares(links[derived], bands), others[derived]
            theirs[bands >= counts[friends, None]] = 4 * ONE * LARGEST  # they never pay in these
            terms += weights[links[derived]] @ _least(mu, multipliers(friends, bands), theirs)
        if unsure[consumer]:
            bought[consumer], terms = terms[-1] - ONE * prices[-1], terms[:-1]
        waiting[consumer] = terms.max()
    return waiting, bought


def _least(mu: Array, their_mu: Array, theirs: Array) -> Array:
    """In each band p, the most over q of mu(p) [q ≤ p] + their_mu(q) [p ≤ q] − theirs(q)."""
    first = their_mu - theirs
    least = mu + first  # q = p
    earlier = mu[1:] + np.maximum.accumulate(-theirs, axis=1)[:, :-1]  # q < p
    later = np.maximum.accumulate(first[:, ::-1], axis=1)[:, -2::-1]  # q > p
    least[:, 1:] = np.maximum(least[:, 1:], earlier)
    if len(mu) > 1:
        least[:, :-1] = np.maximum(least[:, :-1], later)
    return np.asarray(least)


def _whole(table: Array, places: Array) -> Array:
    entries = np.fmax(np.fmin(table.take(places, mode="clip"), LARGEST), -LARGEST)  # NaN too
    return np.asarray((entries * ONE).astype(np.int64))
