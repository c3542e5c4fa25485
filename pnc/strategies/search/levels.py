"""The level search, in NumPy: lower the price level, and let every state post it or pass it by."""

from collections.abc import Generator

import numpy as np

from pnc.model.market import Array
from pnc.strategies.search.costs import narrowest
from pnc.strategies.search.incumbent import Incumbent
from pnc.strategies.search.pruning import Pruning
from pnc.strategies.search.ranking import Ranking
from pnc.strategies.search.screening import is_worth_screening, screen
from pnc.strategies.search.states import States, Trails, distinct
from pnc.strategies.search.window import Window

BATCH_BYTES = 24_000_000  # that NumPy touches
BATCH_STATES = 2048
STALE_STATES = 1000  # expanding this many takes longer than making a tighter window
CROWD = 2_500_000  # states; more are pruned, however much memory there is
TIGHTEN_AFTER = 80_000_000  # effort; a briefer search ends before anyone reads its bound
SPARE = 16  # groups in a window beyond those needed, which saves making one at every level


class LevelSearch:
    """An exhaustive pass from the highest price to the lowest, within `memory` bytes."""

    def __init__(
        self, incumbent: Incumbent, ranking: Ranking, memory: int, pruning: Pruning | None = None
    ) -> None:
        self.incumbent, self.ranking, self.memory, self.pruning = (
            incumbent,
            ranking,
            memory,
            pruning,
        )
        self.trails = Trails(narrowest(ranking.top))
        self.best = 0  # the highest score so far
        self.opening: list[int] = []  # the prices that reach it
        self.dropped = 0  # the highest ceiling among states that there was no room for
        self.ceiling = incumbent.bound  # by this search alone, whatever other bounds say
        self.effort = 0  # spent on screening and expanding states

    def run(self) -> Generator[int, None, None]:
        """Search, yielding the effort of each batch. Closing it early keeps what was found."""
        # Once glibc has freed a block this large, it keeps smaller ones for reuse. Otherwise each
        # batch gets fresh pages from the system, which takes up to a third of a brief search.
        np.empty(min(BATCH_BYTES, self.memory // 8), np.uint8)
        try:
            yield from self._levels()
        finally:
            self._offer()

    def _levels(self) -> Generator[int, None, None]:
        incumbent, ranking = self.incumbent, self.ranking
        states, window, whole, stale, room = self._start(), None, None, 0, CROWD
        while not incumbent.proved:
            kept = self._hopeful(states, distinct(states, incumbent.check))
            # While few states compete, pruning costs more time than it saves.
            if self.pruning and (self.dropped or len(kept) > min(room, CROWD)):
                yield from self.pruning.turn(states, kept, self.effort)
                kept = self._hopeful(states, kept)
            self._conclude(states.ceiling[kept])
            if not len(kept):
                return
            level = self._level(states.limit[kept])
            count = ranking.reaching(level)
            if window is None or count > window.count or stale > STALE_STATES:
                spare = SPARE + (0 if stale > STALE_STATES else count // 8)
                count = max(count + spare, window.count if window else 0)
                window, whole, stale = self._window(states, kept, count), None, 0
            fresh = kept[(states.cutoff[kept] == 0) & (states.limit[kept] >= level)]
            if is_worth_screening(ranking, window, level, len(fresh)):
                whole = whole or self._window(states, kept, len(ranking.groups))
                for effort in screen(whole, states, fresh, self._bar(), self.memory):
                    self.effort += effort
                    yield effort
                kept = self._hopeful(states, kept)
            room = self._room(states, window)
            kept = self._chosen(states, kept, room)
            due = self._due(states, kept, level)
            states = states.copied(kept, window.words, len(due), incumbent.check)
            size = len(kept)
            stale += len(due)
            batch = min(BATCH_BYTES, self.memory // 4) // (window.entries * window.cost)
            batch = min(max(batch, 1), BATCH_STATES)
            for start in range(0, len(due), batch):
                places = due[start : start + batch]
                incumbent.spend(len(places))
                size = states.put(size, self._branch(window, states, places))
                self.effort += (effort := window.effort(len(places)))
                yield effort
            states = states.first(size)

    def _hopeful(self, states: States, kept: Array) -> Array:
        kept = kept[states.ceiling[kept] > self._bar()]
        return np.asarray(kept[states.limit[kept] >= np.maximum(states.cutoff[kept], 1)])

    def _start(self) -> States:
        market = self.incumbent.market
        weight = (market.link_counts * market.weights).sum()
        score = (market.sizes * market.intrinsic).sum() + weight
        amounts = (score, weight, score + weight, self.ranking.top, 0)
        columns = (np.array([amount], dtype=market.sizes.dtype) for amount in amounts)
        return States._make([np.zeros((1, 0), np.uint64), *columns, np.zeros(1, np.int64)])

    def _window(self, states: States, kept: Array, count: int) -> Window:
        hopeful = np.zeros((len(states.keys), 1), dtype=bool)
        hopeful[kept] = True
        gone = np.bitwise_and.reduce(states.keys, axis=0, where=hopeful)
        return Window(self.ranking, min(count, len(self.ranking.groups)), gone)

    def _room(self, states: States, window: Window) -> int:
        """How many states fit: each may double, and a copy is made at every level."""
        each = 8 * window.words + 8 + 6 * max(8, window.cost)
        room = max(1, self.memory * 7 // 8 // (3 * each + 170))
        if self.trails.size > 4 * room:
            states.trail[:] = self.trails.keep_only(states.trail, self.incumbent.check)
        return room

    def _branch(self, window: Window, states: States, places: Array) -> States:
        """Let the states at `places` pass their next price by, and return those that post it."""
        some = states.at(places)
        price, dtype = some.limit, some.limit.dtype
        waiting = window.waiting(some.keys)
        values = window.values(waiting)
        most = self._ceilings(window, some, values)
        buyers = values >= window.narrowed(price)
        shared = window.drawn_from(buyers)
        offers = values * buyers.view(np.uint8)
        values -= offers

        # The weight of the links among the buyers, and from them to those who go on waiting.
        sold, asked = window.total(buyers.view(np.uint8)), window.total(offers)
        inner = window.total(shared * buyers.view(np.uint8)) // 2
        outer = asked - 2 * inner
        if window.intrinsic is not None:
            outer -= window.total(window.intrinsic * buyers.view(np.uint8))

        limit = window.highest(values).astype(dtype)
        states.limit[places] = limit
        passed = some.score + some.weight - (asked - limit * sold)
        states.ceiling[places] = np.minimum(passed, most)

        score = some.score + inner - (asked - price * sold)
        leader = int(np.argmax(score))
        if score[leader] > self._to_beat():
            self.best = int(score[leader])
            self.opening = [*self.trails.prices(int(some.trail[leader])), int(price[leader])]
        weight = some.weight - inner - outer
        ceiling = np.minimum(score + weight, most)
        alive = np.flatnonzero((ceiling > self._bar()) & (sold > 0))
        if not len(alive):
            return some.first(0)
        after = np.subtract(values, np.minimum(shared, values, out=shared), out=values)
        limit = window.highest(after).astype(dtype)
        posted = States(window.keys(after), score, weight, ceiling, limit, 0 * limit, some.trail)
        posted = posted.at(alive)
        return posted._replace(trail=self.trails.extend(posted.trail, price[alive]))

    def _to_beat(self) -> int:
        return max(self.best, self.incumbent.revenue)

    def _bar(self) -> int:
        """The ceiling that a state must pass to be kept."""
        return max(self._to_beat(), self.dropped)

    def _offer(self) -> None:
        if self.best > self.incumbent.revenue and self.opening:
            opening, self.opening = self.opening, []
            self.incumbent.offer(opening)

    def _level(self, limits: Array) -> int:
        """The lowest price of the next step."""
        # Where few states share a price, taking a quarter of them keeps the batches large.
        sample = np.sort(limits[:: 1 + len(limits) // 1000])
        return int(sample[len(sample) * 3 // 4])

    def _chosen(self, states: States, kept: Array, room: int) -> Array:
        """Those of `kept` to go on with."""
        if len(kept) <= room:
            return kept
        ceilings = states.ceiling[kept]
        self.dropped = int(np.partition(ceilings, -room - 1)[-room - 1])
        return np.asarray(kept[ceilings > self.dropped])

    def _due(self, states: States, kept: Array, level: int) -> Array:
        """Which of `kept` to expand. Those that hold the bound up come first."""
        due = np.flatnonzero(states.limit[kept] >= level)
        high = states.ceiling[kept[due]] > self._high()
        return np.concatenate([due[high], due[~high]])

    def _ceilings(self, window: Window, some: States, values: Array) -> Array:
        """The states' ceilings, made tighter where that may lower the reported bound."""
        if self.effort < TIGHTEN_AFTER or some.ceiling[0] <= self._high():
            return some.ceiling
        return np.asarray(np.minimum(some.ceiling, some.score + window.bonus(values, some.limit)))

    def _high(self) -> int:
        return self.ceiling - (self.ceiling - self._to_beat()) // 4

    def _conclude(self, ceilings: Array) -> None:
        self._offer()
        highest = max(int(ceilings.max(initial=0)), self._bar())
        self.ceiling = min(self.ceiling, highest)
        self.incumbent.cap(highest)
