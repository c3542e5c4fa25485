"""Trees drawn as trees: in levels while they are narrow, in rings once they are wide."""

import math

import numpy as np

from pnc.layout.spacing import separate
from pnc.layout.walk import Neighbours, breadth_first
from pnc.model.market import Array

MOST_LEAVES_IN_A_ROW = 9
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
        return np.column_stack([across, level * max(1, leaves[root] / 2 / level.max())])
    return _rings(across / leaves[root] * math.tau, level)


def _path(order: list[int]) -> Array:
    width = max(LONGEST_ROW, round(math.sqrt(1.6 * len(order))))
    row, column = np.divmod(order, width)
    return np.column_stack([np.where(row % 2, width - 1 - column, column), row]).astype(float)


def _rings(angle: Array, level: Array) -> Array:
    radii = [0.0]
    for ring in range(1, level.max() + 1):
        angles = np.sort(angle[level == ring])
        closest = np.diff(angles, append=angles[0] + math.tau).min()
        # Wide enough to keep the ring's members apart, unless that would dwarf the whole picture.
        radii.append(max(radii[-1] + 1, min(0.8 / closest, radii[-1] + math.sqrt(len(level)))))
    radius = np.array(radii)[level]
    return separate(np.column_stack([1.3 * radius * np.sin(angle), -radius * np.cos(angle)]))
