"""The sale map: every set of waiting people that sensible prices can reach."""

import math
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from pnc.model.amounts import AmountLike, to_prices
from pnc.model.limits import MAP_MOVES, MAP_WORK
from pnc.model.market import Market
from pnc.model.sale import simulate


class Move(NamedTuple):
    price: int  # in units
    taken: int  # the buyers are this many of the state's first groups
    sold: int  # people
    next: int


class State(NamedTuple):
    waiting: tuple[int, ...]  # groups, highest value first
    moves: tuple[Move, ...]  # highest price first
    best: int | Fraction  # in units, which a unit cost may split


@dataclass(frozen=True)
class Branch:
    """A sensible price in one state."""

    price: Fraction
    buyers: tuple[int, ...]  # places in `market.names`, keenest first
    sold: int  # people
    revenue: Fraction
    best: Fraction  # what this round earns and the most that can follow it
    next: int


@dataclass(frozen=True, eq=False, repr=False)
class SaleMap:
    """States are known by number. The start is 0, and every move leads to a higher number.

    What is *earned* is revenue, or profit in a map that `profit.with_costs` made.
    """

    market: Market
    states: tuple[State, ...]
    cost: int | Fraction = 0  # of each one sold, in units
    stock: int | None = None

    @cached_property
    def move_count(self) -> int:
        return sum(len(state.moves) for state in self.states)

    def best(self, state: int = 0) -> Fraction:
        """The most that can still be earned."""
        return self.amount(self.states[state].best)

    def best_price(self, state: int = 0) -> Fraction | None:
        """The highest price that keeps `best(state)` within reach, if anybody would pay."""
        moves = self._optimal_moves(state)
        return self.market.amount(moves[0].price) if moves else None

    def waiting(self, state: int = 0) -> tuple[int, ...]:
        """Places in `market.names`, keenest first."""
        return self.states[state].waiting

    def branches(self, state: int = 0) -> list[Branch]:
        """Highest price first. There are none once nobody would pay anything."""
        amount, (waiting, moves, _) = self.market.amount, self.states[state]
        return [
            Branch(
                amount(move.price),
                waiting[: move.taken],
                move.sold,
                amount(move.price * move.sold),
                self.amount(self._worth(move)),
                move.next,
            )
            for move in moves
        ]

    def path(self, prices: str | Iterable[AmountLike]) -> list[int]:
        """The start, then the state after each price. Any prices will do.

        A price of 0 follows the lowest branch, after which nobody left would pay anything.
        """
        path = [0]
        for price in to_prices(prices):
            moves = self.states[path[-1]].moves
            least = math.ceil(price * self.market.scale)
            met = bisect_right(moves, -least, key=lambda move: -move.price)
            path.append(moves[met - 1].next if met else path[-1])
        return path

    def optimal_count(self, state: int = 0) -> int:
        """How many sequences of moves earn `best(state)`. The empty one counts if that is 0."""
        counts = [1] * len(self.states)
        for number in reversed(range(state, len(counts))):
            counts[number] = sum(counts[move.next] for move in self._optimal_moves(number)) or 1
        return counts[state]

    def optimal_sequences(self, state: int = 0) -> Iterator[tuple[Fraction, ...]]:
        """Those sequences, higher prices first. There may be too many to take them all."""
        stack: list[tuple[int, tuple[Fraction, ...]]] = [(state, ())]
        while stack:
            number, prices = stack.pop()
            if not (moves := self._optimal_moves(number)):
                yield prices
            stack += [
                (move.next, (*prices, self.market.amount(move.price))) for move in moves[::-1]
            ]

    def optimal_states(self) -> set[int]:
        """Those that some optimal sequence from the start passes through or ends in."""
        reached = {0}
        for number in range(len(self.states)):
            if number in reached:
                reached.update(move.next for move in self._optimal_moves(number))
        return reached

    def earned(self, prices: str | Iterable[AmountLike]) -> Fraction:
        """By these prices, which need not be sensible."""
        sold, total, stock = 0, Fraction(0), self.stock
        for each in simulate(self.market, prices).rounds:
            now = each.sold if stock is None else min(each.sold, stock - sold)
            sold, total = sold + now, total + each.price * now
        return total - self.amount(self.cost * sold)

    def earns(self, move: Move) -> int | Fraction:
        """In units."""
        return (move.price - self.cost) * move.sold

    def amount(self, units: int | Fraction) -> Fraction:
        return Fraction(units, self.market.scale)

    def _worth(self, move: Move) -> int | Fraction:
        return self.earns(move) + self.states[move.next].best

    def _optimal_moves(self, state: int) -> list[Move]:
        _, moves, best = self.states[state]
        return [move for move in moves if self._worth(move) == best > 0]  # at 0 the seller stops

    def __repr__(self) -> str:
        return f"<SaleMap: {len(self.states):,} states, {self.move_count:,} moves>"


class _Reached(NamedTuple):
    """A state before it has a number."""

    owners: int  # a bit for each group
    waiting: tuple[int, ...]
    moves: list[tuple[int, int, int, int]]  # as in Move, with the next state's `owners`


def sale_map(market: Market, most_moves: int = MAP_MOVES) -> SaleMap | None:
    """The market's map, or None if it is past `most_moves` or MAP_WORK."""
    work = (len(market.names) + 2 * len(market.ends)) * (1 + market.top_value.bit_length() // 256)
    reached = _explore(market, MAP_WORK // max(work, 1), most_moves)
    return None if reached is None else SaleMap(market, _valued(reached))


def _explore(market: Market, most_states: int, most_moves: int) -> list[_Reached] | None:
    """The states, those with most groups waiting first."""
    if len(np.unique(market.start_values)) > most_states:
        return None
    links, sizes = market.adjacency, market.sizes.tolist()
    entries = list(zip(links.other.tolist(), links.gives.tolist(), strict=True))
    neighbours = [entries[start:end] for start, end in pairwise(links.starts.tolist())]
    # By how many groups wait: owners → everybody's values, and who waits.
    layers: list[dict[int, tuple[list[int], list[int]]]] = [{} for _ in range(len(sizes) + 1)]
    layers[-1][0] = market.start_values.tolist(), list(range(len(sizes)))
    reached, state_count, move_count = [], 1, 0
    while layers:
        for owners, (values, waiting) in layers.pop().items():
            waiting.sort(key=values.__getitem__, reverse=True)
            after, bought, sold, moves = values.copy(), owners, 0, []
            for taken, buyer in enumerate(waiting, 1):
                if not (price := values[buyer]):
                    break
                bought |= 1 << buyer
                sold += sizes[buyer]
                for other, gives in neighbours[buyer]:
                    after[other] -= gives
                left = len(waiting) - taken
                if left and values[waiting[taken]] == price:
                    continue
                moves.append((price, taken, sold, bought))
                move_count += 1
                if bought not in layers[left]:
                    layers[left][bought] = after.copy(), waiting[taken:]
                    state_count += 1
                if state_count > most_states or move_count > most_moves:
                    return None
            reached.append(_Reached(owners, tuple(waiting), moves))
    return reached


def _valued(reached: list[_Reached]) -> tuple[State, ...]:
    numbers = {each.owners: number for number, each in enumerate(reached)}
    best = [0] * len(reached)
    states = []
    while reached:
        owners, waiting, found = reached.pop()
        moves = tuple(Move(price, taken, sold, numbers[to]) for price, taken, sold, to in found)
        most = max((price * sold + best[to] for price, _, sold, to in moves), default=0)
        best[numbers[owners]] = most
        states.append(State(waiting, moves, most))
    return tuple(states[::-1])
