"""Trees drawn as trees: in levels while they are narrow, branching from the middle once wide."""

import math

import numpy as np

from pnc.layout.spacing import separate
from pnc.layout.stress import stress_layout
from pnc.layout.walk import Neighbours, breadth_first
from pnc.model.market import Array

MOST_LEAVES_IN_A_ROW = 9
MOST_RINGS = 2  # stars and spiders
LONGEST_ROW = 8  # a longer path folds back on itself


def tree_layout(neighbours: Neighbours) -> Array:
    count = len(neighbours)
    from_end = breadth_first(neighbours, list(breadth_first(neighbours, 0))[-1])
    if max(map(len, neighbours)) <= 2:
        return _path([count - 1 - from_end[node] for node in range(count)])
    from_other_end = breadth_first(neighbours, list(from_end)[-1])
    root = min(range(count), key=lambda node: max(from_end[node], from_other_end[node]))
    depth = breadth_first(neighbours, root)
    children = [[o for o in neighbours[node] if depth[o] > depth[node]] for node in range(count)]
    leaves = [1] * count
    for node in reversed(depth):
        leaves[node] = sum(leaves[child] for child in children[node]) or 1
    left = [0] * count
    for node in depth:
        edge = left[node]
        for child in children[node]:
            left[child] = edge
            edge += leaves[child]
    across = np.array(left) + np.array(leaves) / 2
    level = np.array([depth[node] for node in range(count)])
    if leaves[root] <= MOST_LEAVES_IN_A_ROW:
        for node in filter(children.__getitem__, reversed(depth)):
            across[node] = across[[children[node][0], children[node][-1]]].mean()
        return np.column_stack([across, level * max(1, leaves[root] / 2 / level.max())])
    angle = across / leaves[root] * math.tau
    bearing = np.column_stack([np.sin(angle), -np.cos(angle)])
    if level.max() <= MOST_RINGS:
        outermost = max(level.max(), min(leaves[root] / 7, 1.5 * math.sqrt(count)))
        return separate(bearing * (level / level.max() * outermost)[:, None] * (1.3, 1))
    # Rings have no crossings, and stress evens out the branches without adding many.
    return separate(stress_layout(neighbours, bearing * level[:, None]), branching=True)


def _path(order: list[int]) -> Array:
    width = max(LONGEST_ROW, round(math.sqrt(1.6 * len(order))))
    row, column = np.divmod(order, width)
    return np.column_stack([np.where(row % 2, width - 1 - column, column), row]).astype(float)
