"""Lowering the ceilings of the level search's states with duals that many of them share."""

from collections.abc import Iterator

import numpy as np

from pnc.model.market import Array
from pnc.strategies.dual.fitting import bytes_needed
from pnc.strategies.dual.frontier import frontier
from pnc.strategies.dual.remainder import Remainder
from pnc.strategies.dual.sharing import effort_needed, shared_ceilings
from pnc.strategies.search.ranking import Ranking
from pnc.strategies.search.states import States

PARTS = 4  # of the states; those that have earned alike share a dual
SHARE = 1  # the most effort that this gets for each unit of the level search's


class Pruning:
    def __init__(self, whole: Remainder, ranking: Ranking, memory: int) -> None:
        self.whole, self.ranking, self.memory = whole, ranking, memory
        self.last_turn = 0  # the level search's effort by then
        self.has_run = False

    def turn(self, states: States, kept: Array, search_effort: int) -> Iterator[int]:
        """Lowers the ceilings of those `kept`, if `search_effort` covers it. Yields its effort."""
        unit, order = self.whole.unit, self.ranking.groups
        limits = (states.limit[kept] // unit).astype(np.int64)
        cost = PARTS * effort_needed(self.whole, int(limits.max(initial=0)))
        if cost > SHARE * (search_effort - self.last_turn):
            return
        self.last_turn = search_effort
        assured = ((states.score[kept] - states.weight[kept]) // unit).astype(np.int64)
        for part in filter(len, np.array_split(np.argsort(assured, kind="stable"), PARTS)):
            places, limit = kept[part], int(limits[part].max())
            shared = frontier(self.whole, order, states.keys[places], assured[part], limit)
            if bytes_needed(shared.remainder) <= self.memory:
                self.has_run = True
                proved = yield from shared_ceilings(shared, self.ranking.check)
                lowered = np.minimum(proved, states.ceiling[places] // unit)
                states.ceiling[places] = lowered.astype(states.ceiling.dtype) * unit
