"""What is still to be sold, counted in price units, with its prices grouped into bands."""

from typing import NamedTuple

import numpy as np

from pnc.model.market import Array, Market

MOST_PRICES = 1 << 24
FINEST = 128  # see `band_floors`; finer bands take longer and gain next to nothing


class Remainder(NamedTuple):
    unit: int
    ends: Array
    weights: Array
    own: Array  # ν
    tops: Array  # the highest price that each could pay
    unsure: Array  # who may have bought already; their top is above every price, and means that
    floors: Array  # the lowest price of each band, rising from 0; the last is above every top
    exact: bool  # or else the amounts were rounded up to whole units

    def bands(self) -> Array:
        """In how many bands each could pay."""
        return np.searchsorted(self.floors, self.tops, side="right")

    def prices(self, consumers: Array, bands: int) -> tuple[Array, Array]:
        """The lowest price of each of the first bands, and each consumer's highest in it."""
        highest = np.minimum(self.floors[1 : bands + 1] - 1, self.tops[consumers, None])
        return self.floors[:bands], highest

    def rising(self) -> Array:
        """The consumers by their tops. A link's *lower* end is the one that comes first here."""
        # Ties in the order of a file would often make one long chain, and so tiny batches.
        return np.lexsort((np.random.default_rng(0).permutation(len(self.tops)), self.tops))

    def links_by_consumer(self) -> tuple[Array, Array, Array]:
        """Where each consumer's entries start; then each entry's link and other end."""
        owners = self.ends.ravel()
        starts = np.append(0, np.bincount(owners, minlength=len(self.tops)).cumsum())
        order = np.argsort(owners, kind="stable").astype(np.int32)
        return starts, order >> 1, owners.astype(np.int32)[order ^ 1]

    def later(self, limit: int, kept: Array, unsure: Array) -> "Remainder":
        """Those `kept`, at prices of at most `limit`. Both arrays are boolean."""
        linked = kept[self.ends].all(axis=1)
        ends, weights = (np.cumsum(kept) - 1)[self.ends[linked]], self.weights[linked]
        values = self.own[kept]
        np.add.at(values, ends, weights[:, None])
        tops = np.where(unsure[kept], limit + 1, np.minimum(values, limit))
        floors = np.append(self.floors[self.floors <= limit], [limit + 1, limit + 2])
        return Remainder(
            self.unit, ends, weights, self.own[kept], tops, unsure[kept], floors, self.exact
        )


def whole(market: Market) -> Remainder | None:
    """The market before any sale, or None where the dual bound does not apply."""
    if market.is_grouped or not len(market.ends):
        return None
    # Every value is a multiple of this, and so is every price worth posting.
    unit = int(np.gcd.reduce(np.concatenate([market.weights, market.intrinsic]))) or 1
    if not (exact := market.top_value // unit < MOST_PRICES):
        unit = market.top_value // (MOST_PRICES - 1) + 1
    weights, own, tops = (
        (-(-each // unit)).astype(np.int64)
        for each in (market.weights, market.intrinsic, market.start_values)
    )
    unsure, floors = np.zeros(len(tops), dtype=bool), band_floors(tops, FINEST)
    return Remainder(unit, market.ends, weights, own, tops, unsure, floors, exact)


def band_floors(tops: Array, fineness: int) -> Array:
    """Bands that widen as prices rise and buyers get fewer. A band is as wide as its floor plus
    half the median top, divided by `fineness`."""
    top, usual, floors = int(tops.max()), int(np.median(tops)) // 2, [0]
    while floors[-1] <= top:
        floors.append(floors[-1] + max(1, (floors[-1] + usual) // fineness))
    return np.array(floors)
