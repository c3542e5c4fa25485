"""The search in plain Python, a state at a time: quickest while there are few states."""

from itertools import pairwise

from pnc.model.market import Market
from pnc.strategies.search.incumbent import Incumbent, Trail

SMALL = 300_000  # groups × (groups + link ends), which is what a narrow pass costs


# Score, ceiling, revenue, N of those waiting, a bit for each owner, each group's value, the groups
# that wait, and the trail. A plain tuple is made several times faster than a named one.
State = tuple[int, int, int, int, int, list[int], list[int], Trail]


def is_small(market: Market) -> bool:
    return len(market.names) * (len(market.names) + 2 * len(market.ends)) <= SMALL


def search_small(incumbent: Incumbent, effort: float, narrow: bool = False) -> None:
    """Expand states from largest to smallest, until about `effort` list entries are handled.

    A narrow pass keeps only the best-scoring state of each size, and proves nothing.
    """
    market, links = incumbent.market, incumbent.market.adjacency
    sizes, own = market.sizes.tolist(), (market.sizes * market.intrinsic).tolist()
    columns = links.other, links.gives, links.gives * market.sizes[links.other]
    entries = list(zip(*(column.tolist() for column in columns), strict=True))
    neighbours = [entries[start:end] for start, end in pairwise(links.starts.tolist())]
    values, count = market.start_values.tolist(), len(sizes)
    worth = int((market.start_values * market.sizes).sum())
    layers: list[dict[int, State]] = [{} for _ in range(count + 1)]
    layers[count][0] = (0, worth, 0, sum(own), 0, values, list(range(count)), None)
    best, best_trail = incumbent.revenue, None
    try:
        for layer in layers[:0:-1]:
            for _, ceiling, earned, intrinsic, owners, values, waiting, trail in layer.values():
                if ceiling <= best:
                    continue
                if effort < 0:
                    return
                incumbent.spend(1)
                waiting.sort(key=values.__getitem__)
                after, worth, sold, asked = values.copy(), ceiling - earned, 0, 0
                while waiting:
                    price = values[waiting[-1]]
                    # What buyers would have paid beyond the price only grows as the price falls.
                    if not price or ceiling - (asked - price * sold) <= best:
                        break
                    while waiting and values[waiting[-1]] == price:
                        buyer = waiting.pop()
                        size = sizes[buyer]
                        owners |= 1 << buyer
                        sold += size
                        asked += price * size
                        intrinsic -= own[buyer]
                        worth -= after[buyer] * size
                        after[buyer] = 0
                        for other, gives, gives_all in neighbours[buyer]:
                            if after[other]:
                                after[other] -= gives
                                worth -= gives_all
                    total = earned + price * sold
                    if total + worth <= best:
                        continue
                    score = total + (worth + intrinsic) // 2
                    if score > best:
                        best, best_trail = score, (price, trail)
                    rivals, key = layers[len(waiting)], 0 if narrow else owners
                    if (rival := rivals.get(key)) is None:
                        effort -= count + len(entries)  # now, so that a hopeless search ends early
                    elif rival[0] >= score:
                        continue
                    effort -= count
                    rivals[key] = (
                        score, total + worth, total, intrinsic, owners,
                        after.copy(), waiting.copy(), (price, trail),
                    )  # fmt: skip
            layer.clear()
    finally:
        if not narrow:
            incumbent.cap(max([best, *(each[1] for left in layers for each in left.values())]))
        incumbent.offer_trail(best_trail)
