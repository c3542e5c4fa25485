"""Many states as parallel arrays, and the prices that led to them."""

import hashlib
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import DTypeLike

from pnc.model.market import Array

CHUNK_WORDS = 1 << 17  # keys are handled in pieces, to bound time between checks and spare memory


class States(NamedTuple):
    keys: Array  # a row of 64-bit words for each state; see Window
    score: Array
    weight: Array  # W of those waiting
    ceiling: Array
    limit: Array  # the highest next price that has not been tried
    cutoff: Array  # the lowest next price that is worth trying; 0 until the state is screened
    trail: Array  # the state's place in Trails

    def at(self, places: Array) -> "States":
        return States(*(column.take(places, axis=0) for column in self))

    def first(self, count: int) -> "States":
        return States(*(column[:count] for column in self))

    def put(self, start: int, more: "States") -> int:
        """Write `more` from place `start` on, and return where they end."""
        end = start + len(more.keys)
        for column, added in zip(self, more, strict=True):
            column[start:end] = added
        return end

    def copied(self, places: Array, words: int, spare: int, check: Callable[[], None]) -> "States":
        """The states at `places` with keys of `words` words, and room for `spare` more."""
        size, old = len(places) + spare, self.keys.shape[1]
        keys = np.zeros((size, words), dtype=np.uint64)
        copy = States(keys, *(np.zeros(size, dtype=column.dtype) for column in self[1:]))
        narrow = copy._replace(keys=keys[:, :old])
        for piece in _pieces(len(places), old, check):
            narrow.put(piece.start, self.at(places[piece]))
        return copy


def distinct(states: States, check: Callable[[], None]) -> Array:
    """Where the best-scoring state of each set is, in rising order.

    Hashes only bring equal keys together. Keys are then compared in full, so a collision can
    leave a repeat in, and can never drop a set.
    """
    keys, (size, words) = states.keys, states.keys.shape
    # The low bits of a hash give way to the place, so that one plain sort orders both.
    bits = np.uint64(size.bit_length())
    tagged = np.arange(size, dtype=np.uint64)
    for piece in _pieces(size, words, check):
        tagged[piece] |= hashes(keys[piece]) >> bits << bits
    tagged.sort()
    check()
    hashed = tagged >> bits
    order = (tagged - (hashed << bits)).view(np.int64)
    pairs = np.flatnonzero(hashed[1:] == hashed[:-1])
    if not len(pairs):
        return np.arange(size)
    repeats = np.zeros(size, dtype=bool)
    for piece in _pieces(len(pairs), words, check):
        left, right = (keys.take(order[pairs[piece] + side], axis=0) for side in (0, 1))
        repeats[pairs[piece] + 1] = (left == right).all(axis=1)
    involved = np.flatnonzero(repeats | np.append(repeats[1:], False))
    rivals, opens = order[involved], ~repeats[involved]
    score, group = states.score[rivals], np.cumsum(opens) - 1
    check()
    best = score[opens]
    np.maximum.at(best, group, score)
    winners = np.full(len(best), size)
    np.minimum.at(winners, group, np.where(score == best[group], rivals, size))
    kept = np.ones(size, dtype=bool)
    kept[rivals], kept[winners] = False, True
    return np.flatnonzero(kept)


def hashes(keys: Array) -> Array:
    mixed = keys * _multipliers(keys.shape[1])
    mixed ^= mixed >> np.uint64(32)
    return np.asarray(np.einsum("kw,w->k", mixed, _multipliers(keys.shape[1])))


def _pieces(size: int, words: int, check: Callable[[], None]) -> Iterator[slice]:
    step = 1 + CHUNK_WORDS // (words + 4)
    for start in range(0, size, step):
        check()
        yield slice(start, start + step)


@lru_cache(maxsize=4)
def _multipliers(words: int) -> Array:
    # Not by numpy.random, which takes longer to import than many a search takes to run.
    return np.frombuffer(hashlib.shake_128().digest(8 * words), np.uint64) | np.uint64(1)


class Trails:
    """A tree of price sequences. Place 0 is the empty one."""

    def __init__(self, lane: DTypeLike) -> None:
        self._before = [np.zeros(1, dtype=np.int64)]
        self._prices: list[Array] = [np.zeros(1, dtype=lane)]
        self.size = 1

    def extend(self, trails: Array, prices: Array) -> Array:
        """The places of these sequences with one more price each."""
        self._before.append(trails)
        self._prices.append(prices)
        self.size += len(trails)
        return np.arange(self.size - len(trails), self.size)

    def prices(self, trail: int) -> list[int]:
        prices, start = [], self.size
        for before, posted in zip(self._before[::-1], self._prices[::-1], strict=True):
            start -= len(before)
            while trail >= max(start, 1):
                prices.append(int(posted[trail - start]))
                trail = int(before[trail - start])
        return prices[::-1]

    def keep_only(self, trails: Array, check: Callable[[], None]) -> Array:
        """Forget every other sequence, and return the new places of these."""
        before, used = np.concatenate(self._before), np.zeros(self.size, dtype=bool)
        used[0], reached = True, trails
        while len(reached):
            check()
            used[reached] = True
            reached = before[reached]
            reached = reached[~used[reached]]
        place = np.cumsum(used) - 1
        self._before, self._prices = [place[before[used]]], [np.concatenate(self._prices)[used]]
        self.size = len(self._before[0])
        return np.asarray(place[trails])
