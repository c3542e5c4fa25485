"""The search in plain Python, a state at a time: quickest while there are few states."""

from itertools import pairwise
from typing import NamedTuple

from pnc.model.market import Market
from pnc.strategies.search.incumbent import Incumbent, Trail

SMALL = 300_000  # groups × (groups + link ends), which is what a narrow pass costs


class State(NamedTuple):
    score: int
    ceiling: int
    earned: int
    intrinsic: int  # N of those waiting
    owners: int  # a bit for each group
    values: list[int]
    waiting: list[int]
    trail: Trail


def is_small(market: Market) -> bool:
    return len(market.names) * (len(market.names) + 2 * len(market.ends)) <= SMALL


def search_small(incumbent: Incumbent, effort: float, narrow: bool = False) -> None:
    """Expand states from largest to smallest, until about `effort` list entries are handled.

    A narrow pass keeps only the best-scoring state of each size, and proves nothing.
    """
    market, links = incumbent.market, incumbent.market.adjacency
    sizes, own = market.sizes.tolist(), (market.sizes * market.intrinsic).tolist()
    entries = list(zip(links.other.tolist(), links.gives.tolist(), strict=True))
    neighbours = [entries[start:end] for start, end in pairwise(links.starts.tolist())]
    values, count = market.start_values.tolist(), len(sizes)
    worth = int((market.start_values * market.sizes).sum())
    layers: list[dict[int, State]] = [{} for _ in range(count + 1)]
    layers[count][0] = State(0, worth, 0, sum(own), 0, values, list(range(count)), None)
    best, best_trail = incumbent.revenue, None
    try:
        for layer in layers[:0:-1]:
            for _, ceiling, earned, intrinsic, owners, values, waiting, trail in layer.values():
                if ceiling <= best:
                    continue
                if effort < 0:
                    return
                incumbent.spend(1)
                waiting = sorted(waiting, key=values.__getitem__)
                after, worth, sold, asked = values.copy(), ceiling - earned, 0, 0
                while waiting:
                    price = values[waiting[-1]]
                    # What buyers would have paid beyond the price only grows as the price falls.
                    if not price or ceiling - (asked - price * sold) <= best:
                        break
                    while waiting and values[waiting[-1]] == price:
                        buyer = waiting.pop()
                        owners |= 1 << buyer
                        sold += sizes[buyer]
                        asked += price * sizes[buyer]
                        intrinsic -= own[buyer]
                        worth -= after[buyer] * sizes[buyer]
                        for other, gives in neighbours[buyer]:
                            if not owners >> other & 1:
                                after[other] -= gives
                                worth -= gives * sizes[other]
                    total = earned + price * sold
                    if total + worth <= best:
                        continue
                    score = total + (worth + intrinsic) // 2
                    if score > best:
                        best, best_trail = score, (price, trail)
                    rivals, key = layers[len(waiting)], 0 if narrow else owners
                    if key not in rivals or rivals[key].score < score:
                        effort -= count + len(entries) * (key not in rivals)
                        lists = after.copy(), waiting.copy()
                        rivals[key] = State(
                            score, total + worth, total, intrinsic, owners, *lists, (price, trail)
                        )
            layer.clear()
    finally:
        if not narrow:
            incumbent.cap(max([best, *(each.ceiling for left in layers for each in left.values())]))
        incumbent.offer_trail(best_trail)
