"""The part of a market that can buy at a price level, laid out for many states at once.

A matrix here has a row for each group and a column for each state, so that following a link
copies one contiguous row.
"""

import numpy as np

from pnc.model.market import Array
from pnc.strategies.search.ranking import Ranking

BLOCK_ENTRIES = 2048  # links gathered in one call, so that the result stays in the cache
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
        self.count, self.words, self.lane = count, -(-count // 64), ranking.lane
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
        other, gets = ranking.other[entries], ranking.gets[entries].astype(self.lane)
        self._check()
        kind = place[other]
        intrinsic = market.intrinsic[ranking.groups[ranks]].astype(self.lane)
        fixed = intrinsic.copy()
        np.add.at(fixed, row[kind == _OUTSIDE], gets[kind == _OUTSIDE])
        inside = np.flatnonzero(kind == 0)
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
        self._sizes = ranking.sizes[self.ranks] if market.is_grouped else None
        self._dtype = market.sizes.dtype
        self._unweighted = bool((gets == 1).all())
        self._linked = np.count_nonzero(degrees)
        starts = (np.cumsum(degrees) - degrees)[order]
        self._blocks = self._rectangles(starts, degrees[order], place[other[inside]], gets[inside])

    def waiting(self, keys: Array) -> Array:
        """Who is waiting in each of the states."""
        packed = np.ascontiguousarray(keys.view(np.uint8).T)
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
        paid = np.minimum(values, limit.astype(self.lane))
        unpaid = values - paid
        # min(bonus, credit - unpaid), moved so that nothing is negative.
        gains = np.minimum(paid, bonuses[self.ranks, None].astype(self.lane)) + unpaid
        gains = np.minimum(gains, ranking.credits[self.ranks, None].astype(self.lane))
        return np.asarray(self.total(gains) - self.total(unpaid) + outside)

    def drawn_from(self, chosen: Array) -> Array:
        """The value that a member of each group draws from the chosen groups."""
        padded = np.empty((len(chosen) + 1, chosen.shape[1]), dtype=self.lane)
        padded[:-1], padded[-1] = chosen.view(np.uint8), 0
        drawn = np.empty(chosen.shape, dtype=self.lane)
        drawn[self._linked :] = 0
        for rows, others, gets in self._blocks:
            if self._unweighted:
                np.add.reduce(padded.take(others, axis=0), axis=0, out=drawn[rows])
            else:
                np.einsum("drk,dr->rk", padded.take(others, axis=0), gets, out=drawn[rows])
            self._check()
        return drawn

    def total(self, amounts: Array) -> Array:
        """Each state's sum over people."""
        if self._sizes is not None:
            return np.asarray(self._sizes @ amounts.astype(self._dtype))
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
            similar = int(np.searchsorted(rising, -(degree * 2 // 3)))
            last = max(similar, first + 64 // degree)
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
