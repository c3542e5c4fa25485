"""Finding multipliers and shares that make the bound low, a batch of consumers at a time.

Shares are divided by their link's weight. A link's ends take turns, so it has one table, in which
each leaves its share for the other. The higher end goes first, so a pass leaves the lower end's.
The table stops at the lower end's last band, since all that matters of the rest is one maximum.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import as_strided

from pnc.model.market import Array
from pnc.strategies.dual.batches import batched
from pnc.strategies.dual.proof import Certificate
from pnc.strategies.dual.remainder import Remainder

REAL = np.float32
FAR = 1e4  # stands for infinity
HIGHEST_MULTIPLIER = 4
NEWTON_STEPS = (0.5, 0.25)  # the longest of each, as a share of the smoothing
ENTRY_EFFORT = 30
BATCH_EFFORT = 200_000

# Given unsure consumers, how much higher their terms are if they have bought, and how much of that
# their links can absorb, it says what to count for what they paid.
Credit = Callable[[Array, Array, Array], Array]


class Batch(NamedTuple):
    """It has a row for each link of each consumer."""

    consumers: Array
    bands: int  # how many
    degrees: Array  # each consumer's number of rows
    links: Array
    others: Array  # the other end of each


class Sums(NamedTuple):
    """Adds up each consumer's rows, times their links' weights."""

    weights: Array  # a column
    firsts: Array  # each consumer's first row

    def of(self, rows: Array | REAL) -> Array:
        # Not a product of matrices: its threads take a hundred times as long on a busy machine.
        return np.add.reduceat(self.weights * rows, self.firsts)


class Descent:
    def __init__(
        self, remainder: Remainder, tick: Callable[[], None], credit: Credit | None = None
    ) -> None:
        self.remainder, self.credit, self.bands = remainder, credit, remainder.bands()
        self.own = remainder.own.astype(REAL)
        self.batches = list(_batches(remainder, tick))
        self.lengths = self.bands[remainder.ends].min(axis=1).astype(np.int32)  # of each table
        self.share_starts = np.cumsum(self.lengths) - self.lengths
        self.mu_starts = np.cumsum(self.bands) - self.bands
        spare = int(self.bands.max(initial=0))
        self.shares = np.zeros(int(self.lengths.sum()) + spare, REAL)
        self.beyond = np.full(len(self.lengths), -FAR, REAL)  # the most of μ − share past a table
        self.mu = np.ones(int(self.bands.sum()) + spare, REAL)

    def certificate(self) -> Certificate:
        return Certificate(self.mu, self.mu_starts, self.shares, self.share_starts)

    def one_pass(self, smoothing: float) -> Iterator[int]:
        """Yields the effort of each batch."""
        for batch in self.batches:
            self._update(batch, smoothing)
            yield BATCH_EFFORT + ENTRY_EFFORT * len(batch.links) * batch.bands

    def _update(self, batch: Batch, smoothing: float) -> None:
        consumers, count, degrees, links, others = batch
        bands, lengths = np.arange(count, dtype=np.int32), self.lengths[links]
        paid, stored = bands < self.bands[consumers, None], bands < lengths[:, None]
        owners = np.arange(len(consumers)).repeat(degrees)
        weights = self.remainder.weights[links, None].astype(REAL)
        sums = Sums(weights, degrees.cumsum() - degrees)
        total = sums.of(REAL(1))
        starts = self.share_starts[links]
        first, second = _demands(
            np.where(stored, _rows(self.shares, starts, count), FAR),
            _rows(self.mu, self.mu_starts[others], count),
            self.beyond[links],
            smoothing,
        )
        lowest, highest = (each.astype(REAL) for each in self.remainder.prices(consumers, count))
        own = self.own[consumers, None]
        mu = _rows(self.mu, self.mu_starts[consumers], count)
        slack = own - (lowest + highest) / 2
        mu = _best_multipliers(mu, first - second, owners, sums, slack, smoothing)
        unsure = np.flatnonzero(self.remainder.unsure[consumers])
        mu[unsure, -1] = 0

        row_mu = mu.take(owners, axis=0)
        shares = _smooth_max(np.add(first, row_mu, out=first), second, smoothing)
        prices = np.where(mu < 1, highest, lowest)
        terms = np.where(paid, prices + mu * (own - prices) + sums.of(shares), -np.inf)
        if self.credit and len(unsure):
            terms[unsure, -1] -= lowest[-1]
            lead = terms[unsure, -1] - terms[unsure, :-1].max(axis=1)
            terms[unsure, -1] += self.credit(consumers[unsure], lead, smoothing * total[unsure, 0])
        spare = np.where(paid, (terms.max(axis=1, keepdims=True) - terms) / total, FAR)
        shares += spare.take(owners, axis=0)
        shares -= shares[:, :1].copy()  # which keeps the numbers small

        _write(self.mu, self.mu_starts[consumers], self.bands[consumers], mu[paid])
        _write(self.shares, starts, lengths, shares[stored])
        row_mu -= shares
        self.beyond[links] = row_mu.max(axis=1, where=~stored, initial=-FAR)


def _demands(shares: Array, mu: Array, beyond: Array, smoothing: float) -> tuple[Array, Array]:
    """The other end's share at p must reach its own multiplier plus the first, and the second."""
    same = mu - shares
    below, above = np.empty_like(same), np.empty_like(same)
    below[:, 0], above[:, -1] = -FAR, beyond
    np.maximum.accumulate(-shares[:, :-1], axis=1, out=below[:, 1:])
    above[:, :-1] = same[:, 1:]
    np.maximum.accumulate(above[:, ::-1], axis=1, out=above[:, ::-1])
    return _smooth_max(below, same, smoothing), above


def _best_multipliers(
    mu: Array, lead: Array, owners: Array, sums: Sums, slack: Array, smoothing: float
) -> Array:
    """Newton's steps towards the multipliers that make each price's term least."""
    lead *= 1 / smoothing
    half = sums.of(REAL(1)) / 2
    for longest in NEWTON_STEPS:
        leaning = (mu / smoothing).take(owners, axis=0)
        leaning += lead
        leaning.clip(-1, 1, out=leaning)
        slope = slack + half + sums.of(leaning) / 2
        curve = 0.75 * (2.001 * half - sums.of(np.square(leaning, out=leaning)))
        mu = (mu - smoothing * (slope / curve).clip(-longest, longest)).clip(0, HIGHEST_MULTIPLIER)
    return mu


def _smooth_max(a: Array, b: Array, smoothing: float) -> Array:
    """Never below the larger. It overwrites `a`."""
    near = np.subtract(a, b)
    np.minimum(np.abs(near, out=near), smoothing, out=near)
    near -= smoothing
    np.square(near, out=near)
    near *= 1 / (4 * smoothing)
    np.maximum(a, b, out=a)
    a += near
    return a


def _rows(table: Array, starts: Array, count: int) -> Array:
    """`count` entries from each start. Those past a table's end belong to another."""
    windows = as_strided(table, (len(table) - count + 1, count), table.strides * 2, writeable=False)
    return np.asarray(windows[starts])


def _write(table: Array, starts: Array, lengths: Array, entries: Array) -> None:
    """Write rows of these lengths, which `entries` has end to end."""
    places = (starts + lengths - lengths.cumsum()).repeat(lengths)
    places += np.arange(len(entries))
    table[places] = entries


def _batches(remainder: Remainder, tick: Callable[[], None]) -> Iterator[Batch]:
    bands, (starts, links, others) = remainder.bands(), remainder.links_by_consumer()
    for members in batched(remainder.rising()[::-1], bands, starts, others, tick):
        tick()
        consumers = np.array(members)
        entries = np.concatenate([np.arange(starts[each], starts[each + 1]) for each in members])
        degrees = starts[consumers + 1] - starts[consumers]
        yield Batch(consumers, int(bands[members[0]]), degrees, links[entries], others[entries])
