"""The textbook shapes."""

import math

import numpy as np

from pnc.layout import SPACING
from pnc.networks.family import Family, count, pairs, unweighted
from pnc.networks.places import landscape, ring, ring_radius, row, whole
from pnc.scenario import Scenario

_MOST_IN_A_RING = 40  # past that, a ring is mostly empty middle


def path(n: int) -> Scenario:
    width = n if n <= 7 else math.ceil(math.sqrt(1.5 * n))
    cells = (divmod(place, width) for place in range(n))
    snake = whole(((width - 1 - x if y % 2 else x) * SPACING, y * SPACING) for y, x in cells)
    return unweighted(n, [(place, place + 1) for place in range(n - 1)], snake)


def cycle(n: int) -> Scenario:
    ends = [(place, (place + 1) % n) for place in range(n)]
    return unweighted(n, ends, landscape(ring(n, ring_radius(n, 85))))


def star(n: int) -> Scenario:
    around = ring(n - 1, max(SPACING, ring_radius(n - 1, 75)), turned=(n - 1) / 4)
    positions = landscape([(0, 0), *around]) if n <= _MOST_IN_A_RING else None
    return unweighted(n, [(0, leaf) for leaf in range(1, n)], positions)


def complete(n: int) -> Scenario:
    return unweighted(n, np.column_stack(np.triu_indices(n, 1)), landscape(ring(n, ring_radius(n))))


def complete_bipartite(a: int, b: int) -> Scenario:
    gap = max(1.3, (max(a, b) - 1) * 0.6) * SPACING
    ends = np.column_stack([np.repeat(np.arange(a), b), np.tile(np.arange(a, a + b), a)])
    return unweighted(a + b, ends, whole(row(a, 0) + row(b, gap)))


def grid(rows: int, columns: int) -> Scenario:
    n = rows * columns
    across = [(place, place + 1) for place in range(n) if (place + 1) % columns]
    down = [(place, place + columns) for place in range(n - columns)]
    cells = whole((x * SPACING, y * SPACING) for y in range(rows) for x in range(columns))
    return unweighted(n, across + down, cells)


FAMILIES = (
    Family(
        "path",
        "Path",
        "People in a line, each linked to the next.",
        (count("n", "Consumers", 6, 1, 60),),
        path,
        lambda n: (n, n - 1),
    ),
    Family(
        "cycle",
        "Cycle",
        "People in a ring, so that everyone has the same value.",
        (count("n", "Consumers", 8, 3, 40),),
        cycle,
        lambda n: (n, n),
    ),
    Family(
        "star",
        "Star",
        "One hub whom everybody else knows.",
        (count("n", "Consumers", 8, 1, 40),),
        star,
        lambda n: (n, n - 1),
    ),
    Family(
        "complete",
        "Complete",
        "Everybody knows everybody.",
        (count("n", "Consumers", 6, 1, 20),),
        complete,
        lambda n: (n, pairs(n)),
    ),
    Family(
        "complete-bipartite",
        "Complete bipartite",
        "Two sides, with every link between them and none within.",
        (count("a", "Top side", 3, 1, 15), count("b", "Bottom side", 5, 1, 15)),
        complete_bipartite,
        lambda a, b: (a + b, a * b),
    ),
    Family(
        "grid",
        "Grid",
        "Streets of houses, each linked to those next door.",
        (count("rows", "Rows", 4, 1, 15), count("columns", "Columns", 6, 1, 20)),
        grid,
        lambda rows, columns: (rows * columns, 2 * rows * columns - rows - columns),
    ),
)
