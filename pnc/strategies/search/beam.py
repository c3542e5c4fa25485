"""A sweep that keeps only the most promising states. It finds sequences and proves nothing."""

from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from pnc.model.market import Array
from pnc.model.sale import Sale
from pnc.strategies.search.ranking import Ranking
from pnc.strategies.search.record import Record
from pnc.strategies.search.states import States
from pnc.strategies.search.sweep import Sweep
from pnc.strategies.search.window import Window

LARGE_ENTRIES = 400_000  # past this many link ends, a beam takes wider steps and fewer states


class Beam(Sweep):
    """Keeps `width` new states at each level, all of which begin with the prices of `head`."""

    def __init__(
        self,
        record: Record,
        ranking: Ranking,
        memory: int,
        width: int,
        head: Sequence[Fraction] = (),
    ) -> None:
        super().__init__(record, ranking, memory)
        self.width, self.head = width, head
        slow = 1 + len(ranking.other) * (1 + ranking.cost // 16) // LARGE_ENTRIES
        self.fineness = max(8, (64 + 6 * width) // slow**2)  # levels differ by 1 part in this
        self.passing = 4 * width + 32 // slow  # states kept that did not post the last price

    def _start(self) -> States:
        start, ranking, sale = super()._start(), self.ranking, Sale(self.record.market)
        market, earned = sale.market, 0
        for price in self.head:
            units = np.array([int(price * market.scale)], dtype=ranking.lane)
            earned += int(units[0]) * sale.post(price).sold
            start.trail[:] = self.trails.extend(start.trail.copy(), units)
            self.record.check()
        people = market.sizes * sale.waiting
        intrinsic = (people * market.intrinsic).sum()
        weight = ((people * sale.values).sum() - intrinsic) // 2
        start.score[0], start.weight[0] = earned + intrinsic + weight, weight
        start.limit[0] = limit = sale.highest() or 0
        left = ~sale.waiting[ranking.groups[: ranking.reaching(limit)]]
        packed = np.packbits(np.pad(left, (0, -len(left) % 64)), bitorder="little")
        return start._replace(keys=packed.view(np.uint64)[None])

    def _level(self, limits: Array) -> int:
        top = int(limits.max())
        return top - top // self.fineness

    def _chosen(self, states: States, kept: Array, fresh: int, room: int) -> Array:
        self.crowded |= room < self.width + self.passing
        old, new = kept[kept < fresh], kept[kept >= fresh]
        hope = states.promise[old] + states.weight[old] // 10
        old = old[np.argsort(-hope, kind="stable")[: min(self.passing, room * 4 // 5)]]
        width = min(self.width, 1 + room // 5)
        if len(new) > width:
            # The best of each band of weight left, since a lead may only be an early harvest.
            new = new[np.argsort(states.weight[new], kind="stable")]
            band = np.arange(len(new)) * width // len(new)
            order = np.argsort(-states.score[new], kind="stable")
            new = new[order[np.unique(band[order], return_index=True)[1]]]
        return np.concatenate([old, new])

    def _ceilings(self, window: Window, some: States, values: Array) -> Array:
        return some.ceiling

    def _passed(self, states: States, level: int) -> None:
        np.minimum(states.limit, level - 1, out=states.limit)

    def _conclude(self, ceilings: Array) -> None:
        pass
