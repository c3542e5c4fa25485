"""The simple search that the solver is measured against, for ordinary int64 markets.

It visits waiting sets from largest to smallest, one at a time, and rebuilds all values for each.
A set is dropped when revenue so far + N + 2W cannot beat the best revenue so far + N + W.
"""

import time

import numpy as np

from benchmarks.measuring import Result
from pnc.model.market import Market


def baseline(market: Market, seconds: float) -> Result:
    deadline = time.monotonic() + seconds
    best, first, _ = _pass(market, 0, deadline, narrow=True)
    best, second, finished = _pass(market, best, deadline, narrow=False)
    return Result(best, best if finished else None, first + second)


def _pass(market: Market, best: int, deadline: float, narrow: bool) -> tuple[int, int, bool]:
    count, (a, b) = len(market.names), np.ascontiguousarray(market.ends.T)
    layers: list[dict[bytes, tuple[int, int, int]]] = [{} for _ in range(count + 1)]
    # Copied, since np.add.at is many times slower on arrays that came through pickle.
    all_weights, all_own = market.weights.astype(np.int64), market.intrinsic.astype(np.int64)
    worth = int(market.start_values.sum())
    layers[count][np.packbits(np.ones(count, dtype=bool)).tobytes()] = (0, worth, 0)
    expanded = 0
    while len(layers) > 1:
        layer = sorted(layers.pop().items(), key=lambda item: item[1], reverse=True)
        for key, (_, ceiling, earned) in layer[:1] if narrow else layer:
            if ceiling <= best:
                continue
            if time.monotonic() > deadline:
                return best, expanded, False
            expanded += 1
            waiting = np.unpackbits(np.frombuffer(key, np.uint8), count=count).view(bool)
            weights = all_weights * (waiting[a] & waiting[b])
            own = all_own * waiting
            values = own.copy()
            np.add.at(values, a, weights)
            np.add.at(values, b, weights)
            prices = np.unique(values[waiting])
            level = np.searchsorted(prices, values)
            # What is left waiting after each price: people, their N and their W.
            left = np.zeros((3, len(prices) + 1), dtype=np.int64)
            np.add.at(left[0], level[waiting] + 1, 1)
            np.add.at(left[1], level + 1, own)
            np.add.at(left[2], np.maximum(level[a], level[b]) + 1, weights)
            people, intrinsic, weight = left.cumsum(axis=1)
            totals = earned + prices * (people[-1] - people[:-1])
            scores = totals + intrinsic[:-1] + weight[:-1]
            ceilings = scores + weight[:-1]
            best = max(best, int(scores.max()))
            for each in np.flatnonzero(ceilings > best).tolist():
                child = np.packbits(waiting & (values < prices[each])).tobytes()
                entry = (int(scores[each]), int(ceilings[each]), int(totals[each]))
                rivals = layers[people[each]]
                rivals[child] = max(entry, rivals.get(child, entry))
    return best, expanded, True
