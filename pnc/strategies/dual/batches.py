"""Consumers who can be updated together: no two are linked, and their values are alike."""

from collections.abc import Callable

import numpy as np

from pnc.model.market import Array

MOST_CONSUMERS = 24
MOST_ENTRIES = 40_000  # links × bands; more would not stay in the processor's cache
ALIKE = 1.3  # a batch works on every band up to its highest value
TRIED = 8  # of the latest batches that still have room


def batched(
    falling: Array, bands: Array, starts: Array, others: Array, tick: Callable[[], None]
) -> list[list[int]]:
    """Everyone who has a link. Each is in a later batch than their friends earlier in `falling`."""
    batches: list[list[int]] = []
    links: list[int] = []
    unfilled: list[int] = []
    place = np.full(len(bands), -1)
    for consumer in falling.tolist():
        friends = others[starts[consumer] : starts[consumer + 1]]
        if not len(friends):
            continue
        tick()
        latest = int(place[friends].max())
        for number in unfilled:
            top = int(bands[batches[number][0]])
            fits = (links[number] + len(friends)) * top <= MOST_ENTRIES
            if fits and number > latest and top <= ALIKE * int(bands[consumer]) + 4:
                break
        else:
            number = len(batches)
            batches.append([])
            links.append(0)
            unfilled = [*unfilled[1 - TRIED :], number]
        batches[number].append(consumer)
        links[number] += len(friends)
        place[consumer] = number
        if len(batches[number]) == MOST_CONSUMERS:
            unfilled.remove(number)
    return batches
