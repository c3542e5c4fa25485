"""The search in plain Python, a state at a time: quickest while there are few states."""

from itertools import pairwise
from typing import Any, NamedTuple

from pnc.strategies.search.record import Record


class State(NamedTuple):
    earned: int
    worth: int  # N + 2W of those waiting
    intrinsic: int  # their N
    values: list[int]
    waiting: list[int]
    trail: Any  # (last price, the trail before it), or None


def search_small(record: Record, most: int, width: int | None = None) -> None:
    """Expand up to `most` states, largest first, and at most `width` of each size."""
    market, links = record.market, record.market.adjacency
    sizes, own = market.sizes.tolist(), (market.sizes * market.intrinsic).tolist()
    entries = list(zip(links.other.tolist(), links.gives.tolist(), strict=True))
    neighbours = [entries[start:end] for start, end in pairwise(links.starts.tolist())]
    values, count = market.start_values.tolist(), len(sizes)
    worth = int((market.start_values * market.sizes).sum())
    layers: list[dict[int, State]] = [{} for _ in range(count + 1)]
    layers[count][0] = State(0, worth, sum(own), values, list(range(count)), None)
    best, best_trail, dropped = record.revenue, None, 0
    try:
        for size in range(count, 0, -1):
            layer = list(layers[size].items())
            if width and len(layer) > width:
                layer.sort(key=lambda item: -2 * item[1].earned - item[1].worth - item[1].intrinsic)
                dropped = max(dropped, *(each.earned + each.worth for _, each in layer[width:]))
                del layer[width:]
            for owners, (earned, worth, intrinsic, values, waiting, trail) in layer:
                slack = earned + worth - best
                if slack <= 0:
                    continue
                if (most := most - 1) < 0:
                    return
                record.spend(1)
                waiting = sorted(waiting, key=values.__getitem__)
                after, sold, asked = values.copy(), 0, 0
                while waiting:
                    price = values[waiting[-1]]
                    if not price or asked - price * sold >= slack:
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
                    if (score := total + (worth + intrinsic) // 2) > best:
                        best, best_trail = score, (price, trail)
                    rival = layers[len(waiting)].get(owners)
                    if rival is None or rival.earned < total:
                        layers[len(waiting)][owners] = State(
                            total, worth, intrinsic, after.copy(), waiting.copy(), (price, trail)
                        )
            layers[size] = {}
    finally:
        open_ceilings = (each.earned + each.worth for left in layers for each in left.values())
        record.cap(max(best, dropped, *open_ceilings))
        if best_trail:
            opening = []
            while best_trail:
                price, best_trail = best_trail
                opening.append(price)
            record.offer(opening[::-1])
