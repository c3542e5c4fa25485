"""Walking a network held as neighbour lists."""

from pnc.model.market import Array

Neighbours = list[list[int]]


def neighbours_of(count: int, ends: Array) -> Neighbours:
    neighbours: Neighbours = [[] for _ in range(count)]
    for a, b in ends.tolist():
        if a != b:
            neighbours[a].append(b)
            neighbours[b].append(a)
    return neighbours


def breadth_first(neighbours: Neighbours, start: int) -> dict[int, int]:
    """The distance to everyone who can be reached, nearest first."""
    distance, queue = {start: 0}, [start]
    for node in queue:
        for other in neighbours[node]:
            if other not in distance:
                distance[other] = distance[node] + 1
                queue.append(other)
    return distance
