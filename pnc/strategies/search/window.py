"""The part of a market that can buy at a price level, laid out for many states at once.

A matrix here has a row for each group and a column for each state, so that following a link
copies one contiguous row.
"""

import numpy as np

from pnc.model.market import Array
from pnc.strategies.search.costs import narrowest, number_bytes
from pnc.strategies.search.ranking import Ranking

BLOCK_ENTRIES = 1024  # links gathered in one call, so that the result stays in the cache
ROW_BYTES = 60  # what reaching a row of a matrix comes to, however short it is
FIXED_EFFORT = 300_000  # NumPy's overheads for a batch, which then touches 8 bytes a nanosecond
FOLD_ABOVE = 20_000  # entries of a matrix
_BITS = (1 << np.arange(8)).astype(np.uint8)
_OUTSIDE, _GONE = -1, -2


class Window:
    """The first `count` ranked groups, less those that are `gone` from every state.

    A state's key has a bit for each of the `count` groups, set once it has left the market.
    Everybody outside is waiting, and buys at no price above `outside`.
    """

    def __init__(self, ranking: Ranking, count: int, gone: Array) -> None:
        market, self._check = ranking.market, ranking.check
        self.count, self.words = count, -(-count // 64)
        self.outside = int(ranking.values[count]) if count < len(ranking.values) else 0
        left = np.zeros(64 * self.words, dtype=bool)
        left[: 64 * len(gone)] = np.unpackbits(gone.view(np.uint8), bitorder="little")
        ranks = np.flatnonzero(~left[:count])
        place = np.full(len(ranking.groups), _OUTSIDE)
        place[:count] = np.where(left[:count], _GONE, 0)

        ends = ranking.starts[ranks + 1]
        lengths = ends - ranking.starts[ranks]
        row = np.repeat(np.arange(len(ranks)), lengths)
        entries = (ends - np.cumsum(lengths))[row] + np.arange(len(row))
        other, gets = ranking.other[entries], ranking.gets[entries]
        self._check()
        kind = place[other]
        intrinsic = market.intrinsic[ranking.groups[ranks]]
        fixed = intrinsic.copy()
        np.add.at(fixed, row[kind == _OUTSIDE], gets[kind == _OUTSIDE])
        inside, most = np.flatnonzero(kind == 0), fixed.copy()
        self._check()
        np.add.at(most, row[inside], gets[inside])
        self.top = max(int(most.max(initial=0)), self.outside)  # no value is higher
        self.lane = narrowest(self.top + 1)
        # Roughly what an entry of a matrix takes, in bytes and in time alike.
        self.cost = 2 * number_bytes(market, object) if gets.dtype.hasobject else self.lane.itemsize
        intrinsic, fixed = intrinsic.astype(self.lane), fixed.astype(self.lane)
        degrees = np.bincount(row[inside], minlength=len(ranks))
        order = np.argsort(-degrees, kind="stable")
        self.ranks = ranks[order]
        place[self.ranks] = np.arange(len(ranks))
        self._check()

        self._ranking = ranking
        self._bonuses: tuple[int, Array] | None = None  # with the highest price they hold for
        self._fixed = fixed[order, None]  # intrinsic value, and links to groups outside
        self.intrinsic = intrinsic[order, None] if intrinsic.any() else None
        # About how many numbers it takes to expand one state.
        self.entries = len(inside) + 8 * len(ranks) + 64 * self.words
        self.sizes = ranking.sizes[self.ranks] if market.is_grouped else None
        self.people, self._dtype = market.consumers, market.sizes.dtype
        self._unweighted = bool((gets == 1).all())
        self._linked = np.count_nonzero(degrees)
        starts = (np.cumsum(degrees) - degrees)[order]
        others, gets = place[other[inside]], gets[inside].astype(self.lane)
        self.blocks = self._rectangles(starts, degrees[order], others, gets)

    def waiting(self, keys: Array) -> Array:
        """Who is waiting in each of the states."""
        packed = np.zeros((8 * self.words, len(keys)), np.uint8)  # keys may be of a smaller window
        packed[: 8 * keys.shape[1]] = keys.view(np.uint8).T
        bits = packed.take(self.ranks >> 3, axis=0)
        bits &= _BITS[self.ranks & 7, None]
        return np.asarray(np.equal(bits, 0, out=bits.view(bool)))

    def keys(self, values: Array) -> Array:
        """The keys of states with these values. Whoever is worth nothing counts as gone."""
        left = np.zeros((64 * self.words, values.shape[1]), dtype=np.uint8)
        left[: self.count] = 1
        left[self.ranks] = (values == 0).view(np.uint8)
        packed = np.einsum("bik,i->bk", left.reshape(8 * self.words, 8, -1), _BITS)
        return np.ascontiguousarray(packed.T).view(np.uint64)

    def values(self, waiting: Array) -> Array:
        """Each group's value, or 0 if it has left."""
        values = self.drawn_from(waiting)
        values += self._fixed
        values *= waiting.view(np.uint8)
        return values

    def highest(self, values: Array) -> Array:
        """For each state, a value that nobody is above."""
        if values.size > FOLD_ABOVE:
            values = _folded(np.maximum, values, 16)
        return np.asarray(values.max(axis=0, initial=self.outside))

    def bonus(self, values: Array, limit: Array) -> Array:
        """The most that each state can add to its score by prices of at most `limit`."""
        if self._bonuses is None or limit.max() > self._bonuses[0]:
            self._bonuses = (limit.max(), self._ranking.bonuses(int(limit.max())))
        bonuses, ranking = self._bonuses[1], self._ranking
        outside = (bonuses[self.count :] * ranking.sizes[self.count :]).sum()
        paid = np.minimum(values, self.narrowed(limit))
        unpaid = values - paid
        # min(bonus, credit - unpaid), moved so that nothing is negative.
        gains = np.minimum(paid, self.narrowed(bonuses[self.ranks, None])) + unpaid
        gains = np.minimum(gains, self.narrowed(ranking.credits[self.ranks, None]))
        return np.asarray(self.total(gains) - self.total(unpaid) + outside)

    def effort(self, states: int) -> int:
        """Of expanding a batch of so many states."""
        return FIXED_EFFORT + self.entries * (self.cost * states + ROW_BYTES) // 8

    def narrowed(self, amounts: Array) -> Array:
        """The amounts in the matrices' type. Any that is above all values remains so."""
        return np.asarray(np.minimum(amounts, self.top + 1).astype(self.lane))

    def drawn_from(self, chosen: Array) -> Array:
        """The value that a member of each group draws from the chosen groups."""
        padded, drawn = self.padded(chosen.view(np.uint8)), np.empty(chosen.shape, self.lane)
        drawn[self._linked :] = 0
        for rows, others, gets in self.blocks:
            self.weigh(padded.take(others, axis=0), gets, drawn[rows])
        return drawn

    def padded(self, matrix: Array) -> Array:
        """The matrix with a last row of zeros, which the blocks' padding refers to."""
        padded = np.empty((len(matrix) + 1, matrix.shape[1]), dtype=self.lane)
        padded[:-1], padded[-1] = matrix, 0
        return padded

    def weigh(self, amounts: Array, gets: Array, out: Array) -> Array:
        """For each row of a block, the sum of its links' weights times their amounts."""
        self._check()
        amounts, gets = amounts.astype(out.dtype, copy=False), gets.astype(out.dtype, copy=False)
        if self._unweighted:
            return np.asarray(np.add.reduce(amounts, axis=0, out=out))
        return np.asarray(np.einsum("drk,dr->rk", amounts, gets, out=out))

    def total(self, amounts: Array) -> Array:
        """Each state's sum over people."""
        if self.sizes is not None:
            return np.asarray(self.sizes @ amounts.astype(self._dtype))
        if amounts.itemsize <= 2 and amounts.size > FOLD_ABOVE:
            # Widening is the slow part, so first add as many rows as cannot overflow.
            fold = np.iinfo(amounts.dtype).max // int(amounts.max(initial=1))
            amounts = _folded(np.add, amounts, min(fold, 64))
        return np.asarray(amounts.sum(axis=0, dtype=self._dtype))

    def _rectangles(
        self, starts: Array, degrees: Array, others: Array, gets: Array
    ) -> list[tuple[slice, Array, Array]]:
        """Rows of falling degree as blocks of neighbours, padded with one who is never chosen."""
        blocks, first, rising = [], 0, -degrees
        while first < len(degrees) and (degree := int(degrees[first])):
            similar = int(np.searchsorted(rising, -(degree * 5 // 6)))
            last = max(similar, first + 128 // degree)
            rows = slice(first, min(last, first + 1 + BLOCK_ENTRIES // degree, len(degrees)))
            nth = np.arange(degree)[:, None]
            real = nth < degrees[rows]
            entries = (starts[rows] + nth) * real
            blocks.append((rows, np.where(real, others[entries], len(degrees)), gets[entries]))
            first = rows.stop
            self._check()
        return blocks


def _folded(combine: np.ufunc, matrix: Array, fold: int) -> Array:
    """The matrix with each `fold` rows combined into one, in long runs that NumPy does fast."""
    whole = len(matrix) // fold * fold
    layers = matrix[:whole].reshape(fold, whole // fold, matrix.shape[1])
    return np.concatenate([combine.reduce(layers, axis=0, dtype=matrix.dtype), matrix[whole:]])
