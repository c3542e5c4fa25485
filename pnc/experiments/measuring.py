"""What the three leading strategies earn on a sketch, quickly enough to try thousands."""

from typing import NamedTuple

from pnc.experiments.sketch import Sketch

_Plans = list[tuple[int, tuple[int, ...]]]  # by the number of prices: the best revenue, and how


class Measures(NamedTuple):
    greedy: int
    single: int
    optimal: int
    greedy_rounds: int  # without a last round at price 0
    prices: tuple[int, ...]  # as few as earn the optimum
    by_count: tuple[int, ...]  # the most that 0, 1, 2, … prices earn, if each must sell
    states: int  # of the sale map: how much work this was


def measure(sketch: Sketch) -> Measures:
    """The three revenues, exactly. It tries every sensible price, so keep the sketch small."""
    links: list[list[tuple[int, int]]] = [[] for _ in sketch.values]
    start = dict(enumerate(sketch.values))
    for (a, b), weight in sketch.weights.items():
        for person, other in ((a, b), (b, a)):
            links[person].append((other, weight))
            start[person] += weight
    known: dict[int, _Plans] = {}

    def buy(person: int, waiting: dict[int, int]) -> None:
        del waiting[person]
        for other, weight in links[person]:
            if other in waiting:
                waiting[other] -= weight

    def best(values: dict[int, int], state: int) -> _Plans:
        """For those who are waiting with these values. `state` has a bit for each of them."""
        plans: _Plans = [(0, ())]
        waiting, queue = dict(values), sorted(values, key=values.__getitem__, reverse=True)
        for sold, person in enumerate(queue, 1):
            if not (price := values[person]):
                break
            buy(person, waiting)
            state ^= 1 << person
            if sold < len(queue) and values[queue[sold]] == price:
                continue
            if state not in known:
                known[state] = best(waiting, state)
            for count, (rest, later) in enumerate(known[state], 1):
                total = price * sold + rest
                if count == len(plans):
                    plans.append((total, (price, *later)))
                elif total > plans[count][0]:
                    plans[count] = total, (price, *later)
        return plans

    plans = best(start, (1 << len(start)) - 1)
    by_count = tuple(revenue for revenue, _ in plans)
    optimal, prices = plans[by_count.index(max(by_count))]
    greedy = rounds = 0
    while price := max(start.values(), default=0):
        rounds += 1
        for person in [each for each, value in start.items() if value == price]:
            greedy += price
            buy(person, start)
    return Measures(greedy, max(by_count[:2]), optimal, rounds, prices, by_count, len(known) + 1)
