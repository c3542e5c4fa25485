"""What the three leading strategies earn on a sketch, quickly enough to try thousands."""

from typing import NamedTuple

from pnc.experiments.sketch import Sketch


class Measures(NamedTuple):
    greedy: int
    single: int
    optimal: int
    greedy_rounds: int  # without a last round at price 0
    prices: tuple[int, ...]  # as few as earn the optimum
    states: int  # how many the proof of the optimum visited: a measure of the work


def measure(sketch: Sketch) -> Measures:
    """The three revenues, exactly. It tries every sensible price, so keep the sketch small."""
    links: list[list[tuple[int, int]]] = [[] for _ in sketch.values]
    start = dict(enumerate(sketch.values))
    for (a, b), weight in sketch.weights.items():
        for person, other in ((a, b), (b, a)):
            links[person].append((other, weight))
            start[person] += weight
    known: dict[int, tuple[int, tuple[int, ...]]] = {}

    def buy(person: int, waiting: dict[int, int]) -> None:
        del waiting[person]
        for other, weight in links[person]:
            if other in waiting:
                waiting[other] -= weight

    def best(values: dict[int, int], state: int) -> tuple[int, tuple[int, ...]]:
        """The most that those waiting can still pay, and its prices. `state` has a bit for each."""
        most, prices, waiting = 0, tuple[int, ...](), dict(values)
        queue = sorted(values, key=values.__getitem__, reverse=True)
        for sold, person in enumerate(queue, 1):
            if not (price := values[person]):
                break
            buy(person, waiting)
            state ^= 1 << person
            if sold < len(queue) and values[queue[sold]] == price:
                continue
            if state not in known:
                if price * sold + sum(waiting.values()) < most:
                    continue  # nobody pays more than their value
                known[state] = best(waiting, state)
            rest, later = known[state]
            total = price * sold + rest
            if total > most or (total == most and len(later) + 1 < len(prices)):
                most, prices = total, (price, *later)
        return most, prices

    optimal, prices = best(start, (1 << len(start)) - 1)
    ranked = sorted(start.values(), reverse=True)
    single = max((price * sold for sold, price in enumerate(ranked, 1)), default=0)
    greedy = rounds = 0
    while price := max(start.values(), default=0):
        rounds += 1
        for person in [each for each, value in start.items() if value == price]:
            greedy += price
            buy(person, start)
    return Measures(greedy, single, optimal, rounds, prices, len(known) + 1)
